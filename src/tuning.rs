//! The profile of the build, and every threshold that depends on it. `build.rs` picks the profile.
//!
//! | profile | for | what follows |
//! |---|---|---|
//! | fast | optimised builds for a processor with a cache | Copies of the code in which widths and sizes are constants. |
//! | small | the same processors, in a debug build or at `opt-level` "s" or "z" | The same widths, and none of those copies. |
//! | micro | 32-bit targets with no operating system, or a real-time one | Narrow leaves, and elements that move by words. |

/// Whether to compile fast paths that make the code larger.
pub(crate) const IS_FAST: bool = cfg!(tiered_vec_profile = "fast");

/// Whether there is no cache, so that a call costs what its instructions cost.
pub(crate) const IS_MICRO: bool = cfg!(tiered_vec_profile = "micro");

/// Whether offsets may be [left-aligned](crate::tables::left_aligned), which needs registers of 64 bits.
pub(crate) const LEFT_ALIGNS: bool = IS_FAST && cfg!(tiered_vec_wide_registers);

const KIB: u64 = 1 << 10;
const MIB: u64 = 1 << 20;

/// Each row has a value for the profiles fast, small and micro. The fourth is for this repository's
/// fuzzers, so that their short vectors take every path.
macro_rules! thresholds {
    ($($(#[$attribute:meta])* $name:ident: $type:ty = $row:expr;)+) => {$(
        $(#[$attribute])*
        pub(crate) const $name: $type = pick($row) as $type;
    )+};
}

const fn pick([fast, small, micro, fuzzers]: [u64; 4]) -> u64 {
    match (IS_FAST, IS_MICRO) {
        _ if cfg!(all(fuzzing, feature = "__internals")) => fuzzers,
        (true, _) => fast,
        (_, true) => micro,
        _ => small,
    }
}

// Widths, under either root.
thresholds! {
    /// A leaf in most vectors has about this many bytes.
    LEAF_BYTES: usize = [4 * KIB, 4 * KIB, 512, 8];
    /// The logarithm of how many lanes move in the time that crossing a leaf takes.
    LANES_PER_LEAF_BITS: u32 = [6, 6, 2, 6];
}

// The widths of a tree.
thresholds! {
    /// Up to here, moving elements in one ring beats keeping offsets.
    TREE_ROW_BYTES: usize = [4 * KIB, 4 * KIB, 2 * KIB, 32];
    /// In a smaller buffer, a table would outweigh its leaves, and `buffer_len` fall where those widen.
    BUFFER_ROW_BYTES: usize = [4 * KIB, 4 * KIB, 2 * KIB, 320];
    /// With fewer leaves than this logarithm says, narrower ones than usual pay.
    FEWEST_LEAVES_BITS: u32 = [4, 4, 4, 3];
    /// The logarithm of the usual width of an inner tier.
    USUAL_INNER_BITS: u32 = [5, 5, 5, 2];
    /// The medium widths come in once their root has this many whole children. So rounding up to a
    /// whole child wastes less than an eighth.
    FEWEST_MEDIUM_CHILDREN: usize = [8, 8, 8, 2];
    /// The same for the large widths.
    FEWEST_LARGE_CHILDREN: usize = [9, 9, 9, 2];
    /// The same for the huge widths.
    FEWEST_HUGE_CHILDREN: usize = [33, 33, 33, 3];
    /// Beyond a root as wide as this logarithm says, the usual widths edit too slowly.
    MOST_CHILDREN_BITS: u32 = [8, 8, 8, 2];
    /// Up to this many leaves, two laps of their numbers fit 32 bits.
    MOST_SHORT_NUMBERS: usize = [1 << 31, 1 << 31, 1 << 31, 100];
}

// The widths of an elastic root.
thresholds! {
    /// Up to here it is one ring. The least tables, mostly addresses of leaves, add about a third to this.
    ELASTIC_ROW_BYTES: usize = [24 * KIB, 24 * KIB, 6 * KIB, 32];
    /// The logarithm of how many leaves a child's ring usually has.
    USUAL_RING_BITS: u32 = [6, 6, 5, 4];
    /// Tables with more nodes than this have a second level of marks. It slows reads, but up to here
    /// shifting the marks is a small part of an edit.
    MOST_UNGROUPED_NODES: usize = [1 << 14, 1 << 14, u64::MAX, 8];
    /// The logarithm of how many children share a mark of the second level.
    GROUP_BITS: u32 = [8, 8, 8, 2];
    /// How many marks are shifted as one block.
    MARKS_IN_BLOCK: usize = [16, 1, 1, 2];
}

// Where the cache ends. Only the fast profile prefetches.
thresholds! {
    /// Beyond this many bytes, a search in a row or a tree prefetches.
    CACHED_BYTES: usize = [MIB, u64::MAX, u64::MAX, 128];
    /// The same under an elastic root. Prefetching needs no second translation there, so it pays sooner.
    ELASTIC_CACHED_BYTES: usize = [512 * KIB, u64::MAX, u64::MAX, 128];
    /// Beyond this many bytes there, the search of a leaf asks for seven probes at once.
    UNCACHED_BYTES: usize = [4 * MIB, u64::MAX, u64::MAX, 256];
    /// In a smaller vector, too few of an edit's moves miss the cache for a queue to pay.
    QUEUE_ABOVE_BYTES: usize = [16 * MIB, u64::MAX, u64::MAX, 256];
    /// About as many moves as a single edit of 10^8 elements makes.
    QUEUE_LEN: usize = [128, 1, 1, 4];
}

// The stack.
thresholds! {
    /// How many bytes a rotation of contiguous slots sets aside.
    ROTATION_BYTES: usize = [KIB, 128, 128, 8];
    /// The same for a rotation of a range of elements.
    SET_ASIDE_BYTES: usize = [2 * KIB, 64, 64, 16];
    /// How many reads `gather` has in flight. Each takes a word.
    GATHER_BATCH: usize = [256, 8, 8, 8];
}

// Memory.
thresholds! {
    /// Rounding and tables make up less than this many sixteenths of a block.
    #[cfg(feature = "alloc")]
    SIXTEENTHS_TRIED: usize = [5, 5, 5, 16];
    /// After a split or a join, so little is not worth the requests that would give it to the right side.
    FEW_BYTES: usize = [128, 128, 128, 8];
    /// Less than this is soon filled with leaves and freed again, so the heap is not probed for it. An
    /// arena that never frees is so spared the probe.
    LEAST_PROBED_BYTES: usize = [16 * MIB, 16 * MIB, u64::MAX, 2 * KIB];
}

// Narrow gaps.
thresholds! {
    /// Under an elastic root, a gap of up to this many slots opens and closes by single edits.
    ELASTIC_SINGLE_EDITS: usize = [5, 4, 5, 2];
    /// In a tree, a gap of up to this many does.
    FEWEST_SINGLE_EDITS: usize = [3, 3, 4, 2];
    /// In a long tree, a gap of up to this many does.
    MOST_SINGLE_EDITS: usize = [8, 4, 9, 3];
    /// In a row of up to this many bytes, a gap of two does. Each further slot quarters that.
    SHORT_ROW_BYTES: usize = [KIB, KIB, 2 * KIB, 16];
}

// Scans.
thresholds! {
    /// A fold takes this many elements of a run in one loop of a fixed length.
    FOLDED_AT_ONCE: usize = [64, 1, 1, 2];
}

// A cursor.
thresholds! {
    /// Moving this many bytes across a gap of any width costs less than one `insert`.
    NEAR_BYTES: usize = [4 * KIB, 4 * KIB, 4 * KIB, 32];
    /// What a gap gains at least, once a second insertion in one place shows that more may come.
    TYPING_WIDTH: usize = [32, 32, 32, 3];
}

// Collecting a map.
thresholds! {
    /// The entries are not sorted before that would take this many bytes of scratch room.
    FIRST_SORTED_BYTES: usize = [88 * KIB, 2 * KIB, 2 * KIB, 64];
    /// Among this many bytes of entries, finding a key costs less than sorting it.
    SEARCHED_BYTES: usize = [128 * KIB, 128 * KIB, 128 * KIB, 256];
}
