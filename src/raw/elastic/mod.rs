//! The elastic root: its children hold any number of elements, so an edit stays in one of them.
//!
//! ```text
//! directory   place >> bucket_bits  ->  a child, or the one before it
//! marks       where each child starts; one comparison settles which of the two
//! child       some consecutive positions in a ring of leaves
//! leaf        a ring with an offset
//! ```
//!
//! The sizes are explained in `geometry/elastic.rs`. Between calls:
//!
//! 1. The claimed places are those from the first mark to the last, and include the elements'.
//! 2. No child is empty, and only the first and the last have fewer than `fewest` places.
//! 3. A child's positions lie in fewer leaves than its ring has. Exactly those are attached, and
//!    any of their slots may be read or written as bytes.
//! 4. Each bucket within the remaining credit of a claimed place is right, and stays so while no
//!    mark moves further than that credit. Whatever else moves an outermost mark outward names the
//!    buckets there anew.
//!
//! Every function here requires that the storage is elastic and has separate leaves. None calls the
//! allocator: by fact 5, the leaves and nodes that it takes are there.

#[cfg(feature = "__internals")]
mod check;
mod child;
mod directory;
mod edit_one;
mod edit_wide;
mod ends;
mod handover;
mod marks;
mod regroup;
mod search;

pub(super) use handover::SEAM_LEAVES;
