//! The iterator over exclusive references.

use core::fmt;

use super::borrowed::element_iterator;
use super::{Iter, SlicesMut, debug_items};
use crate::storage::{Implicit, Storage};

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
    runs: SlicesMut<'a, T, S>,
}

impl<'a, T, S: Storage> IterMut<'a, T, S> {
    #[inline]
    pub(crate) fn new(runs: SlicesMut<'a, T, S>) -> Self {
        Self { runs }
    }
}

element_iterator!(IterMut, &'a mut T, as_mut, iter_mut, split_at_mut);

impl<T: fmt::Debug, S: Storage> fmt::Debug for IterMut<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "IterMut", Iter::new(self.runs.rest()))
    }
}
