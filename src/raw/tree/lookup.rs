//! From an index to its slot alone, for the reads that users put in their hottest loops.
//!
//! How many such reads overlap depends on their instruction count, so the common shapes have paths
//! of their own.

use core::hint::assert_unchecked;
use core::ptr::NonNull;

use super::Tree;
use super::facts::{HUGE, LARGE, LEFT_ALIGNED, MEDIUM, ONE_TIER, facts_of};
use crate::geometry::wrap;
use crate::raw::place_map::{Located, PlaceMap, Ring};
use crate::raw::storage::Lookups;
use crate::raw::{Dims, Node, RawStorage, Slots};
use crate::tables::Tables;
use crate::tables::left_aligned::Word;
use crate::tuning::{IS_FAST, LEFT_ALIGNS};

impl<S: RawStorage> Lookups<S> for Tree {
    fn facts(map: &PlaceMap<S>, size: usize) -> u8 {
        facts_of(map, size)
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn slot(
        slots: &Slots<S>,
        map: &PlaceMap<S>,
        head: usize,
        index: usize,
        size: usize,
    ) -> NonNull<u8> {
        // SAFETY: a backed index is below the root's size, so its place lies within two laps. Each
        // branch assumes only what it has tested.
        unsafe {
            if const { !LEFT_ALIGNS } {
                return match map.slot_among_leaves(head + index, size) {
                    Some(slot) => slot,
                    None if map.is_flat() => map.slot_in_row(head, index, size),
                    None if const { IS_FAST } => slots.locate(index, size).slot,
                    None => slots.walked_slot(index, size),
                };
            }
            // The paper's storages for comparison are measured as they are.
            if const { !S::Tables::IS_LEFT_ALIGNED } {
                return slots.locate(index, size).slot;
            }
            let word = Word::at(head + index);
            // The largest come first, because the compiler is surest to take the first test out of a loop.
            let (first, number) = if map.is(HUGE) {
                map.assume(HUGE, size).descend(3, word)
            } else if map.is_flat() {
                (map.block, map.place(head, index))
            } else if map.is(LARGE) {
                map.assume(LARGE, size).descend(3, word)
            } else if map.is(MEDIUM) {
                map.assume(MEDIUM, size).descend(2, word)
            } else if map.is(ONE_TIER) {
                map.assume(ONE_TIER, size).descend(1, word)
            } else if map.is(LEFT_ALIGNED) {
                map.descend(map.dims.depth(), word)
            } else {
                (slots.walked_slot(index, size), 0)
            };
            first.add(number * size)
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn locate(map: &PlaceMap<S>, ring: Ring<Node<S>>, place: usize, size: usize) -> Located {
        // SAFETY: every node of a tree has full children.
        unsafe { map.walk(ring, place, size) }
    }
}

impl<S: RawStorage> PlaceMap<S> {
    /// With one tier in use, the slot of a place. This is for targets that have no left-aligned offsets.
    ///
    /// # Safety
    /// `place` must be the head plus a backed index. It may lie on the root's second lap.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn slot_among_leaves(&self, place: usize, size: usize) -> Option<NonNull<u8>> {
        // Where no more are possible, the compiler can so drop the code for them.
        if usize::from(self.walked).min(Dims::<S>::MAX_DEPTH) != 1 {
            return None;
        }
        let dims = self.dims.assume_depth(1);
        let leaves = dims.tier(0);
        let place = wrap(place, dims.places());
        // SAFETY: with one tier a place is a position among the leaves, and this one is backed. By
        // fact 2 a leaf has at most 2^16 slots, which spares the shifts a mask.
        unsafe {
            assert_unchecked(leaves.bits() <= 16);
            let leaf = self.tables().child(&dims, self.tables().root(), leaves, leaves.node(place));
            let position = leaves.advance(place, self.tables().offset(&dims, leaves, leaf));
            Some(self.slot_in_leaf(leaf, position, size))
        }
    }
}

impl<S: RawStorage> Slots<S> {
    /// The slot of an index, by a plain walk. In a build for speed it is not `inline(never)`, because a
    /// caller's loop has to see that it writes nothing.
    ///
    /// # Safety
    /// `index` must be backed.
    #[cold]
    #[cfg_attr(tiered_vec_profile = "fast", inline)]
    #[cfg_attr(not(tiered_vec_profile = "fast"), inline(never))]
    unsafe fn walked_slot(&self, index: usize, size: usize) -> NonNull<u8> {
        // SAFETY: the index is backed.
        unsafe { self.locate(index, size).slot }
    }
}
