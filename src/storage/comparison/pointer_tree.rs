//! A tree of pointers, which the paper's two original storages share.
//!
//! An inner node is an array of links to its children. The inner nodes are carved from one
//! allocation, but a walk reaches them only by following the links.

use core::alloc::{Layout, LayoutError};
use core::ptr::NonNull;

use crate::geometry::{Dimensions, Tier, Tiering};
use crate::raw::LeafTables;
use crate::tables::Tables;

/// What a parent holds for each child. It decides where the child's offset lives.
///
/// # Safety
/// All zeros must be a valid link, `HEADER` must be a multiple of the link's size, and both methods
/// must return addresses that the link or the header gives to nothing else.
pub(crate) unsafe trait Link: Copy {
    /// Bytes in front of every node's links or slots.
    const HEADER: usize;

    /// Where the link keeps the address of the child's links or slots.
    ///
    /// # Safety
    /// `link` must point to a link.
    unsafe fn target(link: NonNull<Self>) -> NonNull<*mut u8>;

    /// Where the child's offset lives, at any alignment.
    ///
    /// # Safety
    /// `link` must point to a link whose target is set.
    unsafe fn offset(link: NonNull<Self>) -> NonNull<usize>;
}

/// The link to the root, and then every inner node, top down. A node's handle is the link to it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PointerTree<L> {
    root: NonNull<L>,
}

/// How many nodes `tier` has, the root being the tier above the last in use.
fn nodes<G: Tiering>(dims: &Dimensions<G>, tier: usize) -> usize {
    if tier == dims.depth() { 1 } else { dims.nodes(tier) }
}

impl<G: Tiering, L: Link> Tables<G> for PointerTree<L> {
    type Node = NonNull<L>;

    type Anchor = Self;
    const NO_ANCHOR: Self = Self { root: NonNull::dangling() };

    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError> {
        let parents = (1..=dims.depth()).map(|tier| nodes(dims, tier)).sum::<usize>();
        let headers = Layout::array::<u8>(parents.saturating_mul(L::HEADER))?;
        Ok(Layout::array::<L>(parents + dims.nodes(0))?.extend(headers)?.0)
    }

    unsafe fn anchor(memory: NonNull<u8>, _: &Dimensions<G>) -> Self {
        Self { root: memory.cast() }
    }

    #[inline]
    fn at(_: NonNull<u8>, anchor: Self) -> Self {
        anchor
    }

    unsafe fn init(&self, dims: &Dimensions<G>) {
        // SAFETY: the layout has a link for every node and a header for every parent, and each is
        // handed out once. Going top down, the links above a node are set before they are followed.
        unsafe {
            let mut unused = self.root.add(1);
            for tier in (1..=dims.depth()).rev() {
                let parents = nodes(dims, tier);
                for parent in 0..parents {
                    let position = parent * (dims.places() / parents);
                    let above = (tier..dims.depth()).rev().map(|level| dims.tier(level));
                    let link = above
                        .fold(self.root, |link, t| self.child(dims, link, t, t.node(position)));
                    let links = unused.byte_add(L::HEADER);
                    L::target(link).write(links.as_ptr().cast());
                    unused = links.add(nodes(dims, tier - 1) / parents);
                }
            }
        }
    }

    #[inline]
    fn root(&self) -> NonNull<L> {
        self.root
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn child(
        &self,
        dims: &Dimensions<G>,
        parent: NonNull<L>,
        tier: Tier<G>,
        number: usize,
    ) -> NonNull<L> {
        let position = number * tier.places();
        let within =
            if tier.is_top() { position } else { dims.tier(tier.level + 1).within(position) };
        // SAFETY: `init` pointed the parent's link at an array with a link for each child.
        unsafe {
            let links = NonNull::new_unchecked(L::target(parent).read()).cast::<L>();
            links.add(tier.node(within))
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn offset(&self, _: &Dimensions<G>, _: Tier<G>, node: NonNull<L>) -> usize {
        // SAFETY: the target is set, and the offset was zeroed with the memory or by `attach`.
        unsafe { L::offset(node).read_unaligned() }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn set_offset(&self, _: &Dimensions<G>, _: Tier<G>, node: NonNull<L>, offset: usize) {
        // SAFETY: the target is set.
        unsafe { L::offset(node).write_unaligned(offset) }
    }

    #[inline]
    unsafe fn own_slots(&self, leaf: NonNull<L>) -> Option<NonNull<u8>> {
        // SAFETY: the leaf is attached, so `attach` stored a non-null pointer.
        Some(unsafe { NonNull::new_unchecked(L::target(leaf).read()) })
    }
}

impl<G: Tiering, L: Link> LeafTables<G> for PointerTree<L> {
    const LEAF_HEADER: usize = L::HEADER;

    unsafe fn attach(&self, leaf: NonNull<L>, slots: NonNull<u8>) {
        // SAFETY: `leaf` is a link, and the caller vouches for the header before `slots`.
        unsafe {
            L::target(leaf).write(slots.as_ptr());
            L::offset(leaf).write_unaligned(0);
        }
    }
}
