//! A vector in a buffer that also calls `retain`.

#![no_std]
#![no_main]

use core::hint::black_box;

use tiered_vec::TieredVec;

size::program!(size::vector_and(TieredVec::in_buffer(black_box(&mut [])), |vector| {
    vector.retain(|_| black_box(true));
}));
