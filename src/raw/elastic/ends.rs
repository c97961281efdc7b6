//! The two ends, where a child may have any count. No other child's mark moves, and no element.

use core::alloc::Layout;

use super::Children;
use super::tables::{Child, Directory};
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::{End, Stretch};
use crate::raw::footprint::Footprint;
use crate::raw::leaves::Claims;
use crate::raw::storage::Memory;
use crate::raw::{Dims, Elastic, InLeaves, Slots};

impl Claims<Elastic> for Children {
    /// A child's count says which of its leaves are attached.
    const HAS_COUNTS: bool = false;

    unsafe fn is_backed(slots: &Slots<Elastic>, index: usize) -> bool {
        slots.pool().is_some_and(|pool| slots.head + index < pool.claimed.start + pool.claimed.len)
    }

    /// It only gives places up, because the claimed ones include the elements'.
    #[inline(never)]
    unsafe fn settle(slots: &mut Slots<Elastic>) {
        // SAFETY: the claimed places include the elements', and are those of the children.
        unsafe {
            let (claimed, elements) = (slots.pool_unchecked().claimed, slots.element_places());
            let (front, children) = (elements.start - claimed.start, slots.map.directory().len());
            for (end, mut excess) in
                [(End::Front, front), (End::Back, claimed.len - elements.len - front)]
            {
                while excess != 0 {
                    let child = slots.map.child(slots.map.directory().outermost(end));
                    let step = excess.min(child.count);
                    let shorter = slots.narrow(child, end, step);
                    slots.set_outermost(end, shorter);
                    if shorter.count == 0 {
                        slots.remove_child(end, shorter);
                    }
                    excess -= step;
                }
            }
            InLeaves::set_places(slots, elements);
            if elements.len != 0 && slots.map.directory().len() != children {
                slots.name_outermost(End::Front);
                slots.name_outermost(End::Back);
            }
        }
    }

    /// It goes a leaf at a time.
    unsafe fn open_end(slots: &mut Slots<Elastic>, end: End, mut width: usize, size: usize) {
        debug_assert!(slots.is_settled());
        let dims = *slots.dims();
        while width != 0 {
            // SAFETY: the margins leave a number for a child, and places for a leaf and its buckets.
            // A child gets a further leaf only while it has fewer than `pushed`, and else has enough
            // to be no longer the outermost.
            unsafe {
                if !slots.has_margins(slots.map.directory()) {
                    slots.regroup(size);
                }
                let is_open = |child: &Child| {
                    child.count < dims.pushed() || slots.map.vacant(*child, end) != 0
                };
                let child =
                    slots.outermost(end).filter(is_open).unwrap_or_else(|| slots.add_child(end));
                let step = match slots.map.vacant(child, end) {
                    0 => width.min(dims.tier(0).places()),
                    vacant => width.min(vacant),
                };
                let longer = slots.widen(child, end, step);
                slots.set_outermost(end, longer);
                InLeaves::set_places(
                    slots,
                    slots.element_places().longer(end, step, dims.places()),
                );
                slots.name_outermost(end);
                width -= step;
            }
        }
    }

    /// If it has to add places, it also claims the rest of the leaf at each end, so that pushes can fill it.
    unsafe fn claim_end(
        slots: &mut Slots<Elastic>,
        end: End,
        beyond: usize,
        size: usize,
    ) -> (Stretch, Stretch) {
        let wanted = slots.element_places().longer(end, beyond, slots.root_places());
        // SAFETY: the slots are not flat.
        let claimed = unsafe { slots.pool_unchecked().claimed };
        if claimed.covers(wanted, slots.root_places()) {
            return (wanted, claimed);
        }
        InLeaves::settle(slots);
        // SAFETY: the claims are settled, and there is room for the new places. The places claimed
        // last lie in attached leaves, and less than a leaf outside the others, which the buckets
        // just named at both ends cover.
        unsafe {
            Self::open_end(slots, end, beyond, size);
            slots.name_outermost(end.opposite());
            let (wanted, mut claimed) = (slots.element_places(), slots.element_places());
            slots.shorten(end, beyond, size);
            for end in [End::Front, End::Back] {
                let child = slots.map.child(slots.map.directory().outermost(end));
                let vacant = slots.map.vacant(child, end);
                slots.set_outermost(end, slots.map.longer(child, end, vacant));
                claimed = claimed.longer(end, vacant, slots.root_places());
            }
            (wanted, claimed)
        }
    }

