# Mutates the geometry, storage and raw layers, and fails if the tests miss a new mutant.
#
# It takes under two hours, so a plain `.ci/run` leaves it out. Results go to target/mutants.
# MUTANTS is a pattern that picks some by name. docs/safety.md says which may survive.
install_tool mutants
results=$CARGO_TARGET_DIR/mutants
rm -rf "$results" && mkdir -p "$results" "$scratch/copy"
git ls-files -z | xargs -0 cp --parents -t "$scratch/copy"
# cargo-mutants passes over unsafe functions, which hold the algorithm, so this copy has none.
find "$scratch/copy/src"/{raw,storage} -name '*.rs' -exec sed -i 's/unsafe fn/fn/' {} +
unset CARGO_TARGET_DIR
# Nearly all the time goes to rebuilding, which warnings and static linking would slow.
export CARGO_INCREMENTAL=1 RUSTC_BOOTSTRAP=1 RUST_BACKTRACE=0
export RUSTFLAGS="--cap-lints=allow -Cprefer-dynamic"
# A mutant may run or allocate without end. Processor time, unlike the clock, ignores other load.
export "CARGO_TARGET_$(tr a-z- A-Z_ <<<"$host")_RUNNER=prlimit --cpu=20 --as=3000000000 --core=0"

# [only=TESTS] mutate NAME ARGUMENT...
mutate() {
    local output=$results/$1
    shift
    # Status 2 says that some survived. The skipped test would take a third of the time.
    cargo mutants --dir "$scratch/copy" --output "$output" --package tiered-vec --jobs "$(nproc)" \
        --timeout 300 --re "${MUTANTS:-.}" --exclude-re tests:: --cargo-arg=--test=raw "$@" \
        -- -- -Zunstable-options --fail-fast --test-threads=1 \
        --skip every_index::packed_lazy_6_tiers ${only:-} || (($? == 2))
}
mapfile -t unit_tested < <(grep -rl '^mod tests' src/{geometry,storage,raw})
mutate unit-tested --cargo-arg=--lib "${unit_tested[@]/#/--file=}"
elastic=('src/raw/elastic/*' src/{geometry,storage}/elastic.rs)
only="elastic handover" mutate elastic --exclude='src/raw/check/*' "${elastic[@]/#/--file=}"
mutate others --file=src/{geometry,storage,raw}/'**' --exclude='src/raw/check/*' \
    "${unit_tested[@]/#/--exclude=}" "${elastic[@]/#/--exclude=}"

count() { cat "$results"/*/mutants.out/"$1".txt | wc -l; }
echo "$(count caught) caught, $(count missed) missed, $(count unviable) did not compile"
(($(count caught) + $(count missed) > $(count unviable))) || fail "most mutants did not compile"

# Without their line numbers, so that the list outlasts edits.
sed -E 's/:[0-9]+:[0-9]+//' "$results"/*/mutants.out/missed.txt | sort >"$results/survivors"
new=$(sort .ci/harmless-mutants.txt | comm -23 "$results/survivors" -)
[[ -z $new ]] || fail "survivors beyond .ci/harmless-mutants.txt:"$'\n'"$new"
