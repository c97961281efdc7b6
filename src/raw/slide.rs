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
//! The methods of [`Slider`] share these *conditions of a slide*:
//! 1. The ring is a node of the map, and no reference to an element is live.
//! 2. The gap and the `distance` places beyond it, toward `toward`, fit in the ring.
//! 3. Those places are backed, except for the rest of a child that the gap crosses from edge to edge.
//! 4. The slider's field `backed` is true.

use core::ptr::NonNull;

use super::translate::{PlaceMap, Ring};
use super::{Dims, Node, Tier};
use crate::geometry::{End, Stretch};
use crate::hint::select;
use crate::moves::{AnySize, Class, Direct, Moves};
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::storage::tables::Tables;
use crate::tuning::IS_CACHELESS;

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
    #[inline(always)]
    pub(super) unsafe fn past_slots<M: Moves>(
        self,
        slots: NonNull<u8>,
        count: usize,
        moves: &mut M,
    ) -> NonNull<u8> {
        let Self { gap, distance, toward } = self;
        // SAFETY: each arm makes this slide.
        unsafe {
            match toward {
                _ if const { !IS_CACHELESS } => self.shift_slots(slots, count, moves),
                End::Front => {
                    Self::past_slots_toward::<M, false>(gap, distance, slots, count, moves)
                }
                End::Back => Self::past_slots_toward::<M, true>(gap, distance, slots, count, moves),
            }
        }
    }

    /// `past_slots` with a constant direction, and its arguments in registers.
    ///
    /// # Safety
    /// The conditions of `past_slots` must hold.
    #[inline(never)]
    unsafe fn past_slots_toward<M: Moves, const BACK: bool>(
        gap: usize,
        distance: usize,
        slots: NonNull<u8>,
        count: usize,
        moves: &mut M,
    ) -> NonNull<u8> {
        // SAFETY: the same contract.
        unsafe {
            Self { gap, distance, toward: End::at_back(BACK) }.shift_slots(slots, count, moves)
        }
    }

    /// The work of `past_slots`.
    ///
    /// # Safety
    /// The conditions of `past_slots` must hold.
    #[cfg_attr(any(tiered_vec_inlines, tiered_vec_cacheless), inline(always))]
    #[cfg_attr(not(any(tiered_vec_inlines, tiered_vec_cacheless)), inline(never))]
    unsafe fn shift_slots<M: Moves>(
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

/// What an insertion or a removal does to the sequence as a whole.
#[derive(Clone, Copy)]
pub(super) struct Shift {
    /// The nearer end, which gives way.
    pub(super) end: End,
    /// How many elements lie between that end and the gap.
    pub(super) distance: usize,
    /// The first of the places that the sequence gains or loses at that end.
    pub(super) outside: usize,
    /// The elements' places afterwards.
    pub(super) after: Stretch,
}

/// Shows `edit` the result of [`End::nearer`]. Without a cache a branch costs less than the choices that
/// depend on the end, so a single edit gets a copy of its code for each.
#[inline(always)]
pub(super) fn with_nearer_end<C: Class, R>(
    before: usize,
    after: usize,
    edit: impl FnOnce(End, usize) -> R,
) -> R {
    match End::nearer(before, after) {
        (End::Front, _) if const { IS_CACHELESS && C::SIZE.is_some() } => edit(End::Front, before),
        (End::Back, _) if const { IS_CACHELESS && C::SIZE.is_some() } => edit(End::Back, after),
        (end, distance) => edit(end, distance),
    }
}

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

/// What stays the same throughout a slide.
pub(super) struct Slider<S: Storage, M> {
    /// A copy, which the compiler knows that no move overwrites. It shares the tables.
    pub(super) map: PlaceMap<S>,
    /// The places of the root that are backed, or `None` if every node that the gap enters is backed
    /// throughout.
    pub(super) backed: Option<Stretch>,
    pub(super) moves: M,
}

impl<S: Storage> PlaceMap<S> {
    /// Slides a gap through the root by moving every element on the way. No node turns.
    ///
    /// # Safety
    /// The conditions of a slide must hold for the root, but only the places that elements leave
    /// and reach need be backed.
    pub(super) unsafe fn slide_by_runs(&self, slide: Slide, width: usize, size: usize) {
        let mut slider = Slider { map: *self, backed: None, moves: Direct::<AnySize>::new(size) };
        // SAFETY: `move_runs` asks for just that.
        unsafe { slider.move_runs(self.root(), slide, width) }
    }
}

impl<S: Storage, M: Moves> Slider<S, M> {
    /// Enters the child of `parent` in which the gap lies at `position`, and picks the shorter way round
    /// it. The child turns if that is the other way. Returns the child, and the slide within it.
    ///
    /// # Safety
    /// The conditions of a slide must hold, with the gap and the distance in that child.
    #[cfg_attr(any(tiered_vec_inlines, tiered_vec_cacheless), inline(always))]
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

    /// Slides a gap of one slot through a leaf, and returns the slot where it ends.
    ///
    /// # Safety
    /// The conditions of a slide must hold, and `leaf` have no tier below it.
    #[inline(always)]
    pub(super) unsafe fn among_slots(&mut self, leaf: Ring<Node<S>>, slide: Slide) -> NonNull<u8> {
        // SAFETY: a leaf's slots are contiguous, and the slide fits in them.
        unsafe {
            let slots = self.map.first_slot(leaf, self.moves.size());
            slide.past_slots(slots, leaf.places, &mut self.moves)
        }
    }

    /// Whether the root's child that holds `position` is backed throughout, and so every node in
    /// it. Only the children at the two ends of separate leaves are not.
    #[inline(always)]
    fn all_is_backed_around(&self, dims: &Dims<S>, position: usize) -> bool {
        self.backed.filter(|_| S::Pool::EXISTS).is_none_or(|backed| {
            let child = dims.top_tier();
            backed
                .covers(Stretch { start: child.base(position), len: child.places() }, dims.places())
        })
    }
}
