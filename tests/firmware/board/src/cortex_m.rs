//! A Cortex-M. Under `-icount shift=0`, QEMU's SysTick ticks once in a fixed number of instructions.

use cortex_m::peripheral::SYST;
use cortex_m::peripheral::syst::SystClkSource;
pub use cortex_m::register::msp::read as stack_pointer;
pub use cortex_m::singleton;
pub use cortex_m_rt::entry;
pub use cortex_m_semihosting::{debug, hprintln};

pub const INSTRUCTIONS_PER_TICK: u32 = 40;
/// The counter has 24 bits, and runs down.
const MASK: u32 = (1 << 24) - 1;

pub fn start_ticks() {
    let mut timer = cortex_m::Peripherals::take().unwrap().SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(MASK);
    timer.clear_current();
    timer.enable_counter();
}

#[inline(always)]
pub fn ticks(work: impl FnOnce()) -> u32 {
    let before = SYST::get_current();
    work();
    before.wrapping_sub(SYST::get_current()) & MASK
}

/// Writes a word, with no call even in a debug build.
///
/// # Safety
/// `address` must be aligned RAM that nothing is using.
#[inline(always)]
pub unsafe fn store(address: usize, word: u32) {
    // SAFETY: the caller vouches for the address.
    unsafe { core::arch::asm!("str {}, [{}]", in(reg) word as usize, in(reg) address) };
}

/// An unaligned access on the Cortex-M0 ends here.
#[cortex_m_rt::exception]
unsafe fn HardFault(frame: &cortex_m_rt::ExceptionFrame) -> ! {
    panic!("hard fault at {:#x}", frame.pc())
}
