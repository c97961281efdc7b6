//! Counts instructions. Under `-icount shift=0`, QEMU's SysTick ticks once in a fixed number of them.

use cortex_m::peripheral::SYST;
use cortex_m::peripheral::syst::SystClkSource;

const INSTRUCTIONS_PER_TICK: u32 = 40;
/// The counter has 24 bits, and runs down.
const MASK: u32 = (1 << 24) - 1;

/// Starts the counter, and panics unless it has the scale that `count` assumes.
pub fn start() {
    let mut timer = cortex_m::Peripherals::take().unwrap().SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(MASK);
    timer.clear_current();
    timer.enable_counter();
    // SAFETY: these instructions do nothing.
    let nops = count(|| unsafe { core::arch::asm!(".rept 400", "nop", ".endr") });
    assert!(nops.abs_diff(400) <= INSTRUCTIONS_PER_TICK, "run QEMU with -icount shift=0");
}

/// The instructions that `work` takes, to within one tick.
#[inline(never)]
pub fn count(work: impl FnOnce()) -> u32 {
    let before = SYST::get_current();
    work();
    (before.wrapping_sub(SYST::get_current()) & MASK) * INSTRUCTIONS_PER_TICK
}
