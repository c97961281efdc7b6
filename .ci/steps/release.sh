# Runs the tests with optimisation.
# A second round of optimisation across code units would only slow the build.
CARGO_PROFILE_RELEASE_LTO=off cargo test --locked --release --tests
