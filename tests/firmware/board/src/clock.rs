//! Counts instructions, under QEMU's `-icount shift=0`.

use crate::processor::{INSTRUCTIONS_PER_TICK, start_ticks, ticks};

/// Starts the counter, and panics unless it has the scale that `count` assumes.
pub fn start() {
    start_ticks();
    // SAFETY: these instructions do nothing.
    let nops = count(|| unsafe { core::arch::asm!(".rept 400", "nop", ".endr") });
    assert!(nops.abs_diff(400) <= 40, "run QEMU with -icount shift=0");
}

/// The instructions that `work` takes: to within 40 on a Cortex-M, and exactly on RISC-V.
#[inline(never)]
pub fn count(work: impl FnOnce()) -> u32 {
    ticks(work) * INSTRUCTIONS_PER_TICK
}
