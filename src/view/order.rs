//! A view's rotations, and the work behind the shared methods that reorder elements.

use core::cmp::Ordering;
use core::mem;
use core::ops::ControlFlow::{self, Continue};

use super::pairs::try_for_each_pair;
use super::{ViewMut, quicksort};
use crate::geometry::End;
use crate::iter::SlicesMut;
use crate::storage::Storage;

/// Reverses the elements, by swapping pieces of equal length from the two ends.
#[inline]
pub(crate) fn reverse_runs<T, S: Storage>(mut runs: SlicesMut<'_, T, S>) {
    let (mut front, mut back): (&mut [T], &mut [T]) = (&mut [], &mut []);
    loop {
        if front.is_empty() {
            let Some(run) = runs.next() else { return back.reverse() };
            front = run;
        }
        if back.is_empty() {
            let Some(run) = runs.next_back() else { return front.reverse() };
            back = run;
        }
        let count = front.len().min(back.len());
        let (first, last);
        (first, front) = front.split_at_mut(count);
        (back, last) = back.split_at_mut(back.len() - count);
        swap_reversed(first, last);
    }
}

/// As parameters the slices are known not to overlap, so this is vectorised.
#[inline]
fn swap_reversed<T>(first: &mut [T], last: &mut [T]) {
    let len = first.len();
    let last = &mut last[..len];
    for at in 0..len {
        mem::swap(&mut first[at], &mut last[len - 1 - at]);
    }
}

impl<T, S: Storage> ViewMut<'_, T, S> {
    /// Moves the first `mid` elements to the back.
    ///
    /// # Panics
    /// If `mid` exceeds the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(1..).rotate_left(1);
    /// assert_eq!(v, [0, 2, 3, 1]);
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    #[track_caller]
    pub fn rotate_left(&mut self, mid: usize) {
        assert!(mid <= self.len());
        self.view_mut(..).rotate(mid);
    }

    /// Moves the last `k` elements to the front.
    ///
    /// # Panics
    /// If `k` exceeds the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(1..).rotate_right(1);
    /// assert_eq!(v, [0, 3, 1, 2]);
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    #[track_caller]
    pub fn rotate_right(&mut self, k: usize) {
        assert!(k <= self.len());
        let mid = self.len() - k;
        self.view_mut(..).rotate(mid);
    }

    /// Exchanges the first `front` elements with the rest.
    ///
    /// Swapping the shorter part with as much of the longer, next to it, puts that much in its place
    /// and leaves a smaller rotation.
    fn rotate(mut self, mut front: usize) {
        loop {
            if let Some(run) = self.one_slice() {
                return run.rotate_left(front);
            }
            let (shorter, count) = End::nearer(front, self.len() - front);
            if count == 0 || self.span.rotate_few(shorter, count) {
                return;
            }
            let (mut left, mut right) = self.split_at_mut(front);
            let (left, right) = (left.slices_mut(front - count..), right.slices_mut(..count));
            let _: ControlFlow<()> = try_for_each_pair(left, right, |left, right| {
                left.swap_with_slice(right);
                Continue(())
            });
            (self, front) = match shorter {
                End::Front => (self.into_split_at(count).1, front),
                End::Back => (self.into_split_at(front).0, front - count),
            };
        }
    }
}

/// Elements that may be able to become one slice, which the slice sorts then take.
pub(crate) trait Sortable<T, S: Storage> {
    fn all(&mut self) -> ViewMut<'_, T, S>;
    fn one_slice(&mut self) -> Option<&mut [T]>;

    #[inline]
    fn sort_in_place<F: FnMut(&T, &T) -> Ordering>(
        &mut self,
        mut compare: F,
        sort_slice: impl FnOnce(&mut [T], F),
    ) {
        if self.all().sort_if_monotonic(&mut compare) {
            return;
        }
        match self.one_slice() {
            Some(elements) => sort_slice(elements, compare),
            None => quicksort::sort(&mut self.all(), &mut compare),
        }
    }

    #[cfg(feature = "alloc")]
    #[inline]
    fn sort_stably<F: FnMut(&T, &T) -> Ordering>(
        &mut self,
        mut compare: F,
        sort_slice: impl FnOnce(&mut [T], F),
    ) {
        if !self.all().sort_if_monotonic(&mut compare) {
            self.with_one_slice(|elements| sort_slice(elements, compare));
        }
    }

    /// Lends the elements as one slice, through a copy if need be.
    #[cfg(feature = "alloc")]
    #[inline]
    fn with_one_slice(&mut self, work: impl FnOnce(&mut [T])) {
        match self.one_slice() {
            Some(elements) => work(elements),
            None => self.all().span.with_copy(work),
        }
    }
}

impl<T, S: Storage> Sortable<T, S> for ViewMut<'_, T, S> {
    #[inline]
    fn all(&mut self) -> ViewMut<'_, T, S> {
        self.view_mut(..)
    }

    #[inline]
    fn one_slice(&mut self) -> Option<&mut [T]> {
        let len = self.len();
        Some(self.slices_mut(..).next().unwrap_or_default()).filter(|run| run.len() == len)
    }
}

impl<'a, T, S: Storage> ViewMut<'a, T, S> {
    /// Sorts elements that are in order, or strictly in reverse, without joining their runs.
    /// Returns whether it did. One run is left to the slice sorts, which check the same.
    #[inline]
    fn sort_if_monotonic(mut self, compare: &mut impl FnMut(&T, &T) -> Ordering) -> bool {
        if self.one_slice().is_some() {
            return false;
        }
        if compare(&self[1], &self[0]).is_ge() {
            return self.is_sorted_by(|a, b| compare(b, a).is_ge());
        }
        let descends = self.is_sorted_by(|a, b| compare(b, a).is_lt());
        if descends {
            self.reverse();
        }
        descends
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
