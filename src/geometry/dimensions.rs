//! A shape in the form that index translation uses.

use super::{Geometry, MAX_HEIGHT, Shape, Tier};
use crate::ShapeError;

/// A leaf's offset fits 16 bits.
pub(super) const MAX_LEAF_SIZE: usize = 1 << 16;
/// Any other offset below the root fits 32 bits, and a node's size fits a 32-bit `usize`.
pub(super) const MAX_NODE_SIZE: usize = 1 << 31;

/// The sizes of a vector's nodes.
#[derive(Clone, Copy, Debug)]
pub struct Dimensions<G: Geometry> {
    /// The root's slots: a multiple of every tier's size, and perhaps zero.
    pub(super) capacity: usize,
    /// The first `depth` are in use. Each one's size is a proper multiple of the one before.
    pub(super) tiers: G::Tiers,
    /// The root's width in the shape that the user gave, or 0 if the crate picks the widths.
    pub(super) user_root_width: usize,
    /// How many times growth has doubled the user's widths.
    pub(super) doublings: u8,
    pub(super) depth: u8,
    pub(super) height: u8,
    /// Bit `n` is set if the `n`-th width from the end of the shape is in use, not 1.
    pub(super) widths_in_use: u8,
}

impl<G: Geometry> Dimensions<G> {
    pub(crate) const EMPTY: Self = Self::ring(0);

    /// A root whose children are slots.
    pub(crate) const fn ring(capacity: usize) -> Self {
        Self {
            capacity,
            tiers: G::UNUSED_TIERS,
            user_root_width: 0,
            doublings: 0,
            depth: 0,
            height: G::HEIGHT as u8,
            widths_in_use: 0,
        }
    }

    pub(crate) fn from_shape(shape: Shape) -> Result<Self, ShapeError> {
        let found = shape.height;
        if G::FIXED_HEIGHT && found != G::HEIGHT {
            return Err(ShapeError::WrongHeight { expected: G::HEIGHT, found });
        }
        let mut dims =
            Self { user_root_width: shape.widths[0], height: found as u8, ..Self::EMPTY };
        let mut size = 1;
        for (from_end, tier) in (1..found).rev().enumerate() {
            let width = shape.widths[tier];
            if G::POWERS_OF_TWO && !width.is_power_of_two() {
                return Err(ShapeError::NotPowerOfTwo { tier, width });
            }
            if width > 1 {
                size *= width;
                let limit = if dims.depth == 0 { MAX_LEAF_SIZE } else { MAX_NODE_SIZE };
                if size > limit {
                    return Err(ShapeError::NodeTooLarge { tier, limit });
                }
                dims.tiers.as_mut()[usize::from(dims.depth)] = Tier::new(size);
                dims.depth += 1;
                dims.widths_in_use |= 1 << from_end;
            }
        }
        dims.with_capacity(shape.capacity()).ok_or(ShapeError::Overflow)
    }

    pub(crate) fn shape(&self) -> Shape {
        let height = usize::from(self.height);
        let mut widths = [1; MAX_HEIGHT];
        let mut child_size = 1;
        let in_use = (0..height - 1).filter(|from_end| self.widths_in_use >> from_end & 1 == 1);
        for (from_end, tier) in in_use.zip(self.tiers.as_ref()) {
            widths[height - 1 - from_end] = tier.size() / child_size;
            child_size = tier.size();
        }
        widths[0] = (self.capacity / child_size).max(1);
        Shape { widths, height }
    }

    /// The same tiers under the narrowest root that has `slots`; `None` on overflow.
    pub(super) fn with_capacity(mut self, slots: usize) -> Option<Self> {
        self.capacity = match self.depth().checked_sub(1) {
            Some(top) => self.tier(top).nodes_for(slots).checked_mul(self.tier(top).size())?,
            None => slots,
        };
        let mut inner_nodes = 0;
        for tier in 1..self.depth() {
            self.tiers.as_mut()[tier].inner_nodes_below = u32::try_from(inner_nodes).ok()?;
            inner_nodes += self.nodes(tier);
        }
        Some(self)
    }

    #[inline(always)]
    pub(crate) const fn capacity(&self) -> usize {
        self.capacity
    }

    /// How many tiers below the root are in use.
    #[inline(always)]
    pub(crate) fn depth(&self) -> usize {
        usize::from(self.depth)
    }

    /// Whether there is any node below the root.
    #[inline]
    pub(crate) fn has_nodes(&self) -> bool {
        self.depth != 0 && self.capacity != 0
    }

    /// A bound on a walk through `tiers` tiers: a constant where the height is, so that it unrolls.
    #[inline(always)]
    pub(crate) fn walk_bound(tiers: usize) -> usize {
        if G::FIXED_HEIGHT { G::HEIGHT - 1 } else { tiers }
    }

    #[inline(always)]
    pub(crate) fn tier(&self, tier: usize) -> Tier<G> {
        self.tiers.as_ref()[tier]
    }

    /// How many nodes `tier` has.
    #[inline]
    pub(crate) fn nodes(&self, tier: usize) -> usize {
        self.tier(tier).node(self.capacity)
    }

    /// How many nodes lie between the root and the leaves.
    pub(crate) fn inner_nodes(&self) -> usize {
        (1..self.depth()).map(|tier| self.nodes(tier)).sum()
    }

    /// The number of a node of `tier`, which is above the leaves, among all the inner nodes.
    #[inline(always)]
    pub(crate) fn inner_number(&self, tier: usize, node: usize) -> usize {
        // Spelt out so that an unrolled walk saves the addition.
        if tier == 1 { node } else { self.tier(tier).inner_nodes_below as usize + node }
    }

    /// The most leaves that a range of indexes can occupy in part.
    ///
    /// The range has two ends among the root's children. Each child's offset cuts the part that it
    /// holds at two places among its own children, and so on down.
    #[inline]
    pub(crate) fn max_partial_leaves(&self) -> usize {
        1 << self.depth
    }

    /// How many leaves are enough for `len` elements, whatever the offsets.
    #[inline]
    pub(crate) fn leaves_for(&self, len: usize) -> usize {
        if len == 0 {
            return 0;
        }
        (self.tier(0).nodes_for(len) + self.max_partial_leaves()).min(self.nodes(0))
    }

    /// How many elements `leaves` leaves are enough for, whatever the offsets.
    #[inline]
    pub(crate) fn capacity_of(&self, leaves: usize) -> usize {
        if leaves >= self.nodes(0) {
            return self.capacity;
        }
        leaves.saturating_sub(self.max_partial_leaves()) * self.tier(0).size()
    }
}
