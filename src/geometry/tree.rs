//! The arithmetic of the paper's root, whose children are full, and the widths that the crate picks
//! for it.

use core::num::NonZeroU8;

use super::facts::{MAX_LEAF_SIZE, MAX_NODE_SIZE};
use super::sizing::MIN_LEAF_BITS;
use super::{Dimensions, MAX_HEIGHT, RootGeometry, Shape, Sizing, Tiering};
use crate::error::ShapeError;
use crate::tuning::{
    FEWEST_HUGE_CHILDREN, FEWEST_LARGE_CHILDREN, FEWEST_LEAVES_BITS, FEWEST_MEDIUM_CHILDREN,
    IS_MICRO, MOST_CHILDREN_BITS, TREE_ROW_BYTES, USUAL_INNER_BITS,
};

/// Crossing more leaves than this costs more than making them wider.
const MOST_LEAVES_BITS: u32 = 7;
/// Beyond these numbers of leaves, a fourth and a fifth tier below the root pay.
const DEEPER_ABOVE_LEAF_BITS: [u32; 2] = [20, 25];
/// Without a cache, one tier serves up to this many bits of capacity.
const MOST_ONE_TIER_BITS: u32 = 18;
/// With separate leaves, it serves up to this many bits of leaves.
const MOST_SEPARATE_LEAVES_BITS: u32 = 8;

/// The sets of widths below the root that most automatic shapes have. The examples are for `u32`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Usual {
    /// 1024.
    Small,
    /// 32-1024.
    Medium,
    /// 16-32-1024.
    Large,
    /// 32-16-2048.
    Huge,
}

impl Usual {
    /// How many tiers lie below the root.
    #[inline]
    fn depth(self) -> usize {
        (self as usize + 1).min(3)
    }

    /// The logarithms of the nodes' sizes, leaves first. Only the first `depth` count.
    #[inline]
    fn node_bits(self, sizing: Sizing) -> [u32; 3] {
        let (leaf, is_huge) = (sizing.leaf_bits(), u32::from(self == Self::Huge));
        // Far beyond the cache, longer runs and a smaller table pay.
        let wider = if sizing.separate_leaves { 0 } else { is_huge };
        [leaf + wider, leaf + USUAL_INNER_BITS, leaf + 2 * USUAL_INNER_BITS - 1 + is_huge]
    }

    /// The set that suits a capacity.
    fn for_capacity(capacity: usize, sizing: Sizing) -> Self {
        let children = |usual: Self| capacity >> usual.node_bits(sizing)[usual.depth() - 1];
        if children(Self::Medium) < FEWEST_MEDIUM_CHILDREN {
            Self::Small
        } else if children(Self::Large) < FEWEST_LARGE_CHILDREN {
            Self::Medium
        } else if children(Self::Huge) < FEWEST_HUGE_CHILDREN {
            Self::Large
        } else {
            Self::Huge
        }
    }
}

/// What a tree remembers of the shape that the user gave.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(Rust, packed)]
pub struct GivenShape {
    /// The first width, or `u32::MAX` if that is less.
    root_width: u32,
    /// How many times growth has doubled the widths.
    doublings: u8,
    height: NonZeroU8,
    /// Bit `n` is set if the `n`-th width from the end is in use, not 1.
    widths_in_use: u8,
}

/// The paper's root.
#[derive(Clone, Copy, Debug)]
pub struct TreeRoot;

impl<G: Tiering<Root = Self>> RootGeometry<G> for TreeRoot {
    type Given = GivenShape;

    const ROW_SLOTS: usize = 16;
    const ROW_BYTES: usize = TREE_ROW_BYTES;
    const WIDENS_TO_FIT: bool = false;

    fn with_shape(mut dims: Dimensions<G>, shape: &Shape) -> Result<Dimensions<G>, ShapeError> {
        let below_root = &shape.widths()[1..];
        dims.given = NonZeroU8::new(shape.height as u8).map(|height| GivenShape {
            root_width: shape.widths[0].try_into().unwrap_or(u32::MAX),
            doublings: 0,
            height,
            widths_in_use: below_root
                .iter()
                .fold(0, |bits, &width| bits << 1 | u8::from(width > 1)),
        });
        dims.with_reach(shape.capacity()).ok_or(ShapeError::Overflow)
    }

