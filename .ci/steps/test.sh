# Runs the tests, as the README does.
cargo test
