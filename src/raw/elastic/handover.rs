//! Moves children from one set of tables to another, with their leaves. No element moves, but in
//! the children next to the seam.

use crate::geometry::End;
use crate::moves::Mover;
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
            self.take_children(old, 0, size);
            self.leaf_pool().swap_leaves(old.leaf_pool());
        }
        self.count_room();
    }

    /// Moves the elements of `other` from `at` on to the end of these. It is left with leaves for
    /// `room` elements, and these get all the rest.
    ///
    /// # Safety
    /// Both must have the same rings and allocator, and `at` be below the length of `other`, and 0
    /// unless these are empty. These must reach as far as the new length, and have leaves for their
    /// old one, `room - at` more, and `SEAM_LEAVES` more leaves' worth. `room` must be from `at` to
    /// the reach of `other`.
    pub(in crate::raw) unsafe fn take_tail(
        &mut self,
        other: &mut Self,
        at: usize,
        room: usize,
        size: usize,
    ) {
        let kept = other.dims().leaves_for(room);
        // SAFETY: the same contract. Between them, the pools have what both need afterwards: of the
        // seam's leaves, three make up for `leaves_for` rounding each side by itself. The elements
        // that came with the first leaf are copied back, and fact 5 allows for them meanwhile.
        unsafe {
            let leaves = self.take_children(other, at, size);
            let (ours, theirs) = (self.leaf_pool(), other.leaf_pool());
            ours.book(theirs, leaves);
            let all = ours.owned() + theirs.owned();
            ours.absorb(theirs, kept);
            theirs.absorb(ours, all - kept);
            self.count_room();
            other.count_room();

            let (start, borrowed) = (other.len, at - other.len);
            other.add_places(End::Back, borrowed, size);
            let mut rest = 0..borrowed;
            while let (index, Some(run)) = (start + rest.start, self.next_run(&mut rest, size)) {
                other.write(index..index + run.len, run.first, Mover::best(), size);
            }
            self.shorten(End::Front, borrowed, size);
        }
    }

    /// Takes the leaf of `other` that has the index `at`, and all later ones. Returns how many.
    ///
    /// # Safety
    /// As for `take_tail`, but `at` may be 0 in any case, and only a seam needs spare leaves. The
    /// caller must then book the leaves.
    unsafe fn take_children(&mut self, other: &mut Self, at: usize, size: usize) -> usize {
        self.settle();
        other.settle();
        let (source, mut leaves) = (other.map, 0);
        // SAFETY: the same contract, and by fact 5 there is a node for each child of both.
        unsafe {
            let (mut first, mut kept) = (0, 0);
            if at != 0 {
                let (number, within) = source.find(other.head + at);
                let in_leaf = source.dims.tier(0).within(source.position(number, within));
                (first, kept) = (number - source.directory().first, within.saturating_sub(in_leaf));
            }
            let (mut ours, mut theirs) = (self.roster(), other.roster());
            let (our_end, their_end) = (ours.children().len(), theirs.children().len());
            let free = ours.insert(our_end, their_end - first);
            for (new, child) in free.iter_mut().zip(&mut theirs.children()[first..]) {
                *new = self.rehouse(&source, child, core::mem::take(&mut kept), *new);
                leaves += source.span(*new);
            }
            theirs.remove(their_end.min(first + 1)..their_end);
            other.install(theirs, size);
            self.install(ours, size);
        }
        leaves
    }
}
