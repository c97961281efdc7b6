//! The search of a tree. In cache it goes from the root down through every tier.

use core::ops::Range;
use core::ptr::NonNull;

use super::Tree;
use super::facts::{LEFT_ALIGNED, ONE_TIER, SMALL};
use crate::halving::{Verdict, is_cached};
use crate::raw::place_map::{PlaceMap, Ring};
use crate::raw::search::Pick;
use crate::raw::search_pieces::Pieces;
use crate::raw::storage::Searches;
use crate::raw::{Dims, RawStorage, Slots};
use crate::tables::Tables;
use crate::tuning::IS_FAST;

impl<S: RawStorage> Searches<S> for Tree {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn search<T, V: Verdict>(
        slots: &Slots<S>,
        indexes: Range<usize>,
        _: bool,
        is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T> {
        let (map, size) = (&slots.map, size_of::<T>());
        // SAFETY: the indexes are backed, and each branch assumes only what it has tested.
        unsafe {
            if const { IS_FAST && !V::IS_FAR } && !is_cached::<T>(indexes.end - indexes.start) {
                slots.search_ahead(indexes, is_beyond)
            } else if map.is_flat() {
                slots.search_in_row(indexes, is_beyond)
            } else if const { S::Tables::IS_LEFT_ALIGNED } && map.is(SMALL) {
                slots.search_tiers(map.assume(SMALL, size), indexes, is_beyond)
            } else if const { S::Tables::IS_LEFT_ALIGNED } && map.is(ONE_TIER) {
                slots.search_tiers(map.assume(ONE_TIER, size), indexes, is_beyond)
            } else {
                slots.search_any_tiers(indexes, is_beyond)
            }
        }
    }
}

impl<S: RawStorage> Slots<S> {
    /// Searches with the depth and the widths loaded from the map.
    ///
    /// # Safety
    /// The slots must not be flat. `indexes` must be backed and not empty, and `T` be the elements'
    /// type.
    #[inline(never)]
    unsafe fn search_any_tiers<T, V: Verdict>(
        &self,
        indexes: Range<usize>,
        is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T> {
        // SAFETY: the indexes are backed, and the fact is tested here.
        unsafe {
            if const { S::Tables::IS_LEFT_ALIGNED } && !self.map.is(LEFT_ALIGNED) {
                return self.search_ahead(indexes, is_beyond);
            }
            self.search_tiers(self.map, indexes, is_beyond)
        }
    }

    /// Picks a piece on each tier, from the root's children down, and then a slot.
    ///
    /// # Safety
    /// `indexes` must be backed and not empty, and `T` be the elements' type. `map` must be a copy
    /// of the field that is not flat, and has the fact `LEFT_ALIGNED` if its tables can.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn search_tiers<T, V: Verdict>(
        &self,
        map: PlaceMap<S>,
        indexes: Range<usize>,
        mut is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T> {
        // The bounds change nothing, but let the compiler drop the levels that cannot occur.
        let root = Ring { tiers: map.dims.depth().clamp(1, Dims::<S>::MAX_DEPTH), ..map.root() };
        // SAFETY: the indexes lie round the root, and each descent leaves one tier fewer.
        unsafe {
            let mut pieces = Pieces::new(map, root, map.place(self.head, indexes.start), indexes);
            // The two lowest levels have most of the probes, so each gets code of its own.
            for _ in 2..root.tiers {
                pieces = pieces.descend(&mut is_beyond);
            }
            if const { Dims::<S>::MAX_DEPTH > 1 } && root.tiers > 1 {
                pieces = pieces.at_level(1).descend(&mut is_beyond);
            }
            pieces.at_level(0).search_leaves(is_beyond)
        }
    }
}
