//! The iterator that removes a range.

use core::fmt;

use allocator_api2::alloc::Allocator;
#[cfg(feature = "alloc")]
use allocator_api2::alloc::Global;

use super::owning::owning_iterator;
use super::{Iter, debug_items};
use crate::storage::{Implicit, Storage};
use crate::typed::{Gap, Owned};

/// The elements that [`TieredVec::drain`](crate::TieredVec::drain) removes.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = tiered_vec![1, 2, 3];
/// let removed: Drain<'_, i32> = v.drain(1..);
/// assert_eq!(removed.len(), 2);
/// ```
pub struct Drain<
    'a,
    T,
    #[cfg(feature = "alloc")] A: Allocator = Global,
    #[cfg(not(feature = "alloc"))] A: Allocator,
    S: Storage = Implicit,
> {
    elements: Owned<T, Gap<'a, T, A, S>>,
}

impl<'a, T, A: Allocator, S: Storage> Drain<'a, T, A, S> {
    #[inline]
    pub(crate) fn new(elements: Owned<T, Gap<'a, T, A, S>>) -> Self {
        Self { elements }
    }
}

owning_iterator!(Drain<'_, T, A, S>, nth_singly, nth_back_singly);

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for Drain<'_, T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "Drain", self.rest())
    }
}
