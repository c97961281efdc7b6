//! Why a row may stay above its limit.

use crate::Row;

/// Up to this many bytes, a vector is one ring.
const RING_BYTES: usize = 4096;
/// What a second run can add to one call.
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

const TWO_RUNS: &str =
    "Up to 4 KiB a vector is a ring, so a call tests for tiers and handles two runs.";
const TRANSLATION: &str = "A call on a few elements finds each slot or run through the tiers.";
const MANY_RUNS: &str =
    "A pass finds a new run twice in each leaf, or every 8 elements of 256 bytes.";
const ONE_RUN: &str =
    "The call rebuilds, or needs one run, where `Vec` only hands over or resizes its block.";
const LEAVES: &str =
    "Separate leaves are allocated and freed singly, where the peer has one block or keeps it.";
const HEADER: &str =
    "A new vector has three times a `VecDeque`'s bytes or more to set up, and perhaps tables.";
const CHUNKS: &str = "Each chunk is an iterator of six words that may span runs, not a slice.";
const VIA_THE_STACK: &str = "A pop may give memory back, so a large element waits on the stack.";
const STD_ONLY: &str = "`unzip` into std's types reserves once, through a trait that is unstable.";
const FOR_LOOP: &str = "`next` tests for the end of a run, so a `for` loop is not vectorised.";
const CLONES: &str =
    "Cloning strings takes most of the time, and varies with what the last contender freed.";
const AT_THE_LIMIT: &str = "It is less than a fifth above the limit, which is within the noise.";

pub(crate) fn reason(row: &Row) -> &'static str {
    let is = |kind: &[&str]| kind.iter().any(|start| row.case.starts_with(start));
    let (bytes, is_lazy) = (row.len * row.element_size, row.storage != 0);
    let has_tiers = bytes > RING_BYTES;
    let excess = row.nanoseconds - row.nanoseconds / row.ratio;
    match row.case {
        "unzip" => STD_ONLY,
        "for loop" => FOR_LOOP,
        "a queue" if row.element_size > 64 => VIA_THE_STACK,
        _ if is(&["chunks"]) => CHUNKS,
        // Some of these double the length first.
        _ if is_lazy && 2 * bytes > RING_BYTES && is(ALLOCATES_OR_FREES) => LEAVES,
        _ if is(MAKES_A_VECTOR) => HEADER,
        _ if (has_tiers || is(&["into_boxed", "reserve", "truncate", "insert, make"]))
            && is(NEEDS_ONE_RUN) =>
        {
            ONE_RUN
        }
        _ if has_tiers && is(TOUCHES_A_FEW) => TRANSLATION,
        _ if has_tiers && is(PASSES_OVER_RUNS) => MANY_RUNS,
        _ if !has_tiers && (excess < MOST_FIXED_NANOSECONDS || is(REPEATS)) => TWO_RUNS,
        _ if row.ratio < NOISE * row.limit => AT_THE_LIMIT,
        "splice all" if row.element == "String" => CLONES,
        _ => "No rule fits the row.",
    }
}
