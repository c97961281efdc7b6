//! Prefetching for passes over many runs.
//!
//! A rotated leaf is entered in the middle, which throws the processor's own prefetcher off.

use core::ptr::NonNull;

use super::{CACHE_LINE, Mover, prefetch};
use crate::tuning::threshold;

const STEP_BYTES: usize = threshold(512, 8);
const AHEAD_BYTES: usize = threshold(4096, 32);
/// Enough to start the page walk and the processor's own prefetcher. More only costs time.
const LINES_OF_NEXT_RUN: usize = 4;
/// A smaller vector stays in cache, where prefetching only costs time.
const PREFETCH_ABOVE_BYTES: usize = threshold(8 << 20, 128);

/// Whether a pass over a vector of this many bytes should prefetch.
#[inline(always)]
pub(crate) fn prefetch_pays(bytes: usize) -> bool {
    cfg!(tiered_vec_avx2) && bytes > PREFETCH_ABOVE_BYTES
}

/// Asks for the start of a run, before the one in front of it is visited.
#[inline(always)]
pub(crate) fn prefetch_next_run(first: NonNull<u8>) {
    for line in 0..LINES_OF_NEXT_RUN {
        prefetch(first.as_ptr().wrapping_add(line * CACHE_LINE));
    }
}

impl Mover {
    /// Copies a run out of a large vector, with `later` bytes still to follow.
    ///
    /// The next leaf nearly always follows in memory, so this asks for what lies a fixed way ahead,
    /// with no translation. It asks in small steps, so that waiting and working overlap.
    ///
    /// # Safety
    /// As for [`Mover::copy`], and the two ranges must not overlap.
    #[inline(always)]
    pub(crate) unsafe fn copy_in_steps(
        self,
        from: NonNull<u8>,
        to: NonNull<u8>,
        bytes: usize,
        later: usize,
    ) {
        let mut done = 0;
        // SAFETY: the steps and the rest add up to the caller's ranges.
        unsafe {
            while bytes - done >= STEP_BYTES && bytes - done + later > AHEAD_BYTES {
                for line in 0..STEP_BYTES / CACHE_LINE {
                    prefetch(from.as_ptr().wrapping_add(done + AHEAD_BYTES + line * CACHE_LINE));
                }
                self.copy(from.add(done), to.add(done), STEP_BYTES);
                done += STEP_BYTES;
            }
            self.copy(from.add(done), to.add(done), bytes - done);
        }
    }
}
