//! The collections in a borrowed buffer, against a `Vec` with a limit on its length.

#![no_main]

use tiered_vec_fuzz::{Scenario, buffer};

libfuzzer_sys::fuzz_target!(|scenario: Scenario<buffer::Setup, buffer::Operation>| {
    buffer::run(scenario.start, &scenario.steps);
});
