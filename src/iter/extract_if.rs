//! The iterator that removes the elements that pass a test.

use core::fmt;

use allocator_api2::alloc::Allocator;
#[cfg(feature = "alloc")]
use allocator_api2::alloc::Global;

use crate::storage::{Implicit, Storage};
use crate::typed::Sieve;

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
pub struct ExtractIf<
    'a,
    T,
    F,
    #[cfg(feature = "alloc")] A: Allocator = Global,
    #[cfg(not(feature = "alloc"))] A: Allocator,
    S: Storage = Implicit,
> {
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
