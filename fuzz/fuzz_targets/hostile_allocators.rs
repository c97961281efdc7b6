//! Allocators that fail, panic, over-allocate, always move and poison.

#![no_main]

use tiered_vec_fuzz::Scenario;
use tiered_vec_fuzz::interpreter::{AllocatorFault, Fault, Operation};

libfuzzer_sys::fuzz_target!(|scenario: Scenario<(Operation, Option<AllocatorFault>)>| {
    scenario.run(|(operation, fault)| (operation, fault.map(Fault::Allocator)));
});
