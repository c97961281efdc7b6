# Runs the tests on the scalar back end.
# The examples in the documentation are too small to tell the back ends apart.
TIERED_VEC_BACKEND=scalar cargo test --locked --tests
