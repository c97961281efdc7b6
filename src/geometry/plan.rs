//! Picks widths for a capacity.

use super::dimensions::{MAX_LEAF_SIZE, MAX_NODE_SIZE};
use super::{Dimensions, Geometry, Tier};

/// Up to this many bytes, moving elements in one ring beats keeping offsets.
const RING_BYTES: usize = 4096;
/// The size of a leaf under an inner tier.
const LEAF_BYTES: usize = 2048;
/// A narrower leaf saves fewer moves than its offset costs.
const MIN_LEAF_BITS: u32 = 2;

impl<G: Geometry> Dimensions<G> {
    /// Dimensions with at least `capacity` slots of `element_size` bytes.
    ///
    /// Widths that the user gave are kept in proportion. Returns `None` on overflow.
    pub(crate) fn resized(&self, capacity: usize, element_size: usize) -> Option<Self> {
        let dims = if self.user_root_width == 0 {
            Self::automatic(capacity, element_size)
        } else {
            self.scaled(capacity)
        };
        dims.with_capacity(capacity)
    }

    fn automatic(capacity: usize, element_size: usize) -> Self {
        let mut dims = Self::EMPTY;
        if capacity.saturating_mul(element_size) <= RING_BYTES || capacity <= 16 {
            return dims;
        }
        let bits = (capacity - 1).ilog2() + 1;
        let mut node_bits = (LEAF_BYTES / element_size).max(1 << MIN_LEAF_BITS).ilog2();
        let above_leaves = bits.saturating_sub(node_bits);
        let depth = (above_leaves.saturating_sub(2) / 6 + 1).min(G::HEIGHT as u32 - 1);
        if depth == 1 {
            node_bits = ((bits + node_bits) / 2)
                .saturating_sub(2)
                .clamp(MIN_LEAF_BITS, MAX_LEAF_SIZE.ilog2());
        }
        for tier in 0..depth {
            dims.tiers.as_mut()[tier as usize] = Tier::new(1 << node_bits);
            let share = (bits - node_bits - 2) / (depth - tier);
            node_bits = (node_bits + share).min(MAX_NODE_SIZE.ilog2() + tier + 2 - depth);
        }
        dims.depth = depth as u8;
        dims.widths_in_use = (1 << depth) - 1;
        dims
    }

    /// The user's widths, doubled as often as `capacity` lets the root's double with them.
    ///
    /// Leaves keep their width unless they are the only tier, so that lazy storages can reuse them.
    fn scaled(&self, capacity: usize) -> Self {
        let mut dims = *self;
        let Some(top) = self.depth().checked_sub(1) else { return dims };
        // Doubling every scaled width multiplies the size of a node by 2 to the power of this.
        let scaled_widths = |tier: usize| if top == 0 { 1 } else { tier };
        let limit = if top == 0 { MAX_LEAF_SIZE } else { MAX_NODE_SIZE };
        let user_size = |tier: usize| {
            self.tier(tier).size() >> (scaled_widths(tier) * usize::from(self.doublings))
        };

        let step = scaled_widths(top);
        let (mut top_size, mut root_width) = (user_size(top), self.user_root_width);
        dims.doublings = 0;
        while top_size <= limit >> step && root_width <= (capacity / top_size) >> (step + 1) {
            top_size <<= step;
            root_width *= 2;
            dims.doublings += 1;
        }
        for tier in 0..=top {
            let size = user_size(tier) << (scaled_widths(tier) * usize::from(dims.doublings));
            dims.tiers.as_mut()[tier] = Tier::new(size);
        }
        dims
    }
}
