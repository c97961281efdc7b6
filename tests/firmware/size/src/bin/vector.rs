//! A vector on the default storage.

#![no_std]
#![no_main]

use tiered_vec::TieredVec;

size::program!(size::vector(TieredVec::new_in(size::heap())));
