//! The fewest calls, on two tiers.

#![no_std]
#![no_main]

use tiered_vec::storage::{Implicit, Tiers};

size::program!(size::minimal::<Implicit<Tiers<2>>>());
