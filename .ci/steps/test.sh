# Runs the tests, as the README does.
unset TIERED_VEC_THOROUGH
cargo test
