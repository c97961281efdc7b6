//! Elements, closures and iterators that panic or lie, with every drop accounted for.

#![no_main]

use tiered_vec_fuzz::Model;
use tiered_vec_fuzz::interpreter::{ElementFault, Fault, Operation};

libfuzzer_sys::fuzz_target!(|scenario: Model<(Operation, Option<ElementFault>)>| {
    scenario.run(|(operation, fault)| (operation, fault.map(Fault::Element)));
});
