//! How many elements an edit moves. A slide that goes the long way is correct, but slow.

use std::collections::HashMap;

use tiered_vec::storage::{Implicit, Lazy, Storage, Tiers};

use crate::support::{TestAllocator, TestVec};
use crate::{counting, shaped};

type Vector<S> = TestVec<u32, S>;

/// `0..len` in 4 leaves of 8 slots, starting at place `head`, with no leaf turned.
fn laid_out<S: Storage>(head: usize, len: usize) -> Vector<S> {
    // With room for other tables, so that the allocator has no cause to move the block.
    let mut vector = Vector::with_storage_in(TestAllocator::new().over_allocating(128));
    vector.reshape(crate::shape(&[4, 8]));
    vector.reserve_exact(32);
    vector.resize(head, 0);
    while vector.pop_front().is_some() {}
    vector.extend(counting(len));
    vector
}

/// How many of the elements that stay have another address after `edit`.
fn moved<S: Storage>(mut vector: Vector<S>, edit: impl FnOnce(&mut Vector<S>)) -> usize {
    let before: HashMap<u32, *const u32> = vector.iter().map(|it| (*it, &raw const *it)).collect();
    edit(&mut vector);
    vector.iter().filter(|it| before.get(it).is_some_and(|&was| !std::ptr::eq(was, *it))).count()
}

fn edits_move_few_elements<S: Storage>() {
    let insert = |head, len, index, width| {
        moved(laid_out::<S>(head, len), |vector| vector.insert_slice(index, &vec![99; width]))
    };
    let remove =
        |head, len, index| moved(laid_out::<S>(head, len), |vector| _ = vector.remove(index));

    // The leaf at the end turns as a whole, and each full leaf passes on as many as the gap is wide.
    assert_eq!(insert(0, 28, 24, 1), 0);
    assert_eq!(insert(0, 28, 16, 1), 1);
    assert_eq!(insert(0, 28, 16, 3), 3);
    assert_eq!(insert(0, 28, 16, 4), 4);
    assert_eq!(insert(4, 28, 4, 2), 0);
    assert_eq!(insert(4, 28, 12, 2), 2);
    assert_eq!(remove(0, 28, 16), 1);
    assert_eq!(remove(4, 28, 11), 1);
    // In a full leaf the gap takes the shorter way, and one element crosses the leaf's edge.
    assert_eq!(insert(0, 28, 22, 1), 2);
    assert_eq!(insert(0, 28, 17, 1), 2);
    assert_eq!(insert(4, 28, 6, 1), 2);
    assert_eq!(insert(4, 28, 11, 1), 2);
    assert_eq!(remove(0, 28, 17), 2);
    assert_eq!(remove(4, 28, 10), 2);
    // The nearer end gives way.
    assert_eq!(insert(2, 28, 1, 1), 1);
    assert_eq!(insert(2, 28, 27, 1), 1);
}

#[test]
#[cfg_attr(
    tiered_vec_profile = "micro",
    ignore = "its figures are those of a processor with a cache"
)]
fn edits_move_few_elements_in_one_block() {
    edits_move_few_elements::<Implicit<Tiers<2>>>();
}

#[test]
#[cfg_attr(
    tiered_vec_profile = "micro",
    ignore = "its figures are those of a processor with a cache"
)]
fn edits_move_few_elements_in_separate_leaves() {
    edits_move_few_elements::<Lazy<Tiers<2>>>();
}

#[test]
fn growth_moves_the_shorter_part_of_a_wrapped_ring() {
    // The first element's slot tells which part moved: `head` if the wrapped part did.
    for (head, first_slot) in [(0, 0), (3, 3), (4, 4), (5, 13)] {
        let mut vector = shaped::<Implicit>(&[8, 1, 1, 1]);
        vector.resize(head, 0);
        while vector.pop_front().is_some() {}
        vector.extend(counting(8));
        vector.reserve_exact(8);
        vector.resize(16, 0);
        assert_eq!(vector.slices(..).next().map(<[u32]>::len), Some(16 - first_slot));
    }
}

#[test]
fn only_an_edit_away_from_the_ends_splits_a_block_into_leaves() {
    let mut vector = laid_out::<Implicit<Tiers<2>>>(0, 20);
    vector.insert(20, 99);
    vector.remove(0);
    vector.insert_slice(10, &[]);
    assert_eq!(vector.slices(..).count(), 1);
    vector.insert(10, 99);
    assert!(vector.slices(..).count() > 1);
    vector.make_contiguous();
    assert_eq!(vector.slices(..).count(), 1);
}

#[test]
fn a_cleared_block_starts_afresh() {
    let mut vector = laid_out::<Implicit<Tiers<2>>>(5, 20);
    vector.insert(10, 99);
    vector.clear();
    vector.extend(0..32);
    assert_eq!(vector.slices(..).count(), 1);
}

#[test]
fn a_reshape_to_the_same_capacity_leaves_a_flat_block_alone() {
    let vector = laid_out::<Implicit<Tiers<2>>>(5, 20);
    assert_eq!(moved(vector, |vector| vector.reshape(crate::shape(&[8, 4]))), 0);
}

#[test]
fn a_separate_leaf_turns_under_a_full_inner_node() {
    let mut vector = shaped::<Lazy<Tiers<3>>>(&[4, 2, 8]);
    vector.extend(counting(56));
    assert_eq!(moved(vector, |vector| vector.insert(41, 99)), 2);
}
