//! The one primitive: slide a gap of empty slots past elements.
//!
//! A node is a ring, so a gap can reach its goal either way round. Going the other way leaves
//! every element one width from where it should be, and the node's offset makes up for that:
//!
//! ```text
//!              _ a b c d e    to slide the gap past a b c d,
//! four moves:  a b c d _ e    move those four, or
//! one move:    e a b c d _    move e round the ring and add 1 to the offset
//! ```
//!
//! The functions here share one contract: the ring is a node of this vector; the gap starts at
//! place `gap`; it and the `distance` places beyond it, toward `toward`, fit in the ring and are
//! backed; and no reference to an element is live.

use core::ptr::NonNull;

use super::translate::Ring;
use super::{End, Node, Slots};
use crate::moves::{Mover, Moves, Queue, prefetch_pays};
use crate::storage::Storage;
use crate::storage::tables::Tables;

/// The width of a gap.
pub(crate) trait Width: Copy {
    const IS_ONE: bool;
    /// In a smaller vector, too few moves miss the cache for a queue to pay.
    const QUEUE_ABOVE_BYTES: usize;
    fn get(self) -> usize;
}

/// A width of 1, known at compile time.
#[derive(Clone, Copy)]
pub(crate) struct One;

impl Width for One {
    const IS_ONE: bool = true;
    const QUEUE_ABOVE_BYTES: usize = 64 << 20;

    #[inline(always)]
    fn get(self) -> usize {
        1
    }
}

impl Width for usize {
    const IS_ONE: bool = false;
    const QUEUE_ABOVE_BYTES: usize = 16 << 20;

    #[inline(always)]
    fn get(self) -> usize {
        self
    }
}

/// One slide.
#[derive(Clone, Copy)]
struct Slide<W> {
    gap: usize,
    width: W,
    distance: usize,
    toward: End,
    /// Whether the ring may have places that are not backed, which the gap must not cross.
    sparse: bool,
}

impl<T, S: Storage> Slots<T, S> {
    /// Slides the gap at `index`. For a width of [`One`], returns the slot where it ends.
    ///
    /// The bits in the gap's first slot are copied to `rescue` first. As one of the slide's moves,
    /// that cache miss overlaps the others.
    ///
    /// # Safety
    /// The gap and the `distance` elements beyond it must lie within `len()`; `width` must not be
    /// zero; and unless `distance` is zero, `walked` must be the full depth. `rescue` must be valid
    /// for a write, and not be a slot.
    #[inline(always)]
    pub(super) unsafe fn slide<W: Width>(
        &mut self,
        index: usize,
        width: W,
        distance: usize,
        toward: End,
        rescue: Option<NonNull<T>>,
    ) -> NonNull<T> {
        // SAFETY: indexes within the length are backed. A slide reads only offsets, never slots, so
        // its moves can wait in a queue.
        unsafe {
            let (root, slot, mut mover) = (self.root(), self.slot(index), Mover::best());
            let stays = Self::ZERO_SIZED || distance == 0;
            let slide = |gap| Slide { gap, width, distance, toward, sparse: true };
            if !stays && prefetch_pays::<T>(self.len, W::QUEUE_ABOVE_BYTES) {
                return Queue::batch(mover, |queue| {
                    rescue.inspect(|&to| queue.one(slot, to));
                    self.slide_in(root, slide(self.place(index)), queue)
                });
            }
            rescue.inspect(|&to| mover.one(slot, to));
            if stays { slot } else { self.slide_in(root, slide(self.place(index)), &mut mover) }
        }
    }

    /// # Safety
    /// See the module.
    #[inline(always)]
    unsafe fn slide_in<W: Width>(
        &mut self,
        ring: Ring<Node<S>>,
        slide: Slide<W>,
        moves: &mut impl Moves<T>,
    ) -> NonNull<T> {
        // SAFETY: the same contract, and each callee gets the kind of ring and width it asks for.
        unsafe {
            if !W::IS_ONE {
                self.slide_wide(ring, slide, moves);
                NonNull::dangling()
            } else if ring.tiers == 0 {
                self.slide_one_in_slots(ring, slide, moves)
            } else {
                self.slide_one_across(ring, slide, moves)
            }
        }
    }

