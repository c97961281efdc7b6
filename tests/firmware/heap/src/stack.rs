//! Measures the stack, which cortex-m-rt paints at reset.

use cortex_m_rt::STACK_PAINT_VALUE;

unsafe extern "C" {
    static _stack_end: u32;
    static _stack_start: u32;
}

/// Returns the most bytes of stack used since reset. Panics if the stack has overflowed.
pub fn peak() -> usize {
    let (bottom, top) = (&raw const _stack_end as usize, &raw const _stack_start as usize);
    let deepest = (bottom..top).step_by(4).find(|&address| {
        // SAFETY: the address is aligned RAM that was painted at reset. The search ends at the
        // first word ever written, so it stops short of the frames in use.
        unsafe { (address as *const u32).read_volatile() != STACK_PAINT_VALUE }
    });
    let deepest = deepest.unwrap_or(top);
    assert!(deepest > bottom, "the stack overflowed");
    top - deepest
}
