//! The paper's tree: a root whose children are full, but for those at the two ends. Every node is a
//! ring with an offset, and only the leaves have slots.
//!
//! ```text
//! root        | . . a b | c d e f | g h i j | k . . . |      an insertion before d
//!             | . a b c | _ d e f | g h i j | k . . . |      moves the elements up to the nearer end
//! ```
//!
//! Here the first child only turns, and c is the one element that is copied.
//!
//! Every function here requires that the storage has this root, and so is not `Elastic`.
//!
//! Read in this order:
//! 1. `route`: where the gap of an edit starts and ends.
//! 2. `pick_moves` and `slide_one`: the slide of one slot, which is `slide_wide` made fast.
//!    `slide_leaves` is the same for one tier, on a processor without a cache.
//! 3. `read` and `search`: translations with constant widths.
//! 4. `flatten`, for a tree in one block, or `claim`, for one with separate leaves.

mod claim;
mod flatten;
mod pick_moves;
mod read;
mod route;
mod search;
mod slide_leaves;
mod slide_one;
