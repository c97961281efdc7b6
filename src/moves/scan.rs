//! Prefetching for passes over many runs.
//!
//! A rotated leaf is entered in the middle, which throws the processor's own prefetcher off. The
//! next leaf nearly always follows in memory, so a pass asks for what lies a fixed way ahead, with
//! no translation. It asks in small steps, so that waiting and working overlap.

use core::ptr::NonNull;

use super::{Mover, prefetch, prefetch_pays};

const CACHE_LINE: usize = 64;
const STEP_BYTES: usize = 512;
const AHEAD_BYTES: usize = 4096;
/// A smaller vector stays in cache, where copying in steps only costs time.
const COPY_IN_STEPS_ABOVE_BYTES: usize = 8 << 20;

/// How many elements a pass handles between two calls of [`prefetch_ahead`].
#[inline(always)]
pub(crate) fn step<T>() -> usize {
    (STEP_BYTES / size_of::<T>().max(1)).max(1)
}

/// Asks for a step's worth of memory ahead of `position`, unless the `left` slots end before it.
#[inline(always)]
pub(crate) fn prefetch_ahead<T>(position: *const T, left: usize) {
    if prefetch_pays::<T>(left, AHEAD_BYTES) {
        for line in 0..STEP_BYTES / CACHE_LINE {
            prefetch(position.wrapping_byte_add(AHEAD_BYTES + line * CACHE_LINE));
        }
    }
}

impl Mover {
    /// Copies a run out of a vector of `capacity` slots, with `later` slots still to follow.
    ///
    /// # Safety
    /// As for [`Mover::copy`], and the two ranges must not overlap.
    #[inline(always)]
    pub(crate) unsafe fn copy_scanning<T>(
        self,
        mut from: NonNull<T>,
        mut to: NonNull<T>,
        mut count: usize,
        later: usize,
        capacity: usize,
    ) {
        // SAFETY: the steps and the rest add up to the caller's ranges.
        unsafe {
            while prefetch_pays::<T>(capacity, COPY_IN_STEPS_ABOVE_BYTES) && count >= step::<T>() {
                prefetch_ahead(from.as_ptr(), count + later);
                self.copy(from, to, step::<T>());
                (from, to, count) =
                    (from.add(step::<T>()), to.add(step::<T>()), count - step::<T>());
            }
            self.copy(from, to, count);
        }
    }
}
