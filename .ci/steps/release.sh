# Runs the raw, model and cost tests with optimisation.
# The other suites would double the time of this build. `cargo test --release` has them all.
cargo test --locked --release --test raw --test model --test costs
