//! Index arithmetic at its edges.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::slice::GetDisjointMutError;

use tiered_vec::TryReserveError;
use tiered_vec::storage::{AnyWidths, Implicit, OneBlock, PackedImplicit, Storage, Tiers};

use crate::contents::{STRIDE, tiny_capacity, values};
use crate::support::{
    TestAllocator, TestVec, Tracked, ledger, on_main_storages, rotated, rotated_in, tiny_shape,
};

on_main_storages!(
    removal_from_a_full_vector,
    lengths_around_each_tier_boundary,
    growing_while_wrapped,
    shrinking_while_wrapped,
    overflow_in_any_build,
    bounds_are_checked_before_allocating,
    bounds_are_the_length_not_the_capacity,
);

fn pair<S: Storage>(len: usize) -> (TestVec<Tracked, S>, Vec<u32>) {
    (rotated(len, Tracked::new), (0..len as u32).collect())
}

fn panics<R>(action: impl FnOnce() -> R) -> bool {
    catch_unwind(AssertUnwindSafe(action)).is_err()
}

fn removal_from_a_full_vector<S: Storage>() {
    for index in (0..tiny_capacity::<S>()).step_by(STRIDE) {
        let (mut vector, mut expected) = pair::<S>(tiny_capacity::<S>());
        assert_eq!(vector.remove(index).value(), expected.remove(index));
        assert_eq!(values(&vector), expected);
    }
}

fn lengths_around_each_tier_boundary<S: Storage>() {
    let mut node = 1;
    for width in tiny_shape::<S>().widths().iter().rev() {
        node *= width;
        for len in node - 1..=node + 1 {
            for index in (0..=len).step_by(STRIDE) {
                let (mut vector, mut expected) = pair::<S>(len);
                vector.insert(index, Tracked::new(99));
                expected.insert(index, 99);
                assert!(vector.iter().rev().map(Tracked::value).eq(expected.iter().rev().copied()));
                assert_eq!(values(&vector.split_off(index)), expected.split_off(index));
                assert_eq!(values(&vector), expected);
            }
        }
    }
}

fn growing_while_wrapped<S: Storage>() {
    for len in (0..=tiny_capacity::<S>()).step_by(STRIDE) {
        let free = tiny_capacity::<S>() - len;
        for additional in [0, 1, free, free + 1] {
            for reserve in [TestVec::reserve, TestVec::reserve_exact] {
                let (mut vector, expected) = pair::<S>(len);
                reserve(&mut vector, additional);
                assert!(vector.capacity() >= len + additional);
                assert_eq!(values(&vector), expected);
            }
        }
    }
}

fn shrinking_while_wrapped<S: Storage>() {
    for len in [0, 1, 7, 16, tiny_capacity::<S>() - 1] {
        for floor in (0..=tiny_capacity::<S>()).step_by(STRIDE) {
            let (mut vector, expected) = pair::<S>(len);
            vector.shrink_to(floor);
            assert!(vector.capacity() >= len.max(floor), "length {len}, floor {floor}");
            assert_eq!(values(&vector), expected);
        }
    }
}

#[test]
fn making_contiguous() {
    fn check<S: OneBlock>() {
        for len in (0..=tiny_capacity::<S>()).step_by(STRIDE) {
            let (mut vector, expected) = pair::<S>(len);
            let mut expected = VecDeque::from(expected);
            assert!(vector.make_contiguous().iter().map(Tracked::value).eq(0..len as u32));
            vector.push_front(Tracked::new(98));
            expected.push_front(98);
            assert_eq!(vector.pop_back().map(|it| it.value()), expected.pop_back());
            vector.push_back(Tracked::new(99));
            expected.push_back(99);
            assert_eq!(vector.pop_front().map(|it| it.value()), expected.pop_front());
            assert_eq!(expected, values(&vector));
        }
    }
    check::<Implicit>();
    check::<Implicit<AnyWidths<3>>>();
    check::<PackedImplicit<Tiers<5>>>();
}

fn overflow_in_any_build<S: Storage>() {
    let (mut vector, expected) = pair::<S>(1);
    for additional in [usize::MAX, usize::MAX - 1, isize::MAX as usize] {
        assert_eq!(vector.try_reserve(additional), Err(TryReserveError::CapacityOverflow));
        assert_eq!(vector.try_reserve_exact(additional), Err(TryReserveError::CapacityOverflow));
    }
    assert!(panics(|| vector.range(..=usize::MAX)));
    assert!(panics(|| drop(vector.drain(..=usize::MAX))));
    assert!(panics(|| vector.extend_from_within(..=usize::MAX)));
    assert_eq!(values(&vector), expected);
}

fn bounds_are_checked_before_allocating<S: Storage>() {
    let len = tiny_capacity::<S>();
    let (mut vector, expected) = pair::<S>(len);
    let calls = vector.allocator().calls();
    for index in [len + 1, usize::MAX] {
        assert!(panics(|| vector.insert(index, Tracked::new(99))));
        assert!(panics(|| vector.insert_slice(index, &[Tracked::new(98)])));
        assert_eq!(ledger::take_drops(), [99, 98]);
    }
    assert_eq!((vector.allocator().calls(), values(&vector)), (calls, expected));
}

fn bounds_are_the_length_not_the_capacity<S: Storage>() {
    let mut vector = rotated_in::<_, _, S>(TestAllocator::new(), tiny_shape::<S>(), 3, 0, |it| it);
    for index in [3, vector.capacity() - 1] {
        assert_eq!(vector.get_disjoint_mut([0, index]), Err(GetDisjointMutError::IndexOutOfBounds));
        assert_eq!((vector.get(index).copied(), vector.try_remove(index)), (None, None));
        assert_eq!((vector.swap_remove_back(index), vector.swap_remove_front(index)), (None, None));
        assert!(panics(|| vector.gather(&[0, index], &mut [0; 2])));
        assert!(panics(|| vector.swap(index, index)));
        assert!(panics(|| vector.copy_out(index, &mut [0])));
        assert!(panics(|| vector.copy_in(index, &[0])));
        assert!(panics(|| vector.copy_out_bytes(index, &mut [0; 4])));
    }
    assert_eq!(vector.get_disjoint_mut([1, 1]), Err(GetDisjointMutError::OverlappingIndices));
    assert_eq!(vector, [0, 1, 2]);
}

#[test]
fn zero_sized_elements_merge_up_to_the_greatest_length() {
    let units = |len, root_width: Option<usize>| {
        let mut units = tiered_vec::TieredVec::<()>::zeroed(len);
        if let Some(width) = root_width {
            units.reshape(tiered_vec::Shape::new(&[width, 1, 1, 2]).unwrap());
        }
        tiered_vec::__internals::assume_sorted(units)
    };
    let most = usize::MAX;
    for (ours, theirs, root_width) in
        [(most - 1, 1, None), (1, most - 1, None), (most - 9, 9, None), (9, 9, Some(most / 2))]
    {
        let mut sorted = units(ours, root_width);
        sorted.append(&mut units(theirs, None));
        assert_eq!(sorted.len(), ours + theirs);
    }
}
