//! Lists a slide's moves before it makes any, so that their cache and TLB misses overlap.

use core::mem::MaybeUninit;
use core::ptr::NonNull;

use super::{AtOnce, Class, Schedule, prefetch};
use crate::tuning::QUEUE_LEN;

const CACHE_LINE: usize = 64;

/// Of a longer run only the two ends are asked for, and the processor finds the rest.
const MOST_PREFETCHED_BYTES: usize = 8192;

/// Source, target and bytes.
type Waiting = (NonNull<u8>, NonNull<u8>, usize);

/// Moves that wait for `flush`.
///
/// Between two translations, few misses fit in the processor's window. In a tight loop, all do.
pub(crate) struct Queue<C> {
    at_once: AtOnce<C>,
    len: usize,
    /// The first `len` are initialised.
    waiting: [MaybeUninit<Waiting>; QUEUE_LEN],
}

impl<C: Class> Queue<C> {
    #[inline]
    fn push(&mut self, waiting: Waiting) {
        if self.len >= QUEUE_LEN {
            self.flush();
        }
        self.waiting[self.len].write(waiting);
        self.len += 1;
    }
}

impl<C: Class> Schedule for Queue<C> {
    #[inline]
    fn new(size: usize) -> Self {
        Self {
            at_once: AtOnce::new(size),
            len: 0,
            waiting: [const { MaybeUninit::uninit() }; QUEUE_LEN],
        }
    }

    fn flush(&mut self) {
        let mut at_once = AtOnce::<C>::new(self.size());
        for waiting in &self.waiting[..self.len] {
            // SAFETY: the entry is initialised, and its caller vouched for it until now. A run of one
            // slot has the contract of `one`.
            unsafe {
                match waiting.assume_init() {
                    (from, to, bytes) if bytes == at_once.size() => at_once.one(from, to),
                    (from, to, bytes) => at_once.run(from, to, bytes),
                }
            }
        }
        self.len = 0;
    }

    #[inline]
    fn size(&self) -> usize {
        self.at_once.size()
    }

    // Only sources are prefetched: in a slide, each move's target is an earlier one's source.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn run(&mut self, from: NonNull<u8>, to: NonNull<u8>, bytes: usize) {
        let mut at = 0;
        while 2 * at < bytes.min(MOST_PREFETCHED_BYTES) {
            prefetch(from.as_ptr().wrapping_add(at));
            prefetch(from.as_ptr().wrapping_add(bytes - 1 - at));
            at += CACHE_LINE;
        }
        self.push((from, to, bytes));
    }

    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    unsafe fn one(&mut self, from: NonNull<u8>, to: NonNull<u8>) {
        prefetch(from.as_ptr());
        self.push((from, to, self.size()));
    }
}
