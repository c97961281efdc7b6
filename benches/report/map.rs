//! `SortedMap` beside `BTreeMap` and indexset's map.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::time::Duration;

use tiered_vec::SortedMap;

use crate::Options;
use crate::common::indexes::Indexes;
use crate::common::measure::{Job, medians};
use crate::common::workload::{repeat, time_building};
use crate::common::{heap, power_of_ten};
use crate::page::{Table, duration, megabytes, ratio};
use crate::sorted::key;

#[derive(Clone, Copy)]
enum Work {
    Edit,
    Get,
    SumOfValues,
    RisingKeys,
}

/// A key in the order of its number.
trait Key: Ord + 'static {
    const NAME: &str;
    fn new(number: u64) -> Self;
}

impl Key for u64 {
    const NAME: &str = "`u64`";

    #[inline(always)]
    fn new(number: u64) -> Self {
        number
    }
}

impl Key for String {
    const NAME: &str = "`String`";

    /// By hand, because `format!` would take as long as a search.
    #[inline(always)]
    fn new(number: u64) -> Self {
        let digits = (0..16).rev().map(|digit| b'a' + (number >> (4 * digit)) as u8 % 16);
        Self::from_utf8(digits.collect()).expect("it is ASCII")
    }
}

type Timer = Box<dyn FnMut(Work, u64) -> Duration>;

/// The same source text for each map. It holds `key(n)` for every `n` in `live`, so each edit
/// succeeds, at a random place.
macro_rules! timer {
    ($map:ty, $len:expr) => {{
        let (mut map, len, mut live) = (<$map>::new(), $len, 0..$len);
        (0..len).for_each(|number| _ = map.insert(K::new(key(number)), 1_u64));
        let mut timer = move |work, times| match work {
            Work::Edit => {
                let pair = |_| {
                    map.insert(K::new(key(live.end)), 1);
                    assert!(map.remove(&K::new(key(live.start))).is_some());
                    live = live.start + 1..live.end + 1;
                    0
                };
                repeat(times, pair) / 2
            }
            Work::Get => {
                let mut indexes = Indexes::new(fastrand::u64(..));
                repeat(times, |sum| {
                    let wanted = K::new(key(live.start + indexes.below(len)));
                    sum + *map.get(&wanted).expect("it is live") as u32
                })
            }
            Work::SumOfValues => repeat(times, |_| {
                assert_eq!(black_box(&map).values().sum::<u64>(), len as u64);
                0
            }),
            Work::RisingKeys => {
                let build = || {
                    let mut map = <$map>::new();
                    (0..len as u64).for_each(|number| _ = map.insert(K::new(number), number));
                    map
                };
                (0..times).map(|_| time_building(build)).sum()
            }
        };
        timer(Work::Edit, len.min(1_000_000) as u64 / 2);
        Box::new(timer) as Timer
    }};
}

fn rows<K: Key>(table: &mut Table, len: usize) {
    eprintln!("  {len} keys of {}", K::NAME);
    let mut built = [
        heap::usage(|| timer!(BTreeMap<K, u64>, len)),
        heap::usage(|| timer!(SortedMap<K, u64>, len)),
        heap::usage(|| timer!(indexset::BTreeMap<K, u64>, len)),
    ];
    let mut row = |name: &str, values: &[f64], show: fn(f64) -> String| {
        let ratios = values[1..].iter().map(|value| ratio(value / values[0]));
        let names = [K::NAME.into(), power_of_ten(len), name.into(), show(values[0])];
        table.row(names.into_iter().chain(ratios));
    };
    let works = [
        ("insert or remove", Work::Edit),
        ("`get`", Work::Get),
        ("sum of `values`", Work::SumOfValues),
        ("insert rising keys", Work::RisingKeys),
    ];
    let has_all = len == 1_000_000 && size_of::<K>() == 8;
    for (name, work) in works.into_iter().take(if has_all { 4 } else { 2 }) {
        let jobs =
            built.iter_mut().map(|(it, _)| Box::new(move |times| it(work, times)) as Job<'_>);
        row(name, &medians(jobs.collect(), 1), duration);
    }
    if has_all {
        row("memory", &built.map(|(_, usage)| usage.held as f64), |bytes| {
            megabytes(bytes as usize)
        });
    }
}

pub fn table(options: &Options) -> Table {
    let mut table =
        Table::new(["keys", "entries", "work", "`BTreeMap`", "`SortedMap`", "indexset"]);
    for len in
        [100, 10_000, 1_000_000, 10_000_000].into_iter().filter(|&len| len <= options.largest)
    {
        rows::<u64>(&mut table, len);
    }
    for len in [10_000, 1_000_000] {
        rows::<String>(&mut table, len);
    }
    table
}
