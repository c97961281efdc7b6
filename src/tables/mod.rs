//! The tables that hold the offsets, as the algorithm sees them.

pub(crate) mod left_aligned;
pub(crate) mod offsets;

use core::alloc::{Layout, LayoutError};
use core::ptr::NonNull;

use crate::geometry::{Dimensions, Tier, Tiering};

/// A view of the memory that holds the offset of every node below the root.
///
/// Every unsafe method other than `anchor` requires that `self` came from `at`, for memory that is still
/// allocated and has been through `init`, that `dims` is what `anchor` was given, and that any node passed
/// in is one of the stated tier. A handle comes from `root` or `child`, unless it is a `usize`, which is
/// just the node's number in its tier. A method that writes requires exclusive access to the vector.
pub(crate) trait Tables<G: Tiering>: Copy {
    /// A handle on a node.
    type Node: Copy;
    /// What a vector keeps to find its tables again, besides the address of its block.
    type Anchor: Copy;

    /// Stands in while a vector has no tables. Only the safe methods may then be called.
    const NO_ANCHOR: Self::Anchor;

    /// Whether the offsets are [`left_aligned`]. The handles are then numbers.
    const IS_LEFT_ALIGNED: bool = false;

    /// The memory for `dims`, which has nodes. Tables that follow a block's slots need no alignment and
    /// hold no address, so that the allocator can move them with it.
    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError>;

    /// The anchor of the tables that lie in `memory`, which is not touched.
    ///
    /// # Safety
    /// `memory` must fit `layout(dims)`, be the part of a block that the storage's footprint has for the
    /// tables, and be used for nothing else.
    unsafe fn anchor(memory: NonNull<u8>, dims: &Dimensions<G>) -> Self::Anchor;

    /// The tables of the vector that has this block and this anchor.
    fn at(block: NonNull<u8>, anchor: Self::Anchor) -> Self;

    /// Turns zeroed memory into tables in which every offset is zero.
    ///
    /// # Safety
    /// See the trait. The memory must be zeroed.
    unsafe fn init(&self, _dims: &Dimensions<G>) {}

    /// The handle of the root.
    fn root(&self) -> Self::Node;

    /// The child of `parent` on `tier` that has this number.
    ///
    /// # Safety
    /// See the trait. That node must lie in `parent`.
    unsafe fn child(
        &self,
        dims: &Dimensions<G>,
        parent: Self::Node,
        tier: Tier<G>,
        number: usize,
    ) -> Self::Node;

    /// How far a node has turned.
    ///
    /// # Safety
    /// See the trait. A leaf must have slots.
    unsafe fn offset(&self, dims: &Dimensions<G>, tier: Tier<G>, node: Self::Node) -> usize;

    /// Overwrites a node's offset.
    ///
    /// # Safety
    /// See the trait. A leaf must have slots, and `offset` below the node's size.
    unsafe fn set_offset(
        &self,
        dims: &Dimensions<G>,
        tier: Tier<G>,
        node: Self::Node,
        offset: usize,
    );

    /// Adds `by` to a node's offset, round its ring, and returns the old offset.
    ///
    /// # Safety
    /// See the trait. A leaf must have slots, and `by` at most the node's size.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn turn(
        &self,
        dims: &Dimensions<G>,
        tier: Tier<G>,
        node: Self::Node,
        by: usize,
    ) -> usize {
        // SAFETY: the caller vouches for the node, and `within` keeps the sum below its size.
        unsafe {
            let old = self.offset(dims, tier, node);
            self.set_offset(dims, tier, node, tier.within(old + by));
            old
        }
    }

    /// A node's offset, at the top of a word.
    ///
    /// # Safety
    /// `offset`'s conditions must hold, and the offsets be left-aligned. On the top tier, `number` may lie
    /// on the second lap.
    #[inline]
    unsafe fn entry(&self, _dims: &Dimensions<G>, _tier: Tier<G>, _number: usize) -> u64 {
        unreachable!("these offsets are not left-aligned")
    }

    /// The first slot of a leaf, or `None` if these tables follow the slots in one block.
    ///
    /// # Safety
    /// `offset`'s conditions must hold for the leaf.
    #[inline]
    unsafe fn own_slots(&self, _leaf: Self::Node) -> Option<NonNull<u8>> {
        None
    }
}

/// The members of [`Tables`] for a storage that finds a node from its number alone.
macro_rules! numbered_nodes {
    () => {
        type Node = usize;

        #[inline]
        fn root(&self) -> usize {
            0
        }

        #[inline]
        unsafe fn child(
            &self,
            dims: &Dimensions<G>,
            _: usize,
            tier: Tier<G>,
            number: usize,
        ) -> usize {
            debug_assert!(number < dims.nodes(tier.level));
            number
        }
    };
}
pub(crate) use numbered_nodes;
