//! The seam between the raw algorithm and a storage.

use core::alloc::{Layout, LayoutError};
use core::ptr::NonNull;

use crate::geometry::{Dimensions, Geometry};

/// A view of one allocation that holds the offset of every node below the root and, for lazy
/// storages, the address of every leaf.
///
/// Every unsafe method other than `new` requires that `self` came from `new`, that its memory is
/// still allocated, that `dims` is what `new` was given, and that any node passed in came from
/// `root` or `child` of these tables and belongs to the stated tier.
pub trait Tables<G: Geometry>: Sized {
    /// A handle on a node.
    type Node: Copy;

    /// Stands in while a vector has no nodes. Only `root` and `memory` may be called on it.
    const NONE: Self;

    /// Bytes that the tables use in front of each separately allocated leaf.
    const LEAF_HEADER: usize = 0;

    /// The allocation for `dims`, which has nodes.
    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError>;

    /// Makes tables in which every offset is zero.
    ///
    /// # Safety
    /// `memory` must be zeroed, fit `layout(dims)`, and be used for nothing else.
    unsafe fn new(memory: NonNull<u8>, dims: &Dimensions<G>) -> Self;

    /// The address that `new` was given.
    fn memory(&self) -> NonNull<u8>;

    fn root(&self) -> Self::Node;

    /// The child of `parent` on `tier` that holds `position`.
    ///
    /// # Safety
    /// See the trait. `position` must lie in `parent`.
    unsafe fn child(
        &self,
        dims: &Dimensions<G>,
        parent: Self::Node,
        tier: usize,
        position: usize,
    ) -> Self::Node;

    /// # Safety
    /// See the trait. A separately allocated leaf must be attached.
    unsafe fn offset(&self, dims: &Dimensions<G>, tier: usize, node: Self::Node) -> usize;

    /// # Safety
    /// As for `offset`, and the new offset must be less than the node's size.
    unsafe fn set_offset(&mut self, dims: &Dimensions<G>, tier: usize, node: Self::Node, to: usize);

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
}

/// The members of [`Tables`] for a storage that finds a node from its number alone.
macro_rules! numbered_nodes {
    () => {
        type Node = usize;

        #[inline(always)]
        fn root(&self) -> usize {
            0
        }

        #[inline(always)]
        unsafe fn child(&self, dims: &Dimensions<G>, _: usize, tier: usize, at: usize) -> usize {
            dims.tier(tier).node(at)
        }
    };
}
pub(super) use numbered_nodes;

/// The layout of `[First; first]` followed without padding by `rest`, which is aligned no more
/// strictly than `First` is.
pub(super) fn array_then<First>(first: usize, rest: Layout) -> Result<Layout, LayoutError> {
    debug_assert!(rest.align() <= align_of::<First>());
    Ok(Layout::array::<First>(first)?.extend(rest)?.0)
}
