# Runs the tests of the unsafe code under AddressSanitizer, with leak detection.
under_asan --lib --test raw --test model --test faults --test miri
