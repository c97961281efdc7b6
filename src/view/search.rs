//! Finding elements, and telling whether they are in order.

use core::cmp::Ordering;

use super::View;
use super::pairs::runs_equal;
use crate::storage::Storage;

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

    #[inline]
    pub(crate) fn is_sorted_by(&self, mut in_order: impl FnMut(&'a T, &'a T) -> bool) -> bool {
        let mut last = None;
        self.slices(..).all(|run| {
            let joins = core::mem::replace(&mut last, run.last())
                .is_none_or(|last| in_order(last, &run[0]));
            joins && run.is_sorted_by(&mut in_order)
        })
    }
}
