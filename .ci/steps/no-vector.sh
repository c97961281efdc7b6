# Checks that a program for x86_64-unknown-none holds no vector instruction.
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
