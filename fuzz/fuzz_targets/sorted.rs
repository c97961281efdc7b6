//! `SortedVec` against a sorted `Vec`, with many equal keys, and a hostile `Ord` or allocator.

#![no_main]

use tiered_vec_fuzz::{Scenario, keys, sorted};

libfuzzer_sys::fuzz_target!(|scenario: Scenario<keys::Setup, sorted::Operation>| {
    sorted::run(scenario.start, &scenario.steps);
});
