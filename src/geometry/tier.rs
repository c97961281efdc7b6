//! The arithmetic of one tier.

use core::fmt::Debug;

use super::Tiering;

/// The size of a node, in as few bytes as its geometry allows.
pub trait NodeSize: Copy + Debug + Send + Sync {
    /// Whether shifts and masks can stand in for division.
    const IS_LOGARITHM: bool;
    fn pack(places: usize) -> Self;
    fn places(self) -> usize;
    /// How many bits an offset needs.
    fn bits(self) -> u32;
}

/// The logarithm of a power of two.
impl NodeSize for u8 {
    const IS_LOGARITHM: bool = true;

    #[inline]
    fn pack(places: usize) -> Self {
        places.trailing_zeros() as u8
    }

    #[inline]
    fn places(self) -> usize {
        1 << self
    }

    #[inline]
    fn bits(self) -> u32 {
        self.into()
    }
}

/// Any size up to `MAX_NODE_SIZE`.
impl NodeSize for u32 {
    const IS_LOGARITHM: bool = false;

    #[inline]
    fn pack(places: usize) -> Self {
        places as u32
    }

    #[inline]
    fn places(self) -> usize {
        self as usize
    }

    #[inline]
    fn bits(self) -> u32 {
        u32::BITS - (self - 1).leading_zeros()
    }
}

/// One tier below the root. Its nodes are numbered from 0, left to right.
#[derive(Clone, Copy, Debug)]
pub struct Tier<G: Tiering> {
    /// How many tiers lie below it.
    pub(crate) level: usize,
    /// How many tiers lie between it and the root.
    pub(crate) above: usize,
    pub(super) size: G::Size,
}

impl<G: Tiering> Tier<G> {
    /// Whether its nodes are the root's children.
    #[inline]
    pub(crate) fn is_top(self) -> bool {
        self.above == 0
    }

    /// The places in one node.
    #[inline]
    pub(crate) fn places(self) -> usize {
        self.size.places()
    }

    /// How many bits an offset needs; with powers of two, the logarithm of the size.
    #[inline]
    pub(crate) fn bits(self) -> u32 {
        self.size.bits()
    }

    /// The number of the node that holds `position`.
    #[inline]
    pub(crate) fn node(self, position: usize) -> usize {
        if G::POWERS_OF_TWO { position >> self.bits() } else { position / self.places() }
    }

    /// How many nodes it takes to hold `places`.
    #[inline]
    pub(crate) fn nodes_for(self, places: usize) -> usize {
        self.node(places) + usize::from(self.within(places) != 0)
    }

    /// How far into its node `position` lies.
    #[inline]
    pub(crate) fn within(self, position: usize) -> usize {
        if G::POWERS_OF_TWO { position & (self.places() - 1) } else { position % self.places() }
    }

    /// The first position of the node that holds `position`.
    #[inline]
    pub(crate) fn base(self, position: usize) -> usize {
        position - self.within(position)
    }

    /// Moves `position` on by `offset`, round the ring of its node.
    #[inline]
    pub(crate) fn advance(self, position: usize, offset: usize) -> usize {
        if G::POWERS_OF_TWO {
            // The same as below, in a form that needs no second mask.
            position ^ self.within(position ^ (position + offset))
        } else {
            self.base(position) + self.within(position + offset)
        }
    }
}