    /// The usual widths wherever they suit, because reads and edits have those as constants.
    fn automatic(capacity: usize, sizing: Sizing) -> Dimensions<G> {
        let (bits, usual_leaf) = (((capacity - 1) | 1).ilog2() + 1, sizing.leaf_bits());
        if IS_MICRO {
            return without_a_cache(bits, sizing);
        }
        let usual = Usual::for_capacity(capacity, sizing);
        let wanted_depth = usual.depth()
            + DEEPER_ABOVE_LEAF_BITS.iter().filter(|&&most| bits > usual_leaf + most).count();
        let depth = wanted_depth.min(G::HEIGHT - 1);

        let mut node_bits = [0; MAX_HEIGHT - 1];
        node_bits[..3]
            .copy_from_slice(&if depth < 3 { Usual::Medium } else { usual }.node_bits(sizing));
        if depth == 1 && (bits < usual_leaf + FEWEST_LEAVES_BITS || wanted_depth > 1) {
            // Balances the leaves crossed against the slots moved in one of them.
            node_bits[0] = ((bits + usual_leaf) / 2).saturating_sub(2).max(MIN_LEAF_BITS);
        } else if depth == 1 && bits > usual_leaf + MOST_LEAVES_BITS && !sizing.separate_leaves {
            node_bits[0] = bits - MOST_LEAVES_BITS;
        } else if depth > 3 || depth > 1 && bits > node_bits[depth - 1] + MOST_CHILDREN_BITS {
            // Too large for the usual widths: the tiers above the leaves and the root share alike.
            node_bits[0] = usual_leaf + if sizing.separate_leaves { 0 } else { 2 };
            share_alike(&mut node_bits[..depth], bits);
        }

        Dimensions::with_node_bits(&node_bits[..depth])
    }

    /// The user's widths, doubled as often as `capacity` lets the root's double with them.
    ///
    /// Leaves keep their width unless they are the only tier, so that lazy storages can reuse them.
    fn scaled(user: &Dimensions<G>, capacity: usize) -> Dimensions<G> {
        let Some(mut given) = user.given else { return *user };
        let (mut dims, doubled) = (*user, usize::from(given.doublings));
        let top = user.depth() - 1;
        // Doubling every scaled width multiplies the size of a node by 2 to the power of this.
        let scaled_widths = |tier: usize| if top == 0 { 1 } else { tier };
        let limit = if top == 0 { MAX_LEAF_SIZE } else { MAX_NODE_SIZE };
        let user_size = |tier: usize| user.tier(tier).places() >> (scaled_widths(tier) * doubled);

        let step = scaled_widths(top);
        let (mut top_size, mut root_width) = (user_size(top), given.root_width as usize);
        given.doublings = 0;
        while top_size <= limit >> step && root_width <= (capacity / top_size.max(1)) >> (step + 1)
        {
            top_size <<= step;
            root_width *= 2;
            given.doublings += 1;
        }
        for tier in 0..=top {
            let size = user_size(tier) << (scaled_widths(tier) * usize::from(given.doublings));
            dims.set_size(tier, size);
        }
        dims.given = Some(given);
        dims
    }

    #[inline]
    fn with_reach(dims: Dimensions<G>, len: usize) -> Option<Dimensions<G>> {
        let child = dims.top_tier();
        Some(dims.with_places(child.nodes_for(len).checked_mul(child.places())?))
    }

    #[inline]
    fn reach(dims: &Dimensions<G>) -> usize {
        dims.places()
    }

    fn shape(dims: &Dimensions<G>) -> Shape {
        let (height, in_use) = match dims.given {
            Some(given) => (given.height.get().into(), given.widths_in_use),
            None => (G::HEIGHT, u8::MAX),
        };
        let mut widths = [1; MAX_HEIGHT];
        let mut child_size = 1;
        let in_use = (0..height - 1).filter(|from_end| in_use >> from_end & 1 == 1);
        for (from_end, level) in in_use.zip(0..dims.depth()) {
            widths[height - 1 - from_end] = dims.tier(level).places() / child_size;
            child_size = dims.tier(level).places();
        }
        widths[0] = (dims.places() / child_size).max(1);
        Shape { widths, height }
    }

