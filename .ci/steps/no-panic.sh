# Proves that the calls in tests/firmware/no-panic link no panic, on three targets at opt-level "s" and 3.
need ld.lld
cd tests/firmware

# link LIBRARY ENTRY_POINT
link() { ld.lld --gc-sections -e "$2" --whole-archive "$1" -o "$scratch/program" 2>"$scratch/errors"; }

for target in thumbv6m-none-eabi thumbv7m-none-eabi x86_64-unknown-none; do
    for profile in release speed; do
        cross "$target" build --profile "$profile" --package no-panic
        library=$CARGO_TARGET_DIR/$target/$profile/libno_panic.a
        for entry in buffer shared implicit elastic; do
            link "$library" "$entry" ||
                fail "$entry does not link on $target, $profile:"$'\n'"$(cat "$scratch/errors")"
            # A missing entry point is only a warning, and would leave nothing to check.
            [[ ! -s $scratch/errors ]] || fail "$(cat "$scratch/errors")"
        done
        ! link "$library" control && grep -q a_panic_is_linked "$scratch/errors" ||
            fail "the control, which indexes, does not fail for its panic on $target, $profile"
        echo "$target, $profile: no panic is linked, and the control fails"
    done
done
