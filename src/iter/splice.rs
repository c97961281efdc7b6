//! The iterator that replaces a range.

use core::{fmt, mem};

use allocator_api2::alloc::Allocator;
#[cfg(feature = "alloc")]
use allocator_api2::alloc::Global;

use super::Drain;
use crate::error::inserted;
use crate::storage::{Implicit, Storage};
use crate::vector::Gap;

/// The elements that [`TieredVec::splice`](crate::TieredVec::splice) replaces.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = tiered_vec![1, 2, 3];
/// let replaced: Splice<'_, _> = v.splice(..2, [0]);
/// assert!(replaced.eq([1, 2]));
/// assert_eq!(v, [0, 3]);
/// ```
pub struct Splice<
    'a,
    I: Iterator,
    #[cfg(feature = "alloc")] A: Allocator = Global,
    #[cfg(not(feature = "alloc"))] A: Allocator,
    S: Storage = Implicit,
> {
    /// Naming `I::Item` makes the type invariant, as writing those items requires.
    drain: Drain<'a, I::Item, A, S>,
    replace_with: I,
}

impl<'a, I: Iterator, A: Allocator, S: Storage> Splice<'a, I, A, S> {
    #[inline]
    pub(crate) fn new(drain: Drain<'a, I::Item, A, S>, replace_with: I) -> Self {
        Self { drain, replace_with }
    }
}

impl<I: Iterator, A: Allocator, S: Storage> Iterator for Splice<'_, I, A, S> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.drain.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.drain.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        self.drain.nth(n)
    }
}

impl<I: Iterator, A: Allocator, S: Storage> DoubleEndedIterator for Splice<'_, I, A, S> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.drain.next_back()
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        self.drain.nth_back(n)
    }
}

impl<I: Iterator, A: Allocator, S: Storage> ExactSizeIterator for Splice<'_, I, A, S> {}
impl<I: Iterator, A: Allocator, S: Storage> core::iter::FusedIterator for Splice<'_, I, A, S> {}

impl<I: Iterator, A: Allocator, S: Storage> Drop for Splice<'_, I, A, S> {
    fn drop(&mut self) {
        /// `Vec` buffers the items beyond the size hint, and loses them if the iterator panics.
        struct Unhinted<'g, 'a, T, A: Allocator, S: Storage>(&'g mut Gap<'a, T, A, S>, usize);

        impl<T, A: Allocator, S: Storage> Drop for Unhinted<'_, '_, T, A, S> {
            fn drop(&mut self) {
                self.0.take_back_to(self.1);
            }
        }

        let (gap, items) = (self.drain.elements.finish(), &mut self.replace_with);
        if !gap.fill(items) {
            return;
        }
        if !gap.has_tail() {
            return inserted(gap.insert_all(items, 1));
        }
        let hinted = items.size_hint().0;
        if hinted != 0 {
            crate::error::infallible(gap.reopen_for_hint(hinted, 0));
            if !gap.fill(items) {
                return;
            }
        }
        let first_index = gap.range().start;
        let unhinted = Unhinted(gap, first_index);
        inserted(unhinted.0.insert_all(items, 1));
        mem::forget(unhinted);
    }
}

impl<I, A: Allocator, S: Storage> fmt::Debug for Splice<'_, I, A, S>
where
    I: Iterator<Item: fmt::Debug> + fmt::Debug,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { drain, replace_with } = self;
        f.debug_struct("Splice").field("drain", drain).field("replace_with", replace_with).finish()
    }
}
