# Checks the order of the layers in src.
layers=(
    "hint tuning error bounds allocation adapter scope_guard moves halving geometry"
    tables
    raw
    storage
    typed
    "iter cursor"
    view
    vector
    "sorted traits"
    "sorted_vec sorted_map"
    sorted_set
    "fixed integrations"
    in_static
)

# code SRC: prints each line of the product as FILE:LINE:TEXT. Comments and tests are left out, and
# so are the public paths that a macro gives its caller.
code() {
    find "$1" -name '*.rs' ! -name lib.rs ! -path '*/testing/*' -print0 | sort -z |
        xargs -0 awk -v root="$1/" '
        FNR == 1 { in_tests = follows_cfg = 0 }
        /^mod tests/ { in_tests = 1 }
        { is_test = in_tests || follows_cfg; follows_cfg = $0 ~ /#\[cfg\(test\)\]/ }
        !is_test { sub("//.*", ""); gsub(/\$crate::/, ""); print substr(FILENAME, length(root) + 1) ":" FNR ":" $0 }'
}

# Prints every path that goes against the order, or through the root's re-exports and so hides
# its layer.
against_the_order() {
    code "$1" | awk -F: -v order="$(IFS=,; echo "${layers[*]}")" '
        BEGIN {
            for (rank = split(order, layers, ","); rank; rank--)
                for (n = split(layers[rank], names, " "); n; n--) ranks[names[n]] = rank
        }
        {
            at = $1 ":" $2 ": "
            line = substr($0, length(at))
            module = $1
            is_top = module !~ "/" || module ~ "^[a-z_]+/mod.rs$"
            sub("[/.].*", "", module)
            if ($2 == 1 && !(module in ranks)) print at "belongs to no layer"
            if (line ~ "super::super" || (is_top && line ~ "^use super::"))
                print at "leaves its module through super"
            while (match(line, "crate::[A-Za-z_{*]*")) {
                name = substr(line, RSTART + 7, RLENGTH - 7)
                line = substr(line, RSTART + RLENGTH)
                if (!(name in ranks) || ranks[name] > ranks[module]) print at module " names crate::" name
            }
        }'
}

# Prints the files of geometry and of storage that import each other, directly or through others.
circles() {
    code "$1" | sed -nE 's#^((geometry|storage)/)([a-z_]+)\.rs:[0-9]+:use super::([a-z_]+)::.*#\1\3 \1\4#p' |
        { tsort 2>&1 >/dev/null || true; }
}

# plant CHECK FILE TEXT: a search that finds nothing proves little until it has found each kind.
plant() {
    rm -rf "$scratch/src"
    cp -r src "$scratch/src"
    sed -i "1a $3" "$scratch/src/$2"
    [[ $("$1" "$scratch/src") ]] || fail "$1 misses this in $2: $3"
}
for planted in 'use crate::typed::Elements;' 'use crate::TieredVec;' 'use crate::{iter, error};' \
    'use super::super::vector;'; do
    plant against_the_order raw/ends.rs "$planted"
done
plant circles geometry/tier.rs 'use super::dimensions::Dimensions;'

for check in against_the_order circles; do
    found=$("$check" src)
    [[ -z $found ]] || fail "$check:"$'\n'"$found"
done
echo "every import follows the order of the layers"
