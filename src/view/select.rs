//! Finding the element of one rank, with less work than a sort.

use core::cmp::Ordering;

use super::{ViewMut, quicksort};
use crate::storage::Storage;

impl<'a, T, S: Storage> ViewMut<'a, T, S> {
    /// Puts at `index` the element that sorting would put there, with none greater before it and none less
    /// after it. Returns those before, that element, and those after. It does not allocate.
    ///
    /// # Panics
    /// If `index` is not below the length. It may also panic if the order is not total. All elements stay in
    /// the view.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![4, 1, 5, 2, 3];
    /// assert_eq!(*v.view_mut(..).select_nth_unstable(2).1, 3);
    /// ```
    ///
    /// Takes O(n) time on all but contrived input, and never more than O(n log n).
    #[inline]
    #[track_caller]
    pub fn select_nth_unstable(
        &mut self,
        index: usize,
    ) -> (ViewMut<'_, T, S>, &mut T, ViewMut<'_, T, S>)
    where
        T: Ord,
    {
        self.select_nth_unstable_by(index, T::cmp)
    }

    /// As [`select_nth_unstable`](Self::select_nth_unstable), in the order of `compare`.
    ///
    /// # Panics
    /// If `index` is not below the length. It may also panic if the order is not total. All elements stay in
    /// the view.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![4, 1, 5, 2, 3];
    /// assert_eq!(*v.view_mut(..).select_nth_unstable_by(1, |a, b| b.cmp(a)).1, 4);
    /// ```
    ///
    /// Takes O(n) time on all but contrived input, and never more than O(n log n).
    #[inline]
    #[track_caller]
    pub fn select_nth_unstable_by<F: FnMut(&T, &T) -> Ordering>(
        &mut self,
        index: usize,
        compare: F,
    ) -> (ViewMut<'_, T, S>, &mut T, ViewMut<'_, T, S>) {
        self.view_mut(..).into_selected(index, compare)
    }

    /// As [`select_nth_unstable`](Self::select_nth_unstable), in the order of `key`.
    ///
    /// # Panics
    /// If `index` is not below the length. It may also panic if the order is not total. All elements stay in
    /// the view.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![4, 1, 5, 2, 3];
    /// assert_eq!(*v.view_mut(..).select_nth_unstable_by_key(0, |x| x % 5).1, 5);
    /// ```
    ///
    /// Takes O(n) time on all but contrived input, and never more than O(n log n).
    #[inline]
    #[track_caller]
    pub fn select_nth_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(
        &mut self,
        index: usize,
        mut key: F,
    ) -> (ViewMut<'_, T, S>, &mut T, ViewMut<'_, T, S>) {
        self.select_nth_unstable_by(index, |a, b| key(a).cmp(&key(b)))
    }

    /// As `select_nth_unstable_by`, and the parts live as long as the view could.
    #[track_caller]
    pub(crate) fn into_selected(
        mut self,
        index: usize,
        mut compare: impl FnMut(&T, &T) -> Ordering,
    ) -> (Self, &'a mut T, Self) {
        let len = self.len();
        assert!(index < len, "partition_at_index index {index} greater than length of slice {len}");
        quicksort::select(&mut self, index, &mut compare);
        let (before, rest) = self.into_split_at(index);
        let (selected, after) = rest.into_split_at(1);
        (before, selected.into_iter().next().expect("it has one element"), after)
    }
}
