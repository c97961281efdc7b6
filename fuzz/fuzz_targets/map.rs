//! `SortedMap` against `BTreeMap`, with hostile keys and allocators.

#![no_main]

use tiered_vec_fuzz::{Scenario, keys, map};

libfuzzer_sys::fuzz_target!(|scenario: Scenario<keys::Setup, map::Operation>| {
    map::run(scenario.start, &scenario.steps);
});
