//! The fewest calls, on the default storage.

#![no_std]
#![no_main]

use tiered_vec::storage::Implicit;

size::program!(size::minimal::<Implicit>());
