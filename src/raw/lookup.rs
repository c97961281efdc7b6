//! The slot of an index, and the runs of a range of them.

use core::ops::Range;
use core::ptr::NonNull;

use super::place_map::Located;
use super::storage::{Lookups, Memory};
use super::{RawStorage, Slots};
use crate::tuning::IS_FAST;

/// Contiguous slots whose indexes are consecutive.
#[derive(Clone, Copy)]
pub(crate) struct RawRun {
    pub(crate) first: NonNull<u8>,
    pub(crate) len: usize,
}

impl<S: RawStorage> Slots<S> {
    /// Whether an index has a slot. This is slow, and only for debug assertions.
    pub(super) fn is_backed(&self, index: usize, size: usize) -> bool {
        size == 0
            || index < self.len
            || index < self.root_places() && S::Memory::is_backed(self, index)
    }

    /// The slot of an index.
    ///
    /// # Safety
    /// `index` must be backed.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(crate) unsafe fn slot(&self, index: usize, size: usize) -> NonNull<u8> {
        debug_assert!(self.is_backed(index, size));
        // SAFETY: those are the fields, and the index is backed.
        unsafe { S::Root::slot(self, &self.map, self.head, index, size) }
    }

    /// The slot of the index `start + within`, if `within` is below `len`.
    ///
    /// # Safety
    /// The `len` indexes from `start` on must be backed.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn slot_among(
        &self,
        start: usize,
        len: usize,
        within: usize,
        size: usize,
    ) -> Option<NonNull<u8>> {
        // SAFETY: the index is one of the backed ones, and the other arguments are the fields.
        unsafe {
            if const { !IS_FAST } {
                if within >= len {
                    return None;
                }
                return Some(S::Root::slot(self, &self.map, self.head, start + within, size));
            }
            // Read before the check, or a loop would have to read them again in every round.
            let (map, head) = (self.map, self.head);
            if within < len {
                Some(S::Root::slot(self, &map, head, start + within, size))
            } else {
                None
            }
        }
    }

    /// The slot of an index, and how far its run extends.
    ///
    /// # Safety
    /// `index` must be backed.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(super) unsafe fn locate(&self, index: usize, size: usize) -> Located {
        debug_assert!(self.is_backed(index, size));
        if size == 0 {
            return Located { slot: self.map.block, before: index, onward: usize::MAX - index };
        }
        // SAFETY: a backed index is below the root's size.
        unsafe {
            S::Root::locate(&self.map, self.map.root(), self.map.place(self.head, index), size)
        }
    }

    /// The run with which a range starts, cut short at its end.
    ///
    /// # Safety
    /// The range must be backed and not empty.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(crate) unsafe fn first_run(&self, range: Range<usize>, size: usize) -> RawRun {
        // SAFETY: both calls need only a range that is backed and not empty.
        unsafe {
            if const { IS_FAST } {
                if let Some([first, _]) = self.flat_runs(&range, size) {
                    return first;
                }
            }
            self.first_run_out_of_line(range, size)
        }
    }

    /// As `first_run`. It is out of line and takes the range by value, so that a loop over elements
    /// keeps its state in registers.
    ///
    /// # Safety
    /// The range must be backed and not empty.
    #[inline(never)]
    pub(crate) unsafe fn first_run_out_of_line(&self, range: Range<usize>, size: usize) -> RawRun {
        // In the fast profile, the callers have made this test.
        if const { !IS_FAST } {
            // SAFETY: the range is backed.
            if let Some([first, _]) = unsafe { self.flat_runs(&range, size) } {
                return first;
            }
        }
        // SAFETY: the index is in the range.
        let first = unsafe { self.locate(range.start, size) };
        RawRun { first: first.slot, len: first.onward.min(range.end - range.start) }
    }

    /// The run with which a range ends, cut short at its start.
    ///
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
        // SAFETY: the index is backed, and its run has `before` slots in front of it.
        unsafe {
            let Located { slot, before, onward } = self.locate(index, size);
            (RawRun { first: slot.sub(before * size), len: before + onward }, before)
        }
    }

    /// Takes the first run off `range`.
    ///
    /// # Safety
    /// The range must be backed.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn next_run(&self, range: &mut Range<usize>, size: usize) -> Option<RawRun> {
        if range.start >= range.end {
            return None;
        }
        // SAFETY: the range is backed and not empty.
        let run = unsafe { self.first_run(range.clone(), size) };
        range.start += run.len;
        Some(run)
    }
}
