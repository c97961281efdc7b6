//! Slides a gap through the root, with the moves that suit the vector's size.
//! [`slide`](crate::raw::slide) has the conditions of a slide.

use core::ptr::NonNull;

use super::slide_one::queues_at_depth;
use crate::geometry::Stretch;
use crate::moves::{Class, Direct, Moves, Queue};
use crate::raw::slide::{Slide, Slider, Width};
use crate::raw::translate::PlaceMap;
use crate::storage::Storage;
use crate::tuning::threshold;

/// In a smaller vector, too few moves miss the cache for a queue to pay.
const QUEUE_ABOVE_BYTES: usize = threshold(16 << 20, 256);

impl<S: Storage> PlaceMap<S> {
    /// Slides a gap through the root. For a width of `One`, returns the slot where it ends.
    ///
    /// For that width, it first copies the gap's bits to `removed`. As one of the slide's moves,
    /// that cache miss overlaps the others.
    ///
    /// # Safety
    /// The conditions of a slide must hold for the root, which must not be flat, and `backed` be
    /// backed. `width` must not be zero. `removed` must have the room and the alignment of an
    /// element, and be no slot. If `C` has a size, the widths must be usual ones.
    #[inline(always)]
    pub(super) unsafe fn slide<W: Width, C: Class>(
        &mut self,
        slide: Slide,
        width: W,
        backed: Stretch,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) -> NonNull<u8> {
        let is_large = match C::SIZE {
            None => backed.len * size > QUEUE_ABOVE_BYTES,
            _ => queues_at_depth(self.walked.into()),
        };
        // SAFETY: both ways make the same slide, for which the caller vouches.
        unsafe {
            if const { cfg!(tiered_vec_prefetches) } && is_large {
                return self.slide_queued::<W, C>(slide, width, backed, removed, size);
            }
            let moves = Direct::<C>::new(size);
            Slider { map: *self, backed: Some(backed), moves }.slide(slide, width, removed)
        }
    }

    /// As `slide`, but lists and prefetches all moves before it makes any.
    ///
    /// # Safety
    /// `slide`'s conditions must hold.
    #[inline(never)]
    unsafe fn slide_queued<W: Width, C: Class>(
        &mut self,
        slide: Slide,
        width: W,
        backed: Stretch,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) -> NonNull<u8> {
        let mut slider = Slider { map: *self, backed: Some(backed), moves: Queue::<C>::new(size) };
        // SAFETY: the caller vouches for the slide. It reads only offsets, never slots, so its
        // moves can wait.
        let slot = unsafe { slider.slide(slide, width, removed) };
        slider.moves.flush();
        slot
    }
}

impl<S: Storage, M: Moves> Slider<S, M> {
    /// Picks the slide for the gap's width.
    ///
    /// # Safety
    /// [`PlaceMap::slide`]'s conditions must hold.
    #[inline(always)]
    unsafe fn slide<W: Width>(
        &mut self,
        slide: Slide,
        width: W,
        removed: Option<NonNull<u8>>,
    ) -> NonNull<u8> {
        // SAFETY: the caller vouches for the slide, and for the widths that moves of a known size
        // assume.
        unsafe {
            if const { W::IS_ONE } {
                self.slide_one(slide, removed)
            } else {
                self.slide_wide(self.map.root(), slide, width.get());
                NonNull::dangling()
            }
        }
    }
}
