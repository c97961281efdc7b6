# Runs the rest of the paths for microcontrollers and kernels on the host, and fuzzes a Cortex-M3's.
export TIERED_VEC_THOROUGH=1
TIERED_VEC_IMITATE=thumbv6m under_asan --test raw --test model --test faults
TIERED_VEC_IMITATE=thumbv7m under_asan --test raw --test miri
TIERED_VEC_IMITATE=small under_asan --test miri
TIERED_VEC_IMITATE=thumbv7m .ci/run fuzz
