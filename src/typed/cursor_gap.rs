//! How an [`Editor`]'s gap follows the edits: when it is copied, slid, or closed and opened wider.

use super::cached_run::CachedRun;
use super::{Editor, GapMut};
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::End;
use crate::hint::cold_path;
use crate::moves::Backend;
use crate::storage::Storage;
use crate::tuning::{NEAR_BYTES, TYPING_WIDTH};
/// A wider gap is dearer to slide far than to close and open again.
const MOST_CARRIED_WIDTH: usize = 4 * TYPING_WIDTH;

impl<'a, T, A: Allocator, S: Storage> Editor<'a, T, A, S> {
    const NEAR: usize = NEAR_BYTES.div_ceil(if size_of::<T>() == 0 { 1 } else { size_of::<T>() });

    /// Brings the gap to `index`, with a width of at least `count`. On failure nothing has moved.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn make_room(&mut self, index: usize, count: usize) -> Result<(), TryReserveError> {
        if index == self.gap.start() && count <= self.width() {
            return Ok(());
        }
        assert!(index <= self.len());
        if count <= self.width() && index.abs_diff(self.gap.start()) <= Self::NEAR {
            // SAFETY: the index was just checked. From near by, the gap keeps its width.
            unsafe { self.bring_gap(index) };
            return Ok(());
        }
        // SAFETY: the index was just checked.
        unsafe { self.reopen(index, count) }
    }

    /// The rest of `make_room`, for a gap that is too narrow or too far away.
    ///
    /// # Safety
    /// `index` must be at most the length.
    #[inline(never)]
    unsafe fn reopen(&mut self, index: usize, count: usize) -> Result<(), TryReserveError> {
        let missing = count.saturating_sub(self.width());
        // SAFETY: making room moves only bits. Then the gap and the spare slots add up to `count`
        // at least, and closing the gap keeps that sum. It opens at its own index, within the room.
        unsafe {
            self.reshuffle().make_room(missing)?;
            self.bring_gap(index);
            let Some(missing @ 1..) = count.checked_sub(self.width()) else { return Ok(()) };
            let ahead = if self.typed() == 0 { 0 } else { self.typed().max(TYPING_WIDTH) };
            let by = missing.saturating_add(ahead).min(self.gap.spare());
            self.reshuffle().widen(by);
        }
        Ok(())
    }

    #[inline]
    fn typed(&self) -> usize {
        self.len().saturating_sub(self.len_on_arrival)
    }

    /// Moves the gap to `index`. From far away, it may arrive empty.
    ///
    /// # Safety
    /// `index` must be at most the length.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn bring_gap(&mut self, index: usize) {
        let (start, width) = (self.gap.start(), self.width());
        if index == start {
            return;
        }
        let (first, distance) = (index.min(start), index.abs_diff(start));
        // SAFETY: the `distance` elements between the two indexes go from the slots at `first` to
        // those `width` later, or back. The copy is taken only if both lie in one run each.
        unsafe {
            if distance <= Self::NEAR {
                let (front, in_front) = self.locate(End::Front, first);
                let (back, in_back) = self.locate(End::Back, first + width);
                if distance <= in_front.min(in_back) {
                    let (from, to) = if index < start { (front, back) } else { (back, front) };
                    Backend::best().copy(from, to, if width == 0 { 0 } else { distance });
                    (self.gap.start, self.gap.end) = (index, index + width);
                    return;
                }
            }
            cold_path();
            self.slide_gap(index);
        }
    }

    /// The rest of `bring_gap`, for a way that is no single copy.
    ///
    /// # Safety
    /// `index` must be at most the length.
    #[inline(never)]
    unsafe fn slide_gap(&mut self, index: usize) {
        let mut keeps_width = true;
        if index.abs_diff(self.gap.start()) > Self::NEAR {
            keeps_width = self.typed() > 1 && self.width() <= MOST_CARRIED_WIDTH;
            self.len_on_arrival = self.len();
        }
        // SAFETY: there are that many elements, and the vector's own length is zero.
        unsafe { self.reshuffle().move_to(index, keeps_width) }
    }

    /// Brings the gap to `index`, which must be at most the length, with all its width.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn carry_gap(&mut self, index: usize) {
        assert!(index <= self.len());
        // SAFETY: the index was just checked, and the vector's length is zero.
        unsafe {
            match index.abs_diff(self.gap.start()) <= Self::NEAR {
                true => self.bring_gap(index),
                false => self.reshuffle().move_to(index, true),
            }
        }
    }

    /// The gap, for a call that may change any index's slot.
    #[inline]
    fn reshuffle(&mut self) -> &mut GapMut<'a, T, A, S> {
        self.runs = [CachedRun::NONE; 2];
        &mut self.gap
    }
}
