# Runs the paths for microcontrollers and kernels on the host: the tests under AddressSanitizer, and two fuzzers.
#
# The Cortex-M0 has only aligned lanes, and a debug build checks each one's alignment. The Cortex-M3 also
# has unaligned words. The suites that are left out expect the widths of a processor with a cache.
export RUSTC_BOOTSTRAP=1 ASAN_OPTIONS=detect_leaks=1:allocator_may_return_null=1
sanitized() { RUSTFLAGS=-Zsanitizer=address cargo test --locked --target "$host" "$@" | expect_tests; }
TIERED_VEC_IMITATE=thumbv6m sanitized --test raw --test model --test faults
TIERED_VEC_IMITATE=thumbv7m sanitized --test raw --test miri
TIERED_VEC_IMITATE=kernel sanitized --test miri
TIERED_VEC_IMITATE=thumbv7m FUZZ_TARGETS="operations hostile_elements" .ci/run fuzz
