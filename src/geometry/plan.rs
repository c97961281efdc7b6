//! Picks widths for a capacity.

use super::dimensions::{MAX_LEAF_SIZE, MAX_NODE_SIZE};
use super::{Dimensions, Geometry, Tier};

/// Up to this many bytes, moving elements in one ring beats keeping offsets.
const RING_BYTES: usize = 4096;
/// The size of a leaf in all but small vectors and those with two tiers.
const LEAF_BYTES: usize = 4096;
/// A narrower leaf saves fewer moves than its offset costs.
const MIN_LEAF_BITS: u32 = 2;
/// The width of the tier above the leaves, likewise.
const LOWEST_INNER_BITS: u32 = 4;
/// Beyond each of these numbers of leaves, one more tier pays. The first waits until the root
/// keeps 8 children, so that rounding up to a whole child wastes little.
const MOST_LEAVES: [usize; 4] = [7 << LOWEST_INNER_BITS, 1 << 11, 1 << 20, 1 << 25];

#[inline(always)]
fn usual_leaf_bits(element_size: usize) -> u32 {
    (LEAF_BYTES / element_size.max(1)).max(1 << MIN_LEAF_BITS).ilog2()
}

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
        let (bits, leaf_bits) = ((capacity - 1).ilog2() + 1, usual_leaf_bits(element_size));
        let above_leaves = bits - leaf_bits;
        let wanted_depth =
            1 + MOST_LEAVES.iter().filter(|&&most| (capacity - 1) >> leaf_bits >= most).count()
                as u32;
        let depth = wanted_depth.min(G::HEIGHT as u32 - 1);

        let mut node_bits = 0;
        for tier in 0..depth {
            node_bits += match tier {
                // Balances the leaves crossed against the slots moved in one of them.
                0 if depth == 1 && (above_leaves < 4 || wanted_depth > 1) => {
                    (leaf_bits + above_leaves / 2 - 2).clamp(MIN_LEAF_BITS, MAX_LEAF_SIZE.ilog2())
                }
                0 => leaf_bits,
                1 if depth == wanted_depth => LOWEST_INNER_BITS,
                // An even share of the rest, with the root.
                _ => (bits - node_bits) / (depth - tier + 1),
            };
            node_bits = node_bits.min(MAX_NODE_SIZE.ilog2() + tier + 1 - depth);
            dims.tiers.as_mut()[tier as usize] = Tier::new(1 << node_bits);
        }
        dims.depth = depth as u8;
        dims.widths_in_use = (1 << depth) - 1;
        dims
    }

    /// A copy whose lowest two tiers have the sizes that most automatic shapes do, as constants.
    #[inline(always)]
    pub(crate) fn with_usual_widths(&self, element_size: usize) -> Self {
        let (mut dims, leaf) = (*self, 1 << usual_leaf_bits(element_size));
        for (tier, size) in dims.tiers.as_mut().iter_mut().zip([leaf, leaf << LOWEST_INNER_BITS]) {
            *tier = Tier::new(size);
        }
        dims
    }

    /// Whether `with_usual_widths` changes no tier in use.
    pub(crate) fn has_usual_widths(&self, element_size: usize) -> bool {
        let usual = self.with_usual_widths(element_size);
        (0..self.depth()).all(|tier| self.tier(tier).size() == usual.tier(tier).size())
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

#[cfg(all(test, target_pointer_width = "64"))]
mod tests {
    use super::*;
    use crate::geometry::Tiers;

    #[track_caller]
    fn assert_picks<G: Geometry>(
        element_size: usize,
        capacity: usize,
        widths: &[usize],
        usual: bool,
    ) {
        let dims = Dimensions::<G>::EMPTY.resized(capacity, element_size).unwrap();
        assert_eq!(dims.shape().widths(), widths);
        assert_eq!(dims.has_usual_widths(element_size), usual);
    }

    #[test]
    fn tiers_come_into_use_with_size() {
        let picks = assert_picks::<Tiers<4>>;
        picks(4, 1024, &[1024, 1, 1, 1], true);
        picks(4, 1025, &[5, 1, 1, 256], false);
        picks(4, 1 << 13, &[16, 1, 1, 512], false);
        picks(4, 1 << 14, &[16, 1, 1, 1024], true);
        picks(4, 112 << 10, &[112, 1, 1, 1024], true);
        picks(4, (112 << 10) + 1, &[8, 1, 16, 1024], true);
        picks(4, 1 << 21, &[128, 1, 16, 1024], true);
        picks(4, (1 << 21) + 1, &[9, 16, 16, 1024], true);
        picks(4, 100_000_000, &[96, 64, 16, 1024], true);
        picks(4, 1 << 30, &[256, 256, 16, 1024], true);
        picks(4, (1 << 30) + 1, &[65, 128, 128, 1024], false);
    }

    #[test]
    fn leaves_are_sized_in_bytes() {
        let picks = assert_picks::<Tiers<4>>;
        picks(1, 1 << 20, &[16, 1, 16, 4096], true);
        picks(24, 1 << 12, &[32, 1, 1, 128], true);
        picks(9000, 16, &[16, 1, 1, 1], true);
        picks(9000, 17, &[5, 1, 1, 4], true);
    }

    #[test]
    fn other_heights_share_the_bits_within_the_limits() {
        assert_picks::<Tiers<2>>(4, 1 << 20, &[128, 8192], false);
        assert_picks::<Tiers<2>>(4, 1 << 30, &[16384, 65536], false);
        assert_picks::<Tiers<3>>(4, 1 << 27, &[512, 256, 1024], false);
        assert_picks::<Tiers<6>>(4, 1 << 35, &[128, 1, 128, 128, 16, 1024], true);
        assert_picks::<Tiers<6>>(4, 1 << 36, &[64, 64, 32, 32, 16, 1024], true);
        assert_picks::<Tiers<6>>(4, 1 << 45, &[1 << 14, 4, 256, 128, 16, 1024], true);
    }
}
