# Runs the models and tests/miri under MemorySanitizer.
#
# An optimised build of the models takes over a quarter of an hour, and an unoptimised one runs slowly, so
# they try fewer cases unless PROPTEST_CASES is set.
export TIERED_VEC_THOROUGH=1 PROPTEST_CASES=${PROPTEST_CASES:-20}
sanitize memory msan --test model --test miri
