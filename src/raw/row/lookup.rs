//! The slots and the runs of a row.

use core::ops::Range;
use core::ptr::NonNull;

use crate::raw::place_map::PlaceMap;
use crate::raw::{RawRun, RawStorage, Slots};

impl<S: RawStorage> PlaceMap<S> {
    /// The slot of `index`, in a row whose index 0 is at the place `head`.
    ///
    /// # Safety
    /// The map must be flat. If the elements have a size, `index` must be at most the row's.
    #[inline]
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

impl<S: RawStorage> Slots<S> {
    /// If the slots are flat, the part of a range before the end of the block, and the part that has
    /// wrapped round it. Either may be empty.
    ///
    /// # Safety
    /// The range must be backed, and not end before it starts.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(crate) unsafe fn flat_runs(
        &self,
        range: &Range<usize>,
        size: usize,
    ) -> Option<[RawRun; 2]> {
        // SAFETY: the range is backed, and the slots have just been found flat.
        (size == 0 || self.map.is_flat()).then(|| unsafe { self.runs_in_row(range, size) })
    }

    /// As `flat_runs`, for slots that are flat.
    ///
    /// # Safety
    /// The slots must be flat. The range must be backed, and not end before it starts.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn runs_in_row(
        &self,
        range: &Range<usize>,
        size: usize,
    ) -> [RawRun; 2] {
        let len = range.end - range.start;
        let unwrapped = match size {
            0 => len,
            _ => len.min(self.root_places() - self.map.place(self.head, range.start)),
        };
        // SAFETY: a backed range starts at most at the row's size.
        let first = unsafe { self.map.slot_in_row(self.head, range.start, size) };
        [RawRun { first, len: unwrapped }, RawRun { first: self.map.block, len: len - unwrapped }]
    }
}
