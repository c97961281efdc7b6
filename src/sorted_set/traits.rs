//! The standard traits, each as on `BTreeSet`.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

use super::{IntoIter, Iter, SortedSet};
use crate::allocation::Allocator;
use crate::storage::Storage;

impl<T: Clone, A: Allocator + Clone, S: Storage> Clone for SortedSet<T, A, S> {
    fn clone(&self) -> Self {
        Self { map: self.map.clone() }
    }

    fn clone_from(&mut self, source: &Self) {
        self.map.clone_from(&source.map);
    }
}

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for SortedSet<T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

impl<T, A: Allocator + Default, S: Storage> Default for SortedSet<T, A, S> {
    fn default() -> Self {
        Self::with_storage_in(A::default())
    }
}

impl<T: PartialEq, A: Allocator, S: Storage> PartialEq for SortedSet<T, A, S> {
    fn eq(&self, other: &Self) -> bool {
        self.map == other.map
    }
}

impl<T: Eq, A: Allocator, S: Storage> Eq for SortedSet<T, A, S> {}

impl<T: PartialOrd, A: Allocator, S: Storage> PartialOrd for SortedSet<T, A, S> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.map.partial_cmp(&other.map)
    }
}

impl<T: Ord, A: Allocator, S: Storage> Ord for SortedSet<T, A, S> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.map.cmp(&other.map)
    }
}

impl<T: Hash, A: Allocator, S: Storage> Hash for SortedSet<T, A, S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.map.hash(state);
    }
}

impl<T, A: Allocator, S: Storage> IntoIterator for SortedSet<T, A, S> {
    type Item = T;
    type IntoIter = IntoIter<T, A, S>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        IntoIter(self.map.entries.into_iter())
    }
}

impl<'a, T, A: Allocator, S: Storage> IntoIterator for &'a SortedSet<T, A, S> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T, S>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// Of equal elements, the last stays. The memory used follows the distinct elements.
impl<T: Ord, A: Allocator + Default, S: Storage> FromIterator<T> for SortedSet<T, A, S> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self { map: items.into_iter().map(|item| (item, ())).collect() }
    }
}

#[cfg(feature = "alloc")]
impl<T: Ord, const N: usize> From<[T; N]> for SortedSet<T> {
    fn from(elements: [T; N]) -> Self {
        elements.into_iter().collect()
    }
}

/// Inserts each item in turn. For many in no order, `collect` and [`append`](SortedSet::append) are faster.
impl<T: Ord, A: Allocator, S: Storage> Extend<T> for SortedSet<T, A, S> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        self.map.extend(items.into_iter().map(|item| (item, ())));
    }
}

impl<'a, T: Ord + Copy + 'a, A: Allocator, S: Storage> Extend<&'a T> for SortedSet<T, A, S> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
        self.extend(items.into_iter().copied());
    }
}
