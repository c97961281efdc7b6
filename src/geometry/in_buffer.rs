//! The widths of a vector in a borrowed buffer. They follow from constants, so that a buffer's length can.

use super::facts::MAX_LEAF_SIZE;
use super::sizing::{MIN_LEAF_BITS, larger};
use super::tree::TreeRoot;
use super::{Dimensions, RootGeometry, Sizing, Tiers};
use crate::tuning::BUFFER_ROW_BYTES;

/// Rounding up to a whole leaf adds less than one part in this many.
const FEWEST_LEAVES: usize = 5;

/// The width of the leaves for `capacity` elements, or `None` if they are a row.
///
/// It doubles only above a capacity that is whole leaves of both widths. So the capacity that results
/// from rounding up has the same width.
pub(crate) const fn buffer_leaf(capacity: usize, element_size: usize) -> Option<usize> {
    if capacity <= <TreeRoot as RootGeometry<Tiers<2>>>::ROW_SLOTS
        || capacity.saturating_mul(element_size) <= BUFFER_ROW_BYTES
    {
        return None;
    }
    let sizing = Sizing { element_size, separate_leaves: false };
    let balanced = sizing.balanced_leaf_bits(((capacity - 1) | 1).ilog2() + 1, 1);
    let widest = larger((((capacity - 1) / FEWEST_LEAVES) | 1).ilog2(), MIN_LEAF_BITS);
    let leaf = 1 << if balanced < widest { balanced } else { widest };
    Some(if leaf < MAX_LEAF_SIZE { leaf } else { MAX_LEAF_SIZE })
}

impl Dimensions<Tiers<2>> {
    /// `nodes(0)` for constant functions, or 0 for a row.
    #[inline]
    pub(crate) const fn buffer_leaves(&self) -> usize {
        if self.depth == 0 { 0 } else { self.places() >> self.sizes[0] }
    }

    /// The dimensions with the most places up to `capacity`, in the leaves that `buffer_leaf` picks.
    #[inline]
    pub(crate) const fn for_buffer(capacity: usize, element_size: usize) -> Self {
        let Some(leaf) = buffer_leaf(capacity, element_size) else { return Self::row(capacity) };
        let mut dims = Self::row(capacity & !(leaf - 1));
        dims.depth = 1;
        dims.sizes = [leaf.trailing_zeros() as u8];
        dims
    }
}
