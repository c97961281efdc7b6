//! Start-up code and a heap, without the vector.

#![no_std]
#![no_main]

use core::hint::black_box;

#[cortex_m_rt::entry]
fn main() -> ! {
    let heap = size::heap();
    loop {
        black_box(heap);
    }
}
