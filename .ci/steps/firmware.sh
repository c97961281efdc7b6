# Boots the example firmware and the tests of a real heap in QEMU, on a Cortex-M3 and a Cortex-M0.
need qemu-system-arm
cd tests/firmware

# boot TARGET QEMU_ARGUMENT...
boot() {
    local target=$1 package
    shift
    cross "$target" build --release --package timers --package heap
    for package in timers heap; do
        echo "booting $package on $target"
        timeout 120 qemu-system-arm "$@" -nographic -semihosting-config enable=on,target=native \
            -kernel "$CARGO_TARGET_DIR/$target/release/$package" </dev/null | tee "$scratch/output" ||
            fail "$package failed or hung on $target"
        grep -q 'firmware passed' "$scratch/output" || fail "$package stopped early on $target"
    done
}
boot thumbv7m-none-eabi -machine lm3s6965evb -cpu cortex-m3
boot thumbv6m-none-eabi -machine microbit
