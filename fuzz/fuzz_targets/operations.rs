//! Every operation against `Vec`, over storages, shapes, growth factors and element types.

#![no_main]

use tiered_vec_fuzz::Scenario;
use tiered_vec_fuzz::interpreter::Operation;

libfuzzer_sys::fuzz_target!(|scenario: Scenario<Operation>| {
    scenario.run(|operation| (operation, None));
});
