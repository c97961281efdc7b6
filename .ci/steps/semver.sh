# Checks that the public API still offers all that the first release did.
install_tool semver-checks
for features in "" --only-explicit-features; do
    cargo semver-checks --package tiered-vec --baseline-rev b75220b --release-type patch $features
done
