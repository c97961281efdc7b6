//! The slot of an index, and the runs of a range of them.

use core::ops::Range;
use core::ptr::NonNull;

use super::translate::{Located, PlaceMap};
use super::{Dims, Slots};
use crate::moves::scan::prefetch_pays;
use crate::storage::Storage;
use crate::tuning::FAVOURS_SPEED;

/// Contiguous slots whose indexes are consecutive.
#[derive(Clone, Copy)]
pub(crate) struct RawRun {
    pub(crate) first: NonNull<u8>,
    pub(crate) len: usize,
}

impl<S: Storage> Slots<S> {
    /// # Safety
    /// `index` must be backed.
    #[inline(always)]
    pub(crate) unsafe fn slot(&self, index: usize, size: usize) -> NonNull<u8> {
        // SAFETY: the same contract.
        unsafe { self.slot_in(self.map, self.head, index, size) }
    }

    /// # Safety
    /// `map` and `head` must be copies of the fields, and `index` backed.
    #[inline(always)]
    unsafe fn slot_in(
        &self,
        map: PlaceMap<S>,
        head: usize,
        index: usize,
        size: usize,
    ) -> NonNull<u8> {
        // SAFETY: the same contract.
        unsafe {
            if const { Dims::<S>::IS_ELASTIC } {
                Self::slot_by_directory(map, head, index, size)
            } else {
                self.slot_by_offsets(map, head, index, size)
            }
        }
    }

    /// The slot of the index `start + within`, if `within` is below `len`.
    ///
    /// # Safety
    /// The `len` indexes from `start` on must be backed.
    #[inline(always)]
    pub(crate) unsafe fn slot_among(
        &self,
        start: usize,
        len: usize,
        within: usize,
        size: usize,
    ) -> Option<NonNull<u8>> {
        // Read before the check, or a loop would have to read them again in every round.
        let (map, head) = (self.map, self.head);
        if within >= len {
            return None;
        }
        // SAFETY: the same contract.
        Some(unsafe { self.slot_in(map, head, start + within, size) })
    }

    /// Whether a pass over the runs should prefetch.
    #[inline(always)]
    pub(crate) fn outgrows_cache(&self, size: usize) -> bool {
        !self.map.is_flat() && prefetch_pays(self.len * size)
    }

    /// # Safety
    /// `index` must be backed.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn locate(&self, index: usize, size: usize) -> Located {
        if size == 0 {
            return Located { slot: self.map.block, before: index, onward: usize::MAX - index };
        }
        // SAFETY: a backed index is below the root's size.
        unsafe { self.map.locate(self.map.root(), self.map.place(self.head, index), size) }
    }

    /// # Safety
    /// The range must be backed and not empty.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn first_run(&self, range: Range<usize>, size: usize) -> RawRun {
        // SAFETY: the same contract.
        unsafe {
            match FAVOURS_SPEED.then(|| self.flat_runs(&range, size)).flatten() {
                Some([first, _]) => first,
                None => self.first_run_out_of_line(range, size),
            }
        }
    }

    /// Out of line and by value, so that a loop over elements keeps its state in registers.
    ///
    /// # Safety
    /// The range must be backed and not empty.
    #[inline(never)]
    pub(crate) unsafe fn first_run_out_of_line(&self, range: Range<usize>, size: usize) -> RawRun {
        // SAFETY: the index is in the range.
        let first = unsafe { self.locate(range.start, size) };
        RawRun { first: first.slot, len: first.onward.min(range.end - range.start) }
    }

    /// # Safety
    /// The range must be backed and not empty.
    #[inline(never)]
    pub(crate) unsafe fn last_run_out_of_line(&self, range: Range<usize>, size: usize) -> RawRun {
        // SAFETY: the index is in the range, and its run has `before` slots in front of it.
        unsafe {
            let last = self.locate(range.end - 1, size);
            let len = (last.before + 1).min(range.end - range.start);
            RawRun { first: last.slot.sub((len - 1) * size), len }
        }
    }

    /// The whole run that holds `index`, and how many of its slots come before that. It may reach
    /// beyond the length, and before index 0.
    ///
    /// # Safety
    /// `index` must be backed.
    #[inline(never)]
    pub(crate) unsafe fn run_around(&self, index: usize, size: usize) -> (RawRun, usize) {
        // SAFETY: the same contract, and the run has `before` slots in front of that one.
        unsafe {
            let Located { slot, before, onward } = self.locate(index, size);
            (RawRun { first: slot.sub(before * size), len: before + onward }, before)
        }
    }

    /// Takes the first run off `range`.
    ///
    /// # Safety
    /// The range must be backed.
    #[inline(always)]
    pub(crate) unsafe fn next_run(&self, range: &mut Range<usize>, size: usize) -> Option<RawRun> {
        if range.start >= range.end {
            return None;
        }
        // SAFETY: the range is backed and not empty.
        let run = unsafe { self.first_run(range.clone(), size) };
        range.start += run.len;
        Some(run)
    }

    /// Both runs of a range, if that takes no translation. Either may be empty.
    ///
    /// # Safety
    /// The range must be backed, and not end before it starts.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn flat_runs(
        &self,
        range: &Range<usize>,
        size: usize,
    ) -> Option<[RawRun; 2]> {
        let (block, len) = (self.map.block, range.end - range.start);
        if size == 0 {
            return Some([len, 0].map(|len| RawRun { first: block, len }));
        }
        if !self.map.is_flat() {
            return None;
        }
        let place = self.map.place(self.head, range.start);
        let unwrapped = len.min(self.root_places() - place);
        // SAFETY: a flat map's places are the slots of the block.
        let first = unsafe { block.add(place * size) };
        Some([RawRun { first, len: unwrapped }, RawRun { first: block, len: len - unwrapped }])
    }
}
