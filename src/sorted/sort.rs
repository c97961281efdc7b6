//! Puts a batch in order, with the best memory that the features allow.

use core::cmp::Ordering;

use crate::allocation::Allocator;
use crate::storage::Storage;
use crate::vector::TieredVec;

/// Sorts stably, on the global heap.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn sort<T, A: Allocator, S: Storage>(
    elements: &mut TieredVec<T, A, S>,
    compare: impl FnMut(&T, &T) -> Ordering,
) {
    elements.sort_by(compare);
}

/// Sorts stably, by insertion. That needs no memory, and a tiered vector's edits make it cheap.
#[cfg(not(feature = "alloc"))]
pub(crate) fn sort<T, A: Allocator, S: Storage>(
    elements: &mut TieredVec<T, A, S>,
    mut compare: impl FnMut(&T, &T) -> Ordering,
) {
    // A cursor keeps the slot of an element that it takes out, so nothing here allocates.
    let mut cursor = elements.cursor_mut(0);
    for sorted in 1..cursor.len() {
        let mut is_above = |index: usize| {
            cursor.get(index).zip(cursor.get(sorted)).is_some_and(|(a, b)| compare(a, b).is_gt())
        };
        if is_above(sorted - 1) {
            let place = crate::halving::halve(0, sorted, |place| is_above(place - 1));
            cursor.seek(sorted);
            let element = cursor.remove_next().expect("the index is below the length");
            cursor.seek(place);
            cursor.insert_before(element);
        }
    }
}
