//! From a place to its slot, by code in which the widths are constants where they can be.

use core::ptr::NonNull;

use super::Children;
use crate::raw::place_map::{Located, PlaceMap, Ring};
use crate::raw::storage::Lookups;
use crate::raw::{Elastic, LeafTables, Slots};
use crate::tables::Tables;
use crate::tuning::IS_FAST;

/// The fact that the widths are the usual ones, and that there is one level of marks.
pub(super) const USUAL: u8 = 1;

impl Lookups<Elastic> for Children {
    #[inline]
    fn facts(map: &PlaceMap<Elastic>, size: usize) -> u8 {
        let usual = map.dims.with_leaves(PlaceMap::<Elastic>::sizing(size).leaf_bits());
        if IS_FAST && map.dims.has_rings_of(&usual) && !map.dims.groups_marks() { USUAL } else { 0 }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn slot(
        _: &Slots<Elastic>,
        map: &PlaceMap<Elastic>,
        head: usize,
        index: usize,
        size: usize,
    ) -> NonNull<u8> {
        // SAFETY: a backed place is claimed, and each branch assumes only what it has tested.
        unsafe {
            if const { IS_FAST } && map.knows(USUAL) {
                map.assume_usual(size).slot_of_place(head + index, size)
            } else if map.is_flat() {
                map.slot_in_row(head, index, size)
            } else {
                map.slot_of_place(head + index, size)
            }
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn locate(
        map: &PlaceMap<Elastic>,
        ring: Ring<usize>,
        place: usize,
        size: usize,
    ) -> Located {
        // SAFETY: the place is backed, and a row has no children.
        unsafe {
            match map.is_flat() {
                true => map.walk(Ring { tiers: 0, ..ring }, place, size),
                false => map.locate_in_children(place, size),
            }
        }
    }
}

impl PlaceMap<Elastic> {
    /// For a map with the fact `USUAL`: a form from which the compiler learns that.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) fn assume_usual(&self, size: usize) -> Self {
        let dims = self.dims.with_leaves(Self::sizing(size).leaf_bits());
        debug_assert!(dims.has_rings_of(&self.dims));
        Self { dims, walked: 2, facts: USUAL, ..*self }
    }

    /// The slot of a position before its leaf's offset.
    ///
    /// # Safety
    /// The position must lie in an attached leaf.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn slot_at(&self, position: usize, size: usize) -> NonNull<u8> {
        let leaves = self.dims.tier(0);
        let leaf = leaves.node(position);
        // SAFETY: the leaf is attached, so it has an address and an offset, and `within` stays
        // inside it.
        unsafe {
            let number = leaves.within(position + self.tables().offset(&self.dims, leaves, leaf));
            self.tables().first_slot(leaf).add(number * size)
        }
    }

    /// As `slot_at`, and how far the slot's run extends in its leaf.
    ///
    /// # Safety
    /// The position must lie in an attached leaf.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn locate_at(&self, position: usize, size: usize) -> Located {
        let leaves = self.dims.tier(0);
        // SAFETY: the leaf is attached, and so has slots and an offset.
        let (slot, offset) = unsafe {
            (
                self.slot_at(position, size),
                self.tables().offset(&self.dims, leaves, leaves.node(position)),
            )
        };
        // A run ends where the leaf's positions do, or its slots.
        let [within, number] = [leaves.within(position), leaves.within(position + offset)];
        Located { slot, before: within.min(number), onward: leaves.places() - within.max(number) }
    }

    /// Finds a place's child, its position in that, and then its slot.
    ///
    /// # Safety
    /// The place must be claimed.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    unsafe fn slot_of_place(&self, place: usize, size: usize) -> NonNull<u8> {
        // SAFETY: a claimed place has a position in an attached leaf.
        unsafe {
            let (number, within) = self.find(place);
            self.slot_at(self.position(number, within), size)
        }
    }

    /// The slot of a place, and how far its run extends within its child.
    ///
    /// # Safety
    /// The place must be claimed.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    unsafe fn locate_in_children(&self, place: usize, size: usize) -> Located {
        // SAFETY: a claimed place has a position in an attached leaf.
        unsafe {
            let (number, within) = self.find(place);
            let in_leaf = self.locate_at(self.position(number, within), size);
            let onward = in_leaf.onward.min(self.child(number).count - within);
            Located { slot: in_leaf.slot, before: in_leaf.before.min(within), onward }
        }
    }
}

#[cfg(all(test, tiered_vec_profile = "fast"))]
mod tests {
    use super::*;
    use crate::geometry::Shape;
    use crate::raw::Dims;

    /// Without its facts a map is still right, so no other test would notice.
    #[test]
    fn the_usual_rings_are_known_until_their_marks_are_grouped() {
        let facts = |widths: [usize; 3]| {
            let dims = Dims::<Elastic>::from_shape(Shape::new(&widths).unwrap()).unwrap();
            Children::facts(&PlaceMap::row(NonNull::dangling(), dims), 4)
        };
        assert_eq!([[1, 64, 1024], [16_380, 64, 1024]].map(facts), [USUAL; 2]);
        assert_eq!([[16_381, 64, 1024], [1, 32, 1024]].map(facts), [0; 2]);
    }
}
