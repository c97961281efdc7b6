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

use super::translate::{PlaceMap, Ring};
use super::{Dims, Node, Tier};
use crate::geometry::{End, Stretch};
use crate::hint::select;
use crate::moves::{ANY_SIZE, Direct, Moves};
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::storage::tables::Tables;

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
    pub(super) map: PlaceMap<S>,
    /// Places of the root that are backed.
    pub(super) backed: Stretch,
    pub(super) moves: M,
}

impl<S: Storage> PlaceMap<S> {
    /// Slides a gap through the root by moving every element on the way. No node turns.
    ///
    /// # Safety
    /// As for [`Slider::move_runs`].
    pub(super) unsafe fn slide_by_runs(&self, slide: Slide, width: usize, size: usize) {
        let mut slider =
            Slider { map: *self, backed: Stretch::EMPTY, moves: Direct::<ANY_SIZE>::new(size) };
        // SAFETY: the same contract.
        unsafe { slider.move_runs(self.root(), slide, width) }
    }
}

impl<S: Storage, M: Moves> Slider<S, M> {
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
        let other_way = tier.places() - width - distance;
        let turns =
            other_way < distance && (other_way == 0 || self.all_is_backed_around(dims, position));
        let tables = &mut self.map.tables;
        // SAFETY: the child holds the gap, so as a leaf it is attached. The other way round crosses
        // the rest of the child, and is taken only if that is nothing or all backed.
        unsafe {
            let node = tables.child(dims, parent, tier, tier.node(position));
            let by = select(turns, toward.step(width, tier.places()), 0);
            let gap = tier.within(position + tables.turn(dims, tier, node, by));
            let inner = Slide {
                gap,
                distance: select(turns, other_way, distance),
                toward: select(turns, toward.opposite(), toward),
            };
            (
                Ring { node, tiers: tier.level, base: tier.base(position), places: tier.places() },
                inner,
            )
        }
    }

    /// Slides a gap of one slot, and returns the slot where it ends.
    ///
    /// # Safety
    /// See the module. `ring` must have no tier below it.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn among_slots(&mut self, ring: Ring<Node<S>>, slide: Slide) -> NonNull<u8> {
        let Slide { mut gap, mut distance, toward } = slide;
        let (last, size) = (ring.places - 1, self.moves.size());
        // SAFETY: the ring's slots are contiguous, and each shift stops at or before their edge.
        unsafe {
            let slots = self.map.first_slot(ring, size);
            let slot = |place: usize| slots.add(place * size);
            let shift = |moves: &mut M, gap: usize, count: usize| {
                let goal = toward.pick(gap.wrapping_sub(count), gap + count);
                let (from, to) = (toward.pick(goal, gap + 1), toward.pick(goal + 1, gap));
                moves.run(slot(from), slot(to), count * size);
                slot(goal)
            };
            let to_edge = toward.pick(gap, last - gap);
            if distance > to_edge {
                let edge = shift(&mut self.moves, gap, to_edge);
                gap = toward.pick(last, 0);
                self.moves.one(slot(gap), edge);
                distance -= to_edge + 1;
            }
            shift(&mut self.moves, gap, distance)
        }
    }

    /// Whether the root's child that holds `position` is backed throughout, and so every node in
    /// it. Only the children at the two ends of separate leaves are not. Under an elastic root only
    /// leaves are entered, and all their slots may be moved.
    #[inline(always)]
    fn all_is_backed_around(&self, dims: &Dims<S>, position: usize) -> bool {
        if !S::Pool::EXISTS || Dims::<S>::IS_ELASTIC {
            return true;
        }
        let top = dims.tier(dims.depth() - 1);
        self.backed.covers(Stretch { start: top.base(position), len: top.places() }, dims.places())
    }
}
