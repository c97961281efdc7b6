//! A shape in the form that index translation uses.

use super::facts::{MAX_LEAF_SIZE, MAX_NODE_SIZE};
use super::tier::NodeSize;
use super::{MAX_HEIGHT, RootGeometry, Shape, Sizing, Tier, Tiering};
use crate::error::ShapeError;
use crate::tuning::MOST_SHORT_NUMBERS;

/// A `usize` that needs less alignment, so that the small fields next to it leave no padding.
#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed(4))]
struct Packed(usize);

/// The sizes of a vector's nodes.
#[derive(Clone, Copy, Debug)]
pub struct Dimensions<G: Tiering> {
    /// The root's places: a multiple of every tier's size, and perhaps zero.
    places: Packed,
    /// The first `depth` are in use. Each one's size is a proper multiple of the one before.
    pub(super) sizes: G::Sizes,
    pub(super) depth: u8,
    /// `None` if the crate picks the widths.
    pub(super) given: Option<<G::Root as RootGeometry<G>>::Given>,
}

impl<G: Tiering> Dimensions<G> {
    pub(crate) const EMPTY: Self = Self::row(0);
    pub(crate) const POWERS_OF_TWO: bool = G::POWERS_OF_TWO;
    /// The most tiers below the root that the geometry can have.
    pub(crate) const MAX_DEPTH: usize = if G::FIXED_HEIGHT { G::HEIGHT } else { MAX_HEIGHT } - 1;

    /// A plain ring of slots, with no tier below it.
    pub(crate) const fn row(places: usize) -> Self {
        Self { places: Packed(places), sizes: G::UNUSED_SIZES, depth: 0, given: None }
    }

    /// The same tiers under a root of `places`.
    #[inline]
    pub(super) const fn with_places(self, places: usize) -> Self {
        Self { places: Packed(places), ..self }
    }

