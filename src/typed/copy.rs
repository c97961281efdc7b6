//! Copies and moves of many elements as bits.

use core::ops::Range;
use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;
use bytemuck::Pod;

use super::Buffer;
use crate::bounds;
use crate::error::TryReserveError;
use crate::geometry::End;
use crate::moves::Mover;
use crate::raw::Fit;
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> Buffer<T, A, S> {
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
    pub(crate) fn append(&mut self, other: &mut Self) -> Result<(), TryReserveError> {
        // SAFETY: the values of a zero-sized allocator cannot be told apart, so they are one heap.
        let is_handed = const { Self::IS_ELASTIC && size_of::<A>() == 0 }
            && unsafe { self.take_leaves(other, 0, Fit::Amortized)? };
        if is_handed { Ok(()) } else { self.copy_tail(other, 0) }
    }

    /// Moves the elements from `at` on to a new buffer.
    #[inline]
    #[track_caller]
    pub(crate) fn split_off(&mut self, at: usize) -> Result<Self, TryReserveError>
    where
        A: Clone,
    {
        if at > self.len() {
            bounds::beyond_the_end("`at` split", at, self.len());
        }
        let mut tail = self.empty_like(self.allocator().clone());
        // SAFETY: `Allocator` promises that a clone is the same heap, and the tail is empty.
        let is_handed =
            const { Self::IS_ELASTIC } && unsafe { tail.take_leaves(self, at, Fit::Exact)? };
        if !is_handed {
            tail.make_exact_room(self.len() - at)?;
            tail.copy_tail(self, at)?;
        }
        Ok(tail)
    }

    /// # Safety
    /// As for [`Resizer::take_leaves`](crate::raw::Resizer::take_leaves).
    unsafe fn take_leaves(
        &mut self,
        other: &mut Self,
        at: usize,
        fit: Fit,
    ) -> Result<bool, TryReserveError> {
        // SAFETY: the same contract.
        let is_handed = unsafe { self.resizer().take_leaves(other.resizer(), at, fit)? };
        if is_handed {
            other.trim();
        }
        Ok(is_handed)
    }

    /// Moves the elements of `other` from `at` on to the end of `self`, a run at a time.
    #[inline]
    #[track_caller]
    fn copy_tail(&mut self, other: &mut Self, at: usize) -> Result<(), TryReserveError> {
        let mut tail = bounds::range(at.., other.len());
        self.make_room(tail.len())?;
        // SAFETY: there is room, the two buffers share no slot, and `other` gives the elements up
        // before anything can unwind.
        unsafe {
            while !tail.is_empty() {
                let room = self.raw.slots.vacant_run(Self::SIZE);
                let run = other
                    .slots()
                    .next_run(&mut (tail.start..tail.start + room.len.min(tail.len())), Self::SIZE)
                    .unwrap_unchecked();
                Mover::best().copy::<T>(run.first.cast(), room.first.cast(), run.len);
                self.raw.slots.set_len(self.len() + run.len);
                tail.start += run.len;
            }
            other.raw.slots.set_len(at);
        }
        other.raw.slots.rewind_if_empty();
        other.trim();
        Ok(())
    }
}

impl<T: Pod, A: Allocator, S: Storage> Buffer<T, A, S> {
    #[track_caller]
    pub(crate) fn copy_out_bytes(&self, start: usize, target: &mut [u8]) {
        let range = self.span_of_bytes(start, target.len());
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
        let range = self.span_of_bytes(start, source.len());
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
    fn span_of_bytes(&self, start: usize, bytes: usize) -> Range<usize> {
        let size = Self::SIZE;
        let count = bytes.checked_div(size).unwrap_or(0);
        assert!(count * size == bytes, "{bytes} bytes are no whole number of {size}-byte elements");
        bounds::span(start, count, self.len())
    }
}
