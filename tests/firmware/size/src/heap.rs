//! A heap that is a hidden trait object, and so has the same code in every program.

use core::alloc::GlobalAlloc;
use core::hint::black_box;

use tiered_vec::adapter::FromGlobalAlloc;

#[cfg(target_arch = "arm")]
pub fn heap() -> FromGlobalAlloc<'static, dyn GlobalAlloc> {
    // This links the critical section that the heap takes.
    use cortex_m as _;

    static HEAP: embedded_alloc::LlffHeap = embedded_alloc::LlffHeap::empty();
    // SAFETY: each program calls this once, before its first allocation.
    unsafe {
        embedded_alloc::init!(HEAP, 8 * 1024);
    }
    black_box(FromGlobalAlloc(&HEAP))
}

#[cfg(not(target_arch = "arm"))]
pub fn heap() -> FromGlobalAlloc<'static, dyn GlobalAlloc> {
    use core::alloc::Layout;

    struct NoHeap;

    // SAFETY: it refuses every request, which an allocator may do.
    unsafe impl GlobalAlloc for NoHeap {
        unsafe fn alloc(&self, _: Layout) -> *mut u8 {
            core::ptr::null_mut()
        }

        unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
    }

    black_box(FromGlobalAlloc(&NoHeap))
}
