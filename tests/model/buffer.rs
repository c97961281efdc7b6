//! Runs operations on the collections in a borrowed buffer, beside a `Vec` with a limit on its length.
//! Proptest and a fuzzer share this module.

use std::mem::MaybeUninit;

use arbitrary::Arbitrary;
use tiered_vec::__internals::{check_invariants, entries, map_of};
use tiered_vec::adapter::FromBuffer;
use tiered_vec::sorted_map::Entry;
use tiered_vec::storage::TwoTiers;
use tiered_vec::{
    Growth, InsertError, InsertErrorKind, SortedMap, SortedSet, SortedVec, TieredVec,
    TryReserveError, buffer_len,
};

use crate::interpreter::elements::{Aligned, Bytes, Element, into_keys, keys};
use crate::support::{Tracked, TrackedUnit, ledger};

#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Setup {
    element: Kind,
    is_sorted: bool,
    capacity: u16,
    /// By how much the buffer is longer than `buffer_len` asks.
    excess: u8,
    /// How much room the first elements leave.
    spare: u8,
}

#[derive(Clone, Copy, Debug, Arbitrary)]
enum Kind {
    Tracked,
    ZeroSized,
    OverAligned,
    ThreeBytes,
}

/// A call, a place or key, and a count.
#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Operation(Call, u16, u8);

#[derive(Clone, Copy, Debug, Arbitrary)]
enum Call {
    Insert,
    InsertOtherwise,
    InsertMany,
    Extend,
    Remove,
    Pop,
    Drain,
    Retain,
    Rearrange,
    AskForMemory,
}

/// Panics at the first difference, broken invariant, change of capacity or leak.
pub fn run(setup: Setup, operations: &[Operation]) {
    ledger::reset();
    match setup.element {
        Kind::Tracked => run_with::<Tracked>(setup, operations),
        Kind::ZeroSized => run_with::<TrackedUnit>(setup, operations),
        Kind::OverAligned => run_with::<Aligned>(setup, operations),
        Kind::ThreeBytes => run_with::<Bytes<3>>(setup, operations),
    }
    ledger::assert_all_dropped();
}

fn run_with<T: Element>(setup: Setup, operations: &[Operation]) {
    // Half of the capacities are beyond a row. Under the fuzzers, the library's own thresholds are small.
    let most = if cfg!(any(miri, fuzzing)) { 200 } else { (8192 / size_of::<T>().max(4)).max(200) };
    let capacity = usize::from(setup.capacity) % most;
    // Each buffer is a block of its own, so that a sanitizer sees any access beyond it.
    fn buffer<T>(capacity: usize, setup: Setup) -> Box<[MaybeUninit<T>]> {
        Box::new_uninit_slice(
            buffer_len::<T>(capacity) + usize::from(setup.excess % 64).saturating_sub(32),
        )
    }
    let mut memory = buffer::<T>(capacity, setup);
    let room = TieredVec::in_buffer(&mut memory).capacity();
    assert!(room >= capacity);
    let len = capacity.saturating_sub(usize::from(setup.spare % 16));
    if !setup.is_sorted {
        return on_a_vector(TieredVec::in_buffer(&mut memory), len, operations);
    }
    let (mut for_set, mut for_map) =
        (buffer::<T>(capacity, setup), buffer::<(T, ())>(capacity, setup));
    let sorted = (
        SortedVec::in_buffer(&mut memory),
        SortedSet::in_buffer(&mut for_set),
        SortedMap::in_buffer(&mut for_map),
    );
    on_the_sorted_types(sorted, len, operations);
}

/// The key of the value that a full collection hands back.
fn refused<T: Element>(error: InsertError<T>) -> u32 {
    assert!(matches!(error.kind(), InsertErrorKind::Reserve(TryReserveError::AllocError { .. })));
    error.into_inner().key()
}

