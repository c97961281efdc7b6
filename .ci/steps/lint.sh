# Runs rustfmt and clippy on the library, the benchmarks, the fuzz targets and the firmware.
for workspace in . fuzz tests/firmware; do
    (cd "$workspace" && cargo fmt --all --check)
done
cargo clippy --locked --all-targets --all-features -- -D warnings
# `--all-targets` leaves out the benchmarks that `cargo bench` does.
cargo clippy --locked --bench report --bench parity -- -D warnings
(cd fuzz && cargo clippy --all-targets -- -D warnings)
# For the host, so that no bare-metal target is needed.
(cd tests/firmware && cargo clippy --locked --workspace -- -D warnings)
