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

/// The items as a sorted batch on the global heap, unless they are better inserted one by one: then
/// they go to `insert`.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn batch_or_insert<T>(
    items: impl Iterator<Item = T>,
    compare: impl FnMut(&T, &T) -> Ordering,
    insert: impl FnMut(T),
) -> Option<TieredVec<T>> {
    /// So few are inserted with no look at the rest, and so with no allocation for sorting.
    const FEW: usize = 8;

    if items.size_hint().1.is_some_and(|most| most <= FEW) {
        items.for_each(insert);
        return None;
    }
    // Not by `collect`, which would obey a false hint though the vector has room.
    let mut batch = alloc::vec::Vec::new();
    items.for_each(|item| batch.push(item));
    batch.sort_by(compare);
    Some(batch.into())
}
