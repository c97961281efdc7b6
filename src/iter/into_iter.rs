//! The iterator that consumes a vector.

use core::fmt;

use allocator_api2::alloc::Allocator;
#[cfg(feature = "alloc")]
use allocator_api2::alloc::Global;

use super::owning::owning_iterator;
use super::{Iter, Slices, debug_items};
use crate::error::infallible;
use crate::storage::{Implicit, Storage};
use crate::typed::{Buffer, Owned};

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
    elements: Owned<T, Buffer<T, A, S>>,
}

impl<T, A: Allocator, S: Storage> IntoIter<T, A, S> {
    #[inline]
    pub(crate) fn new(buffer: Buffer<T, A, S>) -> Self {
        Self { elements: buffer.into_owned() }
    }
}

owning_iterator!(
    IntoIter<T, A, S>,
    nth,
    nth_back,
    fn last(mut self) -> Option<T> {
        self.next_back()
    }
);

impl<T: Clone, A: Allocator + Clone, S: Storage> Clone for IntoIter<T, A, S> {
    fn clone(&self) -> Self {
        let mut copy = Buffer::new(self.elements.holder().allocator().clone());
        infallible(copy.make_exact_room(self.len()));
        infallible(copy.extend_from_runs(Slices::new(self.elements.rest()), self.len()));
        Self::new(copy)
    }
}

impl<T, A: Allocator + Default, S: Storage> Default for IntoIter<T, A, S> {
    fn default() -> Self {
        Self::new(Buffer::new(A::default()))
    }
}

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for IntoIter<T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "IntoIter", self.rest())
    }
}
