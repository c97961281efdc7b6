//! The arithmetic of one tier.

use core::marker::PhantomData;

use super::Geometry;

/// One tier below the root. Its nodes are numbered from 0, left to right.
#[derive(Clone, Copy, Debug)]
pub struct Tier<G> {
    /// One less than the slots in a node.
    mask: usize,
    /// How many bits an offset needs; with powers of two, the logarithm of the node's size.
    bits: u32,
    /// How many nodes the tiers between this one and the leaves have together.
    pub(super) inner_nodes_below: u32,
    geometry: PhantomData<G>,
}

impl<G> Tier<G> {
    pub(super) const UNUSED: Self = Self::new(1);

    pub(super) const fn new(size: usize) -> Self {
        let mask = size - 1;
        let bits = usize::BITS - mask.leading_zeros();
        Self { mask, bits, inner_nodes_below: 0, geometry: PhantomData }
    }
}

impl<G: Geometry> Tier<G> {
    /// The slots in one node.
    #[inline(always)]
    pub(crate) fn size(self) -> usize {
        self.mask + 1
    }

    #[cfg(feature = "paper")]
    #[inline(always)]
    pub(crate) fn offset_bits(self) -> usize {
        self.bits as usize
    }

    /// The number of the node that holds `position`.
    #[inline(always)]
    pub(crate) fn node(self, position: usize) -> usize {
        if G::POWERS_OF_TWO { position >> self.bits } else { position / self.size() }
    }

    /// How many nodes it takes to hold `slots`.
    #[inline]
    pub(crate) fn nodes_for(self, slots: usize) -> usize {
        self.node(slots) + usize::from(self.within(slots) != 0)
    }

    /// How far into its node `position` lies.
    #[inline(always)]
    pub(crate) fn within(self, position: usize) -> usize {
        if G::POWERS_OF_TWO { position & self.mask } else { position % self.size() }
    }

    /// Moves `position` on by `offset`, round the ring of its node.
    #[inline(always)]
    pub(crate) fn rotate(self, position: usize, offset: usize) -> usize {
        if G::POWERS_OF_TWO {
            // The same as below, in a form that needs no second mask.
            position ^ ((position ^ (position + offset)) & self.mask)
        } else {
            position - self.within(position) + self.within(position + offset)
        }
    }
}
