# Runs the tests of the unsafe code under AddressSanitizer, with leak detection.
TIERED_VEC_THOROUGH=1 under_asan --lib --test raw --test model --test faults --test miri --test api
