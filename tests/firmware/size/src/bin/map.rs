//! A map on its default storage.

#![no_std]
#![no_main]

use tiered_vec::storage::Elastic;

size::program!(size::map::<Elastic>());
