//! How wide a leaf is for an element, under either root.

use crate::moves::lanes_in;
use crate::tuning::{LANES_PER_LEAF_BITS, LEAF_BYTES};

/// A narrower leaf saves fewer moves than its offset costs.
pub(super) const MIN_LEAF_BITS: u32 = 2;

/// What the choice of widths depends on, besides the capacity.
#[derive(Clone, Copy, Debug)]
pub struct Sizing {
    pub(crate) element_size: usize,
    /// Separate leaves keep their size as a vector grows, so that a rebuild can reuse them.
    pub(crate) separate_leaves: bool,
}

impl Sizing {
    /// The logarithm of the usual width of a leaf.
    #[inline]
    pub(crate) const fn leaf_bits(self) -> u32 {
        let nearest_size_bits = ((self.element_size + self.element_size / 2) | 1).ilog2();
        larger(LEAF_BYTES.ilog2().saturating_sub(nearest_size_bits), MIN_LEAF_BITS)
    }

    /// For a capacity of up to 2<sup>`bits`</sup> under `depth` tiers, the logarithm of the width that
    /// balances the nodes that an edit crosses against the lanes that it moves in two leaves. Scans and
    /// wide edits pay for each run, so it is no less than the usual one.
    #[inline]
    pub(super) const fn balanced_leaf_bits(self, bits: u32, depth: u32) -> u32 {
        let lane_bits = (lanes_in(self.element_size) | 1).ilog2();
        let balanced = (bits + LANES_PER_LEAF_BITS).saturating_sub(lane_bits) / (depth + 1);
        larger(balanced, self.leaf_bits())
    }
}

/// `Ord::max`, for constants.
#[inline]
pub(super) const fn larger(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}
