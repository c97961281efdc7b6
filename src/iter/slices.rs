//! Iterators over the contiguous pieces of a range.

use core::fmt;
use core::iter::FusedIterator;

use super::debug_items;
use crate::storage::{Implicit, Storage};
use crate::typed::{Lent, LentMut};

/// The contiguous pieces of a range, from [`TieredVec::slices`](crate::TieredVec::slices).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let v = tiered_vec![1, 2, 3];
/// let pieces: Slices<'_, i32> = v.slices(..);
/// assert_eq!(pieces.flatten().count(), 3);
/// ```
#[must_use = "iterators are lazy"]
pub struct Slices<'a, T, S: Storage = Implicit> {
    elements: Lent<'a, T, S>,
}

/// The contiguous pieces of a range, from [`TieredVec::slices_mut`](crate::TieredVec::slices_mut).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = tiered_vec![1, 2, 3];
/// let pieces: SlicesMut<'_, i32> = v.slices_mut(1..);
/// pieces.for_each(|piece| piece.fill(0));
/// assert_eq!(v, [1, 0, 0]);
/// ```
#[must_use = "iterators are lazy"]
pub struct SlicesMut<'a, T, S: Storage = Implicit> {
    elements: LentMut<'a, T, S>,
}

macro_rules! run_iterator {
    ($name:ident, $lent:ident, $item:ty) => {
        impl<'a, T, S: Storage> $name<'a, T, S> {
            #[inline]
            pub(crate) fn new(elements: $lent<'a, T, S>) -> Self {
                Self { elements }
            }
        }

        impl<'a, T, S: Storage> Iterator for $name<'a, T, S> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.elements.next_run()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.elements.len().min(1), Some(self.elements.len()))
            }
        }

        impl<'a, T, S: Storage> DoubleEndedIterator for $name<'a, T, S> {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                self.elements.next_run_back()
            }
        }

        impl<T, S: Storage> FusedIterator for $name<'_, T, S> {}

        impl<T, S: Storage> Default for $name<'_, T, S> {
            fn default() -> Self {
                Self::new(Default::default())
            }
        }
    };
}

run_iterator!(Slices, Lent, &'a [T]);
run_iterator!(SlicesMut, LentMut, &'a mut [T]);

impl<T, S: Storage> Clone for Slices<'_, T, S> {
    fn clone(&self) -> Self {
        Self::new(self.elements.clone())
    }
}

impl<T: fmt::Debug, S: Storage> fmt::Debug for Slices<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "Slices", self.clone())
    }
}

impl<T: fmt::Debug, S: Storage> fmt::Debug for SlicesMut<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "SlicesMut", Slices::new(self.elements.rest()))
    }
}
