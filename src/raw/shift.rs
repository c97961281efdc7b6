//! Slides a gap of one slot round a ring of contiguous slots: a leaf, or a row.

use core::ptr::NonNull;

use crate::geometry::End;
use crate::moves::Schedule;

/// A gap's way through one ring.
#[derive(Clone, Copy)]
pub(super) struct Slide {
    /// The place of the gap's first slot in that ring.
    pub(super) gap: usize,
    pub(super) distance: usize,
    pub(super) toward: End,
}

impl Slide {
    /// Slides a gap of one slot round `count` slots, and returns the slot where it ends. A way that
    /// crosses the edge of the slots takes three moves, and any other way one.
    ///
    /// ```text
    /// c d e . . _ a b     the gap is to pass a b c d
    /// c d e . . a b _     shift up to the edge
    /// _ d e . . a b c     move one element across it
    /// d _ e . . a b c     shift the rest
    /// ```
    ///
    /// # Safety
    /// `slots` must start `count` slots of the size of `moves`, to whose elements no reference is
    /// live. The gap and the distance must be below `count`.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn past_slots<M: Schedule>(
        self,
        slots: NonNull<u8>,
        count: usize,
        moves: &mut M,
    ) -> NonNull<u8> {
        let Self { gap, distance, toward } = self;
        let size = moves.size();
        // SAFETY: each arm makes this slide. Where elements move by words, no schedule lets a move wait.
        unsafe {
            match toward {
                _ if const { !cfg!(tiered_vec_words) } => self.shift_slots(slots, count, moves),
                End::Front => {
                    Self::past_slots_toward::<M, false>(gap, distance, slots, count, size)
                }
                End::Back => Self::past_slots_toward::<M, true>(gap, distance, slots, count, size),
            }
        }
    }

    /// `past_slots` with a constant direction, and its arguments in registers. It makes a schedule of its
    /// own, because lending the caller's would force all that lies beside it out of the registers.
    ///
    /// # Safety
    /// The conditions of `past_slots` must hold, and `M` make each move at once.
    #[inline(never)]
    unsafe fn past_slots_toward<M: Schedule, const BACK: bool>(
        gap: usize,
        distance: usize,
        slots: NonNull<u8>,
        count: usize,
        size: usize,
    ) -> NonNull<u8> {
        let slide = Self { gap, distance, toward: End::at_back(BACK) };
        // SAFETY: the same contract.
        unsafe { slide.shift_slots(slots, count, &mut M::new(size)) }
    }

    /// The work of `past_slots`.
    ///
    /// # Safety
    /// The conditions of `past_slots` must hold.
    #[cfg_attr(all(tiered_vec_inlines, not(tiered_vec_profile = "small")), inline(always))]
    unsafe fn shift_slots<M: Schedule>(
        self,
        slots: NonNull<u8>,
        count: usize,
        moves: &mut M,
    ) -> NonNull<u8> {
        let Self { mut gap, mut distance, toward } = self;
        let (last, size) = (count - 1, moves.size());
        // SAFETY: each shift stops at or before the edge of the slots.
        unsafe {
            let slot = |place: usize| slots.add(place * size);
            let shift = |moves: &mut M, gap: usize, count: usize| {
                let goal = toward.pick(gap.wrapping_sub(count), gap + count);
                let (from, to) = (toward.pick(goal, gap + 1), toward.pick(goal + 1, gap));
                moves.shift(slot(from), slot(to), count * size, toward == End::Back);
                slot(goal)
            };
            let to_edge = toward.pick(gap, last - gap);
            if distance > to_edge {
                let edge = shift(moves, gap, to_edge);
                gap = toward.pick(last, 0);
                moves.one(slot(gap), edge);
                distance -= to_edge + 1;
            }
            shift(moves, gap, distance)
        }
    }
}
