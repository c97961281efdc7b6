//! The iterator over overlapping windows.

use core::iter::FusedIterator;
use core::{array, fmt};

use super::debug_items;
use crate::storage::{Implicit, Storage};
use crate::typed::Lent;

/// Every `N` neighbouring elements, from
/// [`TieredVec::array_windows`](crate::TieredVec::array_windows).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let v = tiered_vec![1, 2, 3];
/// let mut pairs: ArrayWindows<'_, i32, 2> = v.array_windows();
/// assert_eq!(pairs.next_back(), Some([&2, &3]));
/// ```
#[must_use = "iterators are lazy"]
pub struct ArrayWindows<'a, T, const N: usize, S: Storage = Implicit> {
    /// How many windows are left.
    len: usize,
    /// The windows just before and just after those, or `None` if there never was one. Their
    /// outermost elements are never shown, so any will do for them at the start.
    around: Option<[[&'a T; N]; 2]>,
    /// The elements that follow the window before.
    ahead: Lent<'a, T, S>,
    /// The elements that precede the window after.
    behind: Lent<'a, T, S>,
}

impl<'a, T, const N: usize, S: Storage> ArrayWindows<'a, T, N, S> {
    #[inline]
    #[track_caller]
    pub(crate) fn new(elements: Lent<'a, T, S>) -> Self {
        assert!(N != 0, "window size must be non-zero");
        let (len, any) = (elements.len().saturating_sub(N - 1), elements.clone().next());
        let around = any.filter(|_| len != 0).map(|any| [[any; N]; 2]);
        let mut windows = Self { len, around, ahead: elements.clone(), behind: elements };
        for _ in 1..N {
            windows.step();
            windows.step_back();
        }
        windows
    }

    #[inline(always)]
    fn step(&mut self) -> Option<[&'a T; N]> {
        let ([window, _], last) = (self.around.as_mut()?, self.ahead.next()?);
        *window = array::from_fn(|at| window.get(at + 1).copied().unwrap_or(last));
        Some(*window)
    }

    #[inline(always)]
    fn step_back(&mut self) -> Option<[&'a T; N]> {
        let ([_, window], first) = (self.around.as_mut()?, self.behind.next_back()?);
        *window = array::from_fn(|at| at.checked_sub(1).map_or(first, |before| window[before]));
        Some(*window)
    }

    /// Counts `n` windows and one more as gone. Returns how many of them need not be stepped
    /// through, because none of their elements is in the last.
    #[inline]
    fn pass(&mut self, n: usize) -> Option<usize> {
        let left = self.len.saturating_sub(n).checked_sub(1);
        self.len = left.unwrap_or(0);
        left.map(|_| n.saturating_sub(N - 1))
    }
}

impl<'a, T, const N: usize, S: Storage> Iterator for ArrayWindows<'a, T, N, S> {
    type Item = [&'a T; N];

    #[inline]
    fn next(&mut self) -> Option<[&'a T; N]> {
        self.len = self.len.checked_sub(1)?;
        self.step()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<[&'a T; N]> {
        let skipped = self.pass(n)?;
        self.ahead.take_front(skipped);
        (skipped..=n).fold(None, |_, _| self.step())
    }

    fn count(self) -> usize {
        self.len
    }

    fn last(mut self) -> Option<[&'a T; N]> {
        self.next_back()
    }
}

impl<'a, T, const N: usize, S: Storage> DoubleEndedIterator for ArrayWindows<'a, T, N, S> {
    #[inline]
    fn next_back(&mut self) -> Option<[&'a T; N]> {
        self.len = self.len.checked_sub(1)?;
        self.step_back()
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<[&'a T; N]> {
        let skipped = self.pass(n)?;
        self.behind.take_back(skipped);
        (skipped..=n).fold(None, |_, _| self.step_back())
    }
}

impl<T, const N: usize, S: Storage> ExactSizeIterator for ArrayWindows<'_, T, N, S> {}
impl<T, const N: usize, S: Storage> FusedIterator for ArrayWindows<'_, T, N, S> {}

impl<T, const N: usize, S: Storage> Clone for ArrayWindows<'_, T, N, S> {
    fn clone(&self) -> Self {
        Self { ahead: self.ahead.clone(), behind: self.behind.clone(), ..*self }
    }
}

impl<T: fmt::Debug, const N: usize, S: Storage> fmt::Debug for ArrayWindows<'_, T, N, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "ArrayWindows", self.clone())
    }
}
