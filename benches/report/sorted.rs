//! `SortedVec` beside the order-statistics trees and `BTreeSet`, with `u64` keys.

use std::collections::BTreeSet;
use std::ops::Range;
use std::time::Duration;

use tiered_vec::SortedVec;
use wabi_tree::OSBTreeSet;

use crate::Options;
use crate::common::indexes::Indexes;
use crate::common::measure::{Job, medians};
use crate::common::workload::repeat;
use crate::common::{heap, power_of_ten};
use crate::page::{Table, duration, megabytes, ratio};

trait Set: Default + 'static {
    fn add(&mut self, key: u64);
    fn take(&mut self, key: u64) -> bool;
    fn rank_of(&self, key: u64) -> Option<usize>;
    fn select(&self, rank: usize) -> Option<u64>;
}

macro_rules! set {
    ($type:ty, |$set:ident, $it:ident| $rank:expr, $select:expr) => {
        impl Set for $type {
            #[inline(always)]
            fn add(&mut self, key: u64) {
                self.insert(key);
            }

            #[inline(always)]
            fn take(&mut self, key: u64) -> bool {
                self.remove(&key)
            }

            #[inline(always)]
            fn rank_of(&self, $it: u64) -> Option<usize> {
                let $set = self;
                $rank
            }

            #[inline(always)]
            fn select(&self, $it: usize) -> Option<u64> {
                let $set = self;
                $select
            }
        }
    };
}

set!(SortedVec<u64>, |set, it| Some(set.rank(&it)), Some(set[it]));
set!(indexset::BTreeSet<u64>, |set, it| Some(set.rank(&it)), set.get_index(it).copied());
set!(OSBTreeSet<u64>, |set, it| set.rank_of(&it), set.get_by_rank(it).copied());
set!(BTreeSet<u64>, |_set, _it| None, None);

#[derive(Clone, Copy)]
enum Work {
    Edit,
    Rank,
    Select,
}

/// A bijection that looks random.
#[inline(always)]
fn key(number: usize) -> u64 {
    let mixed = (number as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mixed ^ mixed >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93)
}

/// Holds `key(n)` for every `n` in `live`, so each edit succeeds, at a random place.
struct Subject<S> {
    set: S,
    live: Range<usize>,
    seed: usize,
}

trait Contender {
    fn time(&mut self, work: Work, times: u64) -> Duration;
}

impl<S: Set> Contender for Subject<S> {
    fn time(&mut self, work: Work, times: u64) -> Duration {
        let Self { set, live, seed } = self;
        *seed += 1;
        let mut indexes = Indexes::new(key(*seed));
        let (start, len) = (live.start, live.len());
        match work {
            Work::Edit => {
                let pair = |_| {
                    set.add(key(live.end));
                    assert!(set.take(key(live.start)));
                    *live = live.start + 1..live.end + 1;
                    0
                };
                repeat(times, pair) / 2
            }
            Work::Rank => repeat(times, move |sum| {
                sum ^ set.rank_of(key(start + indexes.below(len))).expect("it has ranks") as u32
            }),
            Work::Select => repeat(times, move |sum| {
                sum ^ set.select(indexes.below(len)).expect("it has ranks") as u32
            }),
        }
    }
}

/// Inserts the keys in random order, and then makes as many edits.
fn build<S: Set>(len: usize) -> Box<dyn Contender> {
    let mut subject = Subject { set: S::default(), live: 0..len, seed: 0 };
    (0..len).for_each(|number| subject.set.add(key(number)));
    subject.time(Work::Edit, len as u64 / 2);
    let middle = subject.set.select(len / 2);
    assert!(middle.is_none_or(|key| subject.set.rank_of(key) == Some(len / 2)));
    Box::new(subject)
}

pub fn table(options: &Options) -> Table {
    let mut table = Table::new([
        "elements",
        "work",
        "`SortedVec`",
        "indexset",
        "wabi_tree",
        "`BTreeSet`",
        "ratio",
    ]);
    let builders = [
        build::<SortedVec<u64>>,
        build::<indexset::BTreeSet<u64>>,
        build::<OSBTreeSet<u64>>,
        build::<BTreeSet<u64>>,
    ];
    for len in [10_000, 1_000_000, 10_000_000].into_iter().filter(|&len| len <= options.largest) {
        eprintln!("  {len} keys");
        let mut row = |name: &str, values: &[f64], show: fn(f64) -> String| {
            let cells =
                (0..builders.len()).map(|at| values.get(at).map_or("".into(), |&it| show(it)));
            let over_better_tree = ratio(values[0] / values[1].min(values[2]));
            table.row(
                [power_of_ten(len), name.into()].into_iter().chain(cells).chain([over_better_tree]),
            );
        };
        let mut built = builders.map(|build| heap::usage(|| build(len)));
        // `BTreeSet` comes last, and only edits.
        for (name, work, contenders) in
            [("edit by key", Work::Edit, 4), ("rank", Work::Rank, 3), ("select", Work::Select, 3)]
        {
            let jobs = built[..contenders]
                .iter_mut()
                .map(|(it, _)| Box::new(move |times| it.time(work, times)) as Job<'_>);
            row(name, &medians(jobs.collect(), 1), duration);
        }
        row("memory", &built.map(|(_, usage)| usage.held as f64), |bytes| {
            megabytes(bytes as usize)
        });
    }
    table
}
