//! Every length, rotation, index and gap width of the smallest shapes.

use tiered_vec::storage::*;

use crate::support::{TestAllocator, TestVec, on_main_storages, rotated, rotated_in, tiny_shape};
use crate::{check, counting, every, shape};

on_main_storages!(insert_and_remove_at_every_index, every_range_from_both_ends);

/// Inserts `width` elements at `index`, and then removes as many at the mirrored index.
fn edit<S: Storage>(vector: &mut TestVec<u32, S>, index: usize, width: usize) {
    let (len, calls) = (vector.len(), vector.allocator().calls());
    let (mut expected, new) = (vector.to_vec(), Vec::from_iter((1000..).take(width)));
    expected.splice(index..index, new.iter().copied());
    match width {
        1 => vector.insert(index, new[0]),
        _ => vector.insert_slice(index, &new),
    }
    check(vector, &expected);

    let gap = len - index..len - index + width;
    match width {
        1 => assert_eq!(vector.remove(gap.start), expected[gap.start]),
        _ => drop(vector.drain(gap.clone())),
    }
    expected.drain(gap);
    check(vector, &expected);
    assert_eq!(vector.allocator().calls(), calls, "the room was reserved");
    vector.copy_in(0, &counting(len));
}

/// Turns the root's offset by one, whatever the length below the capacity.
fn turn_root<S: Storage>(vector: &mut TestVec<u32, S>) {
    vector.push(0);
    vector.pop_front();
    vector.copy_in(0, &counting(vector.len()));
}

/// Each edit leaves other inner offsets for the next. `root_step` thins the root's rotations.
fn every_gap<S: Storage>(widths: &[usize], root_step: usize) {
    let (shape, capacity) = (shape(widths), shape(widths).capacity());
    for len in every(capacity) {
        let mut vector = rotated_in::<_, _, S>(TestAllocator::new(), shape, len, 0, |value| value);
        for _ in every(capacity.div_ceil(root_step)) {
            for index in every(len + 1) {
                every(capacity - len).for_each(|width| edit(&mut vector, index, width + 1));
            }
            (0..root_step).for_each(|_| turn_root(&mut vector));
        }
    }
}

#[test]
fn every_gap_in_one_block() {
    every_gap::<Implicit>(&[5, 1, 1, 1], 1);
    every_gap::<Implicit>(&[1, 2, 1, 4], 1);
    every_gap::<Implicit>(&[3, 1, 2, 2], 1);
    every_gap::<Implicit>(&[2, 2, 2, 2], 3);
    every_gap::<Implicit<AnyWidths<3>>>(&[1, 3, 3], 1);
    every_gap::<PackedImplicit<Tiers<5>>>(&[1, 2, 1, 2, 2], 1);
}

#[test]
fn every_gap_in_separate_leaves() {
    every_gap::<Lazy>(&[1, 2, 2, 2], 1);
    every_gap::<Lazy>(&[2, 2, 2, 2], 3);
    every_gap::<PackedLazy<Tiers<3>>>(&[2, 2, 2], 1);
    every_gap::<Original<AnyHeight>>(&[2, 2, 2], 1);
    every_gap::<OptimizedOriginal<Tiers<2>>>(&[2, 4], 1);
}

fn insert_and_remove_at_every_index<S: Storage>() {
    let capacity = tiny_shape::<S>().capacity();
    for len in every(capacity) {
        let mut vector = rotated::<_, S>(len, |value| value);
        for index in every(len + 1) {
            edit(&mut vector, index, 1);
            if (index + len) % 3 == 0 {
                edit(&mut vector, index, 1 + index % (capacity - len));
            }
        }
    }
}

fn every_range_from_both_ends<S: Storage>() {
    let (vector, expected) = (rotated::<_, S>(29, |value| value), counting(29));
    for end in every(30) {
        for start in every(end + 1) {
            let (mut found, mut wanted) = (vector.range(start..end), expected[start..end].iter());
            let runs = vector.slices(start..end).rev();
            assert!(runs.flat_map(|run| run.iter().rev()).eq(wanted.clone().rev()));
            assert_eq!((found.next(), found.next_back()), (wanted.next(), wanted.next_back()));
            assert_eq!(found.nth(start % 5), wanted.nth(start % 5));
            assert_eq!(found.nth_back(end % 5), wanted.nth_back(end % 5));
            assert_eq!(found.len(), wanted.len());
            assert!(found.clone().eq(wanted.clone()) && found.rev().eq(wanted.rev()));
        }
    }
}

/// The point of the structure: counts the elements whose address an edit changes.
#[test]
fn an_edit_moves_few_elements() {
    let len = if cfg!(miri) { 100 } else { 1000 };
    let shape = shape(&[16, 4, 2, 8]);
    let mut vector =
        rotated_in::<_, _, Implicit>(TestAllocator::new(), shape, len, 0, |value| value);
    let addresses =
        |vector: &TestVec<u32, _>| Vec::from_iter(vector.iter().map(std::ptr::from_ref));
    for index in (0..len).step_by(37) {
        let before = addresses(&vector);
        vector.insert(index, 0);
        let mut between = addresses(&vector);
        between.remove(index);
        vector.remove(index);
        for other in [before, addresses(&vector)] {
            let moved = other.iter().zip(&between).filter(|(a, b)| a != b).count();
            assert!(moved <= index.min(len - index).min(40), "{moved} moved for index {index}");
        }
    }
}

#[test]
fn wide_offsets_survive_in_every_table() {
    fn scatter<S: Storage>(widths: &[usize]) {
        let len = shape(widths).capacity() - 700;
        let mut vector = crate::shaped::<S>(widths);
        let mut expected = counting(len);
        vector.extend_from_slice(&expected);
        for step in 1..8 {
            let (index, new) = (step * len / 9, counting(step * 37 % 100));
            vector.insert_slice(index, &new);
            expected.splice(index..index, new);
            assert_eq!(vector.remove(index / 2), expected.remove(index / 2));
        }
        check(&vector, &expected);
    }
    scatter::<Implicit>(&[5, 2, 2, 512]);
    scatter::<Lazy>(&[5, 2, 2, 512]);
    scatter::<PackedLazy<Tiers<3>>>(&[5, 2, 512]);
    scatter::<Original<AnyHeight>>(&[5, 2, 512]);
    scatter::<OptimizedOriginal<Tiers<2>>>(&[9, 512]);
    scatter::<PackedImplicit<Tiers<5>>>(&[5, 2, 2, 2, 128]);
}
