//! Opens a gap outside the nearer end and slides it in, or slides it out and closes it.
//!
//! ```text
//! insert before c:   . a b c d e f .   ->   _ a b c d e f .   ->   a b _ c d e f .
//! ```

use core::ptr::NonNull;

use crate::moves::{Class, Direct, Moves};
use crate::raw::Slots;
use crate::raw::slide::{Shift, Slide, Width};
use crate::storage::Storage;

impl<S: Storage> Slots<S> {
    /// Slides `width` empty slots in from the end that gives way. For a width of `One`, returns that
    /// slot.
    ///
    /// # Safety
    /// The slots must be flat, and the elements have a size. `shift` must be that of an insertion of
    /// `width`, for which there is room.
    #[inline(always)]
    pub(in crate::raw) unsafe fn open_in_row<W: Width, C: Class>(
        &self,
        Shift { end, distance, outside, .. }: Shift,
        width: W,
        size: usize,
    ) -> NonNull<u8> {
        let slide = Slide { gap: outside, distance, toward: end.opposite() };
        // SAFETY: the gap starts in the vacant places at that end, and its way lies among the elements.
        unsafe { self.slide_past_slots::<W, C>(slide, width, size) }
    }

    /// Slides the `width` slots at the place `gap` out to the end that gives way, after copying the
    /// bits in the first to `removed`.
    ///
    /// # Safety
    /// The slots must be flat, and the elements have a size. `shift` must be that of the removal of
    /// those slots. `removed` must have the room and the alignment of an element, and be no slot.
    #[inline(always)]
    pub(in crate::raw) unsafe fn close_in_row<W: Width, C: Class>(
        &self,
        gap: usize,
        Shift { end, distance, .. }: Shift,
        width: W,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        // SAFETY: the gap and its way to that end lie among the elements' places.
        unsafe {
            if let Some(removed) = removed {
                Direct::<C>::new(size).one(self.map.block.add(gap * size), removed);
            }
            self.slide_past_slots::<W, C>(Slide { gap, distance, toward: end }, width, size);
        }
    }

    /// Slides a gap round the row. For a width of `One`, returns the slot where it ends.
    ///
    /// # Safety
    /// The slots must be flat, and the elements have a size. The gap and its way must fit in the row.
    #[inline(always)]
    unsafe fn slide_past_slots<W: Width, C: Class>(
        &self,
        slide: Slide,
        width: W,
        size: usize,
    ) -> NonNull<u8> {
        debug_assert!(self.map.is_flat());
        // SAFETY: a row's places are the slots of its block, and all are backed.
        unsafe {
            if const { W::IS_ONE } {
                return slide.past_slots(
                    self.map.block,
                    self.root_places(),
                    &mut Direct::<C>::new(size),
                );
            }
            self.map.slide_by_runs(slide, width.get(), size);
        }
        NonNull::dangling()
    }
}
