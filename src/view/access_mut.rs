//! A mutable view's elements, one at a time or by range.

use core::ops::{Index, IndexMut, RangeBounds};

use super::{View, ViewMut};
use crate::bounds;
use crate::iter::{ChunksMut, Iter, IterMut, SlicesMut};
use crate::storage::Storage;

impl<T, S: Storage> ViewMut<'_, T, S> {
    /// Borrows the same elements, to read them.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// assert!(v.view_mut(1..).as_view().contains(&2));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn as_view(&self) -> View<'_, T, S> {
        View::new(self.span.shared())
    }

    /// Returns the number of elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view_mut(1..).len(), 3);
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
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// assert!(v.view_mut(2..2).is_empty());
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
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view_mut(1..3).get(2), None);
    /// ```
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub fn get(&self, index: usize) -> Option<&T> {
        self.span.shared().get(index)
    }

    /// As [`get`](Self::get), mutably.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// *v.view_mut(1..).get_mut(1).unwrap() = 9;
    /// assert_eq!(v, [0, 1, 9, 3]);
    /// ```
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        self.span.get_mut(index)
    }

    /// Returns the first element mutably, if any.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view_mut(1..3).first_mut(), Some(&mut 1));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn first_mut(&mut self) -> Option<&mut T> {
        self.get_mut(0)
    }

    /// Returns the last element mutably, if any.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view_mut(1..3).last_mut(), Some(&mut 2));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn last_mut(&mut self) -> Option<&mut T> {
        self.get_mut(self.len().wrapping_sub(1))
    }

    /// Iterates over the elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view_mut(2..).iter().sum::<i32>(), 5);
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each element.
    #[inline]
    pub fn iter(&self) -> Iter<'_, T, S> {
        self.as_view().iter()
    }

    /// As [`iter`](Self::iter), mutably.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(2..).iter_mut().for_each(|x| *x *= 2);
    /// assert_eq!(v, [0, 1, 4, 6]);
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each element.
    #[inline]
    pub fn iter_mut(&mut self) -> IterMut<'_, T, S> {
        self.view_mut(..).into_iter()
    }

    /// As [`TieredVec::slices_mut`](crate::TieredVec::slices_mut).
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(1..).slices_mut(1..).for_each(|piece| piece.fill(7));
    /// assert_eq!(v, [0, 1, 7, 7]);
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each piece.
    #[inline]
    #[track_caller]
    pub fn slices_mut<R: RangeBounds<usize>>(&mut self, range: R) -> SlicesMut<'_, T, S> {
        SlicesMut::new(self.span.reborrow().part(range).lend_mut())
    }

    /// Borrows the elements in `range`.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(1..).view_mut(..2).fill(7);
    /// assert_eq!(v, [0, 7, 7, 3]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    #[track_caller]
    pub fn view_mut<R: RangeBounds<usize>>(&mut self, range: R) -> ViewMut<'_, T, S> {
        ViewMut::new(self.span.reborrow().part(range))
    }

    /// Borrows the elements before `mid`, and those from there on.
    ///
    /// # Panics
    /// If `mid` exceeds the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// let mut tail = v.view_mut(1..);
    /// let (mut front, back) = tail.split_at_mut(1);
    /// front[0] += back[1];
    /// assert_eq!(tail, [4, 2, 3]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    #[track_caller]
    pub fn split_at_mut(&mut self, mid: usize) -> (ViewMut<'_, T, S>, ViewMut<'_, T, S>) {
        self.view_mut(..).into_split_at(mid)
    }

    /// As [`split_at_mut`](Self::split_at_mut), and the halves live as long as the view could.
    ///
    /// # Panics
    /// If `mid` exceeds the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// let (front, back) = v.view_mut(1..).into_split_at(1);
    /// assert!(front == [1] && back == [2, 3]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    #[track_caller]
    pub fn into_split_at(self, mid: usize) -> (Self, Self) {
        let (front, back) = self.span.split_at(mid);
        (Self::new(front), Self::new(back))
    }

    /// As [`TieredVec::chunks_mut`](crate::TieredVec::chunks_mut).
    ///
    /// # Panics
    /// If `chunk_size` is zero.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(1..).chunks_mut(2).for_each(|mut chunk| *chunk.next().unwrap() = 9);
    /// assert_eq!(v, [0, 9, 2, 9]);
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each chunk.
    #[inline]
    #[track_caller]
    pub fn chunks_mut(&mut self, chunk_size: usize) -> ChunksMut<'_, T, S> {
        ChunksMut::new(self.span.reborrow().lend_mut(), chunk_size)
    }
}

impl<T, S: Storage> Index<usize> for ViewMut<'_, T, S> {
    type Output = T;

    #[inline(always)]
    #[track_caller]
    fn index(&self, index: usize) -> &T {
        let Some(element) = self.get(index) else { bounds::bad_index(index, self.len()) };
        element
    }
}

impl<T, S: Storage> IndexMut<usize> for ViewMut<'_, T, S> {
    #[inline(always)]
    #[track_caller]
    fn index_mut(&mut self, index: usize) -> &mut T {
        let len = self.len();
        let Some(element) = self.get_mut(index) else { bounds::bad_index(index, len) };
        element
    }
}

impl<'a, T, S: Storage> IntoIterator for ViewMut<'a, T, S> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T, S>;

    #[inline]
    fn into_iter(self) -> IterMut<'a, T, S> {
        IterMut::new(self.span.lend_mut())
    }
}

impl<'a, T, S: Storage> IntoIterator for &'a ViewMut<'_, T, S> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T, S>;

    #[inline]
    fn into_iter(self) -> Iter<'a, T, S> {
        self.iter()
    }
}

impl<'a, T, S: Storage> IntoIterator for &'a mut ViewMut<'_, T, S> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T, S>;

    #[inline]
    fn into_iter(self) -> IterMut<'a, T, S> {
        self.iter_mut()
    }
}
