//! The start-up code, the loops and the printing, with no collection.

#![no_std]
#![no_main]

use unoptimised::{ENTRIES, key, measure};

#[board::entry]
fn main() -> ! {
    measure(board::singleton!(: u32 = 0).unwrap(), |last| {
        for step in 0..ENTRIES {
            *last = key(step);
            assert!(*last < ENTRIES);
        }
    })
}
