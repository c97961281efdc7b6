//! What the test programs need of an emulated board, under the same names on Cortex-M and on RISC-V.
//!
//! A panic or a fault ends the emulator with a failing exit status.

#![no_std]

pub mod clock;
pub mod stack;

#[cfg(not(target_arch = "riscv32"))]
#[path = "cortex_m.rs"]
mod processor;
#[cfg(target_arch = "riscv32")]
#[path = "riscv.rs"]
mod processor;

use core::panic::PanicInfo;

use processor::debug;
pub use processor::{entry, hprintln, singleton};

/// Ends the emulator with success.
pub fn exit() -> ! {
    exit_with(debug::EXIT_SUCCESS)
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    hprintln!("{}", info);
    exit_with(debug::EXIT_FAILURE)
}

fn exit_with(status: debug::ExitStatus) -> ! {
    debug::exit(status);
    loop {
        core::hint::spin_loop();
    }
}
