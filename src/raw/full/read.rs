//! From an index to its slot alone, for the reads that users put in their hottest loops.
//!
//! How many such reads overlap depends on their instruction count, so the common shapes have paths
//! of their own.

use core::ptr::NonNull;

use crate::raw::Slots;
use crate::raw::shortcut::Shortcut;
use crate::raw::translate::PlaceMap;
use crate::storage::tables::Tables;
use crate::storage::{Storage, rotated};

impl<S: Storage> Slots<S> {
    /// # Safety
    /// `map` and `head` must be copies of the fields, and `index` backed.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn slot_by_offsets(
        &self,
        map: PlaceMap<S>,
        head: usize,
        index: usize,
        size: usize,
    ) -> NonNull<u8> {
        // SAFETY: a backed index is below the root's size, so the word lies within two laps. Each
        // branch relies on what its shortcut says.
        unsafe {
            if const { !S::Tables::ROTATES } || size == 0 {
                return self.locate(index, size).slot;
            }
            let word = rotated::Word::at(head + index);
            let (slots, number) = if map.is_usual::<4>() {
                map.assume_usual(4, size).descend(3, word)
            } else if map.is_flat() {
                (map.block, map.place(head, index))
            } else if map.is_usual::<3>() {
                map.assume_usual(3, size).descend(3, word)
            } else if map.is_usual::<2>() {
                map.assume_usual(2, size).descend(2, word)
            } else if map.shortcut.has(Shortcut::ONE_TIER) {
                PlaceMap::<S> { dims: map.dims.assume_depth(1), ..map }.descend(1, word)
            } else if map.shortcut.has(Shortcut::ROTATED) {
                map.descend(map.dims.depth(), word)
            } else {
                self.slot_out_of_line(index, size)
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
    unsafe fn slot_out_of_line(&self, index: usize, size: usize) -> (NonNull<u8>, usize) {
        // SAFETY: the same contract.
        (unsafe { self.locate(index, size).slot }, 0)
    }
}
