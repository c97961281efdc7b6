//! [`View`] and [`ViewMut`], and the algorithms over a range, which the vector uses too.

mod access;
mod as_slice;
mod order;
pub(crate) mod pairs;
mod quicksort;
pub(crate) mod shared;
mod windows;

pub(crate) use order::{Sortable, reverse_runs};
pub use windows::Windows;

use crate::storage::{Implicit, Storage};
use crate::typed::{Span, SpanMut};

/// A range of a [`TieredVec`](crate::TieredVec), which takes the place of `&[T]`.
///
/// Its indexes count from its own start, and its results and panics are a slice's. Making one costs
/// nothing. In its methods' bounds, n is its own length.
///
/// # Examples
/// ```
/// use tiered_vec::{TieredVec, View};
///
/// fn largest<'a>(numbers: View<'a, u32>) -> Option<&'a u32> {
///     match numbers.len() {
///         0 | 1 => numbers.first(),
///         len => largest(numbers.view(..len / 2)).max(largest(numbers.view(len / 2..))),
///     }
/// }
/// let v = TieredVec::from([9, 4, 7, 2]);
/// assert_eq!(largest(v.view(1..)), Some(&7));
/// ```
pub struct View<'a, T, S: Storage = Implicit> {
    span: Span<'a, T, S>,
}

/// A range of a [`TieredVec`](crate::TieredVec), which takes the place of `&mut [T]`.
///
/// To pass one on and use it again afterwards, pass `view_mut(..)`, or [`as_view`](Self::as_view)
/// where a [`View`] is wanted.
///
/// # Examples
/// ```
/// use tiered_vec::TieredVec;
///
/// let mut v = TieredVec::from([9, 4, 7, 2]);
/// let mut tail = v.view_mut(1..);
/// tail.sort_unstable();
/// assert_eq!(tail.binary_search(&7), Ok(2));
/// assert_eq!(v, [9, 2, 4, 7]);
/// ```
pub struct ViewMut<'a, T, S: Storage = Implicit> {
    span: SpanMut<'a, T, S>,
}

impl<'a, T, S: Storage> View<'a, T, S> {
    #[inline]
    pub(crate) fn new(span: Span<'a, T, S>) -> Self {
        Self { span }
    }

    #[inline]
    pub(crate) fn span(&self) -> Span<'a, T, S> {
        self.span
    }
}

impl<'a, T, S: Storage> ViewMut<'a, T, S> {
    #[inline]
    pub(crate) fn new(span: SpanMut<'a, T, S>) -> Self {
        Self { span }
    }

    #[inline]
    fn span(&self) -> Span<'_, T, S> {
        self.span.shared()
    }

    #[inline]
    fn span_mut(&mut self) -> SpanMut<'_, T, S> {
        self.span.reborrow()
    }
}

impl<T, S: Storage> Copy for View<'_, T, S> {}

impl<T, S: Storage> Clone for View<'_, T, S> {
    fn clone(&self) -> Self {
        *self
    }
}
