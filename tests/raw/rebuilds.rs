//! Growing, shrinking and reshaping while rotated.

use tiered_vec::storage::*;

use crate::support::rotated::height;
use crate::support::{
    Refusal, TestAllocator, TestVec, fuse, on_every_storage, rotated, rotated_in, tiny_shape,
};
use crate::{check, counting, every, shape};

on_every_storage!(grow_shrink_and_reshape, a_refused_rebuild_changes_nothing, automatic_shapes);

fn moving<S: Storage>(len: usize) -> TestVec<u32, S> {
    let allocator = TestAllocator::new().always_moving();
    rotated_in(allocator, tiny_shape::<S>(), len, len as u64, |value| value)
}

/// A root over leaves, with every other tier unused.
fn flat<S: Storage>(root: usize, leaf: usize) -> tiered_vec::Shape {
    let mut widths = vec![1; height::<S>()];
    (widths[0], widths[height::<S>() - 1]) = (root, leaf);
    shape(&widths)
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
        let shape = vector.shape();
        assert!(shape.capacity() - shape.capacity() / shape.widths()[0] <= len.saturating_sub(1));
        check(&vector, &expected);

        for shape in [flat::<S>(len.max(1), 1), flat::<S>(len / 4 + 1, 4), flat::<S>(40, 2)] {
            let mut vector = moving::<S>(len);
            vector.reshape(shape);
            assert_eq!(vector.shape(), shape);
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
        vector.reshape(flat::<Implicit>(capacity.max(len), 1));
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
        for shape in [flat::<S>(20, 4), flat::<S>(2, 8), flat::<S>(13, 1)] {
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
