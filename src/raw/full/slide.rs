//! Slides a gap through the root, with the moves that suit the vector's size. The contract is that
//! of [`slide`](crate::raw::slide).

use core::ptr::NonNull;

use crate::geometry::Stretch;
use crate::moves::{ANY_SIZE, Direct, Moves, Queue};
use crate::raw::Dims;
use crate::raw::slide::{Slide, Slider};
use crate::raw::translate::PlaceMap;
use crate::storage::Storage;
use crate::tuning::threshold;

/// In a smaller vector, too few moves miss the cache for a queue to pay.
const QUEUE_ABOVE_BYTES: usize = threshold(16 << 20, 256);

/// The width of a gap.
pub(in crate::raw) trait Width: Copy {
    const IS_ONE: bool;
    fn get(self) -> usize;
}

/// A width of 1, known at compile time.
#[derive(Clone, Copy)]
pub(in crate::raw) struct One;

impl Width for One {
    const IS_ONE: bool = true;

    #[inline(always)]
    fn get(self) -> usize {
        1
    }
}

impl Width for usize {
    const IS_ONE: bool = false;

    #[inline(always)]
    fn get(self) -> usize {
        self
    }
}

impl<S: Storage> PlaceMap<S> {
    /// Slides a gap through the root. For a width of [`One`], returns the slot where it ends.
    ///
    /// The bits in the gap's first slot are copied to `removed` first. As one of the slide's moves,
    /// that cache miss overlaps the others.
    ///
    /// # Safety
    /// See the module. `width` must not be zero. `removed` must be valid for a write, and not be a
    /// slot. Unless `SIZE` is [`ANY_SIZE`], it must be `size`, and the map flat or of usual widths.
    #[inline(always)]
    pub(super) unsafe fn slide<W: Width, const SIZE: usize>(
        &mut self,
        slide: Slide,
        width: W,
        backed: Stretch,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) -> NonNull<u8> {
        let is_large = match SIZE {
            ANY_SIZE => backed.len * size > QUEUE_ABOVE_BYTES,
            // The usual widths with three tiers start at about that size. Going by the depth leaves
            // each of them one kind of moves, and so half the code.
            _ => self.walked == 3,
        };
        // SAFETY: the same contract.
        unsafe {
            if const { cfg!(tiered_vec_avx2) && !Dims::<S>::IS_ELASTIC } && is_large {
                return self.slide_queued::<W, SIZE>(slide, width, backed, removed, size);
            }
            let moves = Direct::<SIZE>::new(size);
            Slider { map: *self, backed, moves }.slide(slide, width, removed)
        }
    }

    /// # Safety
    /// As for `slide`.
    #[inline(never)]
    unsafe fn slide_queued<W: Width, const SIZE: usize>(
        &mut self,
        slide: Slide,
        width: W,
        backed: Stretch,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) -> NonNull<u8> {
        let mut slider = Slider { map: *self, backed, moves: Queue::<SIZE>::new(size) };
        // SAFETY: the same contract. A slide reads only offsets, never slots, so its moves can wait.
        let slot = unsafe { slider.slide(slide, width, removed) };
        slider.moves.flush();
        slot
    }
}

impl<S: Storage, M: Moves> Slider<S, M> {
    /// # Safety
    /// As for [`PlaceMap::slide`].
    #[inline(always)]
    unsafe fn slide<W: Width>(
        &mut self,
        slide: Slide,
        width: W,
        removed: Option<NonNull<u8>>,
    ) -> NonNull<u8> {
        // SAFETY: the same contract.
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
