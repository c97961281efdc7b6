//! A map on two tiers.

#![no_std]
#![no_main]

use tiered_vec::SortedMap;
use tiered_vec::storage::TwoTiers;

size::program!(size::map::<_, TwoTiers>(SortedMap::with_storage_in(size::heap())));
