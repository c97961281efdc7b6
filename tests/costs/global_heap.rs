//! A global allocator that keeps accounts for each thread.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

/// What this thread has asked of the global allocator.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Requests {
    pub plain: usize,
    pub zeroed: usize,
    pub resizes: usize,
}

thread_local! {
    static REQUESTS: Cell<Requests> = const { Cell::new(Requests { plain: 0, zeroed: 0, resizes: 0 }) };
    /// The bytes that this thread holds now, and the most that it has held.
    static BYTES: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
    static LARGEST_BLOCK: Cell<usize> = const { Cell::new(usize::MAX) };
}

fn hold(bytes: isize) {
    let (live, peak) = BYTES.get();
    BYTES.set((live + bytes, peak.max(live + bytes)));
}

/// The most bytes of the global heap that `action` holds. A resize counts as done in place.
pub fn peak_bytes<R>(action: impl FnOnce() -> R) -> (R, usize) {
    BYTES.take();
    (action(), BYTES.get().1 as usize)
}

fn note(change: impl FnOnce(&mut Requests)) {
    let mut requests = REQUESTS.get();
    change(&mut requests);
    REQUESTS.set(requests);
}

struct Counting;

#[global_allocator]
static HEAP: Counting = Counting;

// SAFETY: every call is refused or goes to `System` unchanged, and counting neither allocates nor unwinds.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        note(|requests| requests.plain += 1);
        if layout.size() > LARGEST_BLOCK.get() {
            return std::ptr::null_mut();
        }
        hold(layout.size() as isize);
        // SAFETY: the same contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        note(|requests| requests.zeroed += 1);
        hold(layout.size() as isize);
        // SAFETY: the same contract.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        note(|requests| requests.resizes += 1);
        if size > LARGEST_BLOCK.get() {
            return std::ptr::null_mut();
        }
        hold(size as isize - layout.size() as isize);
        // SAFETY: the same contract.
        unsafe { System.realloc(block, layout, size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        hold(-(layout.size() as isize));
        // SAFETY: the same contract.
        unsafe { System.dealloc(block, layout) }
    }
}

pub fn requests<R>(action: impl FnOnce() -> R) -> (R, Requests) {
    REQUESTS.take();
    (action(), REQUESTS.take())
}

/// As `requests`, and those for more than `bytes` of memory that need not be zeroed are refused.
pub fn with_largest_block<R>(bytes: usize, action: impl FnOnce() -> R) -> (R, Requests) {
    LARGEST_BLOCK.set(bytes);
    let result = requests(action);
    LARGEST_BLOCK.set(usize::MAX);
    result
}
