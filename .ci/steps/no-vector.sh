# Checks that a kernel gets no vector instruction, and a no_std build for the host no cpuid and no AVX.
need llvm-objdump llvm-mc

# Prints those of a file's instructions that use the MMX, SSE or AVX registers.
vector_instructions() {
    llvm-objdump --disassemble --demangle --no-show-raw-insn "$1" >"$scratch/listing"
    awk '/%[xyz]?mm[0-9]|\t(vzero(upper|all)|emms)/' "$scratch/listing"
}

# A search that finds nothing proves little until it has found each kind.
for instruction in 'pxor %mm0, %mm0' 'pxor %xmm0, %xmm0' 'vmovdqu (%rax), %ymm1' \
    'vmovdqu64 (%rax), %zmm1' vzeroupper; do
    llvm-mc -triple=x86_64 -filetype=obj -o "$scratch/planted.o" <<<"$instruction"
    found=$(vector_instructions "$scratch/planted.o")
    [[ $found ]] || fail "the search misses $instruction"
done

cd tests/firmware
cross x86_64-unknown-none build --profile speed --package kernel
found=$(vector_instructions "$CARGO_TARGET_DIR/x86_64-unknown-none/speed/kernel")
grep -q tiered_vec "$scratch/listing" || fail "the program holds none of the crate's code"
[[ -z $found ]] || fail "vector instructions:"$'\n'"$found"
echo "no vector instruction in $(wc -l <"$scratch/listing") lines of disassembly"

# A driver's target has SSE2, but the AVX registers are not the driver's to use.
new_package driver <<END
[features]
std = ["tiered-vec/std"]

[dependencies]
tiered-vec = { path = "$root", default-features = false, features = ["alloc"] }
END
cp "$root/.ci/driver.rs" src/lib.rs
cp "$root/Cargo.lock" .

# avx_instructions CARGO_ARGUMENT...: those in the crate's own code and in the driver's copies of it.
avx_instructions() {
    rm -rf target
    cargo build --quiet --release --target-dir target "$@"
    llvm-objdump --disassemble --no-show-raw-insn target/release/deps/lib{driver,tiered_vec}-*.rlib |
        awk '/%[yz]mm[0-9]|\t(cpuid|xgetbv|vzeroupper)/'
}
found=$(avx_instructions)
[[ -z $found ]] || fail "without std, $host gets:"$'\n'"$found"
[[ $(avx_instructions --features std) ]] || fail "with std, there are no AVX2 moves"
[[ $(RUSTFLAGS=-Ctarget-feature=+avx2 avx_instructions) ]] || fail "a build that enables AVX2 has none"
echo "without std, $host gets no cpuid and no AVX register"
