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
//! The methods of [`Slider`] share one contract: the ring is a node of the map; the gap starts at
//! place `gap`; it and the `distance` places beyond it, toward `toward`, fit in the ring; they are
//! backed, except for the rest of a child that the gap crosses from edge to edge; and no reference
//! to an element is live.

use core::ptr::NonNull;

use super::map::{Map, Ring};
use super::{Dims, Node, Tier};
use crate::geometry::{End, Stretch};
use crate::hint::select;
use crate::moves::{ANY_SIZE, Direct, Moves, Queue};
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::storage::tables::Tables;
use crate::tuning::threshold;

/// In a smaller vector, too few moves miss the cache for a queue to pay.
const QUEUE_ABOVE_BYTES: usize = threshold(16 << 20, 256);

/// The width of a gap.
pub(super) trait Width: Copy {
    const IS_ONE: bool;
    fn get(self) -> usize;
}

/// A width of 1, known at compile time.
#[derive(Clone, Copy)]
pub(super) struct One;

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

/// A gap's way through one ring.
#[derive(Clone, Copy)]
pub(super) struct Slide {
    pub(super) gap: usize,
    pub(super) distance: usize,
    pub(super) toward: End,
}

/// What stays the same throughout a slide.
pub(super) struct Slider<S: Storage, M> {
    /// A copy, which the compiler knows that no move overwrites. It shares the tables.
    pub(super) map: Map<S>,
    /// Places of the root that are backed.
    backed: Stretch,
    pub(super) moves: M,
}

impl<S: Storage> Map<S> {
    /// Slides a gap through the root. For a width of [`One`], returns the slot where it ends.
    ///
    /// The bits in the gap's first slot are copied to `rescue` first. As one of the slide's moves,
    /// that cache miss overlaps the others.
    ///
    /// # Safety
    /// See the module. `width` must not be zero. `rescue` must be valid for a write, and not be a
    /// slot. Unless `SIZE` is [`ANY_SIZE`], it must be `size`, and the map flat or of usual widths.
    #[inline(always)]
    pub(super) unsafe fn slide<W: Width, const SIZE: usize>(
        &mut self,
        slide: Slide,
        width: W,
        backed: Stretch,
        rescue: Option<NonNull<u8>>,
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
            if const { cfg!(tiered_vec_avx2) } && is_large {
                return self.slide_queued::<W, SIZE>(slide, width, backed, rescue, size);
            }
            let moves = Direct::<SIZE>::new(size);
            Slider { map: *self, backed, moves }.slide(slide, width, rescue)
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
        rescue: Option<NonNull<u8>>,
        size: usize,
    ) -> NonNull<u8> {
        let mut slider = Slider { map: *self, backed, moves: Queue::<SIZE>::new(size) };
        // SAFETY: the same contract. A slide reads only offsets, never slots, so its moves can wait.
        let slot = unsafe { slider.slide(slide, width, rescue) };
        slider.moves.flush();
        slot
    }

    /// Slides a gap through the root by moving every element on the way. No node turns.
    ///
    /// # Safety
    /// As for [`Slider::move_runs`].
    pub(super) unsafe fn slide_by_runs(&mut self, slide: Slide, width: usize, size: usize) {
        let mut slider =
            Slider { map: *self, backed: Stretch::EMPTY, moves: Direct::<ANY_SIZE>::new(size) };
        // SAFETY: the same contract.
        unsafe { slider.move_runs(self.root(), slide, width) }
    }
}

impl<S: Storage, M: Moves> Slider<S, M> {
    /// # Safety
    /// As for [`Map::slide`].
    #[inline(always)]
    unsafe fn slide<W: Width>(
        &mut self,
        slide: Slide,
        width: W,
        rescue: Option<NonNull<u8>>,
    ) -> NonNull<u8> {
        // SAFETY: the same contract.
        unsafe {
            if const { W::IS_ONE } {
                self.slide_one(slide, rescue)
            } else {
                self.slide_wide(self.map.root(), slide, width.get());
                NonNull::dangling()
            }
        }
    }

    /// Enters the child of `parent` in which the gap lies at position `slide.gap`, and picks the
    /// shorter way round it. The child turns if that is the other way.
    ///
    /// # Safety
    /// See the module. The gap and the distance must lie in that child.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn enter(
        &mut self,
        dims: &Dims<S>,
        parent: Node<S>,
        tier: Tier<S>,
        slide: Slide,
        width: usize,
    ) -> (Ring<Node<S>>, Slide) {
        let Slide { gap: position, distance, toward } = slide;
        let other_way = tier.size() - width - distance;
        let turns =
            other_way < distance && (other_way == 0 || self.all_is_backed_around(dims, position));
        let tables = &mut self.map.tables;
        // SAFETY: the child holds the gap, so as a leaf it is attached. The other way round crosses
        // the rest of the child, and is taken only if that is nothing or all backed.
        unsafe {
            let node = tables.child(dims, parent, tier, tier.node(position));
            let by = select(turns, toward.step(width, tier.size()), 0);
            let gap = tier.within(position + tables.turn(dims, tier, node, by));
            let inner = Slide {
                gap,
                distance: select(turns, other_way, distance),
                toward: select(turns, toward.opposite(), toward),
            };
            (Ring { node, tiers: tier.level, base: tier.base(position), size: tier.size() }, inner)
        }
    }

    /// Whether the root's child that holds `position` is backed throughout, and so every node in
    /// it. Only the children at the two ends of separate leaves are not.
    #[inline(always)]
    fn all_is_backed_around(&self, dims: &Dims<S>, position: usize) -> bool {
        if !S::Pool::EXISTS {
            return true;
        }
        let top = dims.tier(dims.depth() - 1);
        self.backed.covers(Stretch { start: top.base(position), len: top.size() }, dims.capacity())
    }
}
