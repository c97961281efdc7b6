//! Opens a gap outside the nearer end and slides it in, or slides it out and closes it.
//!
//! ```text
//! insert before c:   . a b c d e f .   ->   _ a b c d e f .   ->   a b _ c d e f .
//! ```

use core::ptr::NonNull;

use crate::geometry::End;
use crate::moves::{Direct, Moves};
use crate::raw::Slots;
use crate::raw::slide::{Slide, Slider, Width};
use crate::storage::Storage;

impl<S: Storage> Slots<S> {
    /// Adds `width` empty slots at `index`. For a width of `One`, returns that slot.
    ///
    /// # Safety
    /// The slots must be flat. `index` must be at most the length, and `width` from 1 to `spare()`.
    /// `SIZE` must be `size` or `ANY_SIZE`.
    #[inline(always)]
    pub(in crate::raw) unsafe fn open_in_row<W: Width, const SIZE: usize>(
        &mut self,
        index: usize,
        width: W,
        size: usize,
    ) -> NonNull<u8> {
        if size == 0 {
            self.len += width.get();
            return self.map.block;
        }
        let (end, distance) = End::nearer(index, self.len - index);
        let with_gap = self.element_places().longer(end, width.get(), self.root_places());
        let gap = self.map.place(with_gap.start, end.pick(0, self.len));
        (self.head, self.len) = (with_gap.start, with_gap.len);
        // SAFETY: the gap starts in the vacant places at that end, and its way lies among the elements.
        unsafe {
            self.slide_past_slots::<W, SIZE>(
                Slide { gap, distance, toward: end.opposite() },
                width,
                size,
            )
        }
    }

    /// Removes the `width` slots at `index`, after copying the bits in the first to `removed`.
    ///
    /// # Safety
    /// The slots must be flat. Those that go must be some, lie within the length, and be used no more.
    /// `removed` must have room for an element, and be no slot. `SIZE` must be `size` or `ANY_SIZE`.
    #[inline(always)]
    pub(in crate::raw) unsafe fn close_in_row<W: Width, const SIZE: usize>(
        &mut self,
        index: usize,
        width: W,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        if size == 0 {
            self.len -= width.get();
            return;
        }
        let (end, distance) = End::nearer(index, self.len - width.get() - index);
        let gap = self.map.place(self.head, index);
        let without_gap = self.element_places().shorter(end, width.get(), self.root_places());
        (self.head, self.len) = (without_gap.start, without_gap.len);
        // SAFETY: the gap and its way to that end lie among the places that the elements had.
        unsafe {
            if let Some(removed) = removed {
                Direct::<SIZE>::new(size).one(self.map.block.add(gap * size), removed);
            }
            self.slide_past_slots::<W, SIZE>(Slide { gap, distance, toward: end }, width, size);
        }
    }

    /// Slides a gap round the row. For a width of `One`, returns the slot where it ends.
    ///
    /// # Safety
    /// The slots must be flat, and the elements have a size. The gap and its way must fit in the row.
    #[inline(always)]
    unsafe fn slide_past_slots<W: Width, const SIZE: usize>(
        &self,
        slide: Slide,
        width: W,
        size: usize,
    ) -> NonNull<u8> {
        debug_assert!(self.map.is_flat());
        let mut slider = Slider { map: self.map, backed: None, moves: Direct::<SIZE>::new(size) };
        // SAFETY: every place of a row is backed, and its root has no tier below it.
        unsafe {
            if const { W::IS_ONE } {
                return slider.among_slots(self.map.root(), slide);
            }
            slider.move_runs(self.map.root(), slide, width.get());
        }
        NonNull::dangling()
    }
}
