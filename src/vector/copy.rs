//! Overwriting and copying out many elements.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::ops::RangeBounds;

use allocator_api2::alloc::Allocator;

use super::TieredVec;
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Fills `target` with the elements from `start` on.
    ///
    /// # Panics
    /// If the vector ends first.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut pair = [0; 2];
    /// tiered_vec![1, 2, 3].copy_out(1, &mut pair);
    /// assert_eq!(pair, [2, 3]);
    /// ```
    ///
    /// Takes O(k) time.
    #[track_caller]
    #[inline]
    pub fn copy_out(&self, start: usize, target: &mut [T])
    where
        T: Copy,
    {
        self.view(..).copy_out(start, target);
    }

    /// Overwrites the elements from `start` on with `source`.
    ///
    /// # Panics
    /// If the vector ends first.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.copy_in(1, &[8, 9]);
    /// assert_eq!(v, [1, 8, 9]);
    /// ```
    ///
    /// Takes O(k) time.
    #[track_caller]
    #[inline]
    pub fn copy_in(&mut self, start: usize, source: &[T])
    where
        T: Copy,
    {
        self.buffer.span_mut().copy_in(start, source);
    }

    /// Overwrites all elements with `src`.
    ///
    /// # Panics
    /// If the lengths differ.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2];
    /// v.copy_from_slice(&[8, 9]);
    /// assert_eq!(v, [8, 9]);
    /// ```
    ///
    /// Takes O(n) time.
    #[track_caller]
    pub fn copy_from_slice(&mut self, src: &[T])
    where
        T: Copy,
    {
        self.view_mut(..).copy_from_slice(src);
    }

    /// Overwrites all elements with clones of `src`.
    ///
    /// # Panics
    /// If the lengths differ.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![String::new()];
    /// v.clone_from_slice(&["new".to_owned()]);
    /// assert_eq!(v, ["new"]);
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    #[track_caller]
    pub fn clone_from_slice(&mut self, src: &[T])
    where
        T: Clone,
    {
        self.view_mut(..).clone_from_slice(src);
    }

    /// Copies the elements in `src` to the indexes from `dest` on. The two may overlap.
    ///
    /// # Panics
    /// If the range starts after it ends, or either ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3, 4];
    /// v.copy_within(..3, 1);
    /// assert_eq!(v, [1, 1, 2, 3]);
    /// ```
    ///
    /// Takes O(k) time.
    #[inline]
    #[track_caller]
    pub fn copy_within<R: RangeBounds<usize>>(&mut self, src: R, dest: usize)
    where
        T: Copy,
    {
        self.view_mut(..).copy_within(src, dest);
    }

    /// Sets each `target[i]` to `self[indexes[i]]`. It translates and prefetches a batch of indexes
    /// before it reads them, which beats indexing once the vector has outgrown the cache.
    ///
    /// # Panics
    /// If the slices' lengths differ or an index is out of bounds. `target` may then be written in part.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut found = [0; 3];
    /// tiered_vec![10, 11, 12].gather(&[2, 0, 2], &mut found);
    /// assert_eq!(found, [12, 10, 12]);
    /// ```
    ///
    /// Takes O(k) time.
    #[track_caller]
    pub fn gather(&self, indexes: &[usize], target: &mut [T])
    where
        T: Clone,
    {
        let (wanted, room) = (indexes.len(), target.len());
        assert!(wanted == room, "gather: {wanted} indexes for a target of length {room}");
        self.buffer.gather(indexes, target);
    }

    /// Overwrites every element with a clone of `value`, and the last with `value` itself.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2];
    /// v.fill(0);
    /// assert_eq!(v, [0, 0]);
    /// ```
    ///
    /// Takes O(n) time.
    pub fn fill(&mut self, value: T)
    where
        T: Clone,
    {
        self.view_mut(..).fill(value);
    }

    /// Overwrites every element with a result of `make`, in order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2];
    /// v.fill_with(Default::default);
    /// assert_eq!(v, [0, 0]);
    /// ```
    ///
    /// Takes O(n) time.
    pub fn fill_with<F: FnMut() -> T>(&mut self, make: F) {
        self.view_mut(..).fill_with(make);
    }

    /// Clones the elements into a `Vec`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![1, 2].to_vec(), vec![1, 2]);
    /// ```
    ///
    /// Takes O(n) time.
    #[cfg(feature = "alloc")]
    #[must_use]
    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        self.view(..).to_vec()
    }
}
