//! The standard traits, each as on the elements in order.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

use super::SortedVec;
use crate::allocation::Allocator;
use crate::iter::{IntoIter, Iter};
use crate::storage::Storage;

impl<T: Clone, A: Allocator + Clone, S: Storage> Clone for SortedVec<T, A, S> {
    fn clone(&self) -> Self {
        Self { vector: self.vector.clone() }
    }

    /// Empties `self` first, so that a clone that panics leaves it in order.
    fn clone_from(&mut self, source: &Self) {
        self.vector.clear();
        self.vector.clone_from(&source.vector);
    }
}

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for SortedVec<T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.vector.fmt(f)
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
        self.vector == other.vector
    }
}

impl<T: Eq, A: Allocator, S: Storage> Eq for SortedVec<T, A, S> {}

impl<T: PartialOrd, A: Allocator, B: Allocator, S: Storage, R: Storage>
    PartialOrd<SortedVec<T, B, R>> for SortedVec<T, A, S>
{
    fn partial_cmp(&self, other: &SortedVec<T, B, R>) -> Option<Ordering> {
        self.vector.partial_cmp(&other.vector)
    }
}

impl<T: Ord, A: Allocator, S: Storage> Ord for SortedVec<T, A, S> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.vector.cmp(&other.vector)
    }
}

impl<T: Hash, A: Allocator, S: Storage> Hash for SortedVec<T, A, S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.vector.hash(state);
    }
}

impl<T, A: Allocator, S: Storage> IntoIterator for SortedVec<T, A, S> {
    type Item = T;
    type IntoIter = IntoIter<T, A, S>;

    fn into_iter(self) -> IntoIter<T, A, S> {
        self.vector.into_iter()
    }
}

impl<'a, T, A: Allocator, S: Storage> IntoIterator for &'a SortedVec<T, A, S> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T, S>;

    fn into_iter(self) -> Iter<'a, T, S> {
        self.iter()
    }
}
