//! Iterators over the contiguous pieces of a range.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;

use super::borrowed::Walk;
use super::debug_items;
use crate::raw::{Cursor, Slots};
use crate::storage::{Implicit, Storage};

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
    /// Covers elements that may be shared for `'a`.
    pub(super) walk: Walk<'a, T, S>,
    lends: PhantomData<&'a [T]>,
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
    /// Covers elements that nothing else may use for `'a`.
    pub(super) walk: Walk<'a, T, S>,
    lends: PhantomData<&'a mut [T]>,
}

macro_rules! run_iterator {
    ($name:ident, $item:ty, $lend:tt) => {
        impl<'a, T, S: Storage> $name<'a, T, S> {
            /// # Safety
            /// The range must hold elements that may be lent in this type's way for `'a`.
            #[inline]
            pub(crate) unsafe fn new(slots: &'a Slots<T, S>, range: Range<usize>) -> Self {
                // SAFETY: elements are backed.
                Self { walk: unsafe { Walk::new(slots, Cursor::new(range)) }, lends: PhantomData }
            }
        }

        impl<'a, T, S: Storage> Iterator for $name<'a, T, S> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                // SAFETY: see the field. The walk yields each slot once.
                self.walk.next_run().map(|#[allow(unused_mut)] mut run| unsafe { run.$lend() })
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.walk.len().min(1), Some(self.walk.len()))
            }
        }

        impl<'a, T, S: Storage> DoubleEndedIterator for $name<'a, T, S> {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                // SAFETY: as in `next`.
                self.walk.next_run_back().map(|#[allow(unused_mut)] mut run| unsafe { run.$lend() })
            }
        }

        impl<T, S: Storage> FusedIterator for $name<'_, T, S> {}

        impl<T, S: Storage> Default for $name<'_, T, S> {
            fn default() -> Self {
                Self { walk: Walk::default(), lends: PhantomData }
            }
        }
    };
}

run_iterator!(Slices, &'a [T], as_ref);
run_iterator!(SlicesMut, &'a mut [T], as_mut);

impl<'a, T, S: Storage> Slices<'a, T, S> {
    /// # Safety
    /// The cursor must cover elements of `slots` that may be shared for `'a`.
    pub(super) unsafe fn over(slots: &'a Slots<T, S>, cursor: &Cursor<T>) -> Self {
        // SAFETY: elements are backed.
        Self { walk: unsafe { Walk::new(slots, cursor.clone()) }, lends: PhantomData }
    }
}

impl<T, S: Storage> SlicesMut<'_, T, S> {
    /// The pieces not yet yielded, which no one can change while `self` is borrowed.
    pub(super) fn rest(&self) -> Slices<'_, T, S> {
        Slices { walk: self.walk.clone(), lends: PhantomData }
    }
}

impl<T, S: Storage> Clone for Slices<'_, T, S> {
    fn clone(&self) -> Self {
        Self { walk: self.walk.clone(), lends: PhantomData }
    }
}

impl<T: fmt::Debug, S: Storage> fmt::Debug for Slices<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "Slices", self.clone())
    }
}

impl<T: fmt::Debug, S: Storage> fmt::Debug for SlicesMut<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "SlicesMut", self.rest())
    }
}
