# Runs the model, raw and fault tests on PowerPC and AArch64, in QEMU.
export TIERED_VEC_THOROUGH=1
tests=(--test model --test raw --test faults)
# Optimised, because no other step tests that code this closely, and the emulator is slow.
export CARGO_PROFILE_DEV_OPT_LEVEL=1
emulate aarch64 aarch64 arm64 "${tests[@]}"
emulate powerpc ppc powerpc "${tests[@]}"
# WebAssembly's paths are the only ones in which rotated offsets meet a 32-bit `usize`.
TIERED_VEC_IMITATE=wasm32 emulate powerpc ppc powerpc --test raw -- constants:: searches::
