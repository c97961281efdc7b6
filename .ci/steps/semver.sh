# Checks that the public API still offers all that each release did.
install_tool semver-checks
for release in b75220b 968ce38 a39ea1c; do
    for features in "" --only-explicit-features; do
        cargo semver-checks --package tiered-vec --baseline-rev "$release" --release-type patch $features
    done
done
