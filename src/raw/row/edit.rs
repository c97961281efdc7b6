//! Opens a gap outside the nearer end and slides it in, or slides it out and closes it.
//!
//! ```text
//! insert before c:   . a b c d e f .   ->   _ a b c d e f .   ->   a b _ c d e f .
//! ```

use core::ptr::NonNull;

use crate::moves::{AtOnce, Class, Schedule};
use crate::raw::RawStorage;
use crate::raw::place_map::PlaceMap;
use crate::raw::shift::Slide;

impl<S: RawStorage> PlaceMap<S> {
    /// Slides a gap of one slot round the row, after copying its bits to `removed`. Returns the slot where
    /// it ends.
    ///
    /// # Safety
    /// The map must be flat, and the elements have a size. The gap and its way must fit in the row.
    /// `removed` must have the room and the alignment of an element, and be no slot.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn slide_in_row<C: Class>(
        &self,
        slide: Slide,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) -> NonNull<u8> {
        debug_assert!(self.is_flat());
        let mut moves = AtOnce::<C>::new(size);
        // SAFETY: a row's places are the slots of its block, and all are backed.
        unsafe {
            if let Some(removed) = removed {
                moves.one(self.block.add(slide.gap * size), removed);
            }
            slide.past_slots(self.block, self.dims.places(), &mut moves)
        }
    }
}
