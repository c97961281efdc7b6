//! The seam between the raw algorithm and a storage.

use core::alloc::{Layout, LayoutError};
use core::ptr::NonNull;

use super::elastic::Directory;
use crate::geometry::{Dimensions, Geometry, Tier};

/// A view of the memory that holds the offset of every node below the root and, for lazy storages,
/// the address of every leaf.
///
/// Every unsafe method other than `over` requires that `self` came from `over`, that its memory is
/// still allocated and has been through `init`, that `dims` is what `over` was given, and that any
/// node passed in came from `root` or `child` of these tables and belongs to the stated tier.
pub trait Tables<G: Geometry>: Copy {
    /// A handle on a node.
    type Node: Copy;

    /// Stands in while a vector has no nodes. Only `root` may be called on it.
    const NONE: Self;

    /// Bytes that the tables use in front of each separately allocated leaf.
    const LEAF_HEADER: usize = 0;

    /// Whether the offsets are [`rotated`](super::rotated).
    const ROTATES: bool = false;

    /// The memory for `dims`, which has nodes. Tables that follow a block need no alignment and
    /// hold no address, so that the allocator can move them with it.
    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError>;

    /// # Safety
    /// `memory` must fit `layout(dims)`, and be used for nothing else.
    unsafe fn over(memory: NonNull<u8>, dims: &Dimensions<G>) -> Self;

    /// Turns zeroed memory into tables in which every offset is zero.
    ///
    /// # Safety
    /// See the trait. The memory must be zeroed.
    unsafe fn init(&mut self, _dims: &Dimensions<G>) {}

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

    /// # Safety
    /// See the trait. A separately allocated leaf must be attached.
    unsafe fn offset(&self, dims: &Dimensions<G>, tier: Tier<G>, node: Self::Node) -> usize;

    /// Adds `by` to a node's offset, round its ring, and returns the old offset.
    ///
    /// # Safety
    /// As for `offset`, and `by` must be at most the node's size.
    unsafe fn turn(
        &mut self,
        dims: &Dimensions<G>,
        tier: Tier<G>,
        node: Self::Node,
        by: usize,
    ) -> usize;

    /// The entry of a node for [`rotated::descend`](super::rotated::descend).
    ///
    /// # Safety
    /// As for `offset`, but the node is given by a number that on the top tier may lie on the
    /// second lap. `ROTATES` must hold.
    unsafe fn rotated_entry(&self, _dims: &Dimensions<G>, _tier: Tier<G>, _number: usize) -> u64 {
        unreachable!("these tables hold plain offsets")
    }

    /// The node with this number, in tables for which `ROTATES` holds.
    fn numbered(_number: usize) -> Self::Node {
        unreachable!("these tables find a node through its parent")
    }

    /// The first slot of a separately allocated leaf.
    ///
    /// # Safety
    /// See the trait. The leaf must be attached.
    unsafe fn leaf(&self, _leaf: Self::Node) -> NonNull<u8> {
        unreachable!("this storage's leaves share one block")
    }

    /// Gives a leaf its slots. Its offset may be reset.
    ///
    /// # Safety
    /// See the trait. The `LEAF_HEADER` bytes before `slots` must be writable through it.
    unsafe fn attach(&mut self, _leaf: Self::Node, _slots: NonNull<u8>) {
        unreachable!("this storage's leaves share one block")
    }

    /// The children of an elastic root.
    fn directory(&self) -> &Directory {
        unreachable!("this storage has the paper's root")
    }

    /// As `directory`.
    fn directory_mut(&mut self) -> &mut Directory {
        unreachable!("this storage has the paper's root")
    }
}

/// The members of [`Tables`] for a storage that finds a node from its number alone.
macro_rules! numbered_nodes {
    () => {
        type Node = usize;

        #[inline(always)]
        fn numbered(number: usize) -> usize {
            number
        }

        #[inline(always)]
        fn root(&self) -> usize {
            0
        }

        #[inline(always)]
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
pub(super) use numbered_nodes;
