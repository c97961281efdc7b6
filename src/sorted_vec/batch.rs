//! Adding many elements at once.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use super::SortedVec;
use crate::allocation::Allocator;
use crate::error::{InsertError, TryReserveError, infallible};
use crate::sorted::merge::{self, Equals, Never};
use crate::sorted::sort;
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
        infallible(self.try_append(other));
    }

    /// As [`append`](Self::append), but reports a failure to allocate.
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. Both are unchanged.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10, 20, 30]);
    /// s.try_append(&mut SortedVec::from([15]))?;
    /// assert!(s.into_iter().eq([10, 15, 20, 30]));
    /// # Ok::<(), TryReserveError>(())
    /// ```
    ///
    /// Takes the time of [`append`](Self::append).
    pub fn try_append(&mut self, other: &mut Self) -> Result<(), TryReserveError> {
        merge::append(&mut self.vector, &mut other.vector, T::cmp, Equals::<Never<T>>::Stay)
    }

    /// The fallible form of `extend`.
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. Those inserted so far stay, and the error
    /// holds the next.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10, 20, 30]);
    /// assert_eq!(s.try_extend([25, 5]), Ok(()));
    /// assert!(s.into_iter().eq([5, 10, 20, 25, 30]));
    /// ```
    ///
    /// Takes the time of k insertions.
    pub fn try_extend<I: IntoIterator<Item = T>>(
        &mut self,
        items: I,
    ) -> Result<(), InsertError<T>> {
        items.into_iter().try_for_each(|item| self.try_insert(item).map(|_| ()))
    }
}

/// Sorts stably. With `alloc`, that uses the global heap.
impl<T: Ord, A: Allocator, S: Storage> From<TieredVec<T, A, S>> for SortedVec<T, A, S> {
    fn from(mut elements: TieredVec<T, A, S>) -> Self {
        sort::sort(&mut elements, T::cmp);
        Self { vector: elements }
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

/// Inserts each item in turn. For many in no order, `collect` and [`append`](SortedVec::append) are faster.
impl<T: Ord, A: Allocator, S: Storage> Extend<T> for SortedVec<T, A, S> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        items.into_iter().for_each(|item| _ = self.insert(item));
    }
}

impl<'a, T: Ord + Copy + 'a, A: Allocator, S: Storage> Extend<&'a T> for SortedVec<T, A, S> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
        self.extend(items.into_iter().copied());
    }
}
