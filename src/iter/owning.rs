//! The iterators that move a range of elements out.

use core::fmt;
use core::iter::FusedIterator;

use super::{Iter, Slices, debug_items, forward};
use crate::allocation::{Allocator, Global};
use crate::error::infallible;
use crate::storage::{Implicit, Storage};
use crate::typed::{Elements, Gap, Owned, Untyped};

/// The elements of a vector, by value.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let elements: IntoIter<i32> = tiered_vec![1, 2].into_iter();
/// assert!(elements.rev().eq([2, 1]));
/// ```
pub struct IntoIter<T, A: Allocator = Global, S: Storage = Implicit> {
    elements: Owned<T, Untyped<A, S>>,
}

impl<T, A: Allocator, S: Storage> IntoIter<T, A, S> {
    #[inline]
    pub(crate) fn new(owner: Elements<T, A, S>) -> Self {
        Self { elements: owner.into_owned() }
    }

    pub(crate) fn rest(&self) -> Iter<'_, T, S> {
        Iter::new(self.elements.rest())
    }
}

impl<T, A: Allocator, S: Storage> Iterator for IntoIter<T, A, S> {
    type Item = T;

    forward!(Iterator to elements);
}

impl<T, A: Allocator, S: Storage> DoubleEndedIterator for IntoIter<T, A, S> {
    forward!(DoubleEndedIterator to elements);
}

impl<T, A: Allocator, S: Storage> ExactSizeIterator for IntoIter<T, A, S> {}
impl<T, A: Allocator, S: Storage> FusedIterator for IntoIter<T, A, S> {}

impl<T: Clone, A: Allocator + Clone, S: Storage> Clone for IntoIter<T, A, S> {
    fn clone(&self) -> Self {
        let mut copy = Elements::new(self.elements.holder().allocator().clone());
        infallible(copy.make_exact_room(self.len()));
        infallible(copy.extend_from_runs(Slices::new(self.elements.rest()), self.len()));
        Self::new(copy)
    }
}

impl<T, A: Allocator + Default, S: Storage> Default for IntoIter<T, A, S> {
    fn default() -> Self {
        Self::new(Elements::new(A::default()))
    }
}

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for IntoIter<T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "IntoIter", self.rest())
    }
}

/// The elements that [`TieredVec::drain`](crate::TieredVec::drain) removes.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = tiered_vec![1, 2, 3];
/// let removed: Drain<'_, i32> = v.drain(1..);
/// assert_eq!(removed.len(), 2);
/// ```
pub struct Drain<'a, T, A: Allocator = Global, S: Storage = Implicit> {
    elements: Owned<T, Gap<'a, T, A, S>>,
}

impl<'a, T, A: Allocator, S: Storage> Drain<'a, T, A, S> {
    #[inline]
    pub(crate) fn new(elements: Owned<T, Gap<'a, T, A, S>>) -> Self {
        Self { elements }
    }

    pub(crate) fn rest(&self) -> Iter<'_, T, S> {
        Iter::new(self.elements.rest())
    }
}

impl<T, A: Allocator, S: Storage> Iterator for Drain<'_, T, A, S> {
    type Item = T;

    forward!(Iterator to elements);
}

impl<T, A: Allocator, S: Storage> DoubleEndedIterator for Drain<'_, T, A, S> {
    forward!(DoubleEndedIterator to elements);
}

impl<T, A: Allocator, S: Storage> ExactSizeIterator for Drain<'_, T, A, S> {}
impl<T, A: Allocator, S: Storage> FusedIterator for Drain<'_, T, A, S> {}

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for Drain<'_, T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "Drain", self.rest())
    }
}
