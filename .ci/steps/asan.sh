# Runs the tests under AddressSanitizer, with leak detection.
# An explicit target keeps the sanitizer out of build scripts and procedural macros. Tests of
# impossible capacities need the allocator to refuse, not to abort.
RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Zsanitizer=address \
    ASAN_OPTIONS=detect_leaks=1:allocator_may_return_null=1 \
    cargo test --locked --tests --target "$host"
