//! Why a row may stay above its limit. `docs/performance.md` explains each of these names.

use crate::Row;

/// Up to this many bytes, a vector is one ring.
const RING_BYTES: usize = 4096;
/// What "two runs" can add to one call.
const MOST_FIXED_NANOSECONDS: f64 = 150.0;
/// How far a ratio moves between runs.
const NOISE: f64 = 1.2;

/// The calls of each kind, by how their names start.
const MAKES_A_VECTOR: &[&str] = &["new,", "with_capacity", "split_off, append few"];
#[rustfmt::skip]
const ALLOCATES_OR_FREES: &[&str] = &[
    "new, reserve", "clear", "drop", "clone", "collect", "extend by all", "extend by ref",
    "extend with", "extend_from_slice of all", "extend_from_within", "resize by all", "resize_with",
    "split_off", "into_iter", "drain all", "drain few", "reserve twice", "push from", "push_front from",
];
#[rustfmt::skip]
const NEEDS_ONE_RUN: &[&str] = &[
    "into_", "Vec::from", "BinaryHeap", "make_contiguous", "insert, make_contiguous", "sort",
    "reserve twice", "truncate, shrink",
];
#[rustfmt::skip]
const TOUCHES_A_FEW: &[&str] = &[
    "index", "get_", "front,", "swap", "nth", "push_", "a queue", "insert, remove at", "fill_buf",
    "write_all", "range of few", "ends_with", "copy_within of few", "drain few", "extend by one",
    "extend by few", "extend_from_slice of few", "resize by few", "splice one", "splice few",
    "split_off, append few", "binary_search", "partition_point", "step_by", "rotate by one",
];
/// These time a loop of small calls.
const REPEATS: &[&str] = &[
    "a queue",
    "swap_remove",
    "drain few",
    "copy_within of few",
    "fill_buf",
    "write_all",
    "insert, make",
];
#[rustfmt::skip]
const PASSES_OVER_RUNS: &[&str] = &[
    "fold", "rfold", "iter_mut", "position", "zip", "eq", "cmp", "partial_cmp", "contains", "starts_with",
    "is_sorted", "fill", "reverse", "retain", "dedup", "extract_if", "array_windows", "clone", "to_vec",
    "copy_", "extend", "resize", "drain", "hash",
];

pub(crate) fn reason(row: &Row) -> &'static str {
    let is = |kind: &[&str]| kind.iter().any(|start| row.case.starts_with(start));
    let (bytes, is_lazy) = (row.len * row.element_size, row.storage != 0);
    let has_tiers = bytes > RING_BYTES;
    let excess = row.nanoseconds - row.nanoseconds / row.ratio;
    match row.case {
        "unzip" => "std only",
        "for loop" => "for loop",
        "a queue" if row.element_size > 64 => "via the stack",
        _ if is(&["chunks"]) => "chunks",
        // Some of these double the length first.
        _ if is_lazy && 2 * bytes > RING_BYTES && is(ALLOCATES_OR_FREES) => "leaves",
        _ if is(MAKES_A_VECTOR) => "header",
        _ if (has_tiers || is(&["into_boxed", "reserve", "truncate", "insert, make"]))
            && is(NEEDS_ONE_RUN) =>
        {
            "one run"
        }
        _ if has_tiers && is(TOUCHES_A_FEW) => "translation",
        _ if has_tiers && is(PASSES_OVER_RUNS) => "many runs",
        _ if !has_tiers && (excess < MOST_FIXED_NANOSECONDS || is(REPEATS)) => "two runs",
        _ if row.ratio < NOISE * row.limit => "at the limit",
        _ => "not explained",
    }
}
