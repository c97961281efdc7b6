# Counts the instructions of calls on Cortex-M3, Cortex-M0 and RISC-V, and fails if one has become dearer.
#
# With PUBLISH=1 it first rewrites the record, and the tables in docs/embedded.md. The counts repeat exactly
# with one compiler, and may exceed the recorded ones by a tenth so that another compiler passes too.
cd tests/firmware
record=count/counts.md

# count PREFIX TARGET MACHINE
count() {
    cross "$2" build --release --package count
    run_firmware "$2" "$CARGO_TARGET_DIR/$2/release/count" -machine "$3" -icount shift=0 |
        sed "s/^# /# $1-/" | tee -a "$scratch/tables"
}
count m3 thumbv7m-none-eabi mps2-an385
count m0 thumbv6m-none-eabi mps2-an385
count riscv riscv32imc-unknown-none-elf virt
[[ ! ${PUBLISH:-} ]] || cp "$scratch/tables" "$record"
publish "$scratch/tables" docs/embedded.md

# figures TABLES: prints each figure as "TABLE:ROW:POSITION<tab>VALUE". A cell may have several.
figures() {
    awk -F'[|;]' '/^# / { table = substr($0, 3) }
        /^\| [0-9]/ { for (at = 3; at < NF; at++) print table ":" $2 ":" at - 2 "\t" $at + 0 }' "$1"
}
figures "$record" >"$scratch/recorded"
figures "$scratch/tables" >"$scratch/counted"

# at_most LIMIT PATTERN: for the figures whose names match.
at_most() {
    awk -F'\t' -v limit="$1" -v pattern="$2" '$1 !~ pattern { next }
        $2 > worst { worst = $2 }
        $2 > limit { print $1 " is " $2 }
        END { print pattern ": " worst + 0 " at worst, and the limit is " limit; exit !worst || worst > limit }' \
        "$scratch/counted" || fail "$2 misses its limit"
}
at_most 2.2 'm[03]-get-ratio'
# Among 32 elements a call's fixed cost outweighs the edits, so that row is only compared with the record.
narrow='m[03]-narrow-ratio: [0-9][0-9][0-9].*'
at_most 1.25 "$narrow:[12]\$" # drain, insert_slice
at_most 1.30 "$narrow:[34]\$" # splice

# The peers' counts are compared too, which shows when the compiler is the cause. On a Cortex-M, a worst
# edit may be a tick of the clock off.
awk -F'\t' 'NR == FNR { recorded[$1] = $2; next }
    !($1 in recorded) { faults = faults "\n" $1 " is not recorded"; next }
    { compared++ }
    { is_worst = $1 ~ /worst/ || $1 ~ /sequences|buffer-maps/ && $1 ~ /:(2|5|8|11)$/ }
    { slack = $1 ~ /ratio/ ? 0.02 : is_worst ? 42 : 2 }
    $2 > 1.1 * recorded[$1] + slack { faults = faults "\n" $1 " takes " $2 " and not " recorded[$1] }
    END { print compared + 0, "figures compared" faults; exit faults != "" || compared != length(recorded) }' \
    "$scratch/recorded" "$scratch/counted" || fail "the counts no longer match tests/firmware/$record"
