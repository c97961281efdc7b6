//! Adding many elements at once.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use allocator_api2::alloc::Allocator;

use super::merge::append;
use super::{SortedVec, sort};
use crate::error::infallible;
use crate::storage::Storage;
use crate::vector::TieredVec;

#[inline(always)]
fn keep_both<T>(_: &mut T, _: &mut T) -> bool {
    false
}

impl<T: Ord, A: Allocator, S: Storage> SortedVec<T, A, S> {
    /// Moves all elements of `other` here. Among equals, those of `self` come first.
    ///
    /// It makes room for them first, and uses no memory but the allocator's.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let (mut s, mut other) = (SortedVec::from([1, 3]), SortedVec::from([2, 4]));
    /// s.append(&mut other);
    /// assert!(s.iter().eq(&[1, 2, 3, 4]) && other.is_empty());
    /// ```
    ///
    /// Takes O(n + k) time, or for a small `other` that of k insertions. With s elements on the
    /// smaller side and l on the larger, it makes O(s log(l / s)) comparisons.
    #[track_caller]
    pub fn append(&mut self, other: &mut Self) {
        infallible(append(&mut self.elements, &mut other.elements, T::cmp, keep_both));
    }

    /// Sorts stably, with no memory but the allocator's.
    #[cfg(feature = "serde")]
    pub(crate) fn sorted_in_own_heap(mut elements: TieredVec<T, A, S>) -> Self {
        sort::sort_in_own_heap(&mut elements, T::cmp);
        Self { elements }
    }
}

/// Sorts stably. With `alloc`, that uses the global heap.
impl<T: Ord, A: Allocator, S: Storage> From<TieredVec<T, A, S>> for SortedVec<T, A, S> {
    fn from(mut elements: TieredVec<T, A, S>) -> Self {
        sort::sort(&mut elements, T::cmp);
        Self { elements }
    }
}

#[cfg(feature = "alloc")]
impl<T: Ord> From<Vec<T>> for SortedVec<T> {
    fn from(elements: Vec<T>) -> Self {
        TieredVec::from(elements).into()
    }
}

#[cfg(feature = "alloc")]
impl<T: Ord, const N: usize> From<[T; N]> for SortedVec<T> {
    fn from(elements: [T; N]) -> Self {
        TieredVec::from(elements).into()
    }
}

/// Sorts once, stably. With `alloc`, that uses the global heap.
impl<T: Ord, A: Allocator + Default, S: Storage> FromIterator<T> for SortedVec<T, A, S> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        TieredVec::from_iter(items).into()
    }
}

/// With `alloc`, a batch is sorted on the global heap. It is then merged as by
/// [`append`](SortedVec::append).
impl<T: Ord, A: Allocator, S: Storage> Extend<T> for SortedVec<T, A, S> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        let insert = |item| _ = self.insert(item);
        #[cfg(not(feature = "alloc"))]
        items.into_iter().for_each(insert);
        #[cfg(feature = "alloc")]
        if let Some(mut batch) = sort::batch_or_insert(items.into_iter(), T::cmp, insert) {
            infallible(super::merge::merge(&mut self.elements, &mut batch, T::cmp, keep_both));
        }
    }
}

impl<'a, T: Ord + Copy + 'a, A: Allocator, S: Storage> Extend<&'a T> for SortedVec<T, A, S> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
        self.extend(items.into_iter().copied());
    }
}
