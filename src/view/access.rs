//! The methods in which the two views differ from each other and from the vector, and indexing.

#[cfg(feature = "alloc")]
use alloc::borrow::Cow;
use core::ops::{Index, IndexMut};

use super::{View, ViewMut};
use crate::bounds;
use crate::iter::IterMut;
use crate::storage::Storage;

impl<'a, T, S: Storage> View<'a, T, S> {
    /// Returns the number of elements.
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn len(&self) -> usize {
        self.span.len()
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
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub fn get(&self, index: usize) -> Option<&'a T> {
        self.span.get(index)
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

    /// The first contiguous piece. It is empty only if the view is.
    #[inline]
    pub(crate) fn first_run(&self) -> &'a [T] {
        self.slices(..).next().unwrap_or_default()
    }
}

impl<T, S: Storage> ViewMut<'_, T, S> {
    /// Returns the number of elements.
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn len(&self) -> usize {
        self.span.len()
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
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub fn get(&self, index: usize) -> Option<&T> {
        self.span().get(index)
    }

    /// As [`get`](Self::get), mutably.
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        self.span.get_mut(index)
    }

    /// Borrows the same elements, as a [`View`].
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn as_view(&self) -> View<'_, T, S> {
        View::new(self.span())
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
}

impl<T, S: Storage> Index<usize> for View<'_, T, S> {
    type Output = T;

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[track_caller]
    fn index(&self, index: usize) -> &T {
        let Some(element) = self.get(index) else { bounds::bad_index(index, self.len()) };
        element
    }
}

impl<T, S: Storage> Index<usize> for ViewMut<'_, T, S> {
    type Output = T;

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[track_caller]
    fn index(&self, index: usize) -> &T {
        let Some(element) = self.get(index) else { bounds::bad_index(index, self.len()) };
        element
    }
}

impl<T, S: Storage> IndexMut<usize> for ViewMut<'_, T, S> {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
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
