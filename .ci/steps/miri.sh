# Runs tests/miri under Miri, with Stacked Borrows and then with Tree Borrows.
#
# MIRI_TOOLCHAIN names the toolchain that has Miri. `--cfg fuzzing` lowers the sizes at which the paths
# for large vectors start, so that a few dozen elements take them.
miri=(cargo "+${MIRI_TOOLCHAIN:-nightly}" miri)
RUSTUP_AUTO_INSTALL=0 "${miri[@]}" --version >/dev/null 2>&1 ||
    fail "Miri is not installed; with rustup, run: rustup toolchain install nightly -c miri,rust-src"
for model in -Zmiri-strict-provenance -Zmiri-tree-borrows; do
    RUSTFLAGS="--cfg fuzzing" MIRIFLAGS=$model "${miri[@]}" test --locked --test miri | expect_tests
done
