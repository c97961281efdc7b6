//! The iterators over references.

use core::fmt;
use core::iter::FusedIterator;

use super::{debug_items, forward};
#[cfg(feature = "rayon")]
use crate::geometry::End;
use crate::storage::{Implicit, Storage};
use crate::typed::{Lent, LentMut};

/// References to elements, from [`TieredVec::iter`](crate::TieredVec::iter) and
/// [`range`](crate::TieredVec::range).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let v = tiered_vec![1, 2, 3];
/// let mut elements: Iter<'_, i32> = v.iter();
/// assert_eq!(elements.nth_back(1), Some(&2));
/// ```
#[must_use = "iterators are lazy"]
pub struct Iter<'a, T, S: Storage = Implicit> {
    elements: Lent<'a, T, S>,
}

impl<'a, T, S: Storage> Iter<'a, T, S> {
    #[inline]
    pub(crate) fn new(elements: Lent<'a, T, S>) -> Self {
        Self { elements }
    }

    /// The first `count` elements, and the rest.
    #[cfg(feature = "rayon")]
    pub(crate) fn split(mut self, count: usize) -> (Self, Self) {
        (Self::new(self.elements.split_off(End::Front, count)), self)
    }
}

impl<'a, T, S: Storage> Iterator for Iter<'a, T, S> {
    type Item = &'a T;

    forward!(Iterator to elements);
}

impl<T, S: Storage> DoubleEndedIterator for Iter<'_, T, S> {
    forward!(DoubleEndedIterator to elements);
}

impl<T, S: Storage> ExactSizeIterator for Iter<'_, T, S> {}
impl<T, S: Storage> FusedIterator for Iter<'_, T, S> {}

impl<T, S: Storage> Default for Iter<'_, T, S> {
    fn default() -> Self {
        Self::new(Default::default())
    }
}

impl<T, S: Storage> Clone for Iter<'_, T, S> {
    fn clone(&self) -> Self {
        Self::new(self.elements.clone())
    }
}

impl<T: fmt::Debug, S: Storage> fmt::Debug for Iter<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "Iter", self.clone())
    }
}

/// Mutable references to elements, from [`TieredVec::iter_mut`](crate::TieredVec::iter_mut) and
/// [`range_mut`](crate::TieredVec::range_mut).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = tiered_vec![1, 2, 3];
/// let elements: IterMut<'_, i32> = v.iter_mut();
/// elements.step_by(2).for_each(|x| *x = 0);
/// assert_eq!(v, [0, 2, 0]);
/// ```
#[must_use = "iterators are lazy"]
pub struct IterMut<'a, T, S: Storage = Implicit> {
    elements: LentMut<'a, T, S>,
}

impl<'a, T, S: Storage> IterMut<'a, T, S> {
    #[inline]
    pub(crate) fn new(elements: LentMut<'a, T, S>) -> Self {
        Self { elements }
    }

    /// The first `count` elements, and the rest.
    #[cfg(feature = "rayon")]
    pub(crate) fn split(mut self, count: usize) -> (Self, Self) {
        (Self::new(self.elements.split_off(End::Front, count)), self)
    }

    pub(crate) fn rest(&self) -> Iter<'_, T, S> {
        Iter::new(self.elements.rest())
    }
}

impl<'a, T, S: Storage> Iterator for IterMut<'a, T, S> {
    type Item = &'a mut T;

    forward!(Iterator to elements);
}

impl<T, S: Storage> DoubleEndedIterator for IterMut<'_, T, S> {
    forward!(DoubleEndedIterator to elements);
}

impl<T, S: Storage> ExactSizeIterator for IterMut<'_, T, S> {}
impl<T, S: Storage> FusedIterator for IterMut<'_, T, S> {}

impl<T, S: Storage> Default for IterMut<'_, T, S> {
    fn default() -> Self {
        Self::new(Default::default())
    }
}

impl<T: fmt::Debug, S: Storage> fmt::Debug for IterMut<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "IterMut", self.rest())
    }
}
