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

// SAFETY: riscv-rt leaves this symbol to the program, and calls it with one reference.
#[unsafe(export_name = "ExceptionHandler")]
extern "C" fn on_exception(_: &riscv_rt::TrapFrame) -> ! {
    panic!("exception at {:#x}", mepc::read())
}
