//! Binary search over a range of indexes: what the layouts share, with `search_pieces`.
//!
//! A search picks a child of the root by its first element, then a child of that, and so on down to
//! a slot. So a probe passes only the offsets below it, and the probes in a leaf pass none.
//!
//! The searches move nothing, so the user's comparison may do as it likes.

use core::ops::Range;
use core::ptr::NonNull;

use super::storage::Searches;
use super::{RawStorage, Slots};
use crate::halving::{Verdict, halve_ahead};

/// An index that a search has picked, and its slot.
pub(crate) type Pick<T> = (usize, NonNull<T>);

impl<S: RawStorage> Slots<S> {
    /// See [`Searches::search`].
    ///
    /// # Safety
    /// `indexes` must be backed and not empty, and `T` be the elements' type.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn search<T, V: Verdict>(
        &self,
        indexes: Range<usize>,
        precedes_edit: bool,
        is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T> {
        // SAFETY: the same contract.
        unsafe { S::Root::search(self, indexes, precedes_edit, is_beyond) }
    }

    /// Searches any layout by index, and asks for both possible next probes ahead of time.
    ///
    /// # Safety
    /// `indexes` must be backed and not empty, and `T` be the elements' type.
    #[inline(never)]
    pub(super) unsafe fn search_ahead<T, V: Verdict>(
        &self,
        indexes: Range<usize>,
        is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T> {
        halve_ahead(
            (indexes.start, indexes.end - indexes.start),
            true,
            #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
            // SAFETY: the candidates are the indexes, which are backed.
            |index| unsafe { self.slot(index, size_of::<T>()).cast() },
            is_beyond,
        )
    }
}
