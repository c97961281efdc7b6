//! Moves many elements at once: rotating, joining and splitting.

use super::Elements;
use crate::allocation::Allocator;
use crate::bounds;
use crate::error::TryReserveError;
use crate::geometry::End;
use crate::raw::BlockPolicy;
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> Elements<T, A, S> {
    /// Moves `count` elements from the end `from` to the other.
    #[inline]
    #[track_caller]
    pub(crate) fn rotate(&mut self, from: End, count: usize) {
        let len = self.len();
        assert!(count <= len, "rotation (is {count}) should be <= len (is {len})");
        let (from, count) =
            if count <= len - count { (from, count) } else { (from.opposite(), len - count) };
        // SAFETY: the count is at most the length.
        unsafe { self.raw.slots.rotate(from, count, Self::SIZE) }
    }

    /// Moves all elements of `other` to the end of `self`.
    #[inline]
    pub(crate) fn append(
        &mut self,
        other: &mut Self,
        policy: BlockPolicy,
    ) -> Result<(), TryReserveError> {
        // SAFETY: both are for `T`.
        unsafe { self.resizer().append(other.resizer(), policy) }
    }

    /// Whether it is better to swap the two vectors' memory, and then move the elements that were here.
    pub(crate) fn joins_by_swapping(&mut self, other: &mut Self, policy: BlockPolicy) -> bool {
        self.resizer().joins_by_swapping(&other.resizer(), policy)
    }

    /// Swaps the elements and the memory. It may panic unless `joins_by_swapping` has allowed it.
    pub(crate) fn swap_memory(&mut self, other: &mut Self) {
        // SAFETY: both are for `T`.
        unsafe { self.resizer().swap(other.resizer()) }
    }

    /// Moves the elements from `at` on to a new vector.
    #[inline]
    #[track_caller]
    pub(crate) fn split_off(
        &mut self,
        at: usize,
        policy: BlockPolicy,
    ) -> Result<Self, TryReserveError>
    where
        A: Clone,
    {
        if at > self.len() {
            bounds::beyond_the_end("`at` split", at, self.len());
        }
        let mut tail = self.empty_like(self.allocator().clone());
        // SAFETY: the index has just been checked, and the tail made as the call asks.
        unsafe { self.resizer().split_off(at, tail.resizer(), policy)? };
        Ok(tail)
    }
}
