//! The sequences that are compared, and `BTreeSet`.

use std::collections::{BTreeSet, VecDeque};
use std::hint::black_box;
use std::ops::{Index, IndexMut};
use std::time::{Duration, Instant};

use btreelist::BTreeList;
use fastrand::Rng;
use rotated_vec::RotatedVec;
use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::Elastic;

use super::counted::CountedTree;
use super::sequence::{Sequence, inherent_edits, wrapping_sum};
use super::workload::{
    Contender, SCAN_LEN, Subject, Work, contender, repeat, scrambling_edits, time_half,
};

impl Sequence for tiered_vector::Vector<u32> {
    type Item = u32;
    inherent_edits!(Self, push);
}

impl Sequence for RotatedVec<u32> {
    type Item = u32;
    inherent_edits!(Self, push);
}

/// btreelist has these traits only for its default fan-out.
pub struct List<const FAN_OUT: usize = BEST_FAN_OUT>(BTreeList<u32, FAN_OUT>);

/// Of those that `cargo measure fan-outs` times, this and 128 edit fastest over all lengths.
const BEST_FAN_OUT: usize = 64;

impl<const FAN_OUT: usize> Default for List<FAN_OUT> {
    fn default() -> Self {
        Self(BTreeList::new())
    }
}

impl<const FAN_OUT: usize> Index<usize> for List<FAN_OUT> {
    type Output = u32;

    #[inline(always)]
    fn index(&self, index: usize) -> &u32 {
        self.0.get(index).expect("the index is in bounds")
    }
}

impl<const FAN_OUT: usize> IndexMut<usize> for List<FAN_OUT> {
    fn index_mut(&mut self, index: usize) -> &mut u32 {
        self.0.get_mut(index).expect("the index is in bounds")
    }
}

impl<const FAN_OUT: usize> Sequence for List<FAN_OUT> {
    type Item = u32;

    fn len(&self) -> usize {
        self.0.len()
    }

    fn push(&mut self, element: u32) {
        self.0.push(element);
    }

    #[inline(always)]
    fn insert(&mut self, index: usize, element: u32) {
        self.0.insert(index, element).expect("the index is in bounds");
    }

    #[inline(always)]
    fn remove(&mut self, index: usize) -> u32 {
        self.0.remove(index).expect("the index is in bounds")
    }
}

/// A set has no indexes, so as in the paper it works by key: a read finds a key's successor.
///
/// It holds `key(n)` for every `n` in `live`, so each edit succeeds, at a random place.
pub struct Tree {
    set: BTreeSet<u32>,
    live: std::ops::Range<u32>,
    rng: Rng,
}

/// A bijection that looks random.
pub fn key(number: u32) -> u32 {
    let mixed = (number ^ number >> 16).wrapping_mul(0x7feb_352d);
    (mixed ^ mixed >> 15).wrapping_mul(0x846c_a68b)
}

impl Tree {
    /// `collect` would pack every node full, so that nearly every timed insertion split one.
    /// Sorted batches of random keys leave the slack that random insertion does, only sooner.
    pub fn new(len: usize) -> Self {
        let live = 0..u32::try_from(len).expect("a set of `u32` has under 2^32 keys");
        let (mut set, batch_len) = (BTreeSet::new(), len.div_ceil(16));
        for start in live.clone().step_by(batch_len) {
            let mut batch: Vec<u32> = (start..live.end).take(batch_len).map(key).collect();
            batch.sort_unstable();
            set.extend(batch);
        }
        let mut tree = Self { set, live, rng: Rng::with_seed(1) };
        tree.time(Work::Edit, scrambling_edits(len));
        tree
    }

    #[inline(always)]
    fn edit(&mut self, inserts: bool) {
        if inserts {
            assert!(self.set.insert(key(self.live.end)));
            self.live.end = self.live.end.wrapping_add(1);
        } else {
            assert!(self.set.remove(&key(self.live.start)));
            self.live.start = self.live.start.wrapping_add(1);
        }
    }
}

impl Contender for Tree {
    fn time(&mut self, work: Work, times: u64) -> Duration {
        let Self { set, rng, .. } = self;
        let (len, successor) = (set.len(), |key: u32| set.range(key..).next().map_or(0, |&it| it));
        match work {
            Work::Read | Work::Search => repeat(times, |sum| sum ^ successor(rng.u32(..))),
            Work::DependentRead => repeat(times, |last| successor(rng.u32(..) ^ last)),
            Work::Sum => {
                let count = SCAN_LEN.min(len);
                let last_start = (u64::from(u32::MAX) * (len - count) as u64 / len as u64) as u32;
                repeat(times, |sum| {
                    sum ^ wrapping_sum(set.range(rng.u32(..=last_start)..).take(count))
                })
            }
            Work::Edit => {
                let pair = |_| {
                    self.edit(true);
                    self.edit(false);
                    0
                };
                repeat(times, pair) / 2
            }
            Work::Insert | Work::Remove => {
                time_half(work, times, len, |inserts| self.edit(inserts))
            }
            Work::Push => {
                let start = Instant::now();
                for _ in 0..times {
                    let mut set = BTreeSet::new();
                    set.extend(0..len as u32);
                    black_box(set);
                }
                start.elapsed()
            }
            _ => unimplemented!("a set has no {work:?}"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Peer {
    Implicit,
    Elastic,
    Vec,
    VecDeque,
    CountedTree,
    BTreeList,
    BTreeSet,
    TieredVector,
    RotatedVec,
}

impl Peer {
    pub const ALL: [Self; 9] = [
        Self::Implicit,
        Self::Elastic,
        Self::Vec,
        Self::VecDeque,
        Self::CountedTree,
        Self::BTreeList,
        Self::BTreeSet,
        Self::TieredVector,
        Self::RotatedVec,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Implicit => "Implicit",
            Self::Elastic => "Elastic",
            Self::Vec => "Vec",
            Self::VecDeque => "VecDeque",
            Self::CountedTree => "counted tree",
            Self::BTreeList => "btreelist",
            Self::BTreeSet => "BTreeSet",
            Self::TieredVector => "tiered-vector",
            Self::RotatedVec => "rotated-vec",
        }
    }

    /// `len` elements of `u32`, grown by `push`, with any offsets scrambled.
    pub fn build(self, len: usize) -> Box<dyn Contender> {
        // One edit turns half of a two-tier vector's nodes, and moves a deque's one offset.
        match self {
            Self::Implicit => contender::<TieredVec<u32>>(len),
            Self::Elastic => contender::<TieredVec<u32, Global, Elastic>>(len),
            Self::Vec => Box::new(Subject::<Vec<u32>>::grown(len)),
            Self::VecDeque => Box::new(Subject::<VecDeque<u32>>::grown(len).after_edits(4)),
            Self::CountedTree => {
                Box::new(Subject::<CountedTree>::new((0..len as u32).collect()).scrambled())
            }
            Self::BTreeList => contender::<List>(len),
            Self::BTreeSet => Box::new(Tree::new(len)),
            Self::TieredVector => {
                Box::new(Subject::<tiered_vector::Vector<u32>>::grown(len).after_edits(2000))
            }
            Self::RotatedVec => Box::new(Subject::<RotatedVec<u32>>::grown(len).after_edits(2000)),
        }
    }
}
