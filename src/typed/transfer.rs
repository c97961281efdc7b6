//! Copies and moves of many elements as bits.

use core::ops::Range;
use core::ptr::NonNull;

use bytemuck::Pod;

use super::Elements;
use crate::allocation::Allocator;
use crate::bounds;
use crate::error::TryReserveError;
use crate::geometry::End;
use crate::moves::Mover;
use crate::raw::Block;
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
    pub(crate) fn append(&mut self, other: &mut Self, block: Block) -> Result<(), TryReserveError> {
        // SAFETY: both are for `T`.
        unsafe { self.resizer().append(other.resizer(), block) }
    }

    /// Whether it is better to swap the two vectors' memory, and then move the elements that were here.
    pub(crate) fn joins_by_swapping(&mut self, other: &mut Self, block: Block) -> bool {
        self.resizer().joins_by_swapping(&other.resizer(), block)
    }

    /// Swaps the elements and the memory. It may panic unless `joins_by_swapping` has allowed it.
    pub(crate) fn swap_memory(&mut self, other: &mut Self) {
        // SAFETY: both are for `T`.
        unsafe { self.resizer().swap(other.resizer()) }
    }

    /// Moves the elements from `at` on to a new vector.
    #[inline]
    #[track_caller]
    pub(crate) fn split_off(&mut self, at: usize, block: Block) -> Result<Self, TryReserveError>
    where
        A: Clone,
    {
        if at > self.len() {
            bounds::beyond_the_end("`at` split", at, self.len());
        }
        let mut tail = self.empty_like(self.allocator().clone());
        // SAFETY: the index has just been checked, and the tail made as the call asks.
        unsafe { self.resizer().split_off(at, tail.resizer(), block)? };
        Ok(tail)
    }
}

impl<T: Pod, A: Allocator, S: Storage> Elements<T, A, S> {
    #[track_caller]
    pub(crate) fn copy_out_bytes(&self, start: usize, target: &mut [u8]) {
        let range = self.range_of_bytes(start, target.len());
        // SAFETY: the range has as many bytes as `target`. `Pod` has no padding and no pointer, and
        // a mover needs no alignment.
        unsafe {
            self.slots().read(
                range,
                NonNull::from(target).cast(),
                Mover::best_for_pod(),
                Self::SIZE,
            )
        }
    }

    #[track_caller]
    pub(crate) fn copy_in_bytes(&mut self, start: usize, source: &[u8]) {
        let range = self.range_of_bytes(start, source.len());
        // SAFETY: the range has as many bytes as `source`. Any bytes are a valid `Pod`, and a mover
        // needs no alignment.
        unsafe {
            self.slots().write(
                range,
                NonNull::from(source).cast(),
                Mover::best_for_pod(),
                Self::SIZE,
            )
        }
    }

    #[track_caller]
    fn range_of_bytes(&self, start: usize, bytes: usize) -> Range<usize> {
        let size = Self::SIZE;
        let count = bytes.checked_div(size).unwrap_or(0);
        assert!(count * size == bytes, "{bytes} bytes are no whole number of {size}-byte elements");
        bounds::counted(start, count, self.len())
    }
}
