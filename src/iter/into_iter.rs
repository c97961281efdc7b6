//! The iterator that consumes a vector.

use core::fmt;

use allocator_api2::alloc::Allocator;
#[cfg(feature = "alloc")]
use allocator_api2::alloc::Global;

use super::owned::{Owned, owning_iterator};
use super::{Iter, debug_items};
use crate::TieredVec;
use crate::error::infallible;
use crate::raw::{Cursor, RawVec};
use crate::storage::{Implicit, Storage};

/// The elements of a vector, by value.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let elements: IntoIter<i32> = tiered_vec![1, 2].into_iter();
/// assert!(elements.rev().eq([2, 1]));
/// ```
pub struct IntoIter<
    T,
    #[cfg(feature = "alloc")] A: Allocator = Global,
    #[cfg(not(feature = "alloc"))] A: Allocator,
    S: Storage = Implicit,
> {
    elements: Owned<T, RawVec<T, A, S>>,
}

impl<T, A: Allocator, S: Storage> IntoIterator for TieredVec<T, A, S> {
    type Item = T;
    type IntoIter = IntoIter<T, A, S>;

    fn into_iter(self) -> IntoIter<T, A, S> {
        let cursor = Cursor::new(0..self.len());
        // SAFETY: `into_raw` gives up exactly these elements.
        IntoIter { elements: unsafe { Owned::new(self.into_raw(), cursor) } }
    }
}

owning_iterator!(IntoIter<T, A, S>, nth_back);

impl<T: Clone, A: Allocator + Clone, S: Storage> Clone for IntoIter<T, A, S> {
    fn clone(&self) -> Self {
        let mut copy = TieredVec::with_storage_in(self.elements.holder().allocator().clone());
        infallible(copy.try_extend_from_runs(self.elements.rest(), self.len()));
        copy.into_iter()
    }
}

impl<T, A: Allocator + Default, S: Storage> Default for IntoIter<T, A, S> {
    fn default() -> Self {
        TieredVec::default().into_iter()
    }
}

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for IntoIter<T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "IntoIter", Iter::new(self.elements.rest()))
    }
}
