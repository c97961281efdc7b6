//! From an index to its slot alone, for the reads that users put in their hottest loops.
//!
//! How many such reads overlap depends on their instruction count, so the common shapes have paths
//! of their own.

use core::hint::assert_unchecked;
use core::ptr::NonNull;

use crate::geometry::{usual_depth, wrap};
use crate::raw::shortcut::Shortcut;
use crate::raw::translate::PlaceMap;
use crate::raw::{Dims, Slots};
use crate::storage::tables::Tables;
use crate::storage::{Storage, rotated};

impl<S: Storage> PlaceMap<S> {
    /// What the fast paths may assume about a map that is not flat.
    pub(in crate::raw) fn shortcut_in_tree(&self, size: usize) -> Shortcut {
        if !S::Tables::ROTATES || !self.dims.has_short_numbers() {
            return Shortcut::NONE;
        }
        let one_tier = if self.dims.depth() == 1 { Shortcut::ONE_TIER } else { Shortcut::NONE };
        let usual = self.dims.usual_widths(Self::sizing(size));
        Shortcut::ROTATED.with(one_tier).with(usual.map_or(Shortcut::NONE, Shortcut::usual))
    }

    /// Whether the shortcut `usual(NUMBER)` is there.
    #[inline(always)]
    pub(super) fn is_usual<const NUMBER: usize>(&self) -> bool {
        S::Tables::ROTATES
            && usual_depth(NUMBER) <= Dims::<S>::MAX_DEPTH
            && self.shortcut.has(Shortcut::usual(NUMBER))
    }

    /// The same map, in a form from which the compiler learns the depth and the widths.
    #[inline(always)]
    pub(super) fn assume_usual(&self, number: usize, size: usize) -> Self {
        Self { dims: self.dims.assume_usual(number, Self::sizing(size)), ..*self }
    }

    /// With the usual widths of the largest vectors, the first slot of the block or of a leaf, and how
    /// many slots further on a place has its own.
    ///
    /// # Safety
    /// `place` must be the head plus a backed index. It may lie on the root's second lap.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn number_in_largest_tree(
        &self,
        place: usize,
        size: usize,
    ) -> Option<(NonNull<u8>, usize)> {
        if !self.is_usual::<4>() {
            return None;
        }
        // SAFETY: the word lies within two laps, and the shortcut has just been tested.
        Some(unsafe { self.assume_usual(4, size).descend(3, rotated::Word::at(place)) })
    }

    /// With one tier in use, the slot of a place. This is for targets that have no rotated offsets.
    ///
    /// # Safety
    /// `place` must be the head plus a backed index. It may lie on the root's second lap.
    #[inline(always)]
    pub(in crate::raw) unsafe fn slot_among_leaves_in_tree(
        &self,
        place: usize,
        size: usize,
    ) -> Option<NonNull<u8>> {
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
            let leaf = self.tables.child(&dims, self.tables.root(), leaves, leaves.node(place));
            let position = leaves.rotate(place, self.tables.offset(&dims, leaves, leaf));
            Some(self.slot_in_leaf(leaf, position, size))
        }
    }
}

impl<S: Storage> Slots<S> {
    /// As `number_in_largest_tree`, for an index and any widths. They are constants if they can be.
    ///
    /// # Safety
    /// `map` and `head` must be copies of the fields. The map must not be flat, and `index` must be
    /// backed.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn number_in_tree(
        &self,
        map: &PlaceMap<S>,
        head: usize,
        index: usize,
        size: usize,
    ) -> (NonNull<u8>, usize) {
        // SAFETY: a backed index is below the root's size, so the word lies within two laps. Each
        // branch relies on what its shortcut says.
        unsafe {
            let word = rotated::Word::at(head + index);
            if map.is_usual::<3>() {
                map.assume_usual(3, size).descend(3, word)
            } else if map.is_usual::<2>() {
                map.assume_usual(2, size).descend(2, word)
            } else if map.shortcut.has(Shortcut::ONE_TIER) {
                PlaceMap::<S> { dims: map.dims.assume_depth(1), ..*map }.descend(1, word)
            } else if map.shortcut.has(Shortcut::ROTATED) {
                map.descend(map.dims.depth(), word)
            } else {
                (self.walked_slot_in_tree(index, size), 0)
            }
        }
    }

    /// The slot of an index, by a plain walk. In a build for speed it is not `inline(never)`, because a
    /// caller's loop has to see that it writes nothing.
    ///
    /// # Safety
    /// `index` must be backed.
    #[cold]
    #[cfg_attr(not(tiered_vec_counts_code), inline)]
    #[cfg_attr(tiered_vec_counts_code, inline(never))]
    pub(in crate::raw) unsafe fn walked_slot_in_tree(
        &self,
        index: usize,
        size: usize,
    ) -> NonNull<u8> {
        // SAFETY: the index is backed.
        unsafe { self.locate(index, size).slot }
    }
}
