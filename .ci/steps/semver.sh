# Checks that the public API still offers all that the last release did.
install_tool semver-checks
for features in "" --only-explicit-features; do
    cargo semver-checks --package tiered-vec --baseline-rev d1ea0a8 --release-type patch $features
done
