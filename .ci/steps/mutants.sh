# Mutates the geometry, storage and raw layers, and lists the mutants that the tests miss.
#
# It takes about half an hour, so a plain `.ci/run` leaves it out. Results go to mutants.out.
# MUTANTS is a pattern that picks some by name. docs/safety.md says which may survive.
install_tool mutants
git ls-files -z | xargs -0 cp --parents -t "$scratch"
# cargo-mutants passes over unsafe functions, which hold the algorithm, so this copy has none.
find "$scratch/src"/{raw,storage} -name '*.rs' -exec sed -i 's/unsafe fn/fn/' {} +
# A mutant may allocate without end.
ulimit -v 6000000
unset CARGO_TARGET_DIR
RUSTC_BOOTSTRAP=1 RUST_BACKTRACE=0 cargo mutants --dir "$scratch" --output "$root" \
    --package tiered-vec --jobs 2 --timeout 15 --cap-lints true --cargo-arg=--lib --cargo-arg=--test=raw \
    --file 'src/geometry/*' --file 'src/storage/*' --file 'src/raw/*' --exclude src/raw/check.rs \
    --re "${MUTANTS:-.}" -- -- -Zunstable-options --fail-fast
