# Builds the documentation without warnings, with no feature and with all.
export RUSTDOCFLAGS="-D warnings"
cargo doc --locked --no-deps --no-default-features
cargo doc --locked --no-deps --all-features
