//! The arithmetic that the unsafe layers rest on. Debug builds assert each fact where it is made.
//!
//! 1. Each tier's size is a proper multiple of the one below, and the root's is a multiple of
//!    them all. So every position below the root's size lies in one node of each tier, and an offset
//!    moves it within that node: translation is a bijection from places to slots, at any offsets.
//! 2. A leaf has at most [`MAX_LEAF_SIZE`] slots and any node below the root at most
//!    [`MAX_NODE_SIZE`]. So every offset fits its entry in the tables.
//! 3. The root has at most `isize::MAX` places. So two laps of it, or a position plus an offset,
//!    never overflow. Before `raw` installs a shape, it checks that the slots of its `reach` take at
//!    most that many bytes. An elastic root has more places than its reach, and
//!    `with_children` bounds those.
//! 4. A stretch of the root fills every leaf that it touches, except at most
//!    [`max_partial_leaves`](Dimensions::max_partial_leaves). So
//!    [`leaves_for`](Dimensions::leaves_for) its length are enough, at any offsets, and even for
//!    one more leaf's worth of places. [`capacity_of`](Dimensions::capacity_of) that many leaves is
//!    at least the length.
//! 5. Under an elastic root, fact 4 holds for lengths up to the [`reach`](Dimensions::reach), for
//!    another reason: all children but two have at least `fewest` elements, and each leaves less
//!    than two leaves' slots vacant. The tables have a node for each child, and two to spare.
//!
//! Zero-sized elements have no places, so nothing here is used for them.

use super::{Dimensions, RootGeometry, Tiering};

/// A leaf's offset fits 16 bits.
pub(super) const MAX_LEAF_SIZE: usize = (1_u32 << 16) as usize;
/// Any other offset below the root fits 32 bits, and a node's size fits a 32-bit `usize`.
pub(super) const MAX_NODE_SIZE: usize = (1_u32 << 31) as usize;

impl<G: Tiering> Dimensions<G> {
    /// Facts 1 and 2.
    pub(crate) fn tiers_nest(&self) -> bool {
        (0..self.depth()).all(|level| {
            let size = self.tier(level).places();
            let (child, limit) = match level {
                0 => (1, MAX_LEAF_SIZE),
                _ => (self.tier(level - 1).places(), MAX_NODE_SIZE),
            };
            child < size && size <= limit && size % child == 0 && self.places() % size == 0
        })
    }

    /// How many separate leaves are enough for `len` elements, whatever the offsets.
    #[inline]
    pub(crate) fn leaves_for(&self, len: usize) -> usize {
        if len == 0 {
            return 0;
        }
        let leaves = G::Root::leaves_for(self, self.tier(0).nodes_for(len));
        debug_assert!(self.capacity_of(leaves) >= len.min(self.reach()));
        leaves
    }

    /// How many elements `leaves` separate leaves are enough for, whatever the offsets.
    #[inline]
    pub(crate) fn capacity_of(&self, leaves: usize) -> usize {
        G::Root::capacity_of(self, leaves)
    }
}
