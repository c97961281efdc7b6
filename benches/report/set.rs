//! `SortedSet` beside `BTreeSet`.

use std::collections::BTreeSet;
use std::hint::black_box;
use std::time::Duration;

use tiered_vec::SortedSet;

use crate::common::indexes::Indexes;
use crate::common::measure::{Job, medians};
use crate::common::workload::{repeat, time_building};
use crate::page::{Table, duration, ratio};
use crate::sorted::key;

const LEN: usize = 300_000;

#[derive(Clone, Copy)]
enum Work {
    Edit,
    Contains,
    Intersection,
    Union,
    /// The set's intersection with one that has this many of its elements.
    Lopsided(usize),
    /// Takes every second element out of a tenth of the set.
    ExtractIf,
}

/// The same source text for both sets. Each is built by insertions at random places, and the two large
/// ones have half of their elements in common.
macro_rules! job {
    ($set:ty, $work:expr) => {{
        let build = |numbers: std::ops::Range<usize>| {
            let mut set = <$set>::new();
            numbers.for_each(|number| _ = set.insert(key(number)));
            set
        };
        let mut live = 0..LEN;
        let mut set = build(live.clone());
        let other = match $work {
            Work::Lopsided(len) => build(0..len),
            _ => build(LEN / 2..LEN / 2 + LEN),
        };
        let common = set.iter().filter(|element| other.contains(*element)).count();
        Box::new(move |times: u64| -> Duration {
            match $work {
                Work::Edit => {
                    let pair = |_| {
                        assert!(set.insert(key(live.end)) && set.remove(&key(live.start)));
                        live = live.start + 1..live.end + 1;
                        0
                    };
                    repeat(times, pair) / 2
                }
                Work::Contains => {
                    let mut indexes = Indexes::new(fastrand::u64(..));
                    repeat(times, |sum| sum + u32::from(set.contains(&key(indexes.below(LEN)))))
                }
                Work::Intersection | Work::Lopsided(_) => repeat(times, |_| {
                    assert_eq!(black_box(&set).intersection(&other).map(black_box).count(), common);
                    0
                }),
                Work::Union => (0..times).map(|_| time_building(|| &set | &other)).sum(),
                Work::ExtractIf => {
                    let mut extract = |_| {
                        let mut taken = Vec::with_capacity(LEN);
                        let tenth = u64::MAX / 2..u64::MAX / 10 * 6;
                        let time =
                            time_building(|| taken.extend(set.extract_if(tenth, |it| it % 2 == 0)));
                        taken.into_iter().for_each(|element| assert!(set.insert(element)));
                        time
                    };
                    (0..times).map(&mut extract).sum()
                }
            }
        }) as Job<'_>
    }};
}

pub fn table() -> Table {
    let mut table = Table::new(["300,000 `u64`", "`BTreeSet`", "`SortedSet`"]);
    for (name, work) in [
        ("insert or remove", Work::Edit),
        ("`contains`", Work::Contains),
        ("`intersection`", Work::Intersection),
        ("`&a \\| &b`", Work::Union),
        ("`intersection` with 30,000", Work::Lopsided(30_000)),
        ("`intersection` with 10,000", Work::Lopsided(10_000)),
        ("`intersection` with 100", Work::Lopsided(100)),
        ("`extract_if` of 15,000", Work::ExtractIf),
    ] {
        let times = medians(vec![job!(BTreeSet<u64>, work), job!(SortedSet<u64>, work)], 1);
        table.row([name.into(), duration(times[0]), ratio(times[1] / times[0])]);
    }
    table
}