    pub(crate) fn from_shape(shape: Shape) -> Result<Self, ShapeError> {
        let found = shape.height;
        if G::FIXED_HEIGHT && found != G::HEIGHT {
            return Err(ShapeError::WrongHeight { expected: G::HEIGHT, found });
        }
        let mut dims = Self::EMPTY;
        let mut size = 1;
        for tier in (1..found).rev() {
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
                dims.set_size(dims.depth(), size);
                dims.depth += 1;
            }
        }
        G::Root::with_shape(dims, &shape)
    }

    /// Widens the root for `len` elements, if its first width is only where the tables start. A row
    /// of zero-sized elements counts as such a root, because it has no slots to be short of.
    pub(crate) fn widened_to_fit(self, len: usize, element_size: usize) -> Option<Self> {
        let widens = G::Root::WIDENS_TO_FIT && (!self.is_row() || element_size == 0);
        if widens && self.reach() < len { self.with_reach(len) } else { Some(self) }
    }

    pub(crate) fn shape(&self) -> Shape {
        G::Root::shape(self)
    }

    /// The same tiers under the narrowest root that reaches `len`, or `None` on overflow.
    pub(crate) fn with_reach(self, len: usize) -> Option<Self> {
        if self.is_row() {
            return Some(self.with_places(len));
        }
        G::Root::with_reach(self, len).inspect(|dims| debug_assert!(dims.tiers_nest()))
    }

    /// Dimensions with a reach of at least `capacity`.
    ///
    /// Widths that the user gave are kept in proportion. Returns `None` on overflow.
    #[inline]
    pub(crate) fn resized(&self, capacity: usize, sizing: Sizing) -> Option<Self> {
        if self.stays_a_row(capacity, sizing.element_size) {
            return Some(Self::row(capacity));
        }
        let tiers = match self.given {
            None => G::Root::automatic(capacity, sizing),
            Some(_) => self.scaled(capacity),
        };
        tiers.with_reach(capacity)
    }

    /// The user's tiers, scaled for `capacity`.
    #[inline]
    fn scaled(&self, capacity: usize) -> Self {
        if self.is_row() { *self } else { G::Root::scaled(self, capacity) }
    }

    /// Whether the crate picks the widths, and for `capacity` picks a row.
    #[inline]
    pub(crate) fn stays_a_row(&self, capacity: usize, element_size: usize) -> bool {
        self.given.is_none()
            && (capacity <= G::Root::ROW_SLOTS
                || capacity.saturating_mul(element_size) <= G::Root::ROW_BYTES)
    }

    /// Dimensions with no slots, which remember any widths that the user gave.
    #[inline]
    pub(crate) fn emptied(&self) -> Self {
        if self.given.is_none() { Self::EMPTY } else { self.scaled(0).with_places(0) }
    }

    /// Whether both get the same widths for any capacity.
    #[inline]
    pub(crate) fn resizes_as(&self, other: &Self) -> bool {
        let [ours, theirs] = [self.emptied(), other.emptied()];
        let has_size_of = |level: usize| ours.tier(level).places() == theirs.tier(level).places();
        ours.given == theirs.given
            && ours.depth == theirs.depth
            && (0..ours.depth()).all(has_size_of)
    }

    /// What an edit costs at most, counted in slots shifted.
    pub(crate) fn edit_cost(&self) -> usize {
        /// Crossing a child costs as much as shifting this many slots.
        const SLOTS_PER_CHILD: usize = 8;

        if self.is_row() {
            return self.places();
        }
        let width = |level: usize| self.tier(level - 1).node(self.tier(level).places());
        let crossed = (1..self.depth())
            .map(width)
            .fold(G::Root::crossed_children(self), usize::saturating_add);
        crossed.saturating_mul(SLOTS_PER_CHILD).saturating_add(self.tier(0).places())
    }

    /// The same level, in a form that needs no bounds check, and so links no panic.
    #[inline]
    fn masked(level: usize) -> usize {
        debug_assert!(level < Self::MAX_DEPTH);
        level % const { size_of::<G::Sizes>() / size_of::<G::Size>() }
    }

    #[inline]
    pub(super) fn set_size(&mut self, level: usize, places: usize) {
        self.sizes.as_mut()[Self::masked(level)] = G::Size::pack(places);
    }

    #[inline]
    pub(crate) const fn places(&self) -> usize {
        self.places.0
    }

    /// The length that the root is wide enough for, whatever the edits.
    #[inline]
    pub(crate) fn reach(&self) -> usize {
        if self.is_row() { self.places() } else { G::Root::reach(self) }
    }

    /// Whether there is no tier below the root.
    #[inline]
    pub(crate) fn is_row(&self) -> bool {
        self.depth == 0
    }

    /// How many tiers below the root are in use.
    #[inline]
    pub(crate) fn depth(&self) -> usize {
        usize::from(self.depth)
    }

    /// Whether there is any node below the root.
    #[inline]
    pub(crate) fn has_nodes(&self) -> bool {
        self.depth != 0 && self.places() != 0
    }

    /// A bound on a walk through `tiers` tiers: a constant where the height is, so that it unrolls.
    #[inline]
    pub(crate) fn walk_bound(tiers: usize) -> usize {
        if G::FIXED_HEIGHT { G::HEIGHT - 1 } else { tiers }
    }

    #[inline]
    pub(crate) fn tier(&self, level: usize) -> Tier<G> {
        Tier {
            level,
            above: self.depth() - 1 - level,
            size: self.sizes.as_ref()[Self::masked(level)],
        }
    }

    /// The tier of the root's children.
    #[inline]
    pub(crate) fn top_tier(&self) -> Tier<G> {
        self.tier(self.depth() - 1)
    }

    /// How many nodes the tier at `level` has.
    #[inline]
    pub(crate) fn nodes(&self, level: usize) -> usize {
        self.tier(level).node(self.places())
    }

    /// Whether every node's number fits 32 bits, on the root's second lap too.
    #[inline]
    pub(crate) fn has_short_numbers(&self) -> bool {
        self.nodes(0) <= MOST_SHORT_NUMBERS
    }

    /// The same dimensions, in a form from which the compiler learns the depth.
    #[inline]
    pub(crate) fn assume_depth(&self, depth: usize) -> Self {
        debug_assert_eq!(self.depth(), depth);
        Self { depth: depth as u8, ..*self }
    }
}

#[cfg(all(test, target_pointer_width = "64"))]
mod tests {
    use super::*;
    use crate::geometry::Tiers;

    #[test]
    fn an_edit_costs_its_crossed_children_and_one_leaf() {
        let dims = Dimensions::<Tiers<3>>::from_shape(Shape::new(&[5, 4, 64]).unwrap()).unwrap();
        assert_eq!(dims.edit_cost(), (5 + 4) * 8 + 64);
    }

    #[test]
    fn numbers_are_short_while_two_laps_of_leaves_fit_32_bits() {
        let with_leaves = |count| Dimensions::<Tiers<2>>::from_shape(Shape::new(&[count, 2])?);
        assert!(with_leaves(1 << 31).unwrap().has_short_numbers());
        assert!(!with_leaves((1 << 31) + 1).unwrap().has_short_numbers());
    }
}
