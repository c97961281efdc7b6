//! Every operation against `Vec`, over storages, shapes, growth factors and element types.

#![no_main]

use tiered_vec_fuzz::Model;
use tiered_vec_fuzz::interpreter::Operation;

libfuzzer_sys::fuzz_target!(|scenario: Model<Operation>| {
    scenario.run(|operation| (operation, None));
});
