//! `SortedSet` beside `BTreeSet`.

use std::collections::BTreeSet;
use std::hint::black_box;
use std::time::Duration;

use tiered_vec::SortedSet;

use crate::common::indexes::Indexes;
use crate::common::measure::{Job, medians};
use crate::common::workload::{repeat, time_building};
use crate::map::key;
use crate::page::{Table, duration};

const LEN: usize = 300_000;

#[derive(Clone, Copy)]
enum Work {
    Edit,
    Contains,
    Intersection,
    Union,
    /// The set's intersection with one that has so many of its elements. So many such sets take turns.
    Lopsided(usize, usize),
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
        let others = match $work {
            Work::Lopsided(len, count) => {
                Vec::from_iter((0..count).map(|it| build(it * len..(it + 1) * len)))
            }
            _ => vec![build(LEN / 2..LEN / 2 + LEN)],
        };
        let common = others[0].iter().filter(|element| set.contains(*element)).count();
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
                Work::Intersection | Work::Lopsided(..) => repeat(times, |turn| {
                    let other = black_box(&others[turn as usize % others.len()]);
                    assert_eq!(set.intersection(other).map(black_box).count(), common);
                    turn + 1
                }),
                Work::Union => (0..times).map(|_| time_building(|| &set | &others[0])).sum(),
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
    let mut table = Table::new(["300,000 `u64`", "`BTreeSet`'s time", "`SortedSet` / `BTreeSet`"]);
    for (name, work) in [
        ("insert or remove", Work::Edit),
        ("`contains`", Work::Contains),
        ("`intersection`", Work::Intersection),
        ("`&a \\| &b`", Work::Union),
        ("`intersection` with 10,000", Work::Lopsided(10_000, 1)),
        ("`intersection` with 100, others each time", Work::Lopsided(100, 1000)),
        ("`intersection` with 100, the same each time", Work::Lopsided(100, 1)),
        ("`extract_if` of 15,000", Work::ExtractIf),
    ] {
        let times = medians(vec![job!(BTreeSet<u64>, work), job!(SortedSet<u64>, work)], 1);
        table.ratios(&[name], &times, duration);
    }
    table
}
