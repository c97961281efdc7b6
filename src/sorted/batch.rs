//! Adding many elements at once.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use allocator_api2::alloc::Allocator;

use super::merge::{self, Equals, Never};
use super::{SortedVec, sort};
use crate::error::infallible;
use crate::storage::Storage;
use crate::vector::TieredVec;

impl<T: Ord, A: Allocator, S: Storage> SortedVec<T, A, S> {
    /// Moves all elements of `other` here. Among equals, those of `self` come first.
    ///
    /// It makes room for them first, and uses no memory but the allocator's. A small `self` may swap
    /// its memory with `other`, under the conditions of [`TieredVec::append`] but on any storage. If a
    /// comparison panics, both are in order, but either may hold elements of the other.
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
        let equals = Equals::<Never<T>>::Stay;
        infallible(merge::append(&mut self.elements, &mut other.elements, T::cmp, equals));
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
        let items = items.into_iter();
        #[cfg(feature = "alloc")]
        if !sort::are_few(&items) {
            // Not by `collect`, which would obey a false hint though the vector has room.
            let mut batch = Vec::new();
            items.for_each(|item| batch.push(item));
            batch.sort_by(T::cmp);
            let precedes = |own: &T, new: &T| own.cmp(new).is_le();
            let batch = &mut TieredVec::from(batch);
            return infallible(merge::merge(&mut self.elements, batch, precedes, |_, _| false));
        }
        items.for_each(|item| _ = self.insert(item));
    }
}

impl<'a, T: Ord + Copy + 'a, A: Allocator, S: Storage> Extend<&'a T> for SortedVec<T, A, S> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
        self.extend(items.into_iter().copied());
    }
}
