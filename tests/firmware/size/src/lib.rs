//! What the two programs of the flash measurement share, so that it cancels out.

#![no_std]

use core::alloc::GlobalAlloc;
use core::hint::black_box;
use core::mem::MaybeUninit;
use core::panic::PanicInfo;

use embedded_alloc::LlffHeap;

const HEAP_SIZE: usize = 8 * 1024;

/// Sets up the heap. As a hidden trait object, it has the same code in both programs.
pub fn heap() -> &'static dyn GlobalAlloc {
    static HEAP: LlffHeap = LlffHeap::empty();
    let memory =
        cortex_m::singleton!(: [MaybeUninit<u8>; HEAP_SIZE] = [MaybeUninit::uninit(); HEAP_SIZE]);
    if let Some(memory) = memory {
        // SAFETY: `singleton!` hands out this static memory only once, and only the heap gets it.
        unsafe { HEAP.init(memory.as_mut_ptr() as usize, HEAP_SIZE) }
    }
    black_box(&HEAP)
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    cortex_m::asm::udf()
}
