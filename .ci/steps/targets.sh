# Type-checks the library for bare RISC-V and AArch64, with no feature and with all that need no std.
#
# Other steps build it for a Cortex-M0, a Cortex-M3 and x86_64-unknown-none.
for target in riscv32imc-unknown-none-elf aarch64-unknown-none; do
    for features in "" alloc,serde,defmt,embedded-io-07,paper,allocator-api2-02,allocator-api2-03; do
        echo "$target, features: ${features:-none}"
        cross "$target" check --package tiered-vec --no-default-features --features "$features"
    done
done
