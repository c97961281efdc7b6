//! Counts the bytes that a contender holds.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    static LIVE: Cell<isize> = const { Cell::new(0) };
    static PEAK: Cell<isize> = const { Cell::new(0) };
}

struct Counting;

#[global_allocator]
static HEAP: Counting = Counting;

fn count(change: isize) {
    LIVE.set(LIVE.get() + change);
    PEAK.set(PEAK.get().max(LIVE.get()));
}

// SAFETY: every call is forwarded to `System` unchanged, and counting never allocates.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(layout.size().cast_signed());
        // SAFETY: the same contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        count(layout.size().cast_signed());
        // SAFETY: the same contract.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(size.cast_signed() - layout.size().cast_signed());
        // SAFETY: the same contract.
        unsafe { System.realloc(block, layout, size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(-layout.size().cast_signed());
        // SAFETY: the same contract.
        unsafe { System.dealloc(block, layout) }
    }
}

/// Bytes requested, beyond those held before. A reallocation counts as done in place.
#[derive(Clone, Copy)]
pub struct Usage {
    pub held: usize,
    pub peak: usize,
}

pub fn usage<R>(work: impl FnOnce() -> R) -> (R, Usage) {
    let before = LIVE.get();
    PEAK.set(before);
    let result = work();
    let above = |bytes: isize| (bytes - before).max(0).cast_unsigned();
    (result, Usage { held: above(LIVE.get()), peak: above(PEAK.get()) })
}
