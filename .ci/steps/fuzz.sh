# Runs each fuzz target from a fixed seed, on a core of its own, for FUZZ_SECONDS.
#
# FUZZ_TARGETS picks some by name. Without FUZZ_SECONDS each runs for 20 seconds.
need cargo-fuzz
[[ -z ${FUZZ_TARGETS:-} ]] || read -ra fuzz_targets <<<"$FUZZ_TARGETS"
# An input's numbers are reduced to a vector's length, so the operands of comparisons guide nothing.
# Line tables would slow the build; `cargo fuzz run` on a failing input has them.
RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cdebuginfo=0 cargo fuzz build --release --no-trace-compares --codegen-units 16 \
    --target-dir "$CARGO_TARGET_DIR/fuzz"

# An empty corpus, so that earlier runs do not change this one.
rm -rf "${fuzz_targets[@]/#/$fuzz_corpus/}"
mkdir -p "${fuzz_targets[@]/#/$fuzz_corpus/}" "${fuzz_targets[@]/#/fuzz/artifacts/}"
# Nearly every input is new to libFuzzer for a long time. By default it would then keep inputs too
# short to hold an operation, and spend most of its time on weighing them.
options=(-len_control=0 -max_len=256 -entropic=0 -use_counters=0 -print_funcs=0)
# These would take much of the time. To see where a block was allocated, rerun the input. The step
# `asan` looks for uses of a frame after its return.
export ASAN_OPTIONS=malloc_context_size=0:detect_stack_use_after_return=0
printf '%s\n' "${fuzz_targets[@]}" | xargs -P "$(nproc)" -I {} \
    sh -c '"$@" 2>"$0" || { tail -n 60 "$0" >&2; exit 255; }' "$scratch/{}" \
    "$CARGO_TARGET_DIR/fuzz/$host/release/{}" "$fuzz_corpus/{}" -artifact_prefix=fuzz/artifacts/{}/ \
    "${options[@]}" -seed=1 -max_total_time="${FUZZ_SECONDS:-20}" -verbosity=0 -print_final_stats=1
for target in "${fuzz_targets[@]}"; do
    awk -v target="$target" '/executed_units/ { inputs = $2 } /exec_per_sec/ { rate = $2 }
        END { printf "%-20s %9d inputs, %6d a second\n", target, inputs, rate }' "$scratch/$target"
done
