//! A split or a join costs the shorter side, and each part's memory follows its elements.

use std::collections::BTreeMap;

use tiered_vec::__internals::{check_invariants, entries, entries_mut};
use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage};
use tiered_vec::{Growth, SortedMap, SortedVec, TieredVec};

use crate::by_key::ByKey;
use crate::support::{Event, Refusal, ThreadHeap, fuse};

const LEN: u64 = if cfg!(miri) { 2000 } else { 100_000 };

type Map<S> = SortedMap<u64, u64, ThreadHeap, S>;
type Multiset<S> = SortedVec<ByKey, ThreadHeap, S>;

macro_rules! on_three_storages {
    ($($test:ident),+) => {$(
        mod $test {
            #[test]
            fn on_each_storage() {
                super::$test::<super::Implicit>();
                super::$test::<super::Lazy>();
                super::$test::<super::Elastic>();
            }
        }
    )+};
}

on_three_storages!(
    pieces_hold_under_twice_their_entries,
    a_split_allocates_for_the_shorter_side,
    a_join_allocates_for_the_shorter_side,
    a_short_target_keeps_its_keys_and_its_place_among_equals,
    a_panic_in_a_join_by_swapping_loses_no_element,
    a_panic_of_the_allocator_in_a_split_loses_no_element
);

fn map_of<S: Storage>(keys: impl IntoIterator<Item = u64>) -> Map<S> {
    keys.into_iter().map(|key| (key, key)).collect()
}

/// The most bytes that `work` holds beyond those held before.
fn peak_of(work: impl FnOnce()) -> usize {
    let heap = ThreadHeap::accounts();
    heap.take_peak_bytes();
    let before = heap.live_bytes();
    work();
    heap.take_peak_bytes() - before
}

fn pieces_hold_under_twice_their_entries<S: Storage>() {
    for step in [LEN / 1000, LEN / 100, LEN / 30, LEN / 5] {
        for from_front in [true, false] {
            let (mut rest, mut pieces) = (map_of::<S>(0..LEN), Vec::new());
            for cut in 1..LEN / step {
                let mut piece =
                    rest.split_off(&if from_front { cut * step } else { LEN - cut * step });
                if from_front {
                    std::mem::swap(&mut rest, &mut piece);
                }
                check_invariants(entries(&piece));
                pieces.push(piece);
            }
            pieces.push(rest);
            let bytes = ThreadHeap::accounts().live_bytes();
            assert!(bytes < 2 * 16 * LEN as usize, "{bytes} bytes in pieces of {step}");
            pieces.sort();
            assert!(pieces.into_iter().flat_map(Map::into_keys).eq(0..LEN));
        }
    }
}

fn a_split_allocates_for_the_shorter_side<S: Storage>() {
    let mut map = map_of::<S>(0..LEN);
    for round in 1..10 {
        assert!(peak_of(|| map = map.split_off(&(10 * round))) <= 10 * 16);
        assert!(peak_of(|| _ = map.split_off(&(LEN - 10 * round))) <= 10 * 16);
    }
    assert!(map.into_keys().eq(90..LEN - 90));
}

fn a_join_allocates_for_the_shorter_side<S: Storage>() {
    for few in [&[][..], &[0, 1, 2], &[LEN, LEN + 1, LEN + 2], &[5, LEN / 2 + 1, LEN - 1]] {
        let many = || (4..LEN - 4).step_by(2);
        for short_is_target in [true, false] {
            let (mut target, mut other) = (map_of::<S>(0..LEN), map_of(few.iter().copied()));
            // Leaves some room, so that the long side need not grow.
            target.retain(|key, _| (4..LEN - 4).contains(key) && key % 2 == 0);
            if short_is_target {
                std::mem::swap(&mut target, &mut other);
            }
            assert!(peak_of(|| target.append(&mut other)) <= 4096, "joining {few:?}");
            assert!(other.is_empty() && target == map_of(many().chain(few.iter().copied())));
        }
    }
}

#[test]
fn a_vector_with_separate_leaves_splits_and_joins_at_the_cost_of_the_shorter_side() {
    fn check<S: Storage>() {
        let mut vector = TieredVec::<u64, ThreadHeap, S>::from_iter(0..LEN);
        let mut tail = TieredVec::default();
        assert!(peak_of(|| tail = vector.split_off(10)) <= 10 * 8);
        assert!(peak_of(|| vector.append(&mut tail)) <= 4096);
        assert!(tail.is_empty() && vector.into_iter().eq(0..LEN));
    }
    check::<Lazy>();
    check::<Elastic>();
}

#[test]
fn a_vector_in_one_block_keeps_its_capacity_as_a_vec_does() {
    let mut vector = TieredVec::<u64>::from_iter(0..LEN);
    let capacity = vector.capacity();
    let mut tail = vector.split_off(10);
    assert_eq!(vector.capacity(), capacity);
    let capacity = tail.capacity();
    TieredVec::new().append(&mut tail);
    assert_eq!(tail.capacity(), capacity);
}

fn tagged(keys: impl Iterator<Item = u32>, tag: u32) -> impl Iterator<Item = ByKey> {
    keys.map(move |key| ByKey(key, tag))
}

fn a_short_target_keeps_its_keys_and_its_place_among_equals<S: Storage>() {
    // Both sparse and dense.
    for step in [2, 7, 700] {
        let short = || tagged((0..2100).step_by(step), 1);
        let long = || tagged(0..2000, 2);
        let mut multiset = Multiset::<S>::from_iter(short().chain(short()));
        multiset.append(&mut long().collect());
        let mut expected = Vec::from_iter(short().chain(short()).chain(long()));
        expected.sort();
        assert_eq!(*multiset.as_tiered(), expected);

        let pair = |key: ByKey| (key, key.1);
        let mut map = SortedMap::<_, _, ThreadHeap, S>::from_iter(short().map(pair));
        map.append(&mut long().map(pair).collect());
        let mut expected = BTreeMap::from_iter(short().map(pair));
        expected.extend(long().map(pair));
        assert!(map.iter().eq(&expected));
    }
}

fn a_panic_in_a_join_by_swapping_loses_no_element<S: Storage>() {
    for survivors in 0..60 {
        let mut short = Multiset::<S>::from_iter(tagged([3, 400, 400, 990].into_iter(), 1));
        let mut long = Multiset::<S>::from_iter(tagged(0..1000, 2));
        fuse::with(Event::Compare, survivors, || short.append(&mut long));
        assert!(short.as_tiered().is_sorted() && long.as_tiered().is_sorted());
        assert_eq!(short.len() + long.len(), 1004);
    }
}

fn a_panic_of_the_allocator_in_a_split_loses_no_element<S: Storage>() {
    let (heap, len) = (ThreadHeap::accounts(), LEN / 10);
    for (kept, at) in [(len, 10), (len, len / 5), (len, len - 10), (len / 3, len / 6), (len / 3, 9)]
    {
        for survivors in 0.. {
            let mut map = map_of::<S>(0..len);
            entries_mut(&mut map).truncate(kept as usize);
            entries_mut(&mut map).set_growth(Growth::default().shrinking(true));
            heap.refuse_after(survivors, Refusal::Panic);
            let tail = fuse::catch(|| map.split_off(&at));
            heap.stop_refusing();
            let is_done = tail.is_some();
            for part in tail.iter().chain([&map]).filter(|_| is_done) {
                assert!(part.capacity() <= 4 * part.len(), "a part has not shrunk");
            }
            assert!(map.keys().chain(tail.iter().flat_map(Map::keys)).copied().eq(0..kept));
            if is_done {
                break;
            }
        }
    }
}
