//! Puts a batch in order, with the best memory that the features allow.

use core::cmp::Ordering;

use allocator_api2::alloc::Allocator;

#[cfg(any(feature = "serde", not(feature = "alloc")))]
pub(crate) use super::sort_in_own_heap::sort_in_own_heap;
use crate::storage::Storage;
use crate::vector::TieredVec;

/// Sorts stably. With `alloc`, that uses the global heap.
#[inline]
pub(crate) fn sort<T, A: Allocator, S: Storage>(
    elements: &mut TieredVec<T, A, S>,
    compare: impl FnMut(&T, &T) -> Ordering,
) {
    #[cfg(feature = "alloc")]
    elements.sort_by(compare);
    #[cfg(not(feature = "alloc"))]
    sort_in_own_heap(elements, compare);
}

/// Whether so few items will come that inserting each is better than allocating a batch to sort.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn are_few(items: &impl Iterator) -> bool {
    items.size_hint().1.is_some_and(|most| most <= 8)
}
