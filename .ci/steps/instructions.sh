# Counts the instructions of calls on a Cortex-M3 and a Cortex-M0, and fails if one has become dearer.
#
# With PUBLISH=1 it rewrites the tables in docs/embedded.md instead. The counts repeat exactly with one
# compiler, and may exceed the published ones by a tenth so that another compiler passes too.
need qemu-system-arm
cd tests/firmware

# count PREFIX TARGET
count() {
    cross "$2" build --release --package count
    timeout 300 qemu-system-arm -machine mps2-an385 -nographic -icount shift=0 \
        -semihosting-config enable=on,target=native -kernel "$CARGO_TARGET_DIR/$2/release/count" \
        </dev/null | sed "s/^# /# $1-/" | tee -a "$scratch/tables"
}
count m3 thumbv7m-none-eabi
count m0 thumbv6m-none-eabi
publish "$scratch/tables" docs/embedded.md

# The peers' columns are compared too, which shows when the compiler is the cause.
awk -F'|' 'NR == FNR && /^<!-- / || /^# / { split($0, words, " "); table = words[2] }
    !/^\| [0-9]/ { next }
    { for (column = 3; column < NF; column++) {
        key = table ":" $2 "column " column - 2
        if (NR == FNR) published[key] = $column
        else if (key in published && ++compared && $column > 1.1 * published[key] + 2 + 40 * (table ~ /worst/))
            dearer = dearer "\n" key " takes" $column "and not" published[key]
    } }
    END { print compared + 0, "counts compared" dearer; exit dearer != "" || compared != length(published) || !compared }' \
    "$root/docs/embedded.md" "$scratch/tables" || fail "the counts no longer match docs/embedded.md"