    fn crossed_children(dims: &Dimensions<G>) -> usize {
        dims.top_tier().node(dims.places())
    }

    /// A partial leaf holds at least one place. So `m + 1` leaves' worth of places fill at most `m`
    /// leaves if any is partial, which is the one leaf to spare of fact 4.
    #[inline]
    fn leaves_for(dims: &Dimensions<G>, filled: usize) -> usize {
        (filled + dims.max_partial_leaves()).min(dims.nodes(0))
    }

    #[inline]
    fn capacity_of(dims: &Dimensions<G>, leaves: usize) -> usize {
        if leaves >= dims.nodes(0) {
            return dims.places();
        }
        leaves.saturating_sub(dims.max_partial_leaves()) * dims.tier(0).places()
    }
}

/// Gives the tiers above the leaves, and the root, equal shares of the `bits` that the leaves leave.
fn share_alike(node_bits: &mut [u32], bits: u32) {
    for level in 1..node_bits.len() {
        let sharers = ((node_bits.len() - level) as u32).saturating_add(1);
        node_bits[level] = node_bits[level - 1] + (bits - node_bits[level - 1]) / sharers;
    }
}

/// The tiers for a capacity of up to 2<sup>`bits`</sup>, where an edit costs what its instructions cost.
fn without_a_cache<G: Tiering>(bits: u32, sizing: Sizing) -> Dimensions<G> {
    // Separate leaves keep one size, so that a rebuild can reuse them. It is twice the usual one,
    // because pushes and pops pay for their runs too.
    let fixed = (sizing.separate_leaves && G::HEIGHT > 2).then(|| sizing.leaf_bits() + 1);
    let most_bits = fixed.map_or(MOST_ONE_TIER_BITS, |leaf| leaf + MOST_SEPARATE_LEAVES_BITS);
    let depth = if bits <= most_bits { 1 } else { G::HEIGHT.min(4) - 1 };
    // A small vector keeps over 4 leaves, or over 2 separate ones.
    let widest = bits - 3 + u32::from(sizing.separate_leaves);
    let leaf = fixed
        .unwrap_or(sizing.balanced_leaf_bits(bits, depth as u32))
        .min(widest)
        .max(MIN_LEAF_BITS);
    let mut node_bits = [leaf; 3];
    share_alike(&mut node_bits[..depth], bits);
    Dimensions::with_node_bits(&node_bits[..depth])
}

/// These are for the paper's root.
impl<G: Tiering> Dimensions<G> {
    /// Tiers whose nodes have sizes with these logarithms, leaves first, as far as fact 2 allows.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn with_node_bits(node_bits: &[u32]) -> Self {
        let depth = node_bits.len();
        let mut dims = Self::EMPTY;
        dims.depth = depth as u8;
        for (level, &bits) in node_bits.iter().enumerate() {
            let most = match level {
                0 => MAX_LEAF_SIZE.ilog2(),
                _ => MAX_NODE_SIZE.ilog2() - (depth - 1 - level) as u32,
            };
            dims.set_size(level, 1 << bits.min(most));
        }
        dims
    }

    /// The most leaves that a stretch of the root can occupy in part.
    ///
    /// The stretch has two ends among the root's children. Each child's offset cuts the part that
    /// it holds at two places among its own children, and so on down.
    #[inline]
    pub(crate) fn max_partial_leaves(&self) -> usize {
        1 << self.depth
    }

    /// The usual widths that these are, if any.
    pub(crate) fn usual_widths(&self, sizing: Sizing) -> Option<Usual> {
        [Usual::Small, Usual::Medium, Usual::Large, Usual::Huge].into_iter().find(|usual| {
            let bits = usual.node_bits(sizing);
            usual.depth() == self.depth()
                && (0..usual.depth()).all(|level| self.tier(level).places() == 1 << bits[level])
        })
    }

    /// The same dimensions, in a form from which the compiler learns the depth and the widths.
    #[inline]
    pub(crate) fn assume_usual(&self, usual: Usual, sizing: Sizing) -> Self {
        debug_assert_eq!(self.usual_widths(sizing), Some(usual));
        let (depth, bits) = (usual.depth(), usual.node_bits(sizing));
        let mut dims = self.assume_depth(depth);
        (0..depth).for_each(|level| dims.set_size(level, 1 << bits[level]));
        dims
    }
}

