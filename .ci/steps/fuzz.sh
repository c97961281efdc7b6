# Runs each fuzz target from a fixed seed, for FUZZ_SECONDS (15) each.
need cargo-fuzz
for target in operations hostile_elements hostile_allocators moves; do
    echo "fuzzing $target"
    # An empty corpus, so that earlier runs do not change this one.
    mkdir "$scratch/$target"
    RUSTC_BOOTSTRAP=1 cargo fuzz run --codegen-units 16 --target-dir "$CARGO_TARGET_DIR/fuzz" \
        "$target" "$scratch/$target" -- \
        -seed=1 -max_total_time="${FUZZ_SECONDS:-15}" -verbosity=0 -print_final_stats=1
done
