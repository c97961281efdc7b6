//! A map in a buffer of any length.

#![no_std]
#![no_main]

use core::hint::black_box;

use tiered_vec::SortedMap;

size::program!(size::map(SortedMap::in_buffer(black_box(&mut []))));
