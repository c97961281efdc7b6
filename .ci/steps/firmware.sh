# Boots the example firmware and the tests of a real heap in QEMU, on Cortex-M3, Cortex-M0 and RISC-V.
need llvm-nm
cd tests/firmware
m3=(thumbv7m-none-eabi -machine lm3s6965evb -cpu cortex-m3)
m0=(thumbv6m-none-eabi -machine microbit)
riscv=(riscv32imc-unknown-none-elf -machine virt)

# boot PROFILE PACKAGE TARGET QEMU_ARGUMENT...
boot() {
    local profile=$1 package=$2 target=$3
    local program=$CARGO_TARGET_DIR/$target/$profile/$package
    shift 3
    if [[ $profile == debug ]]; then
        cross_debug "$target" --package "$package"
    else
        cross "$target" build --release --package "$package"
    fi
    echo "booting the $profile build of $package on $target"
    run_firmware "$target" "$program" "$@" | tee "$scratch/output"
    grep -q 'firmware passed' "$scratch/output" || fail "$package stopped early on $target"
    if [[ $package == timers ]]; then
        llvm-nm "$program" >"$scratch/symbols"
        grep -qi ' b .*__TIERED_VEC_BUFFER' "$scratch/symbols" || fail "the static's buffer is not in .bss"
    fi
}
boot release timers "${m3[@]}"
boot release timers "${m0[@]}"
boot debug timers "${m0[@]}"
boot release heap "${m3[@]}"
boot release heap "${m0[@]}"
boot release heap "${riscv[@]}"
