//! What a `SortedVec` compares, and what a batch leaves behind.

use std::ops::Range;

use tiered_vec::storage::{Implicit, Lazy, Storage};
use tiered_vec::{Growth, SortedVec};

use crate::by_key::{ByKey, comparisons};
use crate::support::{Event, Refusal, TestAllocator, TestVec, fuse};

const LEN: u32 = if cfg!(miri) { 2000 } else { 100_000 };

type Sorted<S> = SortedVec<ByKey, TestAllocator, S>;

fn sorted<S: Storage>(keys: Range<u32>, step: u32, tag: u32) -> Sorted<S> {
    let elements = keys.step_by(step as usize).map(|key| ByKey(key, tag));
    SortedVec::from_sorted(elements.collect()).unwrap()
}

/// The comparisons of `append`, whose result is checked.
fn merge<S: Storage>(mut ours: Sorted<S>, mut other: Sorted<S>) -> usize {
    let mut expected = Vec::from_iter(ours.iter().chain(&other).copied());
    expected.sort();
    let count = comparisons(|| ours.append(&mut other));
    assert!(*ours.as_tiered() == expected && other.is_empty());
    count
}

#[test]
fn a_merge_costs_the_smaller_side() {
    fn check<S: Storage>() {
        for step in [1, 2, 7, 40, 300, LEN] {
            let (large, small) = (sorted::<S>(0..LEN, 1, 0), sorted::<S>(step / 2..LEN, step, 1));
            let most = small.len() * (step.ilog2() as usize + 4);
            for count in [merge(large.clone(), small.clone()), merge(small, large)] {
                assert!(count <= most, "{count} comparisons for one key in {step}");
            }
        }
    }
    check::<Implicit>();
    check::<Lazy>();
}

#[test]
fn a_batch_that_does_not_overlap_is_not_searched_for() {
    for count in [50, LEN / 20, LEN] {
        for first in [0, 2 * LEN, 4 * LEN] {
            let mut ours = sorted::<Lazy>(LEN..LEN + LEN / 2, 1, 0);
            ours.append(&mut sorted(3 * LEN..3 * LEN + LEN / 2, 1, 0));
            let batch = sorted(first..first + count, 1, 1);
            for count in [merge(ours.clone(), batch.clone()), merge(batch, ours)] {
                assert!(count <= 64, "{count} comparisons for keys from {first} on");
            }
        }
    }
}

#[test]
fn keys_beyond_an_end_are_not_searched_for() {
    let insertions: [fn(&mut Sorted<Implicit>, ByKey); 4] = [
        |set, key| _ = set.insert(key),
        |set, key| _ = set.try_insert(key).unwrap(),
        |set, key| _ = set.insert_unique(key).unwrap(),
        |set, key| set.extend([key]),
    ];
    for insert in insertions {
        for key in [|number| number, |number: u32| !number] {
            let mut set = Sorted::default();
            for number in 0..1000 {
                assert!(comparisons(|| insert(&mut set, ByKey(key(number), 0))) <= 2);
            }
            assert!(set.len() == 1000 && set.as_tiered().is_sorted());
        }
    }
}

#[test]
fn a_batch_leaves_the_reservation_as_it_was() {
    for reserved in [0, LEN as usize / 5] {
        let bytes_left = |survivors: usize| {
            let mut ours = sorted::<Lazy>(0..10, 1, 0);
            ours.reserve(reserved);
            ours.extend(&sorted::<Lazy>(10..LEN, 1, 0));
            let mut other = sorted(0..LEN, 1, 1);
            fuse::with(Event::Compare, survivors, || ours.append(&mut other));
            ours.clear();
            assert!((reserved..LEN as usize).contains(&ours.capacity()), "{}", ours.capacity());
            ours.as_tiered().allocation_size()
        };
        assert_eq!(bytes_left(2), bytes_left(usize::MAX));
    }
}

#[test]
fn a_merge_does_not_shrink_the_vector_that_it_fills() {
    let mut elements = TestVec::<u32, Implicit>::from_iter((1..=100).map(|tens| 10 * tens));
    elements.truncate(4);
    elements.set_growth(Growth::default().shrinking(true));
    elements.allocator().refuse_after(0, Refusal::Panic);
    let mut ours = SortedVec::from_sorted(elements).unwrap();
    ours.append(&mut SortedVec::from_iter([15, 35]));
    assert_eq!(*ours.as_tiered(), [10, 15, 20, 30, 35, 40]);
}
