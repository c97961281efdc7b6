# Runs one plain build on emulated processors with and without AVX2.
[[ $host == x86_64-*-linux-* ]] || fail "this step needs x86-64 Linux, not $host"
need qemu-x86_64

# expect PROCESSOR BACK_END
expect() {
    cargo run --locked --release --example compare \
        --config "target.$host.runner='qemu-x86_64 -cpu $1'" -- 20000 | tee "$scratch/output"
    grep -q "back end: $2" "$scratch/output" || fail "$1 did not get the $2 back end"
}
expect Nehalem scalar
expect Haswell avx2
