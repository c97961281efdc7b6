//! Prefetching for copies of many runs.
//!
//! A rotated leaf is entered in the middle, which throws the processor's own prefetcher off.

use core::ptr::NonNull;

use super::{CACHE_LINE, prefetch};
use crate::tuning::threshold;

/// Enough to start the page walk and the processor's own prefetcher. More only costs time.
const LINES_OF_NEXT_RUN: usize = 4;
/// A smaller vector stays in cache, where prefetching only costs time.
const PREFETCH_ABOVE_BYTES: usize = threshold(8 << 20, 128);

/// Whether a vector of this many bytes is beyond the cache.
#[inline(always)]
pub(crate) fn prefetch_pays(bytes: usize) -> bool {
    cfg!(tiered_vec_prefetches) && bytes > PREFETCH_ABOVE_BYTES
}

/// Asks for the start of a run, before the one in front of it is visited.
#[inline(always)]
pub(crate) fn prefetch_next_run(first: NonNull<u8>) {
    for line in 0..LINES_OF_NEXT_RUN {
        prefetch(first.as_ptr().wrapping_add(line * CACHE_LINE));
    }
}
