//! Growing, shrinking and reshaping while rotated.

use tiered_vec::storage::*;

use crate::support::{
    Refusal, TestAllocator, TestVec, fuse, is_elastic, on_main_storages, over_leaves, rotated,
    rotated_in, tiny_shape,
};
use crate::{check, counting, every};

on_main_storages!(grow_shrink_and_reshape, a_refused_rebuild_changes_nothing, automatic_shapes);

fn moving<S: Storage>(len: usize) -> TestVec<u32, S> {
    let allocator = TestAllocator::new().always_moving();
    rotated_in(allocator, tiny_shape::<S>(), len, len as u64, |value| value)
}

fn grow_shrink_and_reshape<S: Storage>() {
    let capacity = tiny_shape::<S>().capacity();
    for len in every(capacity + 1) {
        let expected = counting(len);
        let mut vector = moving::<S>(len);
        vector.reserve_exact(capacity - len + 1);
        assert!(vector.capacity() > capacity);
        check(&vector, &expected);

        let mut vector = moving::<S>(len);
        vector.shrink_to_fit();
        // An elastic root is for children of the least count, which is 3/8 of a ring.
        let (shape, eighths) = (vector.shape(), if is_elastic::<S>() { 3 } else { 8 });
        let child = shape.capacity() / shape.widths()[0] * eighths / 8;
        assert_eq!(shape.widths()[0], len.div_ceil(child).max(1));
        check(&vector, &expected);

        for shape in [
            over_leaves::<S>(len.max(1), 1),
            over_leaves::<S>(len / 4 + 1, 4),
            over_leaves::<S>(40, 2),
        ] {
            let mut vector = moving::<S>(len);
            vector.reshape(shape);
            assert!(vector.shape() == shape || is_elastic::<S>());
            check(&vector, &expected);
        }
    }
}

#[test]
fn a_ring_is_resized_at_every_length_and_rotation() {
    for (len, turns, capacity) in every(8 * 7 * 14).map(|n| (n % 8, n / 8 % 7, n / 56 + 1)) {
        let mut vector = crate::shaped::<Implicit>(&[7, 1, 1, 1]);
        for _ in 0..turns {
            vector.push(0);
            vector.pop_front();
        }
        vector.extend_from_slice(&counting(len));
        vector.reshape(over_leaves::<Implicit>(capacity.max(len), 1));
        check(&vector, &counting(len));
    }
}

#[test]
fn make_contiguous_at_every_length() {
    for len in every(33) {
        let mut vector = rotated::<_, Implicit>(len, |value| value);
        assert_eq!(vector.make_contiguous(), counting(len));
        check(&vector, &counting(len));
    }
}

fn a_refused_rebuild_changes_nothing<S: Storage>() {
    for refusal in [Refusal::Fail, Refusal::Panic] {
        for shape in [over_leaves::<S>(20, 4), over_leaves::<S>(2, 8), over_leaves::<S>(13, 1)] {
            let mut vector = moving::<S>(13);
            let before = (vector.shape(), vector.capacity(), vector.allocation_size());
            for survivors in 0.. {
                vector.allocator().refuse_after(survivors, refusal);
                let result = fuse::catch(|| vector.try_reshape(shape));
                check(&vector, &counting(13));
                if result == Some(Ok(())) {
                    assert_eq!(vector.allocator().refusals(), survivors);
                    break;
                }
                assert_eq!(vector.allocator().refusals(), survivors + 1, "{result:?}");
                assert_eq!((vector.shape(), vector.capacity(), vector.allocation_size()), before);
            }
        }
    }
}

fn automatic_shapes<S: Storage>() {
    let (mut vector, mut expected) = (TestVec::<u32, S>::default(), Vec::new());
    for round in 0..if cfg!(miri) { 3 } else { 12 } {
        let (index, new) = (expected.len() / 3, counting(5 << round));
        vector.insert_slice(index, &new);
        expected.splice(index..index, new);
        check(&vector, &expected);
    }
    while !expected.is_empty() {
        let range = expected.len() / 8..expected.len() - expected.len() / 8;
        vector.drain(range.clone());
        expected.drain(range);
        vector.shrink_to_fit();
        check(&vector, &expected);
    }
    assert_eq!(vector.allocation_size(), 0);
}

#[test]
fn zero_sized_elements_survive_a_rebuild() {
    let mut vector = tiered_vec::tiered_vec![(); 9];
    vector.reshape(crate::shape(&[4, 2, 2, 2]));
    vector.shrink_to_fit();
    assert_eq!((vector.len(), vector.shape().capacity(), vector.allocation_size()), (9, 16, 0));
}
