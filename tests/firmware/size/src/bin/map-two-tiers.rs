//! A map on two tiers.

#![no_std]
#![no_main]

use tiered_vec::storage::{Implicit, Tiers};

size::program!(size::map::<Implicit<Tiers<2>>>());
