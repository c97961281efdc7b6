# Runs rustfmt and clippy on the library, the benchmarks, the fuzz targets and the firmware.
for workspace in . fuzz tests/debug tests/firmware; do
    (cd "$workspace" && cargo fmt --all --check)
done
export TIERED_VEC_THOROUGH=1
cargo clippy --locked --all-targets --all-features -- -D warnings
# `--all-targets` leaves out the benchmarks that `cargo bench` does.
cargo clippy --locked --bench report --bench parity --bench against -- -D warnings
cargo clippy --locked --package tiered-vec-wasm -- -D warnings
TIERED_VEC_IMITATE=thumbv6m cargo clippy --locked --package tiered-vec --lib --test raw -- -D warnings
(cd fuzz && cargo clippy --all-targets -- -D warnings)
(cd tests/debug && cargo clippy --locked -- -D warnings)
# For the host, so that no bare-metal target is needed. One at a time, because only some have a global heap.
cd tests/firmware
for manifest in */Cargo.toml; do
    cargo clippy --locked --manifest-path "$manifest" -- -D warnings
done
