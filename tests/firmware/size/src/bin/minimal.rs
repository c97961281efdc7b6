//! The fewest calls, on the default storage.

#![no_std]
#![no_main]

use tiered_vec::TieredVec;

size::program!(size::minimal(TieredVec::new_in(size::heap())));
