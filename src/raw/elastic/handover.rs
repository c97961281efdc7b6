//! Moves children from one set of tables to another, with their leaves. No element moves, but in
//! the children next to the seam.

use core::alloc::Layout;
use core::mem;

use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::End;
use crate::raw::footprint::Footprint;
use crate::raw::{Dims, Slots};
use crate::storage::Elastic;

/// How many spare leaves a seam can take. Mending it touches three children, each of which may come
/// to have two more partial leaves, and one leaf is in transit.
const SEAM_LEAVES: usize = 7;

impl Slots<Elastic> {
    /// How many elements fill the spare leaves that a seam can take.
    #[inline]
    pub(in crate::raw) fn seam_in_children(&self) -> usize {
        SEAM_LEAVES * self.dims().tier(0).places()
    }

    /// Gives an elastic root new tables. No element moves.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots, and `len() <= room <= dims.reach()`. `dims`
    /// must have our rings, and `new` be its footprint.
    pub(in crate::raw) unsafe fn rebuild_in_children(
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
            next.pool.swap_leaves(&mut self.pool);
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
    pub(in crate::raw) unsafe fn take_leaves_in_children(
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
            let (ours, theirs) = (&mut self.pool, &mut other.pool);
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
        self.settle();
        other.settle();
        let source = other.map;
        let children = source.directory().len();
        let index = from.pick(count, other.len - count);
        // SAFETY: both are settled, and both rosters go to `install`. By fact 5 there is a node for
        // each child of both. The one child that is divided is divided at a leaf's edge.
        unsafe {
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
