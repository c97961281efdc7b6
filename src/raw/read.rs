//! From an index to its slot alone, for the reads that users put in their hottest loops.
//!
//! How many such reads overlap depends on their instruction count, so the common shapes have paths
//! of their own.

use core::ptr::NonNull;

use super::map::Map;
use super::{Dims, Slots};
use crate::geometry::{USUAL_WIDTHS, usual_depth};
use crate::storage::pool::MaybePool;
use crate::storage::tables::Tables;
use crate::storage::{Storage, rotated};

/// What is known about a map, for its reads and single edits. Each is a bit, so that choosing
/// among them takes a test or two and no table of jumps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Shortcut(u8);

impl Shortcut {
    pub(super) const NONE: Self = Self(0);
    /// The offsets are in use and rotated, and the nodes' numbers short. The others imply it.
    pub(super) const ROTATED: Self = Self(1);
    pub(super) const ONE_TIER: Self = Self(2);
    pub(super) const ANY_USUAL: Self = Self(Self::usual(USUAL_WIDTHS + 1).0 - Self::usual(1).0);

    /// The widths are the usual ones of this number.
    #[inline(always)]
    pub(super) const fn usual(number: usize) -> Self {
        Self(2 << number)
    }

    #[inline(always)]
    pub(super) fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl<S: Storage> Map<S> {
    /// Makes translations visit every tier from now on.
    ///
    /// # Safety
    /// There must be tables, whose offsets leave each element in its slot.
    pub(super) unsafe fn walk_all_tiers(&mut self, size: usize) {
        self.walked = self.dims.depth() as u8;
        self.shortcut = self.best_shortcut(size);
    }

    /// Makes translations ignore the offsets from now on.
    ///
    /// # Safety
    /// The slots must be in the block, and each element in the slot that has its place's number.
    #[inline]
    pub(super) unsafe fn walk_no_tier(&mut self) {
        debug_assert!(!self.has_leaves());
        self.has_stale_offsets |= !self.is_flat();
        (self.walked, self.shortcut) = (0, Shortcut::NONE);
    }

    pub(super) fn best_shortcut(&self, size: usize) -> Shortcut {
        if !S::Tables::ROTATES || self.is_flat() || !self.dims.has_short_numbers() {
            return Shortcut::NONE;
        }
        let one_tier = if self.dims.depth() == 1 { Shortcut::ONE_TIER } else { Shortcut::NONE };
        let usual =
            self.dims.usual_widths(Self::slotting(size)).map_or(Shortcut::NONE, Shortcut::usual);
        Shortcut(Shortcut::ROTATED.0 | one_tier.0 | usual.0)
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
    pub(super) fn knowing_usual(&self, number: usize, size: usize) -> Self {
        Self { dims: self.dims.knowing_usual(number, Self::slotting(size)), ..*self }
    }

    /// Where the slots are counted from, and the number of the slot that a word leads to.
    ///
    /// # Safety
    /// As for [`rotated::descend`].
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn descend(&self, tiers: usize, word: rotated::Word) -> (NonNull<u8>, usize) {
        // SAFETY: the same contract, so a separate leaf is attached.
        unsafe {
            let (leaf, position) = rotated::descend(&self.tables, &self.dims, tiers, word);
            debug_assert!(position < self.dims.capacity());
            if S::Pool::EXISTS {
                (self.tables.leaf(S::Tables::numbered(leaf)), self.dims.tier(0).within(position))
            } else {
                (self.block, position)
            }
        }
    }
}

impl<S: Storage> Slots<S> {
    /// # Safety
    /// `index` must be backed.
    #[inline(always)]
    pub(crate) unsafe fn slot(&self, index: usize, size: usize) -> NonNull<u8> {
        // SAFETY: the same contract.
        unsafe { self.slot_in(self.map, self.head, index, size) }
    }

    /// The slot of `index`, if that is below the length.
    ///
    /// # Safety
    /// See the module above.
    #[inline(always)]
    pub(crate) unsafe fn checked_slot(&self, index: usize, size: usize) -> Option<NonNull<u8>> {
        // Read before the check, or a loop would have to read them again in every round.
        let (map, head) = (self.map, self.head);
        // SAFETY: indexes below the length are backed.
        if index < self.len { Some(unsafe { self.slot_in(map, head, index, size) }) } else { None }
    }

    /// # Safety
    /// `map` and `head` must be copies of the fields, and `index` backed.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn slot_in(&self, map: Map<S>, head: usize, index: usize, size: usize) -> NonNull<u8> {
        // SAFETY: a backed index is below the root's size, so the word lies within two laps. Each
        // branch relies on what its shortcut says.
        unsafe {
            if const { !S::Tables::ROTATES } || size == 0 {
                return self.locate(index, size).slot;
            }
            let word = rotated::Word::at(head + index);
            let (slots, number) = if map.is_usual::<4>() {
                map.knowing_usual(4, size).descend(3, word)
            } else if map.is_flat() {
                (map.block, map.place(head, index))
            } else if map.is_usual::<3>() {
                map.knowing_usual(3, size).descend(3, word)
            } else if map.is_usual::<2>() {
                map.knowing_usual(2, size).descend(2, word)
            } else if map.shortcut.has(Shortcut::ONE_TIER) {
                Map::<S> { dims: map.dims.knowing_depth(1), ..map }.descend(1, word)
            } else if map.shortcut.has(Shortcut::ROTATED) {
                map.descend(map.dims.depth(), word)
            } else {
                self.slot_by_call(index, size)
            };
            slots.add(number * size)
        }
    }

    /// Not `inline(never)`: a caller's loop has to see that this writes nothing.
    ///
    /// # Safety
    /// `index` must be backed.
    #[cold]
    #[inline]
    unsafe fn slot_by_call(&self, index: usize, size: usize) -> (NonNull<u8>, usize) {
        // SAFETY: the same contract.
        (unsafe { self.locate(index, size).slot }, 0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Shape;
    use crate::storage::Implicit;

    fn shortcut_for(widths: &[usize]) -> Shortcut {
        let dims = Dims::<Implicit>::from_shape(Shape::new(widths).unwrap()).unwrap();
        let flat = Map::<Implicit>::ring(NonNull::dangling(), dims);
        Map { walked: dims.depth() as u8, ..flat }.best_shortcut(4)
    }

    /// Without its shortcut a map is still right, so no other test would notice.
    #[test]
    fn the_usual_widths_have_their_shortcuts() {
        let usual = [[8, 1, 1, 1024], [2, 1, 32, 1024], [2, 16, 32, 1024], [2, 32, 16, 2048]];
        for (number, widths) in (1..).zip(usual) {
            let found = shortcut_for(&widths);
            assert!(found.has(Shortcut::usual(number)) && found.has(Shortcut::ANY_USUAL));
            assert!(found.has(Shortcut::ROTATED));
            assert_eq!(found.has(Shortcut::ONE_TIER), number == 1);
        }
    }
}