    /// Slides inside the child of `ring` that holds the gap, the shorter way round.
    ///
    /// # Safety
    /// See the module. The gap and the distance must lie in one child.
    #[inline(always)]
    unsafe fn slide_in_child<W: Width>(
        &mut self,
        ring: Ring<Node<S>>,
        slide: Slide<W>,
        moves: &mut impl Moves<T>,
    ) -> NonNull<T> {
        let Slide { width, distance, toward, .. } = slide;
        let below = ring.tiers - 1;
        let tier = self.dims.tier(below);
        let position = ring.base + slide.gap;
        let base = position - tier.within(position);
        let sparse = self.has_leaves()
            && slide.sparse
            && (ring.tiers != self.walked || !self.is_full(base, tier.size()));

        let other_way = tier.size() - width.get() - distance;
        let turns = other_way < distance && (!sparse || other_way == 0);
        let turn = toward.pick(tier.size() - width.get(), width.get());
        // SAFETY: the child holds the gap, so as a leaf it is attached. The other way round crosses
        // the rest of the child, and is taken only if all of that is backed.
        unsafe {
            let node = self.tables.child(&self.dims, ring.node, below, position);
            let offset = self.tables.offset(&self.dims, below, node);
            let pick = |turned, plain| core::hint::select_unpredictable(turns, turned, plain);
            self.tables.set_offset(&self.dims, below, node, tier.within(offset + pick(turn, 0)));
            let inner = Slide {
                gap: tier.within(position + offset),
                distance: pick(other_way, distance),
                toward: if turns { toward.opposite() } else { toward },
                sparse,
                ..slide
            };
            self.slide_in(Ring { node, tiers: below, base, size: tier.size() }, inner, moves)
        }
    }

    /// Whether the `size` places of the root from `place` on all have indexes below the length.
    #[inline(always)]
    fn is_full(&self, place: usize, size: usize) -> bool {
        self.root().wrap(place + self.dims.capacity() - self.head) + size <= self.len
    }

    /// # Safety
    /// See the module.
    unsafe fn slide_wide<W: Width>(
        &mut self,
        ring: Ring<Node<S>>,
        mut slide: Slide<W>,
        moves: &mut impl Moves<T>,
    ) {
        let width = slide.width.get();
        let children = ring.tiers.checked_sub(1).map(|below| self.dims.tier(below));
        let Some(children) = children.filter(|children| width < children.size()) else {
            // SAFETY: the same contract.
            return unsafe { self.move_runs(ring, slide, moves) };
        };
        while slide.distance != 0 {
            // How far the gap's trailing edge has to go to leave its child.
            let to_leave = slide.toward.pick(
                children.within(slide.gap + width - 1) + 1,
                children.size() - children.within(slide.gap),
            );
            let room = to_leave.saturating_sub(width);
            let distance = slide.distance.min(if room == 0 { to_leave } else { room });
            // SAFETY: this is a part of the caller's slide, and with room it stays in one child.
            unsafe {
                if room == 0 {
                    self.move_runs(ring, Slide { distance, ..slide }, moves);
                } else {
                    self.slide_in_child(ring, Slide { distance, ..slide }, moves);
                }
            }
            slide.gap = ring.wrap(slide.gap + slide.toward.pick(ring.size - distance, distance));
            slide.distance -= distance;
        }
    }

