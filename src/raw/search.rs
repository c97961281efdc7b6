//! Binary search over a range of indexes: what the layouts share, with `search_pieces`.
//!
//! A search picks a child of the root by its first element, then a child of that, and so on down to
//! a slot. So a probe passes only the offsets below it, and the probes in a leaf pass none.
//!
//! The searches are the one part of `raw` that is compiled for each element type, because they call
//! the user's comparison. They move nothing, so that comparison may do as it likes.

use core::ops::Range;
use core::ptr::NonNull;

use super::Slots;
use crate::halving::halve_ahead;
use crate::storage::Storage;

/// An index that a search has picked, and its slot.
pub(super) type Pick<T> = (usize, NonNull<T>);

impl<S: Storage> Slots<S> {
    /// Searches any layout by index, and asks for both possible next probes ahead of time.
    ///
    /// # Safety
    /// `indexes` must be backed and not empty, and `T` be the elements' type.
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
}
