# Checks how much flash the crate adds to small programs, on a Cortex-M3 and on x86_64-unknown-none.
#
# Each figure is the difference from a baseline with the same start-up code and heap. So it holds the
# call sites, the adapter and every routine of `core` that only the crate needs, but not those that the
# heap needs anyway. With PUBLISH=1 it rewrites the table in docs/embedded.md.
need llvm-size
cd tests/firmware
builds=(thumbv7m-none-eabi/release x86_64-unknown-none/release thumbv7m-none-eabi/size)
for build in "${builds[@]}"; do
    cross "${build%/*}" build --profile "${build#*/}" --package size
done

cd "$CARGO_TARGET_DIR"
misses=
# [baseline=NAME] row PROGRAM LABEL LIMIT...: a limit in bytes for each build.
row() {
    local program=$1 cells="| $2 |" build added
    shift 2
    for build in "${builds[@]}"; do
        added=$(($(flash "$build/$program") - $(flash "$build/${baseline:-baseline}")))
        ((added > 0)) || fail "$program was optimised away in $build"
        ((added <= $1)) || misses+=$'\n'"$program takes $added bytes in $build, and its limit is $1"
        cells+=" $added |"
        shift
    done
    echo "$cells"
}
{
    echo '# flash'
    echo '| bytes of flash | Cortex-M3, "s" | `x86_64-unknown-none`, "s" | Cortex-M3, "z" |'
    echo '|---|--:|--:|--:|'
    baseline=baseline-in-buffer row vector-in-buffer 'vector in a buffer' 6144 6144 6144
    baseline=vector-in-buffer row retain-in-buffer 'its `retain` adds' 800 800 800
    baseline=vector-in-buffer row drain-in-buffer 'its `drain` adds' 1792 2304 2176
    baseline=baseline-in-buffer row map-in-buffer 'map in a buffer' 6656 6656 6656
    row minimal-two-tiers 'minimal vector, on two tiers' 6144 11264 6144
    row minimal 'minimal vector' 8192 12288 7680
    row vector 'vector' 8704 12288 8704
    row map-two-tiers 'map on two tiers' 6656 11264 6656
    row map 'default map' 22528 32768 22528
} >"$scratch/tables"
cat "$scratch/tables"
publish "$scratch/tables" docs/embedded.md
[[ -z $misses ]] || fail "too much flash:$misses"
