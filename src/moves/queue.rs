//! Lists moves before making them, so that their cache and TLB misses overlap.
//!
//! Between two translations, few misses fit in the processor's window. In a tight loop, all do.

use core::mem::MaybeUninit;
use core::ptr::NonNull;

use super::{Mover, prefetch};

/// Carries out moves in the order given, at once or later.
pub(crate) trait Moves<T> {
    /// # Safety
    /// As for [`Mover::copy`], from now until the move has been carried out.
    unsafe fn run(&mut self, from: NonNull<T>, to: NonNull<T>, count: usize);

    /// # Safety
    /// As for `run`, and the two slots must differ.
    unsafe fn one(&mut self, from: NonNull<T>, to: NonNull<T>);
}

impl<T> Moves<T> for Mover {
    #[inline(always)]
    unsafe fn run(&mut self, from: NonNull<T>, to: NonNull<T>, count: usize) {
        // SAFETY: the same contract.
        unsafe { self.copy(from, to, count) }
    }

    #[inline(always)]
    unsafe fn one(&mut self, from: NonNull<T>, to: NonNull<T>) {
        // SAFETY: the caller vouches for two different slots.
        unsafe { from.copy_to_nonoverlapping(to, 1) }
    }
}

/// About what a single edit of 10^8 elements needs.
const QUEUE_LEN: usize = 64;

/// Source, target and count.
type Move<T> = (NonNull<T>, NonNull<T>, usize);

/// Moves that wait for `flush`.
pub(crate) struct Queue<T> {
    mover: Mover,
    len: usize,
    /// The first `len` are initialised.
    waiting: [MaybeUninit<Move<T>>; QUEUE_LEN],
}

impl<T> Queue<T> {
    /// Lends a queue to `plan`, and carries out all of its moves.
    #[inline(never)]
    pub(crate) fn batch<R>(mover: Mover, plan: impl FnOnce(&mut Self) -> R) -> R {
        let mut queue =
            Self { mover, len: 0, waiting: [const { MaybeUninit::uninit() }; QUEUE_LEN] };
        let result = plan(&mut queue);
        queue.flush();
        result
    }

    fn flush(&mut self) {
        // Only sources: in a slide, each move's target is an earlier one's source.
        for waiting in &self.waiting[..self.len] {
            // SAFETY: the entry is initialised.
            let (from, _, count) = unsafe { waiting.assume_init() };
            prefetch(from.as_ptr());
            prefetch(from.as_ptr().wrapping_add(count).wrapping_byte_sub(1));
        }
        for waiting in &self.waiting[..self.len] {
            // SAFETY: the entry is initialised, and its caller vouched for it until now.
            unsafe {
                match waiting.assume_init() {
                    (from, to, 1) => from.copy_to(to, 1),
                    (from, to, count) => self.mover.copy(from, to, count),
                }
            }
        }
        self.len = 0;
    }
}

impl<T> Moves<T> for Queue<T> {
    #[inline(always)]
    unsafe fn run(&mut self, from: NonNull<T>, to: NonNull<T>, count: usize) {
        if self.len >= QUEUE_LEN {
            self.flush();
        }
        self.waiting[self.len].write((from, to, count));
        self.len += 1;
    }

    #[inline(always)]
    unsafe fn one(&mut self, from: NonNull<T>, to: NonNull<T>) {
        // SAFETY: the same contract.
        unsafe { self.run(from, to, 1) }
    }
}
