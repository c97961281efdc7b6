# Runs the raw tests with optimisation.
# The other suites would take several times as long to build. `cargo test --release` has them all.
cargo test --locked --release --test raw
