//! Which side of a split or a join gets the memory, on each side of every limit in the rules.

use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage};
use tiered_vec::{Growth, SortedVec, TieredVec};

use crate::shape;
use crate::support::ThreadHeap;

type Vector<S = Implicit> = TieredVec<u32, ThreadHeap, S>;

/// `len` rising elements in a row of `capacity`, with no reservation.
fn row<S: Storage>(len: u32, capacity: u32) -> Vector<S> {
    let mut vector = Vector::from_iter(0..capacity);
    vector.truncate(len as usize);
    vector
}

fn sorted(vector: Vector) -> SortedVec<u32, ThreadHeap> {
    SortedVec::from_sorted(vector).unwrap()
}

#[test]
fn the_longer_side_of_a_split_takes_a_block_that_follows_its_elements() {
    fn tail_stays<S: Storage>(mut vector: Vector<S>, at: usize) -> bool {
        let last = &raw const vector[vector.len() - 1];
        std::ptr::eq(vector.split_off(at).last().unwrap(), last)
    }
    let shrinking = |len| {
        let mut vector = row::<Implicit>(len, len);
        vector.set_growth(Growth::default().shrinking(true));
        vector
    };
    assert!(!tail_stays(row::<Implicit>(100, 100), 1) && tail_stays(row::<Lazy>(100, 100), 1));
    assert!(tail_stays(shrinking(100), 49) && !tail_stays(shrinking(100), 50));
    // Up to 128 bytes stay where they are.
    assert!(tail_stays(shrinking(33), 1) && !tail_stays(shrinking(32), 1));
}

#[test]
fn a_block_that_follows_shrinks_if_it_would_be_under_a_quarter_full() {
    let capacities = [10, 11].map(|at| sorted(row(110, 400)).split_off_index(at).capacity());
    assert_eq!(capacities, [400, 110]);

    let mut vector = row::<Implicit>(110, 400);
    assert_eq!((vector.split_off(50).len(), vector.capacity()), (60, 400));
}

#[test]
fn a_short_target_swaps_with_a_long_batch() {
    let swaps = |target: Vector, batch: Vector| {
        let (before, len) = (batch.capacity(), target.len() + batch.len());
        let (mut target, mut batch) = (sorted(target), sorted(batch));
        target.append(&mut batch);
        assert!(target.len() == len && target.as_tiered().is_sorted());
        batch.capacity() != before
    };
    assert!(swaps(row(99, 99), row(100, 400)) && !swaps(row(100, 100), row(100, 400)));
    assert!(!swaps(row(150, 150), row(100, 400)) && !swaps(row(5, 5), row(99, 400)));

    // The batch's widths come with its memory, so they must be those that the target would get.
    let shaped = |widths: &[usize], len: u32| {
        let mut vector = Vector::default();
        vector.reshape(shape(widths));
        vector.extend(0..len);
        vector
    };
    assert!(swaps(shaped(&[2, 1, 1, 4], 5), shaped(&[2, 1, 1, 4], 100)));
    assert!(!swaps(shaped(&[2, 1, 1, 4], 5), shaped(&[2, 1, 2, 4], 100)));
    assert!(!swaps(row(5, 5), shaped(&[2, 1, 1, 4], 100)));
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn a_tail_that_is_cheaper_than_the_directory_is_copied() {
    let copied = [29, 30].map(|count| {
        let mut vector = Vector::<Elastic>::default();
        vector.reshape(shape(&[1, 16, 2]));
        vector.extend(0..30 * 2048 + count);
        let last = &raw const vector[vector.len() - 1];
        !std::ptr::eq(vector.split_off(30 * 2048).last().unwrap(), last)
    });
    assert_eq!(copied, [true, false]);
}

#[test]
fn a_block_that_went_to_a_vec_comes_back_as_it_is() {
    for capacity in (0..60).map(|step| (1030.0 * 1.1_f64.powi(step)) as usize) {
        let plain = TieredVec::from(Vec::<[u32; 6]>::with_capacity(capacity)).into_vec();
        let bytes = 24 * plain.capacity();
        assert_eq!(TieredVec::from(plain).allocation_size(), bytes);
    }
}
