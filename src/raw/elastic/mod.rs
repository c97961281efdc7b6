//! The elastic root: its children hold any number of elements, so an edit stays in one of them.
//!
//! ```text
//! marks           100         112          125       135
//!                 |  child 4  |  child 5   | child 6 |
//! buckets     96      104     112     120     128     136     each has 8 places, and names the child
//!             |   4   |   4   |   4   |   5   |   6   |       of a place or the one before that
//!
//! child 5     | . a | b c | d e | f g | h i | j k | l m | . . | ...     a ring of 16 leaves
//! ```
//!
//! The bucket of place 115 names child 4. One comparison with the next mark shows that the place lies
//! in child 5 instead, 3 places in. That child's start then gives the leaf of d, and the leaf's offset
//! its slot.
//!
//! An edit moves the marks on one side, and leaves the buckets alone. The *credit* is how far the marks
//! may still move before the buckets are written again. `geometry/elastic.rs` explains the sizes.
//! Between calls:
//!
//! 1. The claimed places are those from the first mark to the last, and include the elements'.
//! 2. No child is empty, and only the first and the last have fewer than `fewest` places.
//! 3. A child's positions lie in fewer leaves than its ring has. Exactly those are attached, and
//!    any of their slots may be read or written as bytes.
//! 4. Each bucket within the remaining credit of a claimed place is right, and stays so while no
//!    mark moves further than that credit. Whatever else moves an outermost mark outward names the
//!    buckets there anew.
//!
//! Every unsafe method here requires that the slots are not flat. Only `rebuild_tables` calls the
//! allocator: by fact 5, the leaves and nodes that the others take are there. The folder `leaves` explains
//! the words *claimed*, *attached* and *settled*.
//!
//! Read in this order:
//! 1. `tables`, `directory`, `marks` and `lookup`: from a place to its child and its slot.
//! 2. `child`: what can be done to one child, and when a child is *whole*.
//! 3. `edit`, `ends` and `edit_wide`: the edits.
//! 4. `regroup` and `transfer`: changing which children there are, and whose.
//! 5. `search`.

mod child;
mod directory;
mod edit;
mod edit_wide;
mod ends;
mod lookup;
mod marks;
mod regroup;
mod search;
mod storage;
pub(super) mod tables;
mod transfer;

pub use storage::Elastic;

/// The root whose children hold any number of elements within a range.
pub(crate) struct Children;