    /// Slides by moving every element on the way, a run at a time, and changes no offset.
    ///
    /// # Safety
    /// See the module.
    unsafe fn move_runs<W: Width>(
        &self,
        ring: Ring<Node<S>>,
        slide: Slide<W>,
        moves: &mut impl Moves<T>,
    ) {
        let Slide { mut gap, width, mut distance, toward, .. } = slide;
        while distance != 0 {
            // SAFETY: each step moves the elements next to the gap to its far side, and no more of
            // them than both runs and the distance have.
            unsafe {
                if toward == End::Back {
                    let from = self.locate(ring, ring.wrap(gap + width.get()));
                    let to = self.locate(ring, gap);
                    let count = distance.min(from.onward).min(to.onward);
                    moves.run(from.slot, to.slot, count);
                    gap = ring.wrap(gap + count);
                    distance -= count;
                } else {
                    let last = ring.wrap(gap + ring.size - 1);
                    let from = self.locate(ring, last);
                    let to = self.locate(ring, ring.wrap(last + width.get()));
                    let before = (distance - 1).min(from.before).min(to.before);
                    moves.run(from.slot.sub(before), to.slot.sub(before), before + 1);
                    gap = last - before;
                    distance -= before + 1;
                }
            }
        }
    }

    /// Slides a gap of one slot through a ring of children.
    ///
    /// Crossing a whole child is the other way round with length 0: the first element that the gap
    /// meets moves into it, and the child turns by one.
    ///
    /// # Safety
    /// See the module. `ring` must have tiers below it, and the width must be 1.
    unsafe fn slide_one_across<W: Width>(
        &mut self,
        ring: Ring<Node<S>>,
        slide: Slide<W>,
        moves: &mut impl Moves<T>,
    ) -> NonNull<T> {
        let below = ring.tiers - 1;
        let tier = self.dims.tier(below);
        let (size, within) = (tier.size(), tier.within(slide.gap));
        let entry = slide.toward.pick(size - 1, 0);
        let turn = slide.toward.pick(size - 1, 1);
        let stride = slide.toward.pick(ring.size - size, size);

        let in_first = slide.distance.min(slide.toward.pick(within, size - 1 - within));
        let mut distance = slide.distance - in_first;
        let mut start = slide.gap - within;
        // SAFETY: these are the parts of the caller's slide, child by child. Every place located is
        // on the gap's way, so backed, and differs from `hole`, which is the gap's slot.
        unsafe {
            let mut hole = self.slide_in_child(ring, Slide { distance: in_first, ..slide }, moves);
            while distance >= size {
                start = ring.wrap(start + stride);
                let base = ring.base + start;
                let node = self.tables.child(&self.dims, ring.node, below, base);
                let offset = self.tables.offset(&self.dims, below, node);
                self.tables.set_offset(&self.dims, below, node, tier.within(offset + turn));
                let child = Ring { node, tiers: below, base, size };
                let met = self.locate(child, tier.within(offset + entry)).slot;
                moves.one(met, hole);
                hole = met;
                distance -= size;
            }
            if distance == 0 {
                return hole;
            }
            let gap = ring.wrap(start + stride) + entry;
            moves.one(self.locate(ring, gap).slot, hole);
            self.slide_in_child(ring, Slide { gap, distance: distance - 1, ..slide }, moves)
        }
    }

    /// Slides a gap of one slot through a ring of slots.
    ///
    /// # Safety
    /// See the module. `ring` must have no tier below it, and the width must be 1.
    #[inline(always)]
    unsafe fn slide_one_in_slots<W, M: Moves<T>>(
        &self,
        ring: Ring<Node<S>>,
        slide: Slide<W>,
        moves: &mut M,
    ) -> NonNull<T> {
        let Slide { mut gap, mut distance, toward, .. } = slide;
        let last = ring.size - 1;
        // SAFETY: the ring's slots are contiguous, and each shift stops at or before their edge.
        unsafe {
            let slots = self.first_slot(ring);
            let shift = |moves: &mut M, gap: usize, count: usize| {
                let goal = toward.pick(gap.wrapping_sub(count), gap + count);
                let (from, to) = (toward.pick(goal, gap + 1), toward.pick(goal + 1, gap));
                moves.run(slots.add(from), slots.add(to), count);
                slots.add(goal)
            };
            let to_edge = toward.pick(gap, last - gap);
            if distance > to_edge {
                let edge = shift(moves, gap, to_edge);
                gap = toward.pick(last, 0);
                moves.one(slots.add(gap), edge);
                distance -= to_edge + 1;
            }
            shift(moves, gap, distance)
        }
    }
}
