//! `SortedSet` against `BTreeSet`, with hostile keys and allocators.

#![no_main]

use tiered_vec_fuzz::{Scenario, keys, set};

libfuzzer_sys::fuzz_target!(|scenario: Scenario<keys::Setup, set::Operation>| {
    set::run(scenario.start, &scenario.steps);
});
