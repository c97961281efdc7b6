//! The short path at the ends, where nothing slides.
//!
//! With separate leaves it stays within a cached run, and leaves the claims to be settled later.

use core::ptr::NonNull;

use super::translate::Located;
use super::{RawRun, Slots};
use crate::geometry::{End, Stretch};
use crate::hint::cold_path;
use crate::storage::Storage;
use crate::storage::pool::EndRun;
use crate::tuning::FAVOURS_SPEED;

impl<S: Storage> Slots<S> {
    /// The slot of the element at `end`.
    ///
    /// # Safety
    /// There must be an element.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn end_slot(&mut self, end: End, size: usize) -> NonNull<u8> {
        debug_assert!(self.len != 0);
        // SAFETY: the index is below the length.
        unsafe { self.slot_near(end, end.pick(0, self.len - 1), 0, size) }
    }

    /// Adds an empty slot at `end`, and returns it.
    ///
    /// # Safety
    /// `spare()` must not be zero.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn lengthen(&mut self, end: End, size: usize) -> NonNull<u8> {
        debug_assert!(self.spare(size) != 0);
        // Round the ring, the last index of the root lies just before the first.
        let index = end.pick(self.root_places().wrapping_sub(1), self.len);
        // SAFETY: there is room for that one place beyond the elements.
        let slot = unsafe { self.slot_near(end, index, 1, size) };
        if end == End::Front && size != 0 {
            // A branch, here and below, because each call of a loop waits for the last one's head.
            if self.head == 0 {
                cold_path();
                self.head = self.root_places();
            }
            self.head -= 1;
        }
        self.len += 1;
        slot
    }

    /// Removes the `count` slots at `end`.
    ///
    /// # Safety
    /// `count` must be at most the length, and those slots used no more.
    #[inline(always)]
    pub(crate) unsafe fn shorten(&mut self, end: End, count: usize, size: usize) {
        if end == End::Front && size != 0 {
            self.head += count;
            if self.head >= self.root_places() {
                cold_path();
                self.head -= self.root_places();
            }
        }
        self.len -= count;
    }

    /// The backed, empty slots that follow the last element, from 1 to `spare()` of them.
    ///
    /// # Safety
    /// `spare()` must not be zero.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn vacant_run(&mut self, size: usize) -> RawRun {
        let (index, spare) = (self.len, self.spare(size));
        // SAFETY: there is room for one place beyond the elements. In one block all are backed.
        unsafe {
            match self.locate_in_end_run(End::Back, index, 1, size) {
                Some(next) => RawRun { first: next.slot, len: next.onward.min(spare) },
                None => self.first_run(index..index + spare, size),
            }
        }
    }

    /// The slot of an index at an end or just outside it, which is backed first if need be.
    ///
    /// # Safety
    /// With `beyond` 0, `index` must be that of the element at `end`. With 1, it must be the one
    /// just outside that end, and `spare()` must not be zero.
    #[inline(always)]
    unsafe fn slot_near(
        &mut self,
        end: End,
        index: usize,
        beyond: usize,
        size: usize,
    ) -> NonNull<u8> {
        // SAFETY: the index lies in the root, so in one block it is backed. With separate leaves,
        // `locate_in_end_run` backs it.
        unsafe {
            if let Some(slot) = FAVOURS_SPEED.then(|| self.flat_slot(index, size)).flatten() {
                return slot;
            }
            match self.locate_in_end_run(end, index, beyond, size) {
                Some(located) => located.slot,
                None => self.slot(index, size),
            }
        }
    }

    /// Backs and locates `index`, if the leaves are separate.
    ///
    /// # Safety
    /// With `beyond` 0, `index` must be that of the element at `end`. With 1, it must be the one
    /// just outside that end, and `spare()` must not be zero.
    #[inline(always)]
    unsafe fn locate_in_end_run(
        &mut self,
        end: End,
        index: usize,
        beyond: usize,
        size: usize,
    ) -> Option<Located> {
        // The second round, if there is one, finds the run cached. Claiming may have shifted all places.
        loop {
            let run = self.pool_in_use()?.end_runs[end as usize];
            let before = self.map.place(self.head, index).wrapping_sub(run.places.start);
            if before < run.places.len {
                // SAFETY: a cached run is backed, and this one holds the place.
                let slot = unsafe { run.first_slot.add(before * size) };
                return Some(Located { slot, before, onward: run.places.len - before });
            }
            // SAFETY: it asks for what this function does, and the leaves have been found separate.
            unsafe { self.cache_end_runs(end, beyond, size) };
        }
    }

    /// Claims `beyond` more places at `end`, and caches the runs at both ends, so that a queue's two
    /// ends do not evict each other.
    ///
    /// # Safety
    /// The leaves must be separate. `beyond` must be at most `spare()`, and not zero unless there
    /// is an element.
    #[cold]
    unsafe fn cache_end_runs(&mut self, end: End, beyond: usize, size: usize) {
        // SAFETY: there is room for the new places, and then at least one is claimed.
        unsafe {
            let (wanted, claimed) = self.claim_end(end, beyond, size);
            let runs = [0, wanted.len - 1].map(|index| {
                let place = self.map.place(wanted.start, index);
                let Located { slot, before, onward } =
                    self.map.locate(self.map.root(), place, size);
                let places = Stretch { start: place - before, len: before + onward };
                EndRun { places, first_slot: slot.sub(before * size) }
            });
            if let Some(pool) = self.pool_in_use() {
                (pool.claimed, pool.end_runs) = (claimed, runs);
            }
        }
    }

    /// Lets an empty vector in one block start afresh, as a row.
    #[inline(always)]
    pub(crate) fn rewind_if_empty(&mut self) {
        if self.len == 0 && !self.has_separate_leaves() {
            self.head = 0;
            // SAFETY: there is one block, and no element.
            unsafe { self.map.walk_no_tier() }
        }
    }
}
