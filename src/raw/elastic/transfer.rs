//! Moves children from one set of tables to another, with their leaves. No element moves, but in
//! the children next to the seam.

use core::alloc::Layout;
use core::mem;

use super::Children;
use crate::allocation::Allocator;
use crate::error::TryReserveError::{self, CapacityOverflow};
use crate::geometry::End;
use crate::raw::footprint::Footprint;
use crate::raw::storage::{Memory, Transfers};
use crate::raw::{Dims, Elastic, Fit, InLeaves, Resizer, Slots};

/// How many spare leaves a seam can take. Mending it touches three children, each of which may come
/// to have two more partial leaves, and one leaf is in transit.
const SEAM_LEAVES: usize = 7;

/// Writing a directory again costs about as much as copying one in this many of its elements.
const LENGTH_PER_HANDED_ELEMENT: usize = 2048;

/// How elements get to another vector.
pub(crate) enum Passage {
    Copies,
    /// The taker then keeps leaves for `room` elements.
    Leaves {
        room: usize,
    },
}

impl Transfers<Elastic> for Children {
    type Passage = Passage;

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn make_room<A: Allocator>(
        taker: &mut Resizer<'_, A, Elastic>,
        giver: &Resizer<'_, A, Elastic>,
        count: usize,
        room: usize,
        fit: Fit,
        is_one_heap: bool,
    ) -> Result<Passage, TryReserveError> {
        if is_one_heap && taker.make_room_for_leaves(giver, count, room, fit)? {
            return Ok(Passage::Leaves { room: taker.len() + room });
        }
        taker.reborrow().make_room(room, fit)?;
        Ok(Passage::Copies)
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn take<A: Allocator>(
        taker: &mut Resizer<'_, A, Elastic>,
        giver: &mut Resizer<'_, A, Elastic>,
        from: End,
        count: usize,
        passage: Passage,
    ) {
        let size = taker.element.size();
        let kept = giver.raw.rules.reserved.max(giver.len() - count);
        let (ours, theirs) = (&mut taker.raw.slots, &mut giver.raw.slots);
        let Passage::Leaves { room } = passage else {
            // SAFETY: there is room for `count` more.
            return unsafe { ours.take_copies(theirs, from, count, size) };
        };
        // The giver may have shrunk since, but to no narrower leaves than fewer elements get.
        assert!(theirs.has_rings_for(ours.dims()));
        // SAFETY: `make_room_for_leaves` has seen to the heap, the reach and the spare leaves.
        unsafe { ours.take_leaves(theirs, from, count, kept, size) };
        InLeaves::free_unused(taker, room, true);
    }
}

impl<A: Allocator> Resizer<'_, A, Elastic> {
    /// Returns `false`, having changed nothing, if no leaves can be handed over or copying is cheaper.
    #[inline]
    fn make_room_for_leaves(
        &mut self,
        giver: &Resizer<'_, A, Elastic>,
        count: usize,
        room: usize,
        fit: Fit,
    ) -> Result<bool, TryReserveError> {
        if giver.raw.slots.map.is_flat() {
            return Ok(false);
        }
        let seam = SEAM_LEAVES * giver.raw.slots.dims().tier(0).places();
        let total = self.len().checked_add(room).ok_or(CapacityOverflow)?;
        let staying = giver.len() - count;
        // The giver's reservation may need some of the leaves that go, so it gets new ones for those.
        let owed = giver.raw.rules.reserved.saturating_sub(staying);
        let ahead = owed + (room - count) + seam;
        // So this allocates no more than a copy would, and nothing within a reservation.
        if room < ahead || count < total.max(staying) / LENGTH_PER_HANDED_ELEMENT {
            return Ok(false);
        }
        let fits = total <= self.raw.slots.reach();
        let dims = if fits { *self.raw.slots.dims() } else { self.plan(self.fitted(total, fit))? };
        if !giver.raw.slots.has_rings_for(&dims) {
            return Ok(false);
        }
        match fits {
            true => self.reborrow().make_room(ahead, fit)?,
            false => self.rebuild(&dims, self.len() + ahead)?,
        }
        Ok(true)
    }
}

impl Slots<Elastic> {
    /// Whether the leaves of these slots can pass as they are to slots with `dims`.
    #[inline]
    pub(super) fn has_rings_for(&self, dims: &Dims<Elastic>) -> bool {
        !self.map.is_flat() && self.dims().has_rings_of(dims)
    }

