//! The search of a tree. In cache it goes from the root down through every tier.

use core::convert::identity;
use core::hint::assert_unchecked;
use core::ops::Range;
use core::ptr::NonNull;

use super::Tree;
use super::facts::{LEFT_ALIGNED, ONE_TIER, SMALL};
use crate::halving::{Verdict, halve, is_cached};
use crate::raw::place_map::{PlaceMap, Ring};
use crate::raw::row::search_two_runs;
use crate::raw::search::Pick;
use crate::raw::search_pieces::Pieces;
use crate::raw::storage::Searches;
use crate::raw::{Dims, RawRun, RawStorage, Slots};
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
            } else if const { !IS_FAST && Dims::<S>::MAX_DEPTH == 1 }
                || const { !IS_FAST } && map.walked <= 1
            {
                slots.search_shallow(indexes, is_beyond)
            } else if const { IS_FAST } && map.is_flat() {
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
    /// Searches a row or a tree of one tier, in little code and few instructions.
    ///
    /// # Safety
    /// At most one tier may be in use. `indexes` must be backed and not empty, and `T` be the elements'
    /// type.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn search_shallow<T, V: Verdict>(
        &self,
        indexes: Range<usize>,
        mut is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T> {
        // SAFETY: the indexes are backed, and each function is for the layout that has been tested.
        unsafe {
            let (start, runs) = match self.map.is_flat() {
                true => (indexes.start, self.runs_in_row(&indexes, size_of::<T>())),
                false => self.pick_leaf(indexes, &mut is_beyond),
            };
            search_two_runs(start, runs, is_beyond)
        }
    }

    /// Picks a leaf by its first element. Returns the first of `indexes` in that leaf, and the two runs
    /// that those have there.
    ///
    /// # Safety
    /// One tier must be in use. `indexes` must be backed and not empty, and `T` be the elements' type.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn pick_leaf<T, V: Verdict>(
        &self,
        Range { mut start, end }: Range<usize>,
        mut is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> (usize, [RawRun; 2]) {
        let (dims, tables, size) = (self.dims().assume_depth(1), self.map.tables(), size_of::<T>());
        let leaves = dims.tier(0);
        let (mut first, mut len) = (self.map.place(self.head, start), end - start);
        // SAFETY: each leaf that is entered has some of the indexes, and all but the first start with
        // one. By fact 2 a leaf has at most 2^16 slots, which spares the shifts a mask.
        unsafe {
            assert_unchecked(leaves.bits() <= 16);
            let enter = identity(
                #[cfg_attr(tiered_vec_inlines, inline(always))]
                |number: usize| {
                    let leaf = tables.child(&dims, tables.root(), leaves, number);
                    let slots = self.map.slot_in_leaf(leaf, number * leaves.places(), size);
                    (slots, tables.offset(&dims, leaves, leaf))
                },
            );
            let mut starts_beyond = identity(
                #[cfg_attr(tiered_vec_inlines, inline(always))]
                |number: usize| {
                    let (slots, offset) = enter(number);
                    is_beyond(slots.cast::<T>().add(offset))
                },
            );
            // With the side of the root's end chosen first, no probe needs a wrap.
            let before_end = dims.places() - first;
            if len > before_end && starts_beyond(0).is_beyond() {
                len = before_end;
            } else if len > before_end {
                (start, first, len) = (start + before_end, 0, len - before_end);
            }
            let count = leaves.node(first + len - 1) + 1 - leaves.node(first);
            let picked = halve(leaves.node(first), count, starts_beyond);
            let (slots, offset) = enter(picked);
            let from = first.max(picked * leaves.places());
            let len = (first + len - from).min(leaves.places() - leaves.within(from));
            let number = leaves.within(from + offset);
            let unwrapped = len.min(leaves.places() - number);
            let runs = [
                RawRun { first: slots.add(number * size), len: unwrapped },
                RawRun { first: slots, len: len - unwrapped },
            ];
            (start + (from - first), runs)
        }
    }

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
