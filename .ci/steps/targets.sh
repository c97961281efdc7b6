# Type-checks the library for five bare-metal targets, with no feature and with all that need no std.
for target in "${bare_targets[@]}"; do
    for features in "" alloc,serde,defmt,embedded-io-07,paper,allocator-api2-02,allocator-api2-03; do
        echo "$target, features: ${features:-none}"
        cross "$target" check --package tiered-vec --no-default-features --features "$features"
    done
done
