# Checks the flash and the stack of a user's debug build, on a Cortex-M3 and on the host.
#
# With TIMED=1 it also times edits, which needs a quiet machine. With PUBLISH=1 it rewrites the tables
# in docs/embedded.md.
need llvm-size
m3=thumbv7m-none-eabi
level_0=(--config profile.dev.opt-level=0)
level_1=(--config profile.dev.opt-level=1)

# firmware PROGRAM: prints the flash that a program of the last build adds, and its stack.
firmware() {
    local folder=$CARGO_TARGET_DIR/$m3/debug stack
    stack=$(run_firmware "$m3" "$folder/$1" -machine lm3s6965evb -cpu cortex-m3)
    echo "$(($(flash "$folder/$1") - $(flash "$folder/debug-baseline"))) $stack"
}

# hosted PROGRAM CARGO_ARGUMENT...
hosted() {
    cargo run --locked --quiet --manifest-path "$root/tests/debug/Cargo.toml" --bin "$@"
}

cd tests/firmware
cross_debug "$m3" --package unoptimised "${level_0[@]}"
map_0=$(firmware debug-map)
heapless_0=$(firmware debug-heapless)
cross_debug "$m3" --package unoptimised "${level_1[@]}"
map_1=$(firmware debug-map)
heapless_1=$(firmware debug-heapless)

dependencies=(--config 'profile.dev.package."*".opt-level=3')
stack_0=$(hosted stack "${level_0[@]}")
stack_1=$(hosted stack "${level_1[@]}")
mixed_0=$(hosted stack "${level_0[@]}" "${dependencies[@]}")
mixed_1=$(hosted stack "${level_1[@]}" "${dependencies[@]}")

cat >"$scratch/tables" <<END
# debug
| bytes | \`opt-level = 0\` | \`opt-level = 1\` |
|---|--:|--:|
| Cortex-M3, a map of 64 entries in a buffer: flash; stack | ${map_0/ /; } | ${map_1/ /; } |
| the same with heapless's \`LinearMap\` | ${heapless_0/ /; } | ${heapless_1/ /; } |
| ${host%%-*}, a default map of 20,000 entries: stack | $stack_0 | $stack_1 |
| the same with \`opt-level = 3\` for the dependencies | $mixed_0 | $mixed_1 |
END
if [[ ${TIMED:-} ]]; then
    time_0=$(hosted time "${level_0[@]}")
    time_1=$(hosted time "${level_1[@]}")
    cat >>"$scratch/tables" <<END
# debug-time
| ratio of an edit's time to \`VecDeque\`'s | \`opt-level = 0\` | \`opt-level = 1\` |
|---|--:|--:|
| 20 \`u32\` | ${time_0% *} | ${time_1% *} |
| 10,000 \`u32\` | ${time_0#* } | ${time_1#* } |
END
fi
cat "$scratch/tables"
publish "$scratch/tables" docs/embedded.md

# at_most LIMIT BYTES WHAT
at_most() { ((0 < $2 && $2 <= $1)) || fail "$3 takes $2 bytes, and its limit is $1"; }
at_most 62000 "${map_0% *}" "the firmware's flash"
at_most 1200 "${map_0#* }" "the firmware's stack"
at_most 10000 "$stack_0" "the host's stack"
at_most 10000 "$mixed_0" "the host's stack, with optimised dependencies,"
