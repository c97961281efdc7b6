//! Formatting, and conversions that sort.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::fmt;

use super::SortedVec;
use crate::allocation::Allocator;
use crate::sorted::sort;
use crate::storage::Storage;
use crate::vector::TieredVec;

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for SortedVec<T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.vector.fmt(f)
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
