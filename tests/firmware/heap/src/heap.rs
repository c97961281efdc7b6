//! A fixed heap. It is not the global allocator: this program has none.

use core::mem::MaybeUninit;

use embedded_alloc::LlffHeap;
use tiered_vec::adapter::FromGlobalAlloc;

pub const SIZE: usize = 9 * 1024;

static HEAP: LlffHeap = LlffHeap::empty();

pub type Heap = FromGlobalAlloc<'static, LlffHeap>;

pub const fn handle() -> Heap {
    FromGlobalAlloc(&HEAP)
}

/// Gives the heap its memory. Panics if called twice.
pub fn init() {
    let memory = board::singleton!(: [MaybeUninit<u8>; SIZE] = [MaybeUninit::uninit(); SIZE]);
    let memory = memory.expect("the heap is set up once");
    // SAFETY: `singleton!` hands out this static memory only once, and only the heap gets it.
    unsafe { HEAP.init(memory.as_mut_ptr() as usize, SIZE) }
}

pub fn used() -> usize {
    HEAP.used()
}
