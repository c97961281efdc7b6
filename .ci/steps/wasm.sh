# Times the crate in WebAssembly under node. With PUBLISH=1 it rewrites that table in docs/performance.md.
command -v node >/dev/null || install_packages nodejs
target=wasm32-unknown-unknown
cross "$target" build --release --package tiered-vec-wasm
# Without this flag, V8 would start with code from its quick compiler.
node --no-liftoff benches/wasm/run.mjs "$CARGO_TARGET_DIR/$target/release/tiered_vec_wasm.wasm" | tee "$scratch/tables"
publish "$scratch/tables" docs/performance.md