    /// Gives an elastic root new tables. No element moves.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots, and `len() <= room <= dims.reach()`. `dims`
    /// must have our rings, and `new` be its footprint.
    pub(super) unsafe fn rebuild_tables(
        &mut self,
        dims: &Dims<Elastic>,
        new: Footprint,
        room: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        // SAFETY: the new tables have our rings and our allocator, and reach far enough. Nothing
        // can fail once the leaves have been added. There is no seam, so no spare is needed on the
        // way, and the attached leaves have all changed tables when the pools swap.
        unsafe {
            let mut next =
                Self::without_leaves(dims, new, element, alloc)?.freed_on_drop(element, alloc);
            self.add_leaves(room, alloc)?;
            next.take_children(self, End::Back, self.len, element.size());
            next.pool_unchecked().swap_leaves(self.pool_unchecked());
            next.count_room();
            mem::swap(self, &mut *next);
        }
        Ok(())
    }

    /// Moves the `count` elements at the end `from` of `other` to the opposite end of these slots.
    /// `other` is left with leaves for `room` elements, and these get all the rest.
    ///
    /// # Safety
    /// Both must have the same rings and allocator. `count` must be at most the length of `other`,
    /// and all of that unless these are empty. `room` must be from what `other` keeps to its reach.
    /// These must reach as far as their new length, and have leaves for their old one, for as many
    /// more as `room` is above what `other` keeps, and `SEAM_LEAVES` more.
    unsafe fn take_leaves(
        &mut self,
        other: &mut Self,
        from: End,
        count: usize,
        room: usize,
        size: usize,
    ) {
        let kept_leaves = other.dims().leaves_for(room);
        let kept_len = other.len - count;
        // SAFETY: `take_children` asks for less than this function does. Between them, the pools
        // have what both need afterwards: of the seam's leaves, three make up for `leaves_for`
        // rounding each side by itself. The back side has less than a leaf's worth of the front's
        // elements until they are copied, and fact 5 allows for that.
        unsafe {
            let leaves = self.take_children(other, from, count, size);
            let (ours, theirs) = (self.pool_unchecked(), other.pool_unchecked());
            ours.adopt_attached(theirs, leaves);
            let all = ours.owned() + theirs.owned();
            ours.absorb(theirs, kept_leaves);
            theirs.absorb(ours, all - kept_leaves);
            self.count_room();
            other.count_room();

            let misplaced = other.len.abs_diff(kept_len);
            let (front, back) = if from == End::Front { (self, other) } else { (other, self) };
            front.take_copies(back, End::Front, misplaced, size);
        }
    }

    /// Cuts `other` at the last leaf's edge that is not beyond the place `count` elements from the
    /// end `from`, and takes the leaves on that side of the cut. Returns how many they are.
    ///
    /// # Safety
    /// Both must have the same rings. `count` must be at most the length of `other`, and all of
    /// that unless these are empty. These must reach as far as their new length, and have
    /// `SEAM_LEAVES` spare leaves unless they are empty. The caller must then move the leaves taken
    /// to its own pool.
    unsafe fn take_children(
        &mut self,
        other: &mut Self,
        from: End,
        count: usize,
        size: usize,
    ) -> usize {
        InLeaves::settle(self);
        InLeaves::settle(other);
        let source = other.map;
        let index = from.pick(count, other.len - count);
        // SAFETY: both are settled, and both rosters go to `install`. By fact 5 there is a node for
        // each child of both. The one child that is divided is divided at a leaf's edge.
        unsafe {
            let children = source.directory().len();
            // The cut lies `within` places into the child at `cut` in the roster.
            let (cut, within) = if index == other.len {
                (children, 0)
            } else {
                let (number, within) = source.find(other.head + index);
                let in_leaf = source.dims.tier(0).within(source.position(number, within));
                (number - source.directory().first, within.saturating_sub(in_leaf))
            };
            let taken = from.pick(0..cut + usize::from(within != 0), cut..children);

            let mut ours = self.roster();
            let mut theirs = other.roster();
            let our_end = from.pick(ours.children().len(), 0);
            let mut leaves = 0;
            let pairs =
                ours.insert(our_end, taken.len()).iter_mut().zip(theirs.starting_at(taken.start));
            for ((new, child), at) in pairs.zip(taken) {
                let staying = if at == cut { from.pick(child.count - within, within) } else { 0 };
                *new =
                    self.rehouse(&source, source.shorter(*child, from.opposite(), staying), *new);
                *child = source.shorter(*child, from, new.count);
                leaves += source.leaf_count(*new);
            }
            theirs.remove(from.pick(0..cut, children.min(cut + 1)..children));
            other.install(theirs, size);
            self.install(ours, size);
            leaves
        }
    }
}
