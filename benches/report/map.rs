//! `SortedMap` beside `BTreeMap` and indexset's map.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::time::Duration;

use tiered_vec::SortedMap;

use crate::common::heap;
use crate::common::indexes::Indexes;
use crate::common::measure::{Job, medians};
use crate::common::workload::repeat;
use crate::page::{Table, duration, megabytes};

/// A bijection that looks random.
#[inline(always)]
pub fn key(number: usize) -> u64 {
    let mixed = (number as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mixed ^ mixed >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93)
}

#[derive(Clone, Copy)]
pub enum Work {
    Edit,
    Get,
    SumOfValues,
    RisingKeys,
}

/// A key in the order of its number, if that fits.
pub trait Key: Ord + Sized + 'static {
    fn new(number: u64) -> Self;

    /// A key that looks random, and differs for each number.
    #[inline(always)]
    fn random(number: usize) -> Self {
        Self::new(key(number))
    }
}

impl Key for u64 {
    #[inline(always)]
    fn new(number: u64) -> Self {
        number
    }
}

impl Key for u32 {
    #[inline(always)]
    fn new(number: u64) -> Self {
        number as u32
    }

    #[inline(always)]
    fn random(number: usize) -> Self {
        crate::common::peers::key(number as u32)
    }
}

/// A value that counts as 1, in a way that makes a lookup read it.
pub trait Value: 'static {
    const ONE: Self;
    fn count(&self) -> u64;
}

impl Value for () {
    const ONE: Self = ();

    fn count(&self) -> u64 {
        1
    }
}

impl Value for u64 {
    const ONE: Self = 1;

    fn count(&self) -> u64 {
        *self
    }
}

impl<const N: usize> Value for [u64; N] {
    const ONE: Self = [1; N];

    fn count(&self) -> u64 {
        self[0]
    }
}

pub type Timer = Box<dyn FnMut(Work, u64) -> Duration>;

/// The same source text for each map. It holds `K::random(n)` for every `n` in `live`, so each edit
/// succeeds, at a random place.
macro_rules! timer {
    ($map:ty, $len:expr) => {{
        use $crate::common::workload::time_building;
        use $crate::map::Work;

        let (mut map, len, mut live) = (<$map>::new(), $len, 0..$len);
        (0..len).for_each(|number| _ = map.insert(K::random(number), V::ONE));
        let mut timer = move |work, times| match work {
            Work::Edit => {
                let pair = |_| {
                    map.insert(K::random(live.end), V::ONE);
                    assert!(map.remove(&K::random(live.start)).is_some());
                    live = live.start + 1..live.end + 1;
                    0
                };
                repeat(times, pair) / 2
            }
            Work::Get => {
                let mut indexes = Indexes::new(fastrand::u64(..));
                repeat(times, |sum| {
                    let wanted = K::random(live.start + indexes.below(len));
                    sum + map.get(&wanted).expect("it is live").count() as u32
                })
            }
            Work::SumOfValues => repeat(times, |_| {
                assert_eq!(black_box(&map).values().map(V::count).sum::<u64>(), len as u64);
                0
            }),
            Work::RisingKeys => {
                let build = || {
                    let mut map = <$map>::new();
                    (0..len as u64).for_each(|number| _ = map.insert(K::new(number), V::ONE));
                    map
                };
                (0..times).map(|_| time_building(build)).sum()
            }
        };
        timer(Work::Edit, len.min(1_000_000) as u64 / 2);
        Box::new(timer) as $crate::map::Timer
    }};
}
pub(crate) use timer;

pub fn table() -> Table {
    type K = u64;
    type V = u64;
    const LEN: usize = 1_000_000;
    let mut table = Table::new([
        "10^6 `u64` keys",
        "`BTreeMap`",
        "`SortedMap` / `BTreeMap`",
        "indexset / `BTreeMap`",
    ]);
    let mut built = [
        heap::usage(|| timer!(BTreeMap<K, V>, LEN)),
        heap::usage(|| timer!(SortedMap<K, V>, LEN)),
        heap::usage(|| timer!(indexset::BTreeMap<K, V>, LEN)),
    ];
    for (name, work) in
        [("sum of `values`", Work::SumOfValues), ("insert rising keys", Work::RisingKeys)]
    {
        let jobs =
            built.iter_mut().map(|(it, _)| Box::new(move |times| it(work, times)) as Job<'_>);
        table.ratios(&[name], &medians(jobs.collect(), 1), duration);
    }
    let held = built.map(|(_, usage)| usage.held as f64);
    table.ratios(&["memory"], &held, |bytes| megabytes(bytes as usize));
    table
}
