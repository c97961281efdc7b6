# Checks that each further element type adds at most 5 KiB of x86-64 code to a release build.
[[ $host == x86_64-* ]] || fail "this step needs x86-64, not $host"
need llvm-size
limit=5120
new_package element-types <<END
[features]
many = []

[dependencies]
tiered-vec = { path = "$root" }
END
cp "$root/.ci/element-types.rs" src/main.rs
cp "$root/Cargo.lock" .

# code CARGO_ARGUMENT...
code() {
    cargo run --quiet --release "$@"
    llvm-size -A "$CARGO_TARGET_DIR/release/element-types" | awk '$1 == ".text" { print $2 }'
}

one=$(code)
many=$(code --features many)
each=$(((many - one) / 20))
echo "code: $one bytes with one element type, $many with 21: $each for each further one (limit $limit)"
((each > 0)) || fail "the further types were optimised away"
((each <= limit)) || fail "each type takes $((each - limit)) bytes too many"

# first_use TYPE PREFIX_OF_A_KEY: the code of a program that edits and reads one such collection.
first_use() {
    cat >src/main.rs <<END
use std::hint::black_box;
fn main() {
    let mut all = <$1>::new();
    let _ = all.insert(black_box(0), black_box(1));
    black_box((all.get($2black_box(0)), all.iter().count()));
    black_box(all.remove($2black_box(0)));
}
END
    code
}
vector=$(($(first_use 'tiered_vec::TieredVec<u32>' '') - $(first_use 'Vec<u32>' '')))
map=$(($(first_use 'tiered_vec::SortedMap<u32, u32>' '&') - $(first_use 'std::collections::BTreeMap<u32, u32>' '&')))
echo "a first use adds $vector bytes more than a Vec's, and $map more than a BTreeMap's"
