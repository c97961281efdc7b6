//! A vector in a buffer of any length.

#![no_std]
#![no_main]

use core::hint::black_box;

use tiered_vec::TieredVec;

size::program!(size::vector(TieredVec::in_buffer(black_box(&mut []))));
