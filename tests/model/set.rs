//! Runs operations on two `SortedSet`s and two `BTreeSet`s. Proptest and a fuzzer share this module.
//!
//! The set is a shell on the map, whose model covers the rest.

use std::collections::BTreeSet;
use std::mem::{swap, take};
use std::ops::Bound;

use arbitrary::Arbitrary;
use tiered_vec::__internals::{check_invariants, entries, entries_mut, map_of};
use tiered_vec::SortedSet;
use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage};

use crate::keys::{Entry, Key, Kind, LIE, Seen, Setup, seen};
use crate::map::{Batch, Ending, Fault, both, extract, probe};
use crate::support::{TestAllocator, Tracked, fuse, ledger, tiny_shape};

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Operation {
    Insert(u8),
    Replace(u8),
    Extend(Batch),
    Collect(Batch),
    LookUp(u8),
    Remove(u8),
    ByIndex(u8),
    Drain(u8, u8),
    Ends,
    Retain(u8),
    ExtractIf(Bound<u8>, Bound<u8>, u8, Ending),
    /// Exchanges the two sets.
    Swap,
    /// Replaces the second set with the first one's tail.
    SplitOff(u8),
    /// Replaces the second set with every n-th element of the first, under new serial numbers.
    Sample(u8),
    Append,
    Compare,
    Combine(Operator),
    Hostile(Operator, Fault),
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Operator {
    Difference,
    SymmetricDifference,
    Intersection,
    Union,
}

/// Panics at the first difference, broken invariant or leak.
pub fn run(setup: Setup, operations: &[Operation]) {
    ledger::reset();
    let run = match setup.storage {
        Kind::Implicit => Pair::<Implicit>::run,
        Kind::Lazy => Pair::<Lazy>::run,
        Kind::Elastic => Pair::<Elastic>::run,
    };
    run(setup, operations);
    ledger::assert_all_dropped();
}

struct Pair<S: Storage> {
    ours: [SortedSet<Entry, TestAllocator, S>; 2],
    theirs: [BTreeSet<Entry>; 2],
    serial: u32,
}

/// What the iterator yields. At every step, its size hint must allow for that.
fn yielded<'a>(mut items: impl Iterator<Item = &'a Entry> + Clone) -> Vec<Seen> {
    let all = Vec::from_iter(items.clone().map(seen));
    for left in (0..=all.len()).rev() {
        let (least, most) = items.size_hint();
        assert!((least..=most.unwrap()).contains(&left), "{left} is outside the hint");
        assert_eq!(items.next().map(seen), all.get(all.len() - left).copied());
    }
    assert!(items.next().is_none(), "it is not fused");
    all
}

macro_rules! combine {
    ($sets:expr, $operator:expr) => {{
        let [a, b] = &*$sets;
        match $operator {
            Operator::Difference => a - b,
            Operator::SymmetricDifference => a ^ b,
            Operator::Intersection => a & b,
            Operator::Union => a | b,
        }
    }};
}

impl<S: Storage> Pair<S> {
    fn run(setup: Setup, operations: &[Operation]) {
        let mut pair = Self { ours: Default::default(), theirs: Default::default(), serial: 0 };
        if setup.has_tiny_shape {
            pair.ours
                .iter_mut()
                .for_each(|set| entries_mut(map_of(set)).reshape(tiny_shape::<S>()));
        }
        for &operation in operations {
            pair.serial += 300;
            pair.apply(operation);
            pair.ours.iter_mut().for_each(|set| check_invariants(entries(map_of(set))));
            both!(pair, |sets| sets
                .each_ref()
                .map(|set| (set.len(), Vec::from_iter(set.iter().map(seen)))));
        }
    }

