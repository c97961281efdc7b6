//! Reading a view: its elements, one at a time or by range, and searches among them.

use core::cmp::Ordering;
use core::ops::{Index, RangeBounds};

use super::pairs::runs_equal;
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

    /// As [`split_at`](Self::split_at), but returns `None` if `mid` exceeds the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert!(v.view(1..).split_at_checked(4).is_none());
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn split_at_checked(&self, mid: usize) -> Option<(Self, Self)> {
        (mid <= self.len()).then(|| self.split_at(mid))
    }

    /// Returns the first element and the rest, unless the view is empty.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// let (first, rest) = v.view(1..).split_first().unwrap();
    /// assert!(*first == 1 && rest == [2, 3]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn split_first(&self) -> Option<(&'a T, Self)> {
        Some((self.first()?, self.view(1..)))
    }

    /// Returns the last element and the rest, unless the view is empty.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// let (last, rest) = v.view(1..).split_last().unwrap();
    /// assert!(*last == 3 && rest == [1, 2]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn split_last(&self) -> Option<(&'a T, Self)> {
        Some((self.last()?, self.view(..self.len() - 1)))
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

impl<'a, T, S: Storage> View<'a, T, S> {
    /// Returns whether an element equals `x`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert!(!v.view(1..).contains(&0));
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn contains(&self, x: &T) -> bool
    where
        T: PartialEq,
    {
        self.slices(..).any(|run| run.contains(x))
    }

    /// Returns whether the first elements equal `needle`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert!(v.view(1..).starts_with(&[1, 2]));
    /// ```
    ///
    /// Takes O(k) time.
    #[inline]
    pub fn starts_with(&self, needle: &[T]) -> bool
    where
        T: PartialEq,
    {
        needle.len() <= self.len() && runs_equal([needle], self.slices(..needle.len()))
    }

    /// Returns whether the last elements equal `needle`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert!(v.view(..3).ends_with(&[1, 2]));
    /// ```
    ///
    /// Takes O(k) time.
    #[inline]
    pub fn ends_with(&self, needle: &[T]) -> bool
    where
        T: PartialEq,
    {
        let start = self.len().checked_sub(needle.len());
        start.is_some_and(|start| runs_equal([needle], self.slices(start..)))
    }

    /// Finds `x` in a sorted view. If several elements match, any one may be found.
    ///
    /// # Errors
    /// If none matches, returns the index at which inserting `x` keeps the order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(1..).binary_search(&2), Ok(1));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn binary_search(&self, x: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by(|element| element.cmp(x))
    }

    /// As [`binary_search`](Self::binary_search); `compare` orders an element against the target.
    ///
    /// # Errors
    /// If none matches, returns the index at which the target belongs.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(..2).binary_search_by(|x| x.cmp(&3)), Err(2));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn binary_search_by<F>(&self, compare: F) -> Result<usize, usize>
    where
        F: FnMut(&'a T) -> Ordering,
    {
        self.span.find(compare).map(|(index, _)| index)
    }

    /// As [`binary_search`](Self::binary_search), in a view sorted by `key`.
    ///
    /// # Errors
    /// If none matches, returns the index at which `target` belongs.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(1..).binary_search_by_key(&30, |x| x * 10), Ok(2));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn binary_search_by_key<B, F>(&self, target: &B, mut key: F) -> Result<usize, usize>
    where
        F: FnMut(&'a T) -> B,
        B: Ord,
    {
        self.binary_search_by(|element| key(element).cmp(target))
    }

    /// Returns the index of the first element that `predicate` rejects, given that all those that
    /// it accepts come first.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(1..).partition_point(|&x| x < 3), 2);
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, predicate: P) -> usize {
        self.span.partition_point(predicate)
    }

    /// Returns whether no element is greater than, or incomparable with, the next.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(tiered_vec![9, 1, 2].view(1..).is_sorted());
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn is_sorted(&self) -> bool
    where
        T: PartialOrd,
    {
        let mut last = None;
        self.slices(..).all(|run| {
            let joins =
                core::mem::replace(&mut last, run.last()).is_none_or(|last| *last <= run[0]);
            joins && run.is_sorted()
        })
    }

    /// Returns whether `in_order` accepts each element and the next.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(tiered_vec![0, 2, 1].view(1..).is_sorted_by(|a, b| a > b));
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn is_sorted_by<F: FnMut(&'a T, &'a T) -> bool>(&self, mut in_order: F) -> bool {
        let mut last = None;
        self.slices(..).all(|run| {
            let joins = core::mem::replace(&mut last, run.last())
                .is_none_or(|last| in_order(last, &run[0]));
            joins && run.is_sorted_by(&mut in_order)
        })
    }

    /// Returns whether the elements' keys are sorted.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(tiered_vec!["ccc", "b", "aa"].view(1..).is_sorted_by_key(|x| x.len()));
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn is_sorted_by_key<F: FnMut(&'a T) -> K, K: PartialOrd>(&self, key: F) -> bool {
        self.iter().is_sorted_by_key(key)
    }
}
