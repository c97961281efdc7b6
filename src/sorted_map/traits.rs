//! The standard traits, each as on `BTreeMap`.

use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Index;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::{IntoIter, Iter, IterMut, SortedMap};
use crate::allocation::Allocator;
use crate::storage::Storage;

impl<K: Clone, V: Clone, A: Allocator + Clone, S: Storage> Clone for SortedMap<K, V, A, S> {
    fn clone(&self) -> Self {
        Self { entries: self.entries.clone() }
    }

    /// Keeps the memory and the reservation. It empties `self` first, so that a clone that panics
    /// leaves it in order.
    fn clone_from(&mut self, source: &Self) {
        self.entries.clear();
        self.entries.clone_from(&source.entries);
    }
}

impl<K: fmt::Debug, V: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for SortedMap<K, V, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

impl<K, V, A: Allocator + Default, S: Storage> Default for SortedMap<K, V, A, S> {
    fn default() -> Self {
        Self::with_storage_in(A::default())
    }
}

/// Only with its own type, so that the other side of a comparison needs no annotation.
impl<K: PartialEq, V: PartialEq, A: Allocator, S: Storage> PartialEq for SortedMap<K, V, A, S> {
    fn eq(&self, other: &Self) -> bool {
        self.entries == other.entries
    }
}

impl<K: Eq, V: Eq, A: Allocator, S: Storage> Eq for SortedMap<K, V, A, S> {}

impl<K: PartialOrd, V: PartialOrd, A: Allocator, S: Storage> PartialOrd for SortedMap<K, V, A, S> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.entries.partial_cmp(&other.entries)
    }
}

impl<K: Ord, V: Ord, A: Allocator, S: Storage> Ord for SortedMap<K, V, A, S> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.entries.cmp(&other.entries)
    }
}

impl<K: Hash, V: Hash, A: Allocator, S: Storage> Hash for SortedMap<K, V, A, S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.entries.hash(state);
    }
}

impl<K: RefUnwindSafe, V: RefUnwindSafe, A: Allocator + UnwindSafe, S: Storage> UnwindSafe
    for SortedMap<K, V, A, S>
{
}

/// The entries are behind a pointer, and no method pins one.
impl<K, V, A: Allocator, S: Storage> Unpin for SortedMap<K, V, A, S> {}

impl<K: Ord + Borrow<Q>, V, Q: Ord + ?Sized, A: Allocator, S: Storage> Index<&Q>
    for SortedMap<K, V, A, S>
{
    type Output = V;

    #[inline]
    #[track_caller]
    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("no entry found for key")
    }
}

impl<K, V, A: Allocator, S: Storage> IntoIterator for SortedMap<K, V, A, S> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V, A, S>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        IntoIter(self.entries.into_iter())
    }
}

impl<'a, K, V, A: Allocator, S: Storage> IntoIterator for &'a SortedMap<K, V, A, S> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V, S>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, K, V, A: Allocator, S: Storage> IntoIterator for &'a mut SortedMap<K, V, A, S> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = IterMut<'a, K, V, S>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}
