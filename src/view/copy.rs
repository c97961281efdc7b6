//! Overwriting and copying out many elements.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, vec::Vec};
use core::ops::RangeBounds;

use super::pairs::clone_runs;
use super::{View, ViewMut};
use crate::storage::Storage;

impl<'a, T, S: Storage> View<'a, T, S> {
    /// It is empty only if the view is.
    #[inline]
    pub(crate) fn first_run(&self) -> &'a [T] {
        self.slices(..).next().unwrap_or_default()
    }

    /// Fills `target` with the elements from `start` on.
    ///
    /// # Panics
    /// If the view ends first.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// let mut pair = [0; 2];
    /// v.view(1..).copy_out(1, &mut pair);
    /// assert_eq!(pair, [2, 3]);
    /// ```
    ///
    /// Takes O(k) time.
    #[inline]
    #[track_caller]
    pub fn copy_out(&self, start: usize, target: &mut [T])
    where
        T: Copy,
    {
        self.span.copy_out(start, target);
    }

    /// Clones the elements into a `Vec`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(2..).to_vec(), [2, 3]);
    /// ```
    ///
    /// Takes O(n) time.
    #[cfg(feature = "alloc")]
    #[inline]
    #[must_use]
    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        let mut copy = Vec::with_capacity(self.len());
        self.slices(..).for_each(|run| copy.extend_from_slice(run));
        copy
    }

    /// Returns the elements as a slice: borrowed if they are one run, and else cloned.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(2..).to_cow()[..], [2, 3]);
    /// ```
    ///
    /// Takes O(1) time if it borrows, and else O(n).
    #[cfg(feature = "alloc")]
    #[inline]
    #[must_use]
    pub fn to_cow(&self) -> Cow<'a, [T]>
    where
        T: Clone,
    {
        let first = self.first_run();
        if first.len() == self.len() { Cow::Borrowed(first) } else { Cow::Owned(self.to_vec()) }
    }
}

impl<T, S: Storage> ViewMut<'_, T, S> {
    /// Overwrites all elements with `src`.
    ///
    /// # Panics
    /// If the lengths differ.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(2..).copy_from_slice(&[8, 9]);
    /// assert_eq!(v, [0, 1, 8, 9]);
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    #[track_caller]
    pub fn copy_from_slice(&mut self, src: &[T])
    where
        T: Copy,
    {
        let (from, to) = (src.len(), self.len());
        assert!(
            from == to,
            "copy_from_slice: source slice length ({from}) does not match destination slice length ({to})"
        );
        self.span.copy_in(0, src);
    }

    /// Overwrites all elements with clones of `src`.
    ///
    /// # Panics
    /// If the lengths differ.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(2..).clone_from_slice(&[8, 9]);
    /// assert_eq!(v, [0, 1, 8, 9]);
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    #[track_caller]
    pub fn clone_from_slice(&mut self, src: &[T])
    where
        T: Clone,
    {
        assert!(self.len() == src.len(), "destination and source slices have different lengths");
        clone_runs(self.slices_mut(..), [src]);
    }

    /// Copies the elements in `src` to the indexes from `dest` on. The two may overlap.
    ///
    /// # Panics
    /// If the range starts after it ends, or either ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(1..).copy_within(..2, 1);
    /// assert_eq!(v, [0, 1, 1, 2]);
    /// ```
    ///
    /// Takes O(k) time.
    #[inline]
    #[track_caller]
    pub fn copy_within<R: RangeBounds<usize>>(&mut self, src: R, dest: usize)
    where
        T: Copy,
    {
        self.span.copy_within(src, dest);
    }

    /// Overwrites every element with a clone of `value`, and the last with `value` itself.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(..2).fill(7);
    /// assert_eq!(v, [7, 7, 2, 3]);
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn fill(&mut self, value: T)
    where
        T: Clone,
    {
        let mut elements = self.iter_mut();
        if let Some(last) = elements.next_back() {
            elements.for_each(|element| element.clone_from(&value));
            *last = value;
        }
    }

    /// Overwrites every element with a result of `make`, in order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(2..).fill_with(Default::default);
    /// assert_eq!(v, [0, 1, 0, 0]);
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn fill_with<F: FnMut() -> T>(&mut self, mut make: F) {
        self.iter_mut().for_each(|element| *element = make());
    }
}
