# Prints the lines of src that the last `fuzz` step reached, and the unsafe blocks that it did not.
need cargo-fuzz
[[ -d $fuzz_corpus ]] || fail "there is no corpus; run .ci/run fuzz coverage"
# The tools have to be of the compiler's own LLVM.
tools=$(rustc --print target-libdir)/../bin
if [[ ! -x $tools/llvm-cov ]]; then
    llvm=llvm-$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
    install_packages "$llvm"
    tools=/usr/lib/$llvm/bin
fi

RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cinstrument-coverage cargo fuzz build --dev --sanitizer none \
    --no-trace-compares --codegen-units 16 --target-dir "$CARGO_TARGET_DIR/coverage"
objects=()
for target in "${fuzz_targets[@]}"; do
    program=$CARGO_TARGET_DIR/coverage/$host/debug/$target
    LLVM_PROFILE_FILE=$scratch/$target.profraw "$program" "$fuzz_corpus/$target" -runs=0 \
        2>"$scratch/errors" || fail "$target failed on its corpus: $(tail "$scratch/errors")"
    objects+=(--object "$program")
done
"$tools/llvm-profdata" merge --sparse "$scratch"/*.profraw -o "$scratch/profile"
"$tools/llvm-cov" export --format=lcov --instr-profile "$scratch/profile" "${objects[@]}" \
    --sources src >"$scratch/lines"

awk -F '[:,]' -v root="$root/" '
    /^SF:/ {
        file = substr($0, 4 + length(root))
        delete source
        for (line = 1; (getline source[line] < (root file)) > 0; line++);
        lines = reached = 0
    }
    /^DA:/ {
        lines++
        reached += $3 > 0
        if ($3 == 0 && source[$2] ~ /unsafe \{/) missed = missed "  " file ":" $2 "\n"
    }
    /^end_of_record/ && lines {
        printf "%-36s %4d of %4d lines\n", file, reached, lines
        all_lines += lines
        all_reached += reached
    }
    END {
        printf "src: %d of %d lines, %.1f%%\n", all_reached, all_lines, 100 * all_reached / all_lines
        printf "unsafe blocks not reached:\n%s", missed
    }' "$scratch/lines"