#[cfg(all(test, target_pointer_width = "64", not(tiered_vec_profile = "micro")))]
mod tests {
    use super::*;
    use crate::geometry::Tiers;

    #[track_caller]
    fn assert_picks<G: Tiering>(
        element_size: usize,
        capacity: usize,
        widths: &[usize],
        usual: bool,
    ) {
        let sizing = Sizing { element_size, separate_leaves: false };
        let dims = Dimensions::<G>::EMPTY.resized(capacity, sizing).unwrap();
        assert_eq!(dims.shape().widths(), widths);
        assert_eq!(dims.usual_widths(sizing).is_some(), usual);
    }

    #[test]
    fn tiers_come_into_use_with_size() {
        let picks = assert_picks::<Tiers<4>>;
        picks(4, 1024, &[1024, 1, 1, 1], false);
        picks(4, 1025, &[5, 1, 1, 256], false);
        picks(4, 1 << 13, &[16, 1, 1, 512], false);
        picks(4, 1 << 14, &[16, 1, 1, 1024], true);
        picks(4, 1 << 17, &[128, 1, 1, 1024], true);
        picks(4, (1 << 18) - 1, &[128, 1, 1, 2048], false);
        picks(4, 1 << 18, &[8, 1, 32, 1024], true);
        picks(4, (9 << 19) - 1, &[144, 1, 32, 1024], true);
        picks(4, 9 << 19, &[9, 16, 32, 1024], true);
        picks(4, (33 << 20) - 1, &[66, 16, 32, 1024], true);
        picks(4, 33 << 20, &[33, 32, 16, 2048], true);
        picks(4, 100_000_000, &[96, 32, 16, 2048], true);
        picks(4, 1 << 28, &[256, 32, 16, 2048], true);
        picks(4, (1 << 28) + 1, &[33, 64, 32, 4096], false);
        picks(4, 1 << 30, &[64, 64, 64, 4096], false);
        picks(4, 1 << 36, &[256, 256, 256, 4096], false);
    }

    #[test]
    fn leaves_are_sized_in_bytes() {
        let picks = assert_picks::<Tiers<4>>;
        picks(1, 1 << 21, &[16, 1, 32, 4096], true);
        picks(20, 1 << 12, &[16, 1, 1, 256], true);
        picks(24, 1 << 12, &[32, 1, 1, 128], true);
        picks(9000, 16, &[16, 1, 1, 1], false);
        picks(9000, 17, &[5, 1, 1, 4], true);
    }

    #[test]
    fn separate_leaves_keep_their_size() {
        let sizing = Sizing { element_size: 4, separate_leaves: true };
        for bits in 14..40 {
            let dims = Dimensions::<Tiers<4>>::EMPTY.resized(1 << bits, sizing).unwrap();
            assert_eq!(dims.tier(0).places(), 1024, "for 2^{bits} slots");
        }
    }

    #[test]
    fn other_heights_share_the_bits_within_the_limits() {
        assert_picks::<Tiers<2>>(4, 1 << 20, &[128, 8192], false);
        assert_picks::<Tiers<2>>(4, 1 << 24, &[512, 32768], false);
        assert_picks::<Tiers<2>>(4, 1 << 30, &[16384, 65536], false);
        assert_picks::<Tiers<3>>(4, 1 << 27, &[256, 128, 4096], false);
        assert_picks::<Tiers<6>>(4, 1 << 35, &[64, 1, 64, 64, 32, 4096], false);
        assert_picks::<Tiers<6>>(4, 1 << 36, &[32, 32, 32, 32, 16, 4096], false);
        assert_picks::<Tiers<6>>(4, 1 << 45, &[1 << 14, 2, 64, 64, 64, 4096], false);
    }
}
