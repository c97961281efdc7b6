//! Measures the stack, by painting it and looking later for the deepest word that has changed.

use crate::processor::{stack_pointer, store};

const PAINT: u32 = 0xCCCC_CCCC;

unsafe extern "C" {
    static _stack_end: u32;
}

/// The part of the stack that was free when it was painted.
pub struct Painted {
    top: usize,
}

/// Paints the stack below the caller's frame. It makes no call, whose frame it would paint over.
#[inline(always)]
pub fn paint() -> Painted {
    let top = stack_pointer() as usize;
    let mut address = &raw const _stack_end as usize;
    while address < top {
        // SAFETY: the address is aligned RAM of the stack, below every frame in use, and these programs
        // enable no interrupt.
        unsafe { store(address, PAINT) };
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
        // SAFETY: the address is aligned RAM that was painted. The search ends at the first word that was
        // written since, so it stops short of the frames in use.
        while deepest < self.top && unsafe { (deepest as *const u32).read_volatile() } == PAINT {
            deepest += 4;
        }
        assert!(deepest > bottom, "the stack overflowed");
        self.top - deepest
    }
}
