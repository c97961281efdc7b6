//! `SortedVec` beside the order-statistics trees, with `u64` keys.

use std::ops::Range;
use std::time::Duration;

use tiered_vec::SortedVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::Elastic;
use wabi_tree::OSBTreeSet;

use crate::Options;
use crate::common::indexes::Indexes;
use crate::common::measure::{Job, medians};
use crate::common::power_of_ten;
use crate::common::workload::repeat;
use crate::page::{Table, duration, ratio};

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
set!(SortedVec<u64, Global, Elastic>, |set, it| Some(set.rank(&it)), Some(set[it]));
set!(indexset::BTreeSet<u64>, |set, it| Some(set.rank(&it)), set.get_index(it).copied());
set!(OSBTreeSet<u64>, |set, it| set.rank_of(&it), set.get_by_rank(it).copied());

#[derive(Clone, Copy)]
enum Work {
    Edit,
    Rank,
    Select,
}

/// A bijection that looks random.
#[inline(always)]
pub fn key(number: usize) -> u64 {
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
    assert!(middle.is_some_and(|key| subject.set.rank_of(key) == Some(len / 2)));
    Box::new(subject)
}

pub fn table(options: &Options) -> Table {
    let mut table = Table::new(["elements", "work", "the better set", "`Implicit`", "`Elastic`"]);
    let builders = [
        build::<SortedVec<u64>>,
        build::<SortedVec<u64, Global, Elastic>>,
        build::<indexset::BTreeSet<u64>>,
        build::<OSBTreeSet<u64>>,
    ];
    for len in [10_000, 1_000_000].into_iter().filter(|&len| len <= options.largest) {
        eprintln!("  {len} keys");
        let mut built = builders.map(|build| build(len));
        for (name, work) in
            [("edit by key", Work::Edit), ("rank", Work::Rank), ("select", Work::Select)]
        {
            let jobs =
                built.iter_mut().map(|it| Box::new(move |times| it.time(work, times)) as Job<'_>);
            let times = medians(jobs.collect(), 1);
            let (best, peer) =
                if times[2] < times[3] { (times[2], "indexset") } else { (times[3], "wabi_tree") };
            let names = [power_of_ten(len), name.into(), format!("{} ({peer})", duration(best))];
            table.row(names.into_iter().chain(times[..2].iter().map(|time| ratio(time / best))));
        }
    }
    table
}
