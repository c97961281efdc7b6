# Checks that each module of src names only those of its own layer or a lower one.
layers=(
    "hint tuning error bounds allocation adapter moves halving geometry"
    storage
    raw
    typed
    "iter cursor"
    view
    vector
    "sorted traits"
    sorted_map
    integrations
)

# Prints every path that goes against the order, or through the root's re-exports and so hides
# its layer. Comments and the modules of unit tests do not count.
violations() {
    find "$1" -name '*.rs' ! -name lib.rs ! -name compile_fail.rs -print0 | sort -z |
        xargs -0 awk -v root="$1/" -v order="$(IFS=,; echo "${layers[*]}")" '
        BEGIN {
            for (rank = split(order, layers, ","); rank; rank--)
                for (n = split(layers[rank], names, " "); n; n--) ranks[names[n]] = rank
        }
        FNR == 1 {
            module = substr(FILENAME, length(root) + 1)
            is_top = module !~ "/" || module ~ "^[a-z_]+/mod.rs$"
            sub("[/.].*", "", module)
            in_tests = 0
            if (!(module in ranks)) print FILENAME ": belongs to no layer"
        }
        /^mod tests/ { in_tests = 1 }
        in_tests { next }
        {
            line = $0
            sub("//.*", "", line)
            if (line ~ "super::super" || (is_top && line ~ "^use super::"))
                print FILENAME ":" FNR ": leaves its module through super"
            while (match(line, "crate::[A-Za-z_{*]*")) {
                name = substr(line, RSTART + 7, RLENGTH - 7)
                line = substr(line, RSTART + RLENGTH)
                if (!(name in ranks) || ranks[name] > ranks[module])
                    print FILENAME ":" FNR ": " module " names crate::" name
            }
        }'
}

# A search that finds nothing proves little until it has found each kind.
mkdir -p "$scratch/src/raw"
for planted in 'use crate::typed::Buffer;' 'use crate::TieredVec;' 'use crate::{iter, error};' \
    'use super::super::vector;'; do
    echo "$planted" >"$scratch/src/raw/planted.rs"
    [[ $(violations "$scratch/src") ]] || fail "the check misses: $planted"
done

found=$(violations src)
[[ -z $found ]] || fail "imports against the order of the layers:"$'\n'"$found"
echo "every import follows the order of the layers"
