# Runs the model, raw and fault tests on PowerPC and AArch64, in QEMU.
tests=(--test model --test raw --test faults)
# Optimised, because no other step tests that code this closely, and the emulator is slow.
export CARGO_PROFILE_DEV_OPT_LEVEL=1
emulate aarch64 aarch64 arm64 "${tests[@]}"
emulate powerpc ppc powerpc "${tests[@]}"
