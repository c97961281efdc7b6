//! A view's elements, one at a time or by range.

use core::ops::{Index, RangeBounds};

use super::{View, Windows};
use crate::bounds;
use crate::iter::{Chunks, Iter, Slices};
use crate::storage::Storage;

impl<'a, T, S: Storage> View<'a, T, S> {
    /// Returns the number of elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(1..).len(), 3);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn len(&self) -> usize {
        self.span.len()
    }

    /// Returns whether there is no element.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert!(v.view(2..2).is_empty());
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Returns the element at `index`, or `None` if that is outside the view.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!((v.view(1..3).get(1), v.view(1..3).get(2)), (Some(&2), None));
    /// ```
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub fn get(&self, index: usize) -> Option<&'a T> {
        self.span.get(index)
    }

    /// Returns the first element, if any.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(1..3).first(), Some(&1));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn first(&self) -> Option<&'a T> {
        self.get(0)
    }

    /// Returns the last element, if any.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(1..3).last(), Some(&2));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn last(&self) -> Option<&'a T> {
        self.get(self.len().wrapping_sub(1))
    }

    /// Iterates over the elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(2..).iter().sum::<i32>(), 5);
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each element.
    #[inline]
    pub fn iter(&self) -> Iter<'a, T, S> {
        Iter::new(self.span.lend())
    }

    /// As [`TieredVec::slices`](crate::TieredVec::slices).
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert!(v.view(1..).slices(1..).flatten().eq(&[2, 3]));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each piece.
    #[inline]
    #[track_caller]
    pub fn slices<R: RangeBounds<usize>>(&self, range: R) -> Slices<'a, T, S> {
        Slices::new(self.span.part(range).lend())
    }

    /// Narrows the view to `range`.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(1..).view(..2), [1, 2]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    #[track_caller]
    pub fn view<R: RangeBounds<usize>>(&self, range: R) -> Self {
        Self::new(self.span.part(range))
    }

    /// Returns the elements before `mid`, and those from there on.
    ///
    /// # Panics
    /// If `mid` exceeds the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(1..).split_at(2).1, [3]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    #[track_caller]
    pub fn split_at(&self, mid: usize) -> (Self, Self) {
        let (front, back) = self.span.split_at(mid);
        (Self::new(front), Self::new(back))
    }

    /// As [`TieredVec::windows`](crate::TieredVec::windows).
    ///
    /// # Panics
    /// If `size` is zero.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert!(v.view(1..).windows(2).eq([[1, 2], [2, 3]]));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each window.
    #[inline]
    #[track_caller]
    pub fn windows(&self, size: usize) -> Windows<'a, T, S> {
        Windows::new(*self, size)
    }

    /// As [`TieredVec::chunks`](crate::TieredVec::chunks).
    ///
    /// # Panics
    /// If `chunk_size` is zero.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert!(v.view(1..).chunks(2).map(Iterator::count).eq([2, 1]));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each chunk.
    #[inline]
    #[track_caller]
    pub fn chunks(&self, chunk_size: usize) -> Chunks<'a, T, S> {
        Chunks::new(self.span.lend(), chunk_size)
    }
}

impl<T, S: Storage> Index<usize> for View<'_, T, S> {
    type Output = T;

    #[inline(always)]
    #[track_caller]
    fn index(&self, index: usize) -> &T {
        let Some(element) = self.get(index) else { bounds::bad_index(index, self.len()) };
        element
    }
}

impl<'a, T, S: Storage> IntoIterator for View<'a, T, S> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T, S>;

    #[inline]
    fn into_iter(self) -> Iter<'a, T, S> {
        self.iter()
    }
}

impl<'a, T, S: Storage> IntoIterator for &View<'a, T, S> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T, S>;

    #[inline]
    fn into_iter(self) -> Iter<'a, T, S> {
        self.iter()
    }
}
