//! Swapping, reversing and rotating.

use core::mem;
use core::ops::ControlFlow::{self, Continue};

use super::pairs::try_for_each_pair;
use super::{Sortable, ViewMut};
use crate::geometry::End;
use crate::storage::Storage;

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
    /// Exchanges two elements.
    ///
    /// # Panics
    /// If either index is out of bounds.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(1..).swap(0, 2);
    /// assert_eq!(v, [0, 3, 2, 1]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    #[track_caller]
    pub fn swap(&mut self, i: usize, j: usize) {
        self.span.swap(i, j);
    }

    /// Reverses the order of the elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(..3).reverse();
    /// assert_eq!(v, [2, 1, 0, 3]);
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn reverse(&mut self) {
        let mut runs = self.slices_mut(..);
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
