# Compiles and links the criterion benchmarks, unoptimised.
cargo bench --locked --no-run --profile dev
