//! Runs operations on a `SortedVec` and a sorted `Vec`. Proptest and a fuzzer share this module.

use std::ops::{Bound, RangeBounds};

use arbitrary::Arbitrary;
use tiered_vec::__internals::check_invariants;
use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage};
use tiered_vec::{Growth, SortedVec};

use crate::keys::{Entry, Key, Kind, LIE, MOST, Seen, Setup, seen};
use crate::support::{Event, Refusal, TestAllocator, TestVec, Tracked, fuse, ledger, tiny_shape};

#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Batch {
    len: u8,
    least: Key,
    seed: u8,
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Operation {
    Insert(Key),
    InsertUnique(Key),
    TryInsert {
        key: Key,
        refused: bool,
    },
    Extend(Batch),
    Append(Batch),
    Collect(Batch),
    LookUp(Key),
    Range(Bound<Key>, Bound<Key>),
    Take(Key),
    Remove(Key),
    RemoveIndex(u8),
    DrainIndex(u8, u8),
    Replace(Key),
    ReplaceIndex(u8, Key),
    Drain(Key, Key),
    /// Splits at a key, or else an index, drops the last few, and appends.
    Rejoin(Result<Key, u8>, u8),
    Pop(Key),
    Retain(u8),
    /// Takes at most so many.
    ExtractIf(Key, u8, u8),
    Dedup,
    /// Adds a batch while a comparison panics after so many, or with none given, while all lie.
    Hostile {
        batch: Batch,
        appends: bool,
        survivors: Option<u8>,
    },
    /// Adds a batch while an allocator panics after so many requests.
    Starved {
        batch: Batch,
        appends: bool,
        starves_other: bool,
        survivors: u8,
    },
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

type Sorted<S> = SortedVec<Entry, TestAllocator, S>;

struct Pair<S: Storage> {
    ours: Sorted<S>,
    model: Vec<Seen>,
    serial: u32,
    growth: Growth,
}

impl<S: Storage> Pair<S> {
    fn run(setup: Setup, operations: &[Operation]) {
        let mut elements = TestVec::default();
        if setup.has_tiny_shape {
            elements.reshape(tiny_shape::<S>());
        }
        let growth = Growth::default().shrinking(setup.shrinks);
        elements.set_growth(growth);
        let ours = Sorted::from_sorted(elements).unwrap();
        let mut pair = Self { ours, model: Vec::new(), serial: 0, growth };
        for &operation in operations {
            pair.apply(operation);
            pair.model.sort_unstable();
            check_invariants(pair.ours.as_tiered());
            assert_eq!(Vec::from_iter(pair.ours.iter().map(seen)), pair.model);
        }
    }

    /// An entry that the model has already taken.
    fn entry(&mut self, key: Key) -> Entry {
        self.serial += 1;
        self.model.push((key.0, self.serial));
        Entry(key, Tracked::new(self.serial))
    }

    fn entries(&mut self, Batch { len, least, seed }: Batch) -> Vec<Entry> {
        let mut random = fastrand::Rng::with_seed(seed.into());
        // Under the fuzzers, the library's own thresholds are small.
        let (most, long) = if cfg!(fuzzing) { (16, 40) } else { (64, 150) };
        let len = if self.model.len() > long { len % 4 } else { (len % most) >> (len / 64) };
        (0..len).map(|_| self.entry(Key(random.u8(least.0..=MOST)))).collect()
    }

    fn apply(&mut self, operation: Operation) {
        let len = self.model.len();
        let equals = |model: &[Seen], Key(key)| {
            model.partition_point(|it| it.0 < key)..model.partition_point(|it| it.0 <= key)
        };
        match operation {
            Operation::Insert(key) => {
                let (index, entry) = (equals(&self.model, key).end, self.entry(key));
                assert_eq!(self.ours.insert(entry), index);
            }
            Operation::InsertUnique(key) => {
                let (equals, entry) = (equals(&self.model, key), self.entry(key));
                let found = self.ours.insert_unique(entry).map_err(|(index, it)| (index, seen(it)));
                let refused = (!equals.is_empty()).then(|| (equals.start, self.model.remove(len)));
                assert_eq!(found, refused.map_or(Ok(equals.start), Err));
            }
            Operation::TryInsert { key, refused } => {
                self.ours.shrink_to_fit();
                let fails = refused && len == self.ours.capacity();
                let (index, entry) = (equals(&self.model, key).end, self.entry(key));
                self.ours
                    .as_tiered()
                    .allocator()
                    .refuse_after(if refused { 0 } else { 1000 }, Refusal::Fail);
                let found = self.ours.try_insert(entry).map_err(|error| seen(error.into_inner()));
                self.ours.as_tiered().allocator().stop_refusing();
                assert_eq!(found, if fails { Err(self.model.remove(len)) } else { Ok(index) });
            }
            Operation::Extend(batch) => {
                let entries = self.entries(batch);
                self.ours.extend(entries);
            }
            Operation::Append(batch) => {
                let mut other = Sorted::from_iter(self.entries(batch));
                self.ours.append(&mut other);
                assert!(other.is_empty());
            }
            Operation::Collect(batch) => {
                self.ours = self.ours.clone().into_iter().chain(self.entries(batch)).collect();
            }
            Operation::LookUp(key) => {
                let (equals, at) =
                    (equals(&self.model, key), |index| self.model.get(index).copied());
                assert_eq!(self.ours.equal_range(&key), equals);
                assert_eq!(self.ours.rank(&key), equals.start);
                assert_eq!(self.ours.get_index_of(&key), equals.clone().next());
                assert_eq!(self.ours.partition_point(|it| it.0 <= key), equals.end);
                assert_eq!(self.ours.get(&key).map(seen), equals.clone().next().and_then(at));
                assert_eq!(self.ours.contains(&key), !equals.is_empty());
                assert_eq!(self.ours.ceiling(&key).map(seen), at(equals.start));
                assert_eq!(self.ours.floor(&key).map(seen), at(equals.end.wrapping_sub(1)));
                assert_eq!(self.ours.get_index(equals.end).map(seen), at(equals.end));
                assert!(self.ours.range_index(equals.clone()).map(seen).eq(equals.flat_map(at)));
            }
            Operation::Range(start, end) => {
                let key = |bound| match bound {
                    Bound::Included(key) | Bound::Excluded(key) => Some(key),
                    Bound::Unbounded => None,
                };
                let descends = key(start).zip(key(end)).is_some_and(|(start, end)| start > end);
                let keys = if descends { (end, start) } else { (start, end) };
                let expected = self.model.iter().filter(|it| keys.contains(&Key(it.0)));
                assert!(self.ours.range::<Key, _>(keys).map(seen).eq(expected.copied()));
            }
            Operation::Take(key) => {
                let expected = equals(&self.model, key).next().map(|at| self.model.remove(at));
                assert_eq!(self.ours.take(&key).map(seen), expected);
            }
            Operation::Remove(key) => {
                let expected = equals(&self.model, key).next().map(|at| self.model.remove(at));
                assert_eq!(self.ours.remove(&key), expected.is_some());
            }
            Operation::RemoveIndex(index) => {
                let index = usize::from(index) % (len + 1);
                let expected = (index < len).then(|| self.model.remove(index));
                assert_eq!(self.ours.try_remove_index(index).map(seen), expected);
            }
            Operation::DrainIndex(start, count) => {
                let start = usize::from(start) % (len + 1);
                let range = start..len.min(start + usize::from(count % 16));
                assert!(self.ours.drain_index(range.clone()).map(seen).eq(self.model.drain(range)));
            }
            Operation::Replace(key) => {
                let (first, entry) = (equals(&self.model, key).next(), self.entry(key));
                // It takes the first one's place, and so its serial number.
                let entry = first.map_or(entry, |first| {
                    self.model.pop();
                    Entry(key, Tracked::new(self.model[first].1))
                });
                let address = first.map(|first| &raw const self.ours[first]);
                assert_eq!(self.ours.replace(entry).map(seen), first.map(|at| self.model[at]));
                assert_eq!(first.map(|first| &raw const self.ours[first]), address);
            }
            Operation::ReplaceIndex(index, key) => {
                let Some(index) = usize::from(index).checked_rem(len) else { return };
                let old = self.model.remove(index);
                let (place, entry) = (equals(&self.model, key).end, self.entry(key));
                let (found, at) = self.ours.replace_index(index, entry);
                assert_eq!((seen(found), at), (old, place));
            }
            Operation::Drain(a, b) => {
                let (start, end) = (a.min(b), a.max(b));
                let range = equals(&self.model, start).start..equals(&self.model, end).start;
                assert!(self.ours.drain(start..end).map(seen).eq(self.model.drain(range)));
            }
            Operation::Rejoin(at, dropped) => {
                let index = at.map_or_else(
                    |at| usize::from(at) % (len + 1),
                    |key| equals(&self.model, key).start,
                );
                let mut tail = match at {
                    Ok(key) => self.ours.split_off(&key),
                    Err(_) => self.ours.split_off_index(index),
                };
                assert_eq!((self.ours.len(), tail.growth()), (index, self.ours.growth()));
                let kept = tail.len().saturating_sub(usize::from(dropped % 4));
                tail.truncate(kept);
                self.model.truncate(index + kept);
                self.ours.append(&mut tail);
            }
            Operation::Pop(key) => {
                let is_due = self.model.first().is_some_and(|first| first.0 <= key.0);
                let first = self.ours.pop_first_if(|first| first.0 <= key);
                assert_eq!(first.map(seen), is_due.then(|| self.model.remove(0)));
                assert_eq!(self.ours.pop_last().map(seen), self.model.pop());
            }
            Operation::Retain(mask) => {
                let keeps = |(_, serial): Seen| mask >> (serial % 8) & 1 == 1;
                self.ours.retain(|entry| keeps(seen(entry)));
                self.model.retain(|&entry| keeps(entry));
            }
            Operation::ExtractIf(least, mask, most) => {
                let accepts = |(_, serial): Seen| mask >> (serial % 8) & 1 == 1;
                let start = equals(&self.model, least).start;
                let found =
                    self.ours.extract_if(Entry(least, Tracked::new(0)).., |it| accepts(seen(it)));
                let expected = self.model.extract_if(start.., |it| accepts(*it));
                assert!(found.map(seen).take(most.into()).eq(expected.take(most.into())));
            }
            Operation::Dedup => {
                self.ours.dedup();
                self.model.dedup_by_key(|entry| entry.0);
            }
            Operation::Hostile { batch, appends, survivors } => {
                self.hostile(batch, appends, survivors)
            }
            Operation::Starved { batch, appends, starves_other, survivors } => {
                self.starved(batch, appends, starves_other, usize::from(survivors % 3));
            }
        }
    }

    /// The model's present entries, and a vector of new ones.
    fn other(&mut self, batch: Batch) -> (Vec<Seen>, Sorted<S>) {
        let (own, mut other) =
            (self.model.clone(), Sorted::from_iter(self.entries(batch)).into_tiered());
        other.set_growth(self.growth);
        (own, Sorted::from_sorted(other).unwrap())
    }

    fn add(&mut self, other: &mut Sorted<S>, appends: bool) {
        if appends { self.ours.append(other) } else { self.ours.extend(other.iter().cloned()) }
    }

    fn starved(&mut self, batch: Batch, appends: bool, starves_other: bool, survivors: usize) {
        let (own, mut other) = self.other(batch);
        let heap = if starves_other { &other } else { &self.ours }.as_tiered().allocator().clone();
        heap.refuse_after(survivors, Refusal::Panic);
        fuse::catch(|| self.add(&mut other, appends));
        heap.stop_refusing();
        assert!(self.ours.iter().map(seen).is_sorted() && other.iter().map(seen).is_sorted());
        self.recover(appends.then_some(other), &own);
    }

    fn hostile(&mut self, batch: Batch, appends: bool, survivors: Option<u8>) {
        let (own, mut other) = self.other(batch);
        LIE.set(if survivors.is_none() { 0x9E37_79B9 ^ u32::from(batch.seed) } else { 0 });
        fuse::with(Event::Compare, survivors.map_or(usize::MAX, usize::from), || {
            _ = self.ours.range::<Key, _>(batch.least..);
            _ = self.ours.equal_range(&batch.least);
            self.add(&mut other, appends);
        });
        LIE.set(0);
        assert!(survivors.is_none() || self.ours.iter().map(seen).is_sorted());
        self.recover(appends.then_some(other), &own);
    }

    /// Sorts what an interrupted batch has left, and checks that `own` entries are there. With the
    /// vector that was appended, all are.
    fn recover(&mut self, appended: Option<Sorted<S>>, own: &[Seen]) {
        let kept = if appended.is_some() { &self.model } else { own };
        let mut left = std::mem::take(&mut self.ours).into_tiered();
        left.extend(appended.into_iter().flatten());
        left.sort_by_key(|entry| seen(entry));
        let found = Vec::from_iter(left.iter().map(seen));
        assert!(kept.iter().all(|entry| found.binary_search(entry).is_ok()), "an element was lost");
        (self.ours, self.model) = (Sorted::from_sorted(left).unwrap(), found);
    }
}
