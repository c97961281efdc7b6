//! Moves children from one set of tables to another, with their leaves. No element moves, but in
//! the children next to the seam.

use crate::geometry::End;
use crate::raw::Slots;
use crate::storage::Storage;

/// How many spare leaves a seam can take. Mending it touches three children, each of which may come
/// to have two more partial leaves, and one leaf is in transit.
pub(in crate::raw) const SEAM_LEAVES: usize = 7;

impl<S: Storage> Slots<S> {
    /// Takes everything from `old`, which is left with only its tables.
    ///
    /// # Safety
    /// These slots must be new, with the rings and the allocator of `old`, and reach as far as its
    /// length.
    pub(in crate::raw) unsafe fn take_over(&mut self, old: &mut Self, size: usize) {
        // SAFETY: the same contract. There is no seam, so no spare is needed on the way.
        unsafe {
            self.take_children(old, End::Back, old.len, size);
            self.leaf_pool().swap_leaves(old.leaf_pool());
        }
        self.count_room();
    }

    /// Moves the `count` elements at the end `from` of `other` to the opposite end of these slots.
    /// `other` is left with leaves for `room` elements, and these get all the rest.
    ///
    /// # Safety
    /// Both must have the same rings and allocator. `count` must be at most the length of `other`,
    /// and all of that unless these are empty. `room` must be from what `other` keeps to its reach.
    /// These must reach as far as their new length, and have leaves for their old one, for as many
    /// more as `room` is above what `other` keeps, and `SEAM_LEAVES` more.
    pub(in crate::raw) unsafe fn take_leaves(
        &mut self,
        other: &mut Self,
        from: End,
        count: usize,
        room: usize,
        size: usize,
    ) {
        let kept_leaves = other.dims().leaves_for(room);
        let kept_len = other.len - count;
        // SAFETY: the same contract. Between them, the pools have what both need afterwards: of the
        // seam's leaves, three make up for `leaves_for` rounding each side by itself. The back side
        // has less than a leaf's worth of the front's elements until they are copied, and fact 5
        // allows for that.
        unsafe {
            let leaves = self.take_children(other, from, count, size);
            let (ours, theirs) = (self.leaf_pool(), other.leaf_pool());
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
    /// As for `take_leaves`, but only a seam needs spare leaves. The caller must then book the leaves.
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
        // SAFETY: the same contract, and by fact 5 there is a node for each child of both. The one
        // child that is divided is divided at a leaf's edge.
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
            for (new, at) in ours.insert(our_end, taken.len()).iter_mut().zip(taken) {
                let child = &mut theirs.children()[at];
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