fn on_a_vector<T: Element>(
    mut vector: TieredVec<T, FromBuffer<'_>, TwoTiers>,
    len: usize,
    operations: &[Operation],
) {
    let (capacity, shape) = (vector.capacity(), vector.shape());
    let mut random = fastrand::Rng::with_seed(len as u64);
    (0..len).for_each(|len| vector.insert(random.usize(..=len), T::new(len as u32)));
    let mut model = keys(&vector);
    for &Operation(call, place, count) in operations {
        let (len, count) = (model.len(), usize::from(count % 40));
        let (index, spare) = (usize::from(place) % (len + 1), capacity - len);
        let range = index..len.min(index + count);
        let new = || (0..count as u32).map(|number| T::new(u32::from(place) + number));
        let key = T::new(place.into()).key();
        match call {
            Call::Insert | Call::InsertOtherwise => {
                let value = T::new(place.into());
                let (index, result) = match (call, count % 3) {
                    (Call::Insert, _) => (index, vector.try_insert(index, value)),
                    (_, 0) => (0, vector.try_push_front(value)),
                    (_, 1) => (len, vector.try_push(value)),
                    _ => (index, vector.cursor_mut(index).try_insert_before(value)),
                };
                assert_eq!(result.map_err(refused), if spare == 0 { Err(key) } else { Ok(()) });
                model.splice(index..index, (spare != 0).then_some(key));
            }
            Call::InsertMany => {
                assert_eq!(
                    vector.try_insert_slice(index, &Vec::from_iter(new())).is_ok(),
                    count <= spare
                );
                model.splice(index..index, into_keys(new().filter(|_| count <= spare)));
            }
            Call::Extend => {
                let expected = into_keys(new());
                assert_eq!(
                    vector.try_extend(new()).map_err(refused).err().as_ref(),
                    expected.get(spare)
                );
                model.extend(expected.into_iter().take(spare));
            }
            Call::Remove => {
                assert_eq!(
                    into_keys(vector.try_remove(index)).pop(),
                    (index < len).then(|| model.remove(index))
                );
            }
            Call::Pop => {
                assert_eq!(into_keys(vector.pop()).pop(), model.pop());
                assert!(
                    into_keys(vector.pop_front()).into_iter().eq(model.drain(..model.len().min(1)))
                );
            }
            Call::Drain => {
                // With no size hint, the gap has to grow by guesses, and must not ask for more than there is.
                let fitting = || {
                    new()
                        .take(usize::from(place % 8).min(spare.saturating_add(range.len())))
                        .filter(|_| true)
                };
                let expected = Vec::from_iter(model.splice(range.clone(), into_keys(fitting())));
                assert_eq!(into_keys(vector.splice(range.clone(), fitting())), expected);
            }
            Call::Retain if count == 0 => {
                vector.clear();
                model.clear();
            }
            Call::Retain => {
                vector.retain(|it| it.key() % 128 != key % 128);
                model.retain(|it| it % 128 != key % 128);
            }
            Call::Rearrange => {
                vector.rotate_left(index);
                model.rotate_left(index);
                if count < 8 {
                    assert_eq!(keys(&*vector.make_contiguous()), model);
                }
            }
            Call::AskForMemory => {
                assert_eq!(
                    [vector.try_reserve(count), vector.try_reserve_exact(count)]
                        .map(|it| it.is_ok()),
                    [count <= spare; 2]
                );
                vector.shrink_to_fit();
                vector.set_growth(Growth::default().shrinking(count % 2 == 0));
            }
        }
        check_invariants(&vector);
        assert_eq!(
            (keys(&vector), vector.capacity(), vector.shape()),
            (model.clone(), capacity, shape)
        );
    }
}

type Sorted<'a, T> = (
    SortedVec<T, FromBuffer<'a>, TwoTiers>,
    SortedSet<T, FromBuffer<'a>, TwoTiers>,
    SortedMap<T, (), FromBuffer<'a>, TwoTiers>,
);

/// All three get each key at most once, and so must hold the same.
fn on_the_sorted_types<T: Element>(
    (mut multiset, mut set, mut map): Sorted<'_, T>,
    len: usize,
    operations: &[Operation],
) {
    let capacity = multiset.capacity();
    let first = || (0..len as u32).map(|number| T::new(number * 7919 % 8192));
    first().for_each(|element| _ = multiset.insert_unique(element));
    set.extend(first());
    map.extend(first().map(|key| (key, ())));
    let mut model = into_keys(first());
    model.sort_unstable();
    model.dedup();
    for &Operation(call, place, count) in operations {
        let new = || T::new(u32::from(place) % 8192);
        let (key, is_full) = (new().key(), model.len() == capacity);
        let found = model.binary_search(&key);
        let (Ok(rank) | Err(rank)) = found;
        let range = rank..model.len().min(rank + usize::from(count % 8));
        match call {
            Call::Insert | Call::InsertOtherwise | Call::InsertMany | Call::Extend => {
                let in_map = match (call, map.entry(new())) {
                    (Call::Insert, Entry::Vacant(entry)) => entry.try_insert(()).map(|()| true),
                    _ => map.try_insert(new(), ()).map(|old| old.is_none()),
                };
                let results = [
                    multiset.try_insert_unique(new()).map(|it| it.is_ok()).map_err(refused),
                    set.try_insert(new()).map_err(refused),
                    in_map.map_err(|error| error.into_inner().0.key()),
                ];
                let expected =
                    if found.is_err() && is_full { Err(key) } else { Ok(found.is_err()) };
                assert_eq!(results, [expected; 3]);
                model.splice(rank..rank, (expected == Ok(true)).then_some(key));
            }
            Call::Remove => {
                let removed =
                    [multiset.remove(&new()), set.remove(&new()), map.remove(&new()).is_some()];
                assert_eq!(removed, [found.map(|index| model.remove(index)).is_ok(); 3]);
            }
            Call::Pop => {
                let popped =
                    [multiset.pop_last(), set.pop_last(), map.pop_last().map(|(key, ())| key)];
                assert_eq!(popped.map(|it| into_keys(it).pop()), [model.pop(); 3]);
            }
            Call::Drain | Call::Retain => {
                let taken = [
                    multiset.drain_index(range.clone()).count(),
                    set.extract_if(new().., |_| true).take(range.len()).count(),
                    map.drain_index(range.clone()).count(),
                ];
                assert_eq!(taken, [model.drain(range).count(); 3]);
            }
            Call::Rearrange => {
                assert_eq!([multiset.rank(&new()), set.rank(&new()), map.rank(&new())], [rank; 3])
            }
            Call::AskForMemory => {
                multiset.shrink_to_fit();
                set.shrink_to_fit();
                map.shrink_to_fit();
            }
        }
        check_invariants(multiset.as_tiered());
        check_invariants(entries(map_of(&mut set)));
        check_invariants(entries(&map));
        assert_eq!([keys(&multiset), keys(&set), keys(map.keys())].each_ref(), [&model; 3]);
        assert_eq!([multiset.capacity(), set.capacity(), map.capacity()], [capacity; 3]);
    }
}
