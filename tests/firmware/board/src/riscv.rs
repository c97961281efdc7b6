//! A 32-bit RISC-V. Under `-icount shift=0`, QEMU's register `minstret` counts instructions.

use riscv::register::{mepc, minstret};
pub use riscv::singleton;
pub use riscv_rt::entry;
pub use riscv_semihosting::{debug, hprintln};

pub const INSTRUCTIONS_PER_TICK: u32 = 1;

/// The counter runs from reset.
pub fn start_ticks() {}

#[inline(always)]
pub fn ticks(work: impl FnOnce()) -> u32 {
    let before = minstret::read();
    work();
    minstret::read().wrapping_sub(before) as u32
}

#[inline(always)]
pub fn stack_pointer() -> u32 {
    let pointer;
    // SAFETY: this only reads a register.
    unsafe { core::arch::asm!("mv {}, sp", out(reg) pointer, options(nomem, nostack)) };
    pointer
}

/// Writes a word, with no call even in a debug build.
///
/// # Safety
/// `address` must be aligned RAM that nothing is using.
#[inline(always)]
pub unsafe fn store(address: usize, word: u32) {
    // SAFETY: the caller vouches for the address.
    unsafe { core::arch::asm!("sw {}, 0({})", in(reg) word as usize, in(reg) address) };
}

// SAFETY: riscv-rt leaves this symbol to the program, and calls it with one reference.
#[unsafe(export_name = "ExceptionHandler")]
extern "C" fn on_exception(_: &riscv_rt::TrapFrame) -> ! {
    panic!("exception at {:#x}", mepc::read())
}
