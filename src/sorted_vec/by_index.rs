//! Reading and removing, with no comparison.

use core::ops::Index;

use super::SortedVec;
use crate::allocation::Allocator;
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> SortedVec<T, A, S> {
    /// Takes out the least element, if `predicate` accepts it.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([2, 1]);
    /// assert_eq!(s.pop_first_if(|&due| due <= 1), Some(1));
    /// assert_eq!(s.pop_first_if(|&due| due <= 1), None);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn pop_first_if(&mut self, predicate: impl FnOnce(&T) -> bool) -> Option<T> {
        self.vector.pop_front_if(|first| predicate(first))
    }
}

/// Panics where [`get_index`](SortedVec::get_index) returns `None`.
impl<T, A: Allocator, S: Storage> Index<usize> for SortedVec<T, A, S> {
    type Output = T;

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[track_caller]
    fn index(&self, index: usize) -> &T {
        &self.vector[index]
    }
}
