//! The baseline, plus `new_in`, `try_insert`, `try_remove`, `get` and `iter` on `u32`.

#![no_std]
#![no_main]

use core::hint::black_box;

use tiered_vec::TieredVec;
use tiered_vec::adapter::FromGlobalAlloc;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut vector = TieredVec::new_in(FromGlobalAlloc(size::heap()));
    // The arguments are hidden, so that the optimiser keeps every path.
    loop {
        black_box(vector.try_insert(black_box(0), black_box(0_u32)).is_ok());
        black_box(vector.try_remove(black_box(0)));
        black_box(vector.get(black_box(0)));
        for element in vector.iter() {
            black_box(element);
        }
    }
}
