//! Runs operations on a `SortedMap` and a `BTreeMap`. Proptest and a fuzzer share this module.

use std::collections::BTreeMap;
use std::mem::take;
use std::ops::Bound;

use arbitrary::Arbitrary;
use tiered_vec::__internals::{check_invariants, entries, entries_mut};
use tiered_vec::SortedMap;
use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage};

use crate::keys::{Entry, Key, Kind, LIE, Seen, Setup, seen};
use crate::support::{Event, Refusal, TestAllocator, Tracked, fuse, ledger, tiny_shape};

#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Batch {
    len: u8,
    least: u8,
    seed: u8,
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Adding {
    Insert(u8),
    Entry(u8),
    InsertEntry(u8),
    Extend(Batch),
    Append(Batch),
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Operation {
    Add(Adding),
    Collect(Batch),
    LookUp(u8),
    Range(Bound<u8>, Bound<u8>),
    Drain(u8, u8),
    Remove(u8),
    ByIndex(u8),
    Ends,
    Retain(u8),
    ExtractIf(Bound<u8>, Bound<u8>, u8, Ending),
    Rejoin(u8),
    Refused(u8),
    Hostile(Adding, Fault),
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Fault {
    Lie(u8),
    ComparisonPanics(u8),
    DropPanics(u8),
    AllocatorPanics(u8),
}

impl Fault {
    pub fn arm(self, heap: &TestAllocator) {
        match self {
            Self::Lie(seed) => LIE.set(0x9E37_79B9 ^ u32::from(seed)),
            Self::ComparisonPanics(survivors) => fuse::arm(Event::Compare, survivors.into()),
            Self::DropPanics(survivors) => fuse::arm(Event::Drop, usize::from(survivors % 8)),
            Self::AllocatorPanics(survivors) => {
                heap.refuse_after(usize::from(survivors % 4), Refusal::Panic)
            }
        }
    }
}

/// What becomes of an `ExtractIf`.
#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Ending {
    Exhausted,
    DroppedAfter(u8),
    LeakedAfter(u8),
    FilterPanicsAfter(u8),
    /// Some calls of `next`, and then `for_each`. With a count, the filter or the consumer panics.
    Folded(u8, Option<u8>),
}

impl Ending {
    /// A filter that accepts more keys than it rejects.
    pub fn accepts(mask: u8, key: &Entry) -> bool {
        fuse::burn(Event::Call);
        (mask | mask >> 1) >> (key.0.0 % 8) & 1 == 1
    }
}

/// What the iterator yields, up to its ending and after a panic too.
pub fn extract<I: Iterator>(mut items: I, ending: Ending) -> Vec<I::Item> {
    let mut taken = Vec::new();
    match ending {
        Ending::Exhausted => taken.extend(items),
        Ending::DroppedAfter(count) => taken.extend(items.take(usize::from(count % 32))),
        Ending::LeakedAfter(count) => {
            taken.extend(items.by_ref().take(usize::from(count % 32)));
            std::mem::forget(items);
        }
        Ending::FilterPanicsAfter(calls) => {
            fuse::with(Event::Call, usize::from(calls % 64), || {
                items.by_ref().for_each(|it| taken.push(it))
            });
            taken.extend(items);
        }
        Ending::Folded(count, calls) => {
            taken.extend(items.by_ref().take(usize::from(count % 4)));
            let consume = |item| {
                taken.push(item);
                fuse::burn(Event::Call);
            };
            match calls {
                Some(calls) => {
                    _ = fuse::with(Event::Call, usize::from(calls % 64), || items.for_each(consume))
                }
                None => items.for_each(consume),
            }
        }
    }
    taken
}

/// A bound of a range.
pub fn probe(key: u8) -> Entry {
    Entry(Key(key), Tracked::new(0))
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

/// Equal keys differ in their serial numbers, which show which of them stays.
type Ours<S> = SortedMap<Entry, Tracked, TestAllocator, S>;
type Theirs = BTreeMap<Entry, Tracked>;

struct Pair<S: Storage> {
    ours: Ours<S>,
    theirs: Theirs,
    serial: u32,
}

fn shown((key, value): (&Entry, &Tracked)) -> (Seen, u32) {
    (seen(key), value.value())
}

fn owned((key, value): (Entry, Tracked)) -> (Seen, u32) {
    shown((&key, &value))
}

fn entry(key: u8, serial: u32) -> (Entry, Tracked) {
    (Entry(Key(key), Tracked::new(serial)), Tracked::new(serial))
}

impl Batch {
    pub fn entries(self, serial: u32) -> impl Iterator<Item = (Entry, Tracked)> {
        let mut random = fastrand::Rng::with_seed(self.seed.into());
        let len = u32::from((self.len % 64) >> (self.len / 64));
        // A narrow band has many equal keys, and may lie beyond all of the map's.
        let most = self.least.saturating_add(self.seed | 7);
        (0..len).map(move |number| entry(random.u8(self.least..=most), serial + number))
    }
}

/// The same source text for both maps. Its value is what the call returned, as numbers.
macro_rules! add {
    ($map:expr, $adding:expr, $serial:expr) => {
        match $adding {
            Adding::Insert(key) => {
                let (key, value) = entry(key, $serial);
                $map.insert(key, value).map(|old| old.value())
            }
            Adding::Entry(key) => {
                let (key, value) = entry(key, $serial);
                let changed =
                    $map.entry(key).and_modify(|old| *old = Tracked::new(old.value() + 1));
                Some(seen(changed.key()).1 + changed.or_insert(value).value())
            }
            Adding::InsertEntry(key) => {
                let (key, value) = entry(key, $serial);
                let entry = $map.entry(key).insert_entry(value);
                Some(seen(entry.key()).1 + entry.get().value())
            }
            Adding::Extend(batch) => {
                $map.extend(batch.entries($serial));
                None
            }
            Adding::Append(batch) => {
                let mut other = batch.entries($serial).collect();
                $map.append(&mut other);
                Some(other.len() as u32)
            }
        }
    };
}

/// Asserts that an expression has the same value for both maps.
macro_rules! both {
    ($pair:expr, |$map:ident| $body:expr) => {{
        let $map = &mut $pair.ours;
        let found = $body;
        let $map = &mut $pair.theirs;
        assert_eq!(found, $body);
    }};
}
pub(crate) use both;

impl<S: Storage> Pair<S> {
    fn run(setup: Setup, operations: &[Operation]) {
        let mut pair = Self { ours: Ours::default(), theirs: Theirs::new(), serial: 0 };
        if setup.has_tiny_shape {
            entries_mut(&mut pair.ours).reshape(tiny_shape::<S>());
        }
        for &operation in operations {
            pair.serial += 100;
            pair.apply(operation);
            check_invariants(entries(&pair.ours));
            both!(pair, |map| (map.len(), Vec::from_iter(map.iter().map(shown))));
        }
    }

    fn apply(&mut self, operation: Operation) {
        let (serial, len) = (self.serial, self.theirs.len());
        match operation {
            Operation::Add(adding) => both!(self, |map| add!(map, adding, serial)),
            Operation::Collect(batch) => {
                both!(self, |map| *map =
                    take(map).into_iter().chain(batch.entries(serial)).collect());
            }
            Operation::LookUp(key) => {
                let key = Key(key);
                both!(self, |map| (map.get_key_value(&key).map(shown), map.contains_key(&key)));
                both!(self, |map| map.get_mut(&key).map(|value| *value = Tracked::new(serial)));
                let (ours, theirs) = (&self.ours, &self.theirs);
                let rank = theirs.range(..key).count();
                assert_eq!([ours.rank(&key), ours.partition_point(|it, _| it.0 < key)], [rank; 2]);
                assert_eq!(ours.get_index_of(&key), theirs.get(&key).map(|_| rank));
                assert_eq!(
                    ours.floor(&key).map(shown),
                    theirs.range(..=key).next_back().map(shown)
                );
                assert_eq!(ours.ceiling(&key).map(shown), theirs.range(key..).next().map(shown));
            }
            Operation::Range(start, end) => {
                let keys = (start.map(Key), end.map(Key));
                let is_valid = match (start, end) {
                    (Bound::Excluded(start), Bound::Excluded(end)) => start < end,
                    (
                        Bound::Included(start) | Bound::Excluded(start),
                        Bound::Included(end) | Bound::Excluded(end),
                    ) => start <= end,
                    _ => true,
                };
                if is_valid {
                    both!(self, |map| Vec::from_iter(map.range::<Key, _>(keys).rev().map(shown)));
                    both!(self, |map| map
                        .range_mut::<Key, _>(keys)
                        .nth(1)
                        .map(|it| *it.1 = Tracked::new(serial)));
                }
            }
            Operation::Drain(start, count) => {
                let keys = Key(start)..Key(start.saturating_add(count % 64));
                let expected = self.theirs.extract_if(.., |key, _| keys.contains(&key.0));
                assert!(self.ours.drain(keys.clone()).map(owned).eq(expected.map(owned)));
            }
            Operation::Remove(key) => both!(self, |map| map.remove_entry(&Key(key)).map(owned)),
            Operation::ByIndex(index) => {
                let index = usize::from(index) % (len + 1);
                let expected = self.theirs.iter().nth(index).map(shown);
                assert_eq!(self.ours.get_index(index).map(shown), expected);
                assert_eq!(self.ours.range_index(index..).next().map(shown), expected);
                assert_eq!(self.ours.try_remove_index(index).map(owned), expected);
                expected.map(|((key, _), _)| self.theirs.remove(&Key(key)));
            }
            Operation::Ends => {
                both!(self, |map| map
                    .first_entry()
                    .map(|mut it| it.insert(Tracked::new(serial)).value()));
                both!(self, |map| [map.first_key_value(), map.last_key_value()]
                    .map(|it| it.map(shown)));
                both!(self, |map| map.last_entry().map(|it| owned(it.remove_entry())));
                both!(self, |map| [map.pop_first(), map.pop_last()].map(|it| it.map(owned)));
            }
            Operation::Retain(mask) => {
                both!(self, |map| map.retain(|key, _| mask >> (key.0.0 % 8) & 1 == 1));
            }
            Operation::ExtractIf(start, end, mask, ending) => both!(self, |map| {
                let (start, end) = (start.map(probe), end.map(probe));
                let filter = |key: &Entry, value: &mut Tracked| {
                    *value = Tracked::new(serial);
                    Ending::accepts(mask, key)
                };
                extract(map.extract_if((start.as_ref(), end.as_ref()), filter).map(owned), ending)
            }),
            Operation::Rejoin(key) => both!(self, |map| {
                let mut tail = map.split_off(&Key(key));
                let removed = tail.pop_first().map(owned);
                map.append(&mut tail);
                removed
            }),
            Operation::Refused(key) => self.insert_into_a_full_heap(key),
            Operation::Hostile(adding, fault) => self.add_with(adding, fault),
        }
    }

    fn insert_into_a_full_heap(&mut self, key: u8) {
        self.ours.shrink_to_fit();
        let (heap, capacity) = (entries(&self.ours).allocator().clone(), self.ours.capacity());
        let fails = self.ours.len() == capacity && !self.theirs.contains_key(&Key(key));
        let (new, value) = entry(key, self.serial);
        heap.refuse_after(0, Refusal::Fail);
        let found = self.ours.try_insert(new, value);
        heap.stop_refusing();
        let expected = match fails {
            true => Err(owned(entry(key, self.serial))),
            false => Ok(add!(self.theirs, Adding::Insert(key), self.serial)),
        };
        let found =
            found.map(|old| old.map(|old| old.value())).map_err(|it| owned(it.into_inner()));
        assert_eq!((found, self.ours.capacity()), (expected, capacity));
    }

    /// The map keeps every key that it had, and unless `Ord` has lied, its order. The ledger sees
    /// to the rest.
    fn add_with(&mut self, adding: Adding, fault: Fault) {
        let (serial, heap) = (self.serial, entries(&self.ours).allocator().clone());
        // The slice sort may answer a lie with a panic of its own, so then the batch comes first.
        let mut batch = match (adding, fault) {
            (Adding::Append(batch), Fault::Lie(_)) => Some(batch.entries(serial).collect()),
            _ => None,
        };
        fault.arm(&heap);
        fuse::catch(|| match &mut batch {
            Some(batch) => self.ours.append(batch),
            None => _ = add!(self.ours, adding, serial),
        });
        LIE.set(0);
        fuse::disarm();
        heap.stop_refusing();

        let found = Vec::from_iter(self.ours.keys().map(seen));
        assert!(self.theirs.keys().all(|key| found.contains(&seen(key))), "a key was lost");
        assert!(matches!(fault, Fault::Lie(_)) || found.is_sorted_by(|a, b| a.0 < b.0));
        self.theirs = self.ours.drain_index(..).collect();
        self.ours.extend(self.theirs.clone());
    }
}
