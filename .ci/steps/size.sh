# Checks that the crate adds at most 6 KiB of flash to a minimal Cortex-M3 program.
#
# The figure is the difference from a baseline with the same start-up code and heap. So it holds
# the call sites, the adapter and every routine of `core` that only the vector needs (`memmove`),
# but not those that the heap needs anyway (`memcpy` and `memclr`).
need llvm-size llvm-nm
limit=6144
cd tests/firmware
cross thumbv7m-none-eabi build --profile size --package size
cd "$CARGO_TARGET_DIR/thumbv7m-none-eabi/size"

flash() { llvm-size "$1" | awk 'NR == 2 { print $1 + $2 }'; }
symbols() { llvm-nm --demangle --print-size --size-sort --radix=d "$1" | awk '$3 ~ /^[tTrRW]$/'; }

echo "bytes per symbol, for those that the baseline lacks:"
awk '{ bytes = $2; alias = seen[FILENAME $1]++; $1 = $2 = $3 = "" }
    NR == FNR { shared[$0] = bytes; next }
    !alias && shared[$0] != bytes { printf "%6d%s\n", bytes, $0 }' \
    <(symbols baseline) <(symbols minimal)

with=$(flash minimal)
without=$(flash baseline)
added=$((with - without))
echo "flash: $with bytes - $without of baseline = $added from the crate (limit $limit)"
((added > 0)) || fail "the vector was optimised away"
((added <= limit)) || fail "the crate takes $((added - limit)) bytes too many"
