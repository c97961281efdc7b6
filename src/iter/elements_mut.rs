//! The iterator over exclusive references.

use core::fmt;

use super::borrowing::element_iterator;
use super::{Iter, debug_items};
use crate::storage::{Implicit, Storage};
use crate::typed::LentMut;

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

    pub(crate) fn rest(&self) -> Iter<'_, T, S> {
        Iter::new(self.elements.rest())
    }
}

element_iterator!(IterMut, &'a mut T, iter_mut);

impl<T: fmt::Debug, S: Storage> fmt::Debug for IterMut<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "IterMut", self.rest())
    }
}
