# Runs the tests with optimisation.
cargo test --locked --release --tests
