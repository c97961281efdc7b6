//! The fewest calls, on two tiers.

#![no_std]
#![no_main]

use tiered_vec::TieredVec;
use tiered_vec::storage::TwoTiers;

size::program!(size::minimal::<_, TwoTiers>(TieredVec::with_storage_in(size::heap())));
