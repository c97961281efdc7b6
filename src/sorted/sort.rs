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

/// Whether `extend` sorts these items on the global heap, and then merges them. Up to 8 are inserted
/// sooner one at a time, and a collection in a buffer keeps off the heap.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn sorts_on_the_heap<A>(items: &impl Iterator) -> bool {
    items.size_hint().1.is_none_or(|most| most > 8) && !crate::adapter::is_buffer::<A>()
}
