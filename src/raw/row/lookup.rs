//! The slots, the runs and the search of a row.

use core::ops::Range;
use core::ptr::NonNull;

use crate::halving::halve;
use crate::hint::select;
use crate::raw::search::Pick;
use crate::raw::translate::PlaceMap;
use crate::raw::{RawRun, Slots};
use crate::storage::Storage;

impl<S: Storage> PlaceMap<S> {
    /// The slot of `index`, in a row whose index 0 is at the place `head`.
    ///
    /// # Safety
    /// The map must be flat, the elements have a size, and `index` be at most the row's size.
    #[inline(always)]
    pub(in crate::raw) unsafe fn slot_in_row(
        &self,
        head: usize,
        index: usize,
        size: usize,
    ) -> NonNull<u8> {
        debug_assert!(self.is_flat());
        // SAFETY: a row's places are the slots of its block.
        unsafe { self.block.add(self.place(head, index) * size) }
    }
}

impl<S: Storage> Slots<S> {
    /// The part of a range before the end of the block, and the part that has wrapped round it.
    ///
    /// # Safety
    /// The slots must be flat, and the elements have a size. The range must be backed, and not end
    /// before it starts.
    #[inline(always)]
    pub(in crate::raw) unsafe fn runs_in_row(
        &self,
        range: &Range<usize>,
        size: usize,
    ) -> [RawRun; 2] {
        let len = range.end - range.start;
        let unwrapped = len.min(self.root_places() - self.map.place(self.head, range.start));
        // SAFETY: the range starts at most at the row's size.
        let first = unsafe { self.map.slot_in_row(self.head, range.start, size) };
        [RawRun { first, len: unwrapped }, RawRun { first: self.map.block, len: len - unwrapped }]
    }

    /// Picks one of the two runs, and then a slot in it.
    ///
    /// # Safety
    /// The slots must be flat. `indexes` must be backed and not empty, and `T` be the elements' type.
    #[inline(always)]
    pub(in crate::raw) unsafe fn search_in_row<T>(
        &self,
        indexes: Range<usize>,
        mut is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> Pick<T> {
        debug_assert!(self.map.is_flat());
        // SAFETY: flat slots have their two runs, and the numbers are below the length of one.
        unsafe {
            let [mut run, second] = self.flat_runs(&indexes, size_of::<T>()).unwrap_unchecked();
            let mut start = indexes.start;
            if second.len != 0 {
                let beyond = is_beyond(second.first.cast());
                (start, run) = select(beyond, (start, run), (start + run.len, second));
            }
            let slot = |number| run.first.cast::<T>().add(number);
            let picked = halve(0, run.len, |number| is_beyond(slot(number)));
            (start + picked, slot(picked))
        }
    }
}
