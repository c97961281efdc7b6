# Checks that each further element type adds at most 5 KiB of x86-64 code to a release build.
[[ $host == x86_64-* ]] || fail "this step needs x86-64, not $host"
need llvm-size
limit=5120
mkdir "$scratch/src"
cp .ci/element-types.rs "$scratch/src/main.rs"
cp Cargo.lock "$scratch"
cat >"$scratch/Cargo.toml" <<END
[package]
name = "element-types"
edition = "2024"

[features]
many = []

[dependencies]
tiered-vec = { path = "$root" }
END

# code CARGO_ARGUMENT...
code() {
    cargo run --quiet --release --manifest-path "$scratch/Cargo.toml" "$@"
    llvm-size -A "$CARGO_TARGET_DIR/release/element-types" | awk '$1 == ".text" { print $2 }'
}

one=$(code)
many=$(code --features many)
each=$(((many - one) / 20))
echo "code: $one bytes with one element type, $many with 21: $each for each further one (limit $limit)"
((each > 0)) || fail "the further types were optimised away"
((each <= limit)) || fail "each type takes $((each - limit)) bytes too many"
