//! The iterators that edit a range as they go.

use core::{fmt, mem};

use super::{Iter, debug_items};
use crate::allocation::{Allocator, Global};
use crate::error::infallible;
use crate::scope_guard::ScopeGuard;
use crate::storage::{Implicit, Storage};
use crate::typed::{GapMut, Owned, Sieve};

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
pub struct Splice<'a, I: Iterator, A: Allocator = Global, S: Storage = Implicit> {
    drain: Owned<I::Item, GapMut<'a, I::Item, A, S>>,
    replace_with: I,
}

impl<'a, I: Iterator, A: Allocator, S: Storage> Splice<'a, I, A, S> {
    #[inline]
    pub(crate) fn new(drain: Owned<I::Item, GapMut<'a, I::Item, A, S>>, replace_with: I) -> Self {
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

    fn last(mut self) -> Option<I::Item> {
        // As with `Vec`, a panic here still lets `drop` insert the replacements.
        let last = self.nth(self.len().saturating_sub(1));
        drop(self);
        last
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
    #[inline]
    fn drop(&mut self) {
        let (gap, items) = (self.drain.finish(), &mut self.replace_with);
        // Where elements follow, `Vec` buffers the items beyond the size hint, and so loses them if the
        // iterator panics.
        let mut kept = usize::MAX;
        if gap.has_tail() {
            if !gap.fill(items) {
                return;
            }
            let hinted = items.size_hint().0;
            kept = gap.start().saturating_add(hinted);
            if !gap.insert_few(hinted, items) {
                return;
            }
        }
        let mut gap = ScopeGuard::new(gap, |gap| gap.take_back_to(kept));
        infallible(gap.insert_all(items));
        mem::forget(gap);
    }
}

impl<I, A: Allocator, S: Storage> fmt::Debug for Splice<'_, I, A, S>
where
    I: Iterator<Item: fmt::Debug> + fmt::Debug,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        struct Drain<'a, T, S: Storage>(Iter<'a, T, S>);

        impl<T: fmt::Debug, S: Storage> fmt::Debug for Drain<'_, T, S> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                debug_items(f, "Drain", self.0.clone())
            }
        }

        let (drain, replace_with) = (&Drain(Iter::new(self.drain.rest())), &self.replace_with);
        f.debug_struct("Splice").field("drain", drain).field("replace_with", replace_with).finish()
    }
}

/// The elements that [`TieredVec::extract_if`](crate::TieredVec::extract_if) removes.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = tiered_vec![1, 2, 4];
/// assert_eq!(v.extract_if(.., |x| *x % 2 == 0).next(), Some(2));
/// assert_eq!(v, [1, 4]);
/// ```
#[must_use = "iterators are lazy; `retain_mut` removes elements without yielding them"]
pub struct ExtractIf<'a, T, F, A: Allocator = Global, S: Storage = Implicit> {
    sieve: Sieve<'a, T, A, S>,
    filter: F,
}

impl<'a, T, F, A: Allocator, S: Storage> ExtractIf<'a, T, F, A, S> {
    pub(crate) fn new(sieve: Sieve<'a, T, A, S>, filter: F) -> Self {
        Self { sieve, filter }
    }
}

impl<T, F: FnMut(&mut T) -> bool, A: Allocator, S: Storage> Iterator for ExtractIf<'_, T, F, A, S> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.sieve.next_rejected(|element| !(self.filter)(element))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.sieve.unjudged()))
    }
}

impl<T, F: FnMut(&mut T) -> bool, A: Allocator, S: Storage> core::iter::FusedIterator
    for ExtractIf<'_, T, F, A, S>
{
}

impl<T: fmt::Debug, F, A: Allocator, S: Storage> fmt::Debug for ExtractIf<'_, T, F, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExtractIf").field("peek", &self.sieve.peek()).finish_non_exhaustive()
    }
}
