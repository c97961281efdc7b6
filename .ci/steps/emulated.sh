# Runs the model, raw and fault tests on PowerPC and AArch64, in QEMU.
# Optimised, or emulating them would take far longer than compiling does.
export CARGO_PROFILE_DEV_OPT_LEVEL=1
emulate powerpc ppc powerpc --test model --test raw --test faults
emulate aarch64 aarch64 arm64 --test model --test raw --test faults