    fn apply(&mut self, operation: Operation) {
        let serial = self.serial;
        let new = |key| Entry(Key(key), Tracked::new(serial));
        let keys = |batch: Batch| batch.entries(serial).map(|(key, _)| key);
        match operation {
            Operation::Insert(key) => both!(self, |sets| sets[0].insert(new(key))),
            Operation::Replace(key) => both!(self, |sets| sets[0].replace(new(key)).map(seen)),
            Operation::Extend(batch) => both!(self, |sets| sets[0].extend(keys(batch))),
            Operation::Collect(batch) => {
                both!(self, |sets| sets[0] =
                    take(&mut sets[0]).into_iter().chain(keys(batch)).collect());
            }
            Operation::LookUp(key) => {
                let key = Key(key);
                both!(self, |sets| (sets[0].get(&key).map(seen), sets[0].contains(&key)));
                both!(self, |sets| Vec::from_iter(sets[0].range(key..).rev().map(seen)));
                let (ours, theirs) = (&self.ours[0], &self.theirs[0]);
                let rank = theirs.range(..key).count();
                assert_eq!([ours.rank(&key), ours.partition_point(|it| it.0 < key)], [rank; 2]);
                assert_eq!(ours.get_index_of(&key), theirs.get(&key).map(|_| rank));
                assert_eq!(ours.floor(&key).map(seen), theirs.range(..=key).next_back().map(seen));
                assert_eq!(ours.ceiling(&key).map(seen), theirs.range(key..).next().map(seen));
            }
            Operation::Remove(key) => {
                both!(self, |sets| (sets[0].take(&Key(key)).map(seen), sets[1].remove(&Key(key))));
            }
            Operation::ByIndex(index) => {
                let (ours, theirs) = (&mut self.ours[0], &mut self.theirs[0]);
                let index = usize::from(index) % (theirs.len() + 1);
                let expected = theirs.iter().nth(index).map(seen);
                assert_eq!(ours.get_index(index).map(seen), expected);
                assert_eq!(ours.range_index(index..).next().map(seen), expected);
                assert_eq!(ours.try_remove_index(index).map(seen), expected);
                expected.map(|(key, _)| theirs.remove(&Key(key)));
            }
            Operation::Drain(start, count) => {
                let keys = Key(start)..Key(start.saturating_add(count % 64));
                let expected = self.theirs[0].extract_if(.., |it| keys.contains(&it.0));
                assert!(self.ours[0].drain(keys.clone()).map(seen).eq(expected.map(seen)));
            }
            Operation::Ends => {
                both!(self, |sets| [sets[0].first(), sets[0].last()].map(|it| it.map(seen)));
                both!(self, |sets| [sets[0].pop_first(), sets[0].pop_last()]
                    .map(|it| it.map(seen)));
            }
            Operation::Retain(mask) => {
                both!(self, |sets| sets[0].retain(|it| mask >> (it.0.0 % 8) & 1 == 1))
            }
            Operation::ExtractIf(start, end, mask, ending) => both!(self, |sets| {
                let (start, end) = (start.map(probe), end.map(probe));
                let keys = (start.as_ref(), end.as_ref());
                extract(sets[0].extract_if(keys, |it| Ending::accepts(mask, it)).map(seen), ending)
            }),
            Operation::Swap => both!(self, |sets| {
                let [a, b] = sets;
                swap(a, b);
            }),
            Operation::SplitOff(key) => both!(self, |sets| sets[1] = sets[0].split_off(&Key(key))),
            Operation::Sample(step) => both!(self, |sets| {
                let sample =
                    sets[0].iter().skip(usize::from(step / 64)).step_by(usize::from(step % 64) + 1);
                sets[1] = sample.map(|it| new(it.0.0)).collect();
            }),
            Operation::Append => both!(self, |sets| {
                let [a, b] = sets;
                a.append(b);
            }),
            Operation::Compare => both!(self, |sets| {
                [(&sets[0], &sets[1]), (&sets[1], &sets[0])].map(|(a, b)| {
                    let tests = [a.is_subset(b), a.is_superset(b), a.is_disjoint(b), a == b, a < b];
                    let only_one = [yielded(a.difference(b)), yielded(a.symmetric_difference(b))];
                    (tests, only_one, yielded(a.intersection(b)), yielded(a.union(b)))
                })
            }),
            Operation::Combine(operator) => both!(self, |sets| sets[0] = combine!(sets, operator)),
            Operation::Hostile(operator, fault) => {
                // Neither operand may change, and the ledger sees to the result.
                let heap = entries(map_of(&mut self.ours[0])).allocator().clone();
                fault.arm(&heap);
                fuse::catch(|| {
                    _ = self.ours[0].is_subset(&self.ours[1]);
                    drop(combine!(&self.ours, operator));
                });
                LIE.set(0);
                fuse::disarm();
                heap.stop_refusing();
            }
        }
    }
}
