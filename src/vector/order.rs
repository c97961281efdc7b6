//! Rotating the elements, and moving them into one slice, which the sorts also do.

use super::TieredVec;
use crate::allocation::Allocator;
use crate::geometry::End;
use crate::storage::{OneBlock, Storage};
use crate::view::{Sortable, ViewMut};

impl<T, A: Allocator, S: Storage> Sortable<T, S> for TieredVec<T, A, S> {
    #[inline]
    fn all(&mut self) -> ViewMut<'_, T, S> {
        self.view_mut(..)
    }

    #[inline]
    fn one_slice(&mut self) -> Option<&mut [T]> {
        self.elements.make_contiguous()
    }
}

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Moves the first `n` elements to the back. It never calls the allocator.
    ///
    /// # Panics
    /// If `n` is greater than the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.rotate_left(1);
    /// assert_eq!(v, [2, 3, 1]);
    /// ```
    ///
    /// Takes O(min(`n`, len - `n`)) time.
    #[track_caller]
    pub fn rotate_left(&mut self, n: usize) {
        self.elements.rotate(End::Front, n);
    }

    /// Moves the last `n` elements to the front. It never calls the allocator.
    ///
    /// # Panics
    /// If `n` is greater than the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.rotate_right(1);
    /// assert_eq!(v, [3, 1, 2]);
    /// ```
    ///
    /// Takes O(min(`n`, len - `n`)) time.
    #[track_caller]
    pub fn rotate_right(&mut self, n: usize) {
        self.elements.rotate(End::Back, n);
    }
}

impl<T, A: Allocator, S: OneBlock> TieredVec<T, A, S> {
    /// Moves the elements into one slice, in place, and returns it.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![2, 3];
    /// v.push_front(1);
    /// assert_eq!(v.make_contiguous(), [1, 2, 3]);
    /// ```
    ///
    /// Takes O(n) time, or O(1) if no edit has split them since the last call.
    pub fn make_contiguous(&mut self) -> &mut [T] {
        self.elements.make_contiguous().expect("this storage keeps one block")
    }
}