    #[inline]
    unsafe fn rebuild(
        slots: &mut Slots<Elastic>,
        dims: &Dims<Elastic>,
        new: Footprint,
        room: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        // SAFETY: both ask for what this function does, and the first keeps the rings. The second reuses no
        // leaf, because these partial leaves have no bound that is as small as a tree's.
        unsafe {
            match slots.has_rings_for(dims) {
                true => slots.rebuild_tables(dims, new, room, element, alloc),
                false => slots.rebuild_by_transfer(dims, new, room, false, element, alloc),
            }
        }
    }

    #[cfg(feature = "__internals")]
    fn check(slots: &Slots<Elastic>) -> usize {
        slots.check_directory()
    }
}

impl Slots<Elastic> {
    /// Whether each end has a number to spare, and a ring's worth of places. Less than a third of
    /// that is taken by the next leaf, the drift and the rest of a leaf, so two buckets are left.
    fn has_margins(&self, directory: Directory) -> bool {
        let ring = self.dims().tier(1).places();
        let has_numbers = directory.first != 0 && directory.end != Directory::numbers(self.dims());
        has_numbers && self.head >= ring && self.head + self.len + ring <= self.root_places()
    }

    /// The child at `end`, if there is any.
    ///
    /// # Safety
    /// The slots must not be flat.
    unsafe fn outermost(&self, end: End) -> Option<Child> {
        // SAFETY: there is a directory, and the number is taken only if there is a child.
        unsafe {
            let directory = self.map.directory();
            (directory.len() != 0).then(|| self.map.child(directory.outermost(end)))
        }
    }

    /// Records a change at the outer end of the child at `end`.
    ///
    /// # Safety
    /// There must be a child.
    unsafe fn set_outermost(&mut self, end: End, child: Child) {
        // SAFETY: a child has an entry, and a mark on each side.
        unsafe {
            let (number, count) = (self.map.directory().outermost(end), child.count as u32);
            let (inner, outer) = end.pick((number + 1, number), (number, number + 1));
            self.map.set_start(number, child.start);
            let mark = self.map.mark(inner).wrapping_add(end.pick(count.wrapping_neg(), count));
            self.map.set_mark(outer, mark);
        }
    }

    /// Writes the buckets of the child at `end`.
    ///
    /// # Safety
    /// There must be a child, and the claims be settled.
    unsafe fn name_outermost(&mut self, end: End) {
        // SAFETY: there is such a child, and `has_margins` keeps its places two buckets inside the
        // root.
        unsafe {
            let number = self.map.directory().outermost(end);
            let before = end.pick(0, self.len - self.map.child(number).count);
            self.map.name_in_buckets(number, self.head + before);
        }
    }

    /// Gives a free node the next number at `end`. It is to be recorded by `set_outermost`.
    ///
    /// # Safety
    /// There must be a free node, and a number to spare.
    unsafe fn add_child(&mut self, end: End) -> Child {
        // SAFETY: the roster has the free nodes after as many as there are children.
        unsafe {
            debug_assert!(self.map.directory().len() < self.dims().nodes(1));
            let free = self.map.arrays().roster.add(self.map.directory().len()).read();
            let directory = self.directory_mut();
            directory.first -= end.pick(1, 0);
            directory.end += end.pick(0, 1);
            Child { start: self.dims().tier(1).base(free.start), count: 0 }
        }
    }

    /// Frees the node of the child at `end`.
    ///
    /// # Safety
    /// `emptied` must be that child, with no position left.
    unsafe fn remove_child(&mut self, end: End, emptied: Child) {
        // SAFETY: the roster has an entry for each node, and the free ones then start after the children.
        unsafe {
            let directory = self.directory_mut();
            directory.first += end.pick(1, 0);
            directory.end -= end.pick(0, 1);
            self.map.arrays().roster.add(self.map.directory().len()).write(emptied);
        }
    }
}
