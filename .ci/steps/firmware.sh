# Boots the timer firmware in QEMU, on a Cortex-M3 and a Cortex-M0.
need qemu-system-arm
cd tests/firmware

# boot TARGET QEMU_ARGUMENT...
boot() {
    local target=$1
    shift
    cross "$target" build --release --package timers
    echo "booting $target"
    timeout 120 qemu-system-arm "$@" -nographic -semihosting-config enable=on,target=native \
        -kernel "$CARGO_TARGET_DIR/$target/release/timers" </dev/null | tee "$scratch/output" ||
        fail "the firmware failed or hung on $target"
    grep -q 'firmware passed' "$scratch/output" || fail "the firmware stopped early on $target"
}
boot thumbv7m-none-eabi -machine lm3s6965evb -cpu cortex-m3
boot thumbv6m-none-eabi -machine microbit
