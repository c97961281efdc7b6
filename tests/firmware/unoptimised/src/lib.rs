//! Programs whose flash and stack `.ci/run debug` measures in cargo's dev profile. Each is a file in `bin`.

#![no_std]

pub const ENTRIES: u32 = 64;

/// Each key below `ENTRIES` once, out of order.
pub fn key(step: u32) -> u32 {
    step * 37 % ENTRIES
}

/// Prints the bytes of stack that `work` takes, with its own frame, and ends the emulator.
pub fn measure<T>(memory: &mut T, work: fn(&mut T)) -> ! {
    let stack = board::stack::paint();
    // Hidden, so that its frame cannot become a part of this one.
    core::hint::black_box(work)(memory);
    board::hprintln!("{}", stack.peak());
    board::exit()
}
