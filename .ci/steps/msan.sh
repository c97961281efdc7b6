# Runs the model under MemorySanitizer.
# Unoptimised, the sanitizer's checks take longer than optimising does.
TIERED_VEC_THOROUGH=1 CARGO_PROFILE_DEV_OPT_LEVEL=1 sanitize memory msan --test model
