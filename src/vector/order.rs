//! Reversing, rotating, and making one slice.

use allocator_api2::alloc::Allocator;

use super::TieredVec;
use crate::geometry::End;
use crate::storage::{OneBlock, Storage};

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Reverses the order of the elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.reverse();
    /// assert_eq!(v, [3, 2, 1]);
    /// ```
    ///
    /// Takes O(n) time.
    pub fn reverse(&mut self) {
        self.view_mut(..).reverse();
    }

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
        self.buffer.rotate(End::Front, n);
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
        self.buffer.rotate(End::Back, n);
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
        self.buffer.make_contiguous().expect("this storage keeps one block")
    }
}
