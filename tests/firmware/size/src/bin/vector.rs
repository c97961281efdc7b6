//! A vector on the default storage.

#![no_std]
#![no_main]

use tiered_vec::storage::Implicit;

size::program!(size::vector::<Implicit>());
