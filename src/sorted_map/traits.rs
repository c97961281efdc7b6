//! The standard traits, each as on `BTreeMap`.

use core::borrow::Borrow;
use core::fmt;
use core::ops::Index;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::{IterMut, SortedMap};
use crate::allocation::Allocator;
use crate::storage::Storage;

impl<K: fmt::Debug, V: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for SortedMap<K, V, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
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

impl<'a, K, V, A: Allocator, S: Storage> IntoIterator for &'a mut SortedMap<K, V, A, S> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = IterMut<'a, K, V, S>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}
