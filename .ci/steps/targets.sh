# Type-checks the library for five bare targets, and checks what build.rs picks for every ARM target.
for target in thumbv{6,7}m-none-eabi riscv32imc-unknown-none-elf {x86_64,aarch64}-unknown-none; do
    for features in "" alloc,serde,defmt,embedded-io-07,paper,allocator-api2-02,allocator-api2-03; do
        echo "$target, features: ${features:-none}"
        cross "$target" check --package tiered-vec --no-default-features --features "$features"
    done
done

! cross msp430-none-elf check --package tiered-vec --no-default-features 2>"$scratch/errors" ||
    fail "a 16-bit target compiles"
errors=$(grep '^error' "$scratch/errors" | grep -v 'could not compile')
[[ $errors == "error: tiered-vec does not support 16-bit targets" ]] ||
    fail "a 16-bit target does not get the one error:"$'\n'"$errors"

# Lanes and unaligned words must be picked exactly where the compiler's own description of a target
# allows unaligned access.
rustc --edition 2024 build.rs -o "$scratch/build"
for target in $(rustc --print target-list | grep '^\(aarch64\|arm\|thumb\)'); do
    mapfile -t facts < <(rustc --print cfg --target "$target" 2>/dev/null |
        sed -nE 's/^target_(arch|os|pointer_width)="(.*)"/CARGO_CFG_TARGET_\U\1\E=\2/p')
    picked=$(env "${facts[@]}" TARGET="$target" RUSTC=rustc "$scratch/build" | grep rustc-cfg)
    [[ ${facts[*]} == *ARCH=aarch64* || $picked == *micro* ]] || continue
    description=$(RUSTC_BOOTSTRAP=1 rustc -Zunstable-options --print target-spec-json --target "$target")
    [[ $description == *+strict-align* ]] && allowed=no || allowed=yes
    [[ $picked == *_lanes* || $picked == *_unaligned_words* ]] && used=yes || used=no
    [[ $allowed == "$used" ]] || fail "$target: unaligned access allowed: $allowed; used: $used"
done
echo "each ARM target gets the moves that suit it"
