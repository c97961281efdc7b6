//! The standard traits, each as on the elements in order.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

use allocator_api2::alloc::Allocator;

use super::SortedVec;
use crate::iter::{IntoIter, Iter};
use crate::storage::Storage;

impl<T: Clone, A: Allocator + Clone, S: Storage> Clone for SortedVec<T, A, S> {
    fn clone(&self) -> Self {
        Self { elements: self.elements.clone() }
    }

    /// Empties `self` first, so that a clone that panics leaves it in order.
    fn clone_from(&mut self, source: &Self) {
        self.elements.clear();
        self.elements.clone_from(&source.elements);
    }
}

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for SortedVec<T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.elements.fmt(f)
    }
}

impl<T, A: Allocator + Default, S: Storage> Default for SortedVec<T, A, S> {
    fn default() -> Self {
        Self::with_storage_in(A::default())
    }
}

impl<T: PartialEq, A: Allocator, B: Allocator, S: Storage, R: Storage> PartialEq<SortedVec<T, B, R>>
    for SortedVec<T, A, S>
{
    fn eq(&self, other: &SortedVec<T, B, R>) -> bool {
        self.elements == other.elements
    }
}

impl<T: Eq, A: Allocator, S: Storage> Eq for SortedVec<T, A, S> {}

impl<T: PartialOrd, A: Allocator, B: Allocator, S: Storage, R: Storage>
    PartialOrd<SortedVec<T, B, R>> for SortedVec<T, A, S>
{
    fn partial_cmp(&self, other: &SortedVec<T, B, R>) -> Option<Ordering> {
        self.elements.partial_cmp(&other.elements)
    }
}

impl<T: Ord, A: Allocator, S: Storage> Ord for SortedVec<T, A, S> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.elements.cmp(&other.elements)
    }
}

impl<T: Hash, A: Allocator, S: Storage> Hash for SortedVec<T, A, S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.elements.hash(state);
    }
}

impl<T, A: Allocator, S: Storage> IntoIterator for SortedVec<T, A, S> {
    type Item = T;
    type IntoIter = IntoIter<T, A, S>;

    fn into_iter(self) -> IntoIter<T, A, S> {
        self.elements.into_iter()
    }
}

impl<'a, T, A: Allocator, S: Storage> IntoIterator for &'a SortedVec<T, A, S> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T, S>;

    fn into_iter(self) -> Iter<'a, T, S> {
        self.iter()
    }
}
