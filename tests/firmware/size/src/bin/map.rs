//! A map on its default storage.

#![no_std]
#![no_main]

use tiered_vec::SortedMap;

size::program!(size::map(SortedMap::new_in(size::heap())));
