//! The standard traits, each as on `BTreeSet`.

use core::fmt;

use super::SortedSet;
use crate::allocation::Allocator;
use crate::storage::Storage;

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for SortedSet<T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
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
