//! The iterator over overlapping views.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::View;
use crate::storage::{Implicit, Storage};

/// A view of every few neighbouring elements, from [`TieredVec::windows`](crate::TieredVec::windows).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let v = tiered_vec![1, 4, 9];
/// assert!(v.windows(2).map(|pair| pair[1] - pair[0]).eq([3, 5]));
/// ```
#[must_use = "iterators are lazy"]
pub struct Windows<'a, T, S: Storage = Implicit> {
    elements: View<'a, T, S>,
    size: usize,
    /// Where the remaining windows start.
    starts: Range<usize>,
}

impl<'a, T, S: Storage> Windows<'a, T, S> {
    #[inline]
    #[track_caller]
    pub(crate) fn new(elements: View<'a, T, S>, size: usize) -> Self {
        assert!(size != 0, "window size must be non-zero");
        Self { elements, size, starts: 0..elements.len().saturating_sub(size - 1) }
    }

    #[inline]
    fn at(&self, start: usize) -> View<'a, T, S> {
        self.elements.view(start..start + self.size)
    }
}

impl<'a, T, S: Storage> Iterator for Windows<'a, T, S> {
    type Item = View<'a, T, S>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.starts.next().map(|start| self.at(start))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.starts.size_hint()
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.starts.nth(n).map(|start| self.at(start))
    }

    fn count(self) -> usize {
        self.len()
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T, S: Storage> DoubleEndedIterator for Windows<'_, T, S> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.starts.next_back().map(|start| self.at(start))
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.starts.nth_back(n).map(|start| self.at(start))
    }
}

impl<T, S: Storage> ExactSizeIterator for Windows<'_, T, S> {}
impl<T, S: Storage> FusedIterator for Windows<'_, T, S> {}

impl<T, S: Storage> Clone for Windows<'_, T, S> {
    fn clone(&self) -> Self {
        Self { starts: self.starts.clone(), ..*self }
    }
}

impl<T: fmt::Debug, S: Storage> fmt::Debug for Windows<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Windows")
            .field("elements", &self.elements)
            .field("size", &self.size)
            .field("starts", &self.starts)
            .finish()
    }
}
