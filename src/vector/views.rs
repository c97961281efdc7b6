//! Ranges that can be passed round like slices.

use core::ops::RangeBounds;

use allocator_api2::alloc::Allocator;

use super::TieredVec;
use crate::storage::Storage;
use crate::view::{View, ViewMut, Windows};

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Borrows the elements in `range`, as `&v[range]` does for a `Vec`.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(1..3), [1, 2]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline(always)]
    #[track_caller]
    pub fn view<R: RangeBounds<usize>>(&self, range: R) -> View<'_, T, S> {
        View::new(self.buffer.span().part(range))
    }

    /// As [`view`](Self::view), mutably.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(1..).reverse();
    /// assert_eq!(v, [0, 3, 2, 1]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline(always)]
    #[track_caller]
    pub fn view_mut<R: RangeBounds<usize>>(&mut self, range: R) -> ViewMut<'_, T, S> {
        ViewMut::new(self.buffer.span_mut().part(range))
    }

    /// Borrows the elements before `mid`, and those from there on.
    ///
    /// # Panics
    /// If `mid` exceeds the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// let (front, back) = v.split_at(1);
    /// assert!(front == [0] && back == [1, 2, 3]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    #[track_caller]
    pub fn split_at(&self, mid: usize) -> (View<'_, T, S>, View<'_, T, S>) {
        self.view(..).split_at(mid)
    }

    /// As [`split_at`](Self::split_at), mutably. The halves may go to two threads.
    ///
    /// # Panics
    /// If `mid` exceeds the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// let (mut front, mut back) = v.split_at_mut(2);
    /// std::thread::scope(|scope| {
    ///     scope.spawn(|| front.fill(7));
    ///     back.reverse();
    /// });
    /// assert_eq!(v, [7, 7, 3, 2]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    #[track_caller]
    pub fn split_at_mut(&mut self, mid: usize) -> (ViewMut<'_, T, S>, ViewMut<'_, T, S>) {
        self.view_mut(..).into_split_at(mid)
    }

    /// Iterates over a view of every `size` neighbouring elements.
    ///
    /// Each access through a view translates an index. For a small constant size,
    /// [`array_windows`](Self::array_windows) is faster.
    ///
    /// # Panics
    /// If `size` is zero.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert!(v.windows(3).eq([[0, 1, 2], [1, 2, 3]]));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each window.
    #[inline]
    #[track_caller]
    pub fn windows(&self, size: usize) -> Windows<'_, T, S> {
        self.view(..).windows(size)
    }
}
