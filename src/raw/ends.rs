//! The short path at the ends, where nothing slides.

use core::ptr::NonNull;

use super::storage::Memory;
use super::{RawRun, RawStorage, Slots};
use crate::geometry::End;
use crate::hint::cold_path;
use crate::moves::{AtOnce, Class, Schedule};
use crate::tuning::IS_FAST;

impl<S: RawStorage> Slots<S> {
    /// The slot of the element at `end`.
    ///
    /// # Safety
    /// There must be an element.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(crate) unsafe fn end_slot(&mut self, end: End, size: usize) -> NonNull<u8> {
        debug_assert!(self.len != 0);
        // SAFETY: the index is below the length.
        unsafe { self.slot_near(end, end.pick(0, self.len - 1), 0, size) }
    }

    /// Adds an empty slot at `end`, and returns it.
    ///
    /// # Safety
    /// `spare()` must not be zero.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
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

    /// Makes an insertion a push, out of line.
    ///
    /// # Safety
    /// `index` must be 0 or the length, and `spare()` not zero.
    #[inline(never)]
    pub(super) unsafe fn insert_at_end(&mut self, index: usize, size: usize) -> NonNull<u8> {
        // SAFETY: there is room for one more.
        unsafe { self.lengthen(if index == self.len { End::Back } else { End::Front }, size) }
    }

    /// Makes a removal a pop, out of line.
    ///
    /// # Safety
    /// `Edits::close_one`'s conditions must hold, and `index` be the first or the last.
    #[inline(never)]
    pub(super) unsafe fn remove_at_end<C: Class>(
        &mut self,
        index: usize,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        let end = if index + 1 == self.len { End::Back } else { End::Front };
        // SAFETY: there is an element, and its slot is removed once its bits have been copied.
        unsafe {
            if let Some(removed) = removed {
                AtOnce::<C>::new(size).one(self.end_slot(end, size), removed);
            }
            self.shorten(end, 1, size);
        }
    }

    /// Whether `lengthen` finds its slot without a walk through the tiers.
    #[inline]
    pub(crate) fn has_short_ends(&self) -> bool {
        self.map.is_flat() || !S::Memory::IS_ONE_BLOCK
    }

    /// The backed, empty slots that follow the last element, from 1 to `spare()` of them.
    ///
    /// # Safety
    /// `spare()` must not be zero.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(crate) unsafe fn vacant_run(&mut self, size: usize) -> RawRun {
        let (index, spare) = (self.len, self.spare(size));
        // SAFETY: there is room for one place beyond the elements. In one block all are backed.
        unsafe {
            match S::Memory::locate_at_end(self, End::Back, index, 1, size) {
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn slot_near(
        &mut self,
        end: End,
        index: usize,
        beyond: usize,
        size: usize,
    ) -> NonNull<u8> {
        // SAFETY: the index lies in the root, so in one block it is backed. Otherwise
        // `locate_at_end` backs it.
        unsafe {
            if const { IS_FAST } && self.map.is_flat() {
                return self.map.slot_in_row(self.head, index, size);
            }
            match S::Memory::locate_at_end(self, end, index, beyond, size) {
                Some(located) => located.slot,
                None => self.slot(index, size),
            }
        }
    }

    /// Lets an empty vector in one block start afresh, as a row.
    #[inline]
    pub(crate) fn rewind_if_empty(&mut self) {
        if self.len == 0 && self.is_in_block() {
            self.head = 0;
            // SAFETY: there is one block, and no element.
            unsafe { self.map.walk_no_tier() }
        }
    }
}
