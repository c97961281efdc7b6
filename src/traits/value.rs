//! `Clone`, `Debug`, `Default` and `Hash`.

use core::fmt;
use core::hash::{Hash, Hasher};

use crate::allocation::Allocator;
use crate::error::infallible;
use crate::storage::Storage;
use crate::vector::TieredVec;
use crate::view::pairs::clone_runs;
use crate::view::{View, ViewMut};

impl<T: Clone, A: Allocator + Clone, S: Storage> Clone for TieredVec<T, A, S> {
    #[inline]
    fn clone(&self) -> Self {
        let mut copy = self.empty_like();
        infallible(copy.fill_exactly_from(self));
        copy
    }

    /// Reuses the elements and the memory of `self`, which keeps its own shape and growth.
    fn clone_from(&mut self, source: &Self) {
        self.truncate(source.len());
        let reused = self.len();
        clone_runs(self.slices_mut(..), source.slices(..));
        infallible(self.elements.extend_from_runs(source.slices(reused..), source.len() - reused));
    }
}

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for TieredVec<T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<T, A: Allocator + Default, S: Storage> Default for TieredVec<T, A, S> {
    fn default() -> Self {
        Self::with_storage_in(A::default())
    }
}

impl<T: Hash, A: Allocator, S: Storage> Hash for TieredVec<T, A, S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.view(..).hash(state);
    }
}

impl<T: Hash, S: Storage> Hash for View<'_, T, S> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        // Not by runs: a hasher may tell one `write` from two, and equal vectors split differently.
        self.iter().for_each(|element| element.hash(state));
    }
}

impl<T: fmt::Debug, S: Storage> fmt::Debug for View<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<T: fmt::Debug, S: Storage> fmt::Debug for ViewMut<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_view().fmt(f)
    }
}
