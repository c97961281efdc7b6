//! The iterator over shared references.

use core::fmt;

use super::borrowing::element_iterator;
use super::debug_items;
use crate::storage::{Implicit, Storage};
use crate::typed::Lent;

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
}

element_iterator!(Iter, &'a T, iter);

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
