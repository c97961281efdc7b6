//! Allocators that fail, panic, over-allocate, always move and poison.

#![no_main]

use tiered_vec_fuzz::Model;
use tiered_vec_fuzz::interpreter::{AllocatorFault, Fault, Operation};

libfuzzer_sys::fuzz_target!(|scenario: Model<(Operation, Option<AllocatorFault>)>| {
    scenario.run(|(operation, fault)| (operation, fault.map(Fault::Allocator)));
});
