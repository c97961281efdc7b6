# Compiles the benchmarks.
cargo bench --locked --no-run
