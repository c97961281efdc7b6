# Mutates the layers from geometry to storage, and lists the mutants that the tests miss.
#
# It takes several hours, so a plain `.ci/run` leaves it out. Results go to target/mutants.
# MUTANTS is a pattern that picks some by name. Survivors do not fail the step, because many only change
# a threshold or turn a fast path off.
install_tool mutants
export TIERED_VEC_THOROUGH=1
results=$CARGO_TARGET_DIR/mutants
rm -rf "$results" && mkdir -p "$results" "$scratch/copy"
git ls-files -z | xargs -0 cp --parents -t "$scratch/copy"
# cargo-mutants passes over unsafe functions, which hold the algorithm, so this copy has none.
find "$scratch/copy/src"/{raw,storage,tables} -name '*.rs' -exec sed -i 's/unsafe fn/fn/' {} +
unset CARGO_TARGET_DIR
# Nearly all the time goes to rebuilding, which warnings and static linking would slow.
export CARGO_INCREMENTAL=1 RUSTC_BOOTSTRAP=1 RUST_BACKTRACE=0
export RUSTFLAGS="--cap-lints=allow -Cprefer-dynamic"
# A mutant may run or allocate without end. Processor time, unlike the clock, ignores other load.
export "CARGO_TARGET_$(tr a-z- A-Z_ <<<"$host")_RUNNER=prlimit --cpu=20 --as=3000000000 --core=0"

# [only=TESTS] pass OUTPUT SKIPPED_TESTS ARGUMENT...
pass() {
    local output=$1 skipped=$2
    shift 2
    # Status 2 says that some survived. The test of six tiers would take a third of the time.
    cargo mutants --dir "$scratch/copy" --output "$output" --package tiered-vec --jobs "$(nproc)" \
        --timeout 300 --re "${MUTANTS:-.}" --exclude-re tests:: --cargo-arg=--test=raw "$@" \
        -- -- -Zunstable-options --fail-fast --test-threads=1 \
        --skip every_index::packed_lazy_6_tiers ${skipped:+--skip "$skipped"} ${only:-} || (($? == 2))
}

# [only=TESTS] mutate NAME ARGUMENT...
# Some code runs only on a microcontroller, so the survivors get a second pass with its paths. The unit
# tests expect the widths of a processor with a cache.
mutate() {
    local output=$results/$1
    shift
    pass "$output" "" "$@"
    [[ ! -s $output/mutants.out/missed.txt ]] || TIERED_VEC_IMITATE=thumbv7m pass "$output" ::tests:: --iterate "$@"
}
mapfile -t unit_tested < <(grep -rl '^mod tests' src/{geometry,tables,raw,storage})
mutate unit-tested --cargo-arg=--lib "${unit_tested[@]/#/--file=}"
elastic=('src/raw/elastic/*' src/geometry/elastic.rs)
only="elastic handover cacheless" mutate elastic --exclude='src/raw/check/*' "${elastic[@]/#/--file=}"
mutate others --file=src/{geometry,tables,raw,storage}/'**' --exclude='src/raw/check/*' \
    "${unit_tested[@]/#/--exclude=}" "${elastic[@]/#/--exclude=}"

# A second pass moves the results of the first to mutants.out.old.
count() { cat "$results"/*/mutants.out*/"$1".txt | wc -l; }
missed=$(cat "$results"/*/mutants.out/missed.txt | wc -l)
echo "$(count caught) caught, $missed missed, $(count unviable) did not compile"
(($(count caught) + missed > $(count unviable))) || fail "most mutants did not compile"

sort "$results"/*/mutants.out/missed.txt | tee "$results/survivors"
