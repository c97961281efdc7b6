# Runs a Cortex-M0's paths on the host, under AddressSanitizer, and those of a user's debug build.
#
# The M0 has only aligned lanes, and a debug build checks each one's alignment. The suites that are left out
# expect the widths of a processor with a cache.
TIERED_VEC_IMITATE=thumbv6m under_asan --test raw --test model
TIERED_VEC_IMITATE=debug cargo test --locked --test model --test faults --test miri | expect_tests
