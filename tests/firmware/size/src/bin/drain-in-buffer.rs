//! A vector in a buffer that also calls `drain`.

#![no_std]
#![no_main]

use core::hint::black_box;

use tiered_vec::TieredVec;

size::program!(size::vector_and(TieredVec::in_buffer(black_box(&mut [])), |vector| {
    for element in vector.drain(black_box(0..0)) {
        black_box(element);
    }
}));
