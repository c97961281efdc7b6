# Runs the tests that can tell the back ends apart on the scalar one.
TIERED_VEC_BACKEND=scalar cargo test --locked --lib --test raw --test model --test faults
