//! The seam between the raw algorithm and a storage.

use core::alloc::{Layout, LayoutError};
use core::convert::Infallible;
use core::ptr::NonNull;

use crate::geometry::{Dimensions, Tier, Tiering};

/// A view of the memory that holds the offset of every node below the root and, for lazy storages,
/// the address of every leaf. What only some storages have is in the two traits below.
///
/// Every unsafe method other than `over` requires that `self` came from `over`, that its memory is
/// still allocated and has been through `init`, that `dims` is what `over` was given, and that any
/// node passed in is one of the stated tier. A handle comes from `root` or `child`, unless it is a
/// `usize`, which is just the node's number in its tier.
pub trait Tables<G: Tiering>: Copy {
    /// A handle on a node.
    type Node: Copy;

    /// Stands in while a vector has no nodes. Only the safe methods may be called on it.
    const NONE: Self;

    /// Bytes that the tables use in front of each separately allocated leaf.
    const LEAF_HEADER: usize = 0;

    /// Whether `rotated` returns anything.
    const ROTATES: bool = false;

    /// True of the tables of `Elastic`, and of no other storage's. `raw/root.rs` relies on that.
    const IS_ELASTIC: bool = false;

    /// The memory for `dims`, which has nodes. Tables that follow a block need no alignment and
    /// hold no address, so that the allocator can move them with it.
    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError>;

    /// The tables that lie in `memory`, which is not touched.
    ///
    /// # Safety
    /// `memory` must fit `layout(dims)`, and be used for nothing else.
    unsafe fn over(memory: NonNull<u8>, dims: &Dimensions<G>) -> Self;

    /// Turns zeroed memory into tables in which every offset is zero.
    ///
    /// # Safety
    /// See the trait. The memory must be zeroed.
    unsafe fn init(&mut self, _dims: &Dimensions<G>) {}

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
    /// See the trait. A separately allocated leaf must be attached.
    unsafe fn offset(&self, dims: &Dimensions<G>, tier: Tier<G>, node: Self::Node) -> usize;

    /// Overwrites a node's offset.
    ///
    /// # Safety
    /// See the trait. A separately allocated leaf must be attached, and `offset` below the node's size.
    unsafe fn set_offset(
        &mut self,
        dims: &Dimensions<G>,
        tier: Tier<G>,
        node: Self::Node,
        offset: usize,
    );

    /// Adds `by` to a node's offset, round its ring, and returns the old offset.
    ///
    /// # Safety
    /// See the trait. A separately allocated leaf must be attached, and `by` at most the node's size.
    #[inline(always)]
    unsafe fn turn(
        &mut self,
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

    /// The addresses of the leaves, unless those share one block.
    #[inline(always)]
    fn leaves(&self) -> Option<&impl SeparateLeaves<Self::Node>> {
        None::<&Infallible>
    }

    /// As `leaves`, mutably.
    #[inline(always)]
    fn leaves_mut(&mut self) -> Option<&mut impl SeparateLeaves<Self::Node>> {
        None::<&mut Infallible>
    }

    /// The offsets in their [`rotated`](super::rotated) form, if they have it.
    #[inline(always)]
    fn rotated(&self) -> Option<&impl Rotated<G>> {
        None::<&Infallible>
    }
}

/// The addresses of leaves that are allocated one by one. The requirements of [`Tables`] apply.
pub trait SeparateLeaves<Node> {
    /// The first slot of a leaf.
    ///
    /// # Safety
    /// See the trait. The leaf must be attached.
    unsafe fn first_slot(&self, leaf: Node) -> NonNull<u8>;

    /// Gives a leaf its slots. Its offset may be reset.
    ///
    /// # Safety
    /// See the trait. The `LEAF_HEADER` bytes before `slots` must be writable through it.
    unsafe fn attach(&mut self, leaf: Node, slots: NonNull<u8>);
}

/// Tables in which a node is found by its number, and has an entry for
/// [`rotated::descend`](super::rotated::descend). The requirements of [`Tables`] apply.
pub trait Rotated<G: Tiering> {
    /// A node's offset, at the top of a word.
    ///
    /// # Safety
    /// See the trait. On the top tier, `number` may lie on the second lap. A separately allocated leaf
    /// must be attached.
    unsafe fn entry(&self, dims: &Dimensions<G>, tier: Tier<G>, number: usize) -> u64;

    /// The first slot of a leaf, unless the leaves share one block.
    ///
    /// # Safety
    /// See the trait. A separately allocated leaf must be attached.
    unsafe fn separate_leaf(&self, number: usize) -> Option<NonNull<u8>>;
}

impl<Node> SeparateLeaves<Node> for Infallible {
    unsafe fn first_slot(&self, _: Node) -> NonNull<u8> {
        match *self {}
    }

    unsafe fn attach(&mut self, _: Node, _: NonNull<u8>) {
        match *self {}
    }
}

impl<G: Tiering> Rotated<G> for Infallible {
    unsafe fn entry(&self, _: &Dimensions<G>, _: Tier<G>, _: usize) -> u64 {
        match *self {}
    }

    unsafe fn separate_leaf(&self, _: usize) -> Option<NonNull<u8>> {
        match *self {}
    }
}

/// The members of [`Tables`] for tables that implement [`SeparateLeaves`] themselves.
macro_rules! own_leaves {
    () => {
        #[inline(always)]
        fn leaves(&self) -> Option<&impl SeparateLeaves<Self::Node>> {
            Some(self)
        }

        #[inline(always)]
        fn leaves_mut(&mut self) -> Option<&mut impl SeparateLeaves<Self::Node>> {
            Some(self)
        }
    };
}
pub(super) use own_leaves;

/// The members of [`Tables`] for a storage that finds a node from its number alone.
macro_rules! numbered_nodes {
    () => {
        type Node = usize;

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
