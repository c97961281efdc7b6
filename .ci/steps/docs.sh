# Builds the documentation without warnings, with no feature and with all.
export RUSTDOCFLAGS="-D warnings"
cargo doc --locked --package tiered-vec --no-deps --no-default-features
cargo doc --locked --package tiered-vec --no-deps --all-features
