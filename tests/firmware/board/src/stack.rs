//! Measures the stack, by painting it and looking later for the deepest word that has changed.

use crate::processor::stack_pointer;

const PAINT: u32 = 0xCCCC_CCCC;
/// Room for the calls that `paint` itself makes in a debug build. No depth is measured as less.
const UNPAINTED_BYTES: usize = 128;

unsafe extern "C" {
    static _stack_end: u32;
}

/// The part of the stack that was free when it was painted.
pub struct Painted {
    top: usize,
}

/// Paints the stack below the caller's frame.
#[inline(always)]
pub fn paint() -> Painted {
    let top = stack_pointer() as usize;
    let mut address = &raw const _stack_end as usize;
    while address < top - UNPAINTED_BYTES {
        // SAFETY: the address is aligned RAM of the stack, below every frame in use, and these programs
        // enable no interrupt.
        unsafe { (address as *mut u32).write_volatile(PAINT) };
        address += 4;
    }
    Painted { top }
}

impl Painted {
    /// The most bytes that calls have used since. Panics if the stack has overflowed.
    #[inline(always)]
    pub fn peak(&self) -> usize {
        let bottom = &raw const _stack_end as usize;
        let mut deepest = bottom;
        // SAFETY: the address is aligned RAM that was painted, below every frame in use.
        while deepest < self.top - UNPAINTED_BYTES
            && unsafe { (deepest as *const u32).read_volatile() } == PAINT
        {
            deepest += 4;
        }
        assert!(deepest > bottom, "the stack overflowed");
        self.top - deepest
    }
}
