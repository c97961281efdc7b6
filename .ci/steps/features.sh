# Type-checks the library without warnings: with no feature, each alone, and all.
# Clippy takes `-D warnings` without the rebuild of every dependency that RUSTFLAGS would cause.
for feature in "" alloc std serde rayon arbitrary bytes defmt embedded-io-07 paper \
    allocator-api2-02 allocator-api2-03; do
    echo "features: ${feature:-none}"
    cargo clippy --locked --package tiered-vec --lib --no-default-features --features "$feature" -- -D warnings
done
echo "features: all"
cargo clippy --locked --package tiered-vec --lib --all-features -- -D warnings
