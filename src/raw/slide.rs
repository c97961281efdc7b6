//! Takes a gap of empty slots into a node.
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
//! The methods of [`Slider`] share these *conditions of a slide*:
//! 1. The ring is a node of the map, and no reference to an element is live.
//! 2. The gap and the `distance` places beyond it, toward `toward`, fit in the ring.
//! 3. Those places are backed, except for the rest of a child that the gap crosses from edge to edge.
//! 4. The slider's field `backed` is true.

use core::ptr::NonNull;

use super::place_map::{PlaceMap, Ring};
use super::shift::Slide;
use super::storage::Memory;
use super::{Dims, Node, RawStorage, Tier};
use crate::geometry::{End, Stretch};
use crate::hint::select;
use crate::moves::{AnySize, AtOnce, Schedule};
use crate::tables::Tables;

/// What stays the same throughout a slide.
pub(super) struct Slider<S: RawStorage, M> {
    /// A copy, which the compiler knows that no move overwrites. It shares the tables.
    pub(super) map: PlaceMap<S>,
    /// The places of the root that are backed, or `None` if every node that the gap enters is backed
    /// throughout.
    pub(super) backed: Option<Stretch>,
    pub(super) moves: M,
}

impl<S: RawStorage> PlaceMap<S> {
    /// Slides a gap through the root by moving every element on the way. No node turns.
    ///
    /// # Safety
    /// The conditions of a slide must hold for the root, but only the places that elements leave
    /// and reach need be backed.
    pub(super) unsafe fn slide_by_runs(&self, slide: Slide, width: usize, size: usize) {
        let mut slider = Slider { map: *self, backed: None, moves: AtOnce::<AnySize>::new(size) };
        // SAFETY: `move_runs` asks for just that.
        unsafe { slider.move_runs::<S::Root>(self.root(), slide, width) }
    }
}

impl<S: RawStorage, M: Schedule> Slider<S, M> {
    /// Enters the child of `parent` in which the gap lies at `position`, and picks the shorter way round
    /// it. The child turns if that is the other way. Returns the child, and the slide within it.
    ///
    /// # Safety
    /// The conditions of a slide must hold, with the gap and the distance in that child.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn enter(
        &mut self,
        dims: &Dims<S>,
        parent: Node<S>,
        tier: Tier<S>,
        position: usize,
        (distance, toward): (usize, End),
        width: usize,
    ) -> (Ring<Node<S>>, Slide) {
        let other_way = tier.places() - width - distance;
        let turns =
            other_way < distance && (other_way == 0 || self.all_is_backed_around(dims, position));
        let tables = self.map.tables();
        // SAFETY: the child holds the gap, which is backed. The other way round crosses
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

    /// Slides a gap of one slot through a leaf, and returns the slot where it ends.
    ///
    /// # Safety
    /// The conditions of a slide must hold, and `leaf` have no tier below it.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn among_slots(&mut self, leaf: Ring<Node<S>>, slide: Slide) -> NonNull<u8> {
        // SAFETY: a leaf's slots are contiguous, and the slide fits in them.
        unsafe {
            let slots = self.map.first_slot(leaf, self.moves.size());
            slide.past_slots(slots, leaf.places, &mut self.moves)
        }
    }

    /// Whether the root's child that holds `position` is backed throughout, and so every node in
    /// it. Only those at the two ends can fail to be.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn all_is_backed_around(&self, dims: &Dims<S>, position: usize) -> bool {
        S::Memory::IS_ONE_BLOCK
            || self.backed.is_none_or(|backed| {
                let child = dims.top_tier();
                backed.covers(
                    Stretch { start: child.base(position), len: child.places() },
                    dims.places(),
                )
            })
    }
}
