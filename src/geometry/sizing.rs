//! How wide a leaf is for an element, under either root.

use crate::tuning::{by_cache, threshold};

/// A leaf in most vectors has about this many bytes.
const LEAF_BYTES: usize = threshold(by_cache(4096, 512), 8);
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
    #[inline(always)]
    pub(crate) fn leaf_bits(self) -> u32 {
        let nearest_size_bits = (self.element_size + self.element_size / 2).max(1).ilog2();
        LEAF_BYTES.ilog2().saturating_sub(nearest_size_bits).max(MIN_LEAF_BITS)
    }
}
