//! A search that is in cache, from the root down through every tier.

use core::ops::Range;
use core::ptr::NonNull;

use crate::raw::search::Pick;
use crate::raw::search_pieces::Pieces;
use crate::raw::shortcut::Shortcut;
use crate::raw::translate::{PlaceMap, Ring};
use crate::raw::{Dims, Slots};
use crate::storage::Storage;
use crate::storage::tables::Tables;

impl<S: Storage> Slots<S> {
    /// Searches with code in which the depth is a constant, if the map has one tier.
    ///
    /// # Safety
    /// The slots must not be flat. `indexes` must be backed and not empty, and `T` be the elements'
    /// type.
    #[inline(always)]
    pub(in crate::raw) unsafe fn search_in_tree<T>(
        &self,
        indexes: Range<usize>,
        is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> Pick<T> {
        let map = self.map;
        // SAFETY: the indexes are backed, and each of these shortcuts implies `ROTATED`.
        unsafe {
            if map.is_usual::<1>() {
                self.search_tiers(map.assume_usual(1, size_of::<T>()), indexes, is_beyond)
            } else if S::Tables::ROTATES && map.shortcut.has(Shortcut::ONE_TIER) {
                let map = PlaceMap::<S> { dims: map.dims.assume_depth(1), ..map };
                self.search_tiers(map, indexes, is_beyond)
            } else {
                self.search_any_tiers(indexes, is_beyond)
            }
        }
    }

    /// Searches with the depth and the widths loaded from the map.
    ///
    /// # Safety
    /// The slots must not be flat. `indexes` must be backed and not empty, and `T` be the elements'
    /// type.
    #[inline(never)]
    unsafe fn search_any_tiers<T>(
        &self,
        indexes: Range<usize>,
        is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> Pick<T> {
        // SAFETY: the indexes are backed, and the shortcut is tested here.
        unsafe {
            if S::Tables::ROTATES && !self.map.shortcut.has(Shortcut::ROTATED) {
                return self.search_ahead(indexes, is_beyond);
            }
            self.search_tiers(self.map, indexes, is_beyond)
        }
    }

    /// Picks a piece on each tier, from the root's children down, and then a slot.
    ///
    /// # Safety
    /// `indexes` must be backed and not empty, and `T` be the elements' type. `map` must be a copy
    /// of the field that is not flat, and has the shortcut `ROTATED` if the offsets are rotated.
    #[cfg_attr(tiered_vec_inlines_single_calls, inline(always))]
    unsafe fn search_tiers<T>(
        &self,
        map: PlaceMap<S>,
        indexes: Range<usize>,
        mut is_beyond: impl FnMut(NonNull<T>) -> bool,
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
            if root.tiers > 1 {
                pieces = pieces.at_level(1).descend(&mut is_beyond);
            }
            pieces.at_level(0).search_leaves(is_beyond)
        }
    }
}
