//! Binary search over a range of indexes.
//!
//! A search picks a child of the root by its first element, then a child of that, and so on down to
//! a slot. So a probe passes only the offsets below it, and the probes in a leaf pass none.
//!
//! This is the one part of `raw` that is compiled for each element type, because it calls the
//! user's comparison. It changes nothing, so that comparison may do as it likes.

use core::ops::Range;
use core::ptr::NonNull;

use super::{Dims, Slots};
use crate::halving::{halve, halve_ahead, is_cached};
use crate::hint::select;
use crate::storage::Storage;
use crate::tuning::FAVOURS_SPEED;

/// An index that a search has picked, and its slot.
pub(super) type Pick<T> = (usize, NonNull<T>);

impl<S: Storage> Slots<S> {
    /// Picks the last index whose slot `is_beyond` rejects, or else the first. Whatever that says, it
    /// is shown only the slots of `indexes`.
    ///
    /// # Safety
    /// `indexes` must be backed and not empty, and `T` be the elements' type.
    #[inline(always)]
    pub(crate) unsafe fn search<T>(
        &self,
        indexes: Range<usize>,
        is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> Pick<T> {
        // SAFETY: the caller's promise, and each branch has tested for the layout of its call.
        unsafe {
            if is_elastic!(self) {
                self.search_by_directory(indexes, None, is_beyond)
            } else if !is_cached::<T>(indexes.end - indexes.start) {
                self.search_ahead(indexes, is_beyond)
            } else if const { Dims::<S>::IS_ELASTIC } || self.is_flat() {
                self.search_row(indexes, is_beyond)
            } else {
                self.search_by_offsets(indexes, is_beyond)
            }
        }
    }

    /// As `search` of all elements, before an edit at the pick or just behind it.
    ///
    /// # Safety
    /// There must be an element, and `T` be its type.
    #[inline(always)]
    pub(crate) unsafe fn search_to_edit<T>(
        &mut self,
        is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> Pick<T> {
        // SAFETY: the indexes hold elements, and there are some.
        unsafe {
            if FAVOURS_SPEED && is_elastic!(self) {
                self.search_and_remember(is_beyond)
            } else {
                self.search(0..self.len, is_beyond)
            }
        }
    }

    /// Searches any layout by index, and asks for both possible next probes ahead of time.
    ///
    /// # Safety
    /// As for [`search`](Self::search).
    #[inline(never)]
    pub(super) unsafe fn search_ahead<T>(
        &self,
        indexes: Range<usize>,
        is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> Pick<T> {
        halve_ahead(
            (indexes.start, indexes.end - indexes.start),
            true,
            #[cfg_attr(tiered_vec_inlines, inline(always))]
            // SAFETY: the candidates are the indexes, which are backed.
            |index| unsafe { self.slot(index, size_of::<T>()).cast() },
            is_beyond,
        )
    }

    /// Picks one of the ring's two runs, and then a slot in it.
    ///
    /// # Safety
    /// As for [`search`](Self::search), and the slots must be flat.
    #[inline(always)]
    unsafe fn search_row<T>(
        &self,
        indexes: Range<usize>,
        mut is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> Pick<T> {
        // SAFETY: the two runs have the indexes, and the numbers are below the length of one.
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
