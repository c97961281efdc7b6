//! Calls that move whole ranges, at every length of a tiny shape.

use tiered_vec::Shape;
use tiered_vec::storage::{Implicit, Lazy, Storage, Tiers};

use crate::support::{TestAllocator, TestVec, rotated, rotated_in};
use crate::{check, counting, every, shape};

#[test]
fn rotations_at_every_length() {
    fn rotate<S: Storage>() {
        for len in every(33) {
            let (mut vector, mut expected) = (rotated::<_, S>(len, |value| value), counting(len));
            for count in every(len + 1) {
                vector.rotate_left(count);
                expected.rotate_left(count);
                check(&vector, &expected);
            }
        }
    }
    rotate::<Implicit>();
    rotate::<Lazy>();
}

#[test]
fn copies_between_any_two_ranges() {
    let mut vector = rotated::<_, Implicit>(13, |value| value);
    for (from, to) in every(13 * 13).map(|pair| (pair / 13, pair % 13)) {
        let (mut expected, range) = (counting(13), from..from + 13 - from.max(to));
        vector.copy_in(0, &expected);
        vector.copy_within(range.clone(), to);
        expected.copy_within(range, to);
        check(&vector, &expected);
    }
}

#[test]
fn a_cursor_carries_its_gap_both_ways() {
    fn carry<S: Storage>() {
        let (mut vector, mut expected) = (rotated::<_, S>(20, |value| value), counting(20));
        let mut cursor = vector.cursor_mut(3);
        cursor.discard_next(2);
        expected.drain(3..5);
        for index in [17, 1, 9, 10, 0, 14] {
            cursor.seek(index);
            assert_eq!(cursor.remove_next(), Some(expected.remove(index)));
            cursor.insert_before(99);
            expected.insert(index, 99);
        }
        drop(cursor);
        check(&vector, &expected);
    }
    carry::<Implicit>();
    carry::<Lazy>();
}

/// Flattening leaves the offsets behind, and the next edit has to clear those over the elements.
#[test]
fn a_block_turns_flat_and_back_at_every_length() {
    turn_flat_and_back(shape(&[4, 1, 2, 4]));
    turn_flat_and_back(shape(&[1, 1, 2, 4]));
}

fn turn_flat_and_back(shape: Shape) {
    for (len, turns) in every(shape.capacity() * 8).map(|pair| (pair / 8, pair % 8 * 5)) {
        let mut vector: TestVec<_, Implicit> =
            rotated_in(TestAllocator::new(), shape, len, 0, |value| value);
        for _ in 0..turns {
            vector.push(0);
            vector.pop_front();
        }
        vector.copy_in(0, &counting(len));
        for _ in 0..2 {
            assert_eq!(vector.make_contiguous(), counting(len));
            check(&vector, &counting(len));
        }
        vector.insert(len / 2, 99);
        assert_eq!(vector.remove(len / 2), 99);
        check(&vector, &counting(len));
    }
}

#[test]
fn a_root_with_one_child_has_no_vacant_one_to_flatten_into() {
    for first in every(8) {
        let mut vector: TestVec<_, Implicit> =
            rotated_in(TestAllocator::new(), shape(&[1, 1, 2, 4]), 8, 0, |value| value);
        vector.truncate(first + 1);
        vector.drain(..first);
        assert_eq!(vector.make_contiguous(), [first as u32]);
    }
}

#[test]
fn separate_leaves_are_sorted_without_a_common_block() {
    for len in every(32).map(|len| len + 1) {
        let mut vector = rotated::<_, Lazy<Tiers<2>>>(len, |value| len as u32 - 1 - value);
        vector.swap(0, len / 2);
        vector.sort_unstable();
        check(&vector, &counting(len));
    }
}

#[test]
fn zero_sized_elements_only_count() {
    let mut vector = TestVec::<(), Lazy>::from_iter([(); 9]);
    vector.push_front(());
    vector.insert_slice(4, &[(); 3]);
    vector.drain(2..4);
    vector.remove(5);
    vector.remove(0);
    vector.extend(std::iter::repeat_n((), 2));
    vector.drain(3..4);
    vector.insert_slice(3, &[()]);
    let mut cursor = vector.cursor_mut(2);
    cursor.discard_next(2);
    cursor.seek(7);
    cursor.insert_before(());
    assert_eq!(cursor.remove_prev(), Some(()));
    drop(cursor);
    vector.rotate_left(2);
    vector.copy_within(0..2, 4);
    tiered_vec::__internals::check_invariants(&vector);
    assert_eq!((vector.len(), vector.get(8), vector.allocator().calls()), (9, Some(&()), 0));
}
