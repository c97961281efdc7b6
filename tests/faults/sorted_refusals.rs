//! The allocator's n-th call fails or panics, for every n, in every fallible method of the sorted types.

use tiered_vec::sorted_map::Entry;
use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage};
use tiered_vec::{SortedMap, SortedSet, SortedVec};

use crate::support::{Refusal, ThreadHeap, Tracked, fuse, ledger};

/// A row, and more than a row of any storage holds.
const LENS: [u32; 2] = if cfg!(miri) { [4, 20] } else { [20, 1500] };

/// Each attempt gets two full collections, with the even keys and the odd ones, and says whether it
/// succeeded. `keys` lists what one holds.
fn refuse_each_call<C>(
    name: &str,
    full: fn(u32, u32) -> C,
    keys: fn(&C) -> Vec<u32>,
    attempt: fn(&mut C, &mut C) -> bool,
) {
    let heap = ThreadHeap::accounts();
    let first_refusals = heap.refusals();
    for (len, refusal) in
        LENS.into_iter().flat_map(|len| [(len, Refusal::Fail), (len, Refusal::Panic)])
    {
        let unhindered = {
            let (mut evens, mut odds) = (full(0, len), full(1, len));
            assert!(attempt(&mut evens, &mut odds), "{name}");
            [&evens, &odds].map(keys)
        };
        for survivors in 0.. {
            let (mut evens, mut odds) = (full(0, len), full(1, len));
            let (before, refusals) = ([&evens, &odds].map(keys), heap.refusals());
            heap.refuse_after(survivors, refusal);
            let succeeded = fuse::catch(|| attempt(&mut evens, &mut odds));
            heap.stop_refusing();
            let after = [&evens, &odds].map(keys);
            let is_right = match succeeded {
                Some(true) => after == unhindered,
                Some(false) => after == before,
                // The allocator may also be called once the work is done, to give memory back.
                None => after == before || after == unhindered,
            };
            assert!(
                is_right,
                "{name} on {len}: {refusal:?} after {survivors} calls gave {succeeded:?}"
            );
            drop((evens, odds));
            ledger::assert_all_dropped();
            assert_eq!(heap.live_blocks(), 0);
            if heap.refusals() == refusals {
                break;
            }
        }
    }
    assert!(heap.refusals() > first_refusals, "{name} was never refused");
}

/// Fills all the room that `len` elements reserve, so that the next insertion needs the allocator.
macro_rules! attempts {
    ($type:ty, $item:expr, $keys:expr, $a:ident, $b:ident => $($attempt:expr),+ $(,)?) => {
        let full = |first: u32, len: u32| {
            let mut full = <$type>::default();
            full.reserve_exact(len as usize);
            let keys = (0..full.capacity() as u32).map(|number| Tracked::new(2 * number + first));
            assert!(full.try_extend(keys.map($item)).is_ok());
            full
        };
        for (name, attempt) in [
            ("try_reserve", (|a, _| a.try_reserve(2000).is_ok()) as fn(&mut $type, &mut $type) -> bool),
            ("try_reserve_exact", |a, _| a.try_reserve_exact(2000).is_ok()),
            ("try_clone", |a, _| a.try_clone().map(|copy| assert!(copy == *a)).is_ok()),
            ("try_split_off", |a, b| a.try_split_off(&Tracked::new(a.len() as u32)).map(|tail| *b = tail).is_ok()),
            ("try_append", |a, b| a.try_append(b).is_ok()),
            ("try_extend", |a, _| a.try_extend([Tracked::new(7)].map($item)).is_ok()),
            $((stringify!($attempt), |$a, $b| $attempt.is_ok()),)+
        ] {
            refuse_each_call(name, full, |it| $keys(it), attempt);
        }
    };
}

fn is_seven(returned: Tracked) {
    assert_eq!(returned.value(), 7);
}

fn values<'a>(keys: impl IntoIterator<Item = &'a Tracked>) -> Vec<u32> {
    keys.into_iter().map(Tracked::value).collect()
}

fn all_or_nothing<S: Storage>() {
    attempts!(SortedVec<Tracked, ThreadHeap, S>, |key| key, values, a, _b =>
        a.try_insert(Tracked::new(7)).map_err(|error| is_seven(error.into_inner())),
        a.try_insert_unique(Tracked::new(7)).map_err(|error| is_seven(error.into_inner())),
        a.try_split_off_index(3).map(|tail| *_b = tail),
    );
    attempts!(SortedSet<Tracked, ThreadHeap, S>, |key| key, values, a, _b =>
        a.try_insert(Tracked::new(7)).map_err(|error| is_seven(error.into_inner())),
    );
    attempts!(SortedMap<Tracked, (), ThreadHeap, S>, |key| (key, ()), |map: &SortedMap<_, _, _, S>| values(map.keys()), a, _b =>
        a.try_insert(Tracked::new(7), ()).map_err(|error| is_seven(error.into_inner().0)),
        match a.entry(Tracked::new(7)) {
            Entry::Vacant(entry) => entry.try_insert(()).map_err(|error| is_seven(error.into_inner().0)),
            Entry::Occupied(_) => panic!("the keys are even"),
        },
    );
}

#[test]
fn implicit() {
    all_or_nothing::<Implicit>();
}

#[test]
fn lazy() {
    all_or_nothing::<Lazy>();
}

#[test]
fn elastic() {
    all_or_nothing::<Elastic>();
}

#[test]
fn try_extend_keeps_what_it_has_inserted() {
    let heap = ThreadHeap::accounts();
    for survivors in 0.. {
        let mut set = SortedSet::new_in(ThreadHeap::default());
        heap.refuse_after(survivors, Refusal::Fail);
        let result = set.try_extend((0..LENS[1]).rev());
        heap.stop_refusing();
        let first = result.map_or_else(|error| error.into_inner() + 1, |()| 0);
        assert!(set.into_iter().eq(first..LENS[1]));
        if heap.refusals() == survivors {
            return assert!(survivors > 1);
        }
    }
}
