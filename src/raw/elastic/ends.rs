//! The two ends, where a child may have any count. No other child's mark moves, and no element.

use crate::geometry::{End, Stretch};
use crate::raw::Slots;
use crate::storage::Elastic;
use crate::storage::elastic::{Child, Directory};

impl Slots<Elastic> {
    /// Adds `width` empty slots at `end`, a leaf at a time.
    ///
    /// # Safety
    /// The claims must be settled. The new length must be at most a leaf's size above one that the
    /// reach and the leaves owned are enough for.
    pub(in crate::raw) unsafe fn open_end_in_children(
        &mut self,
        end: End,
        mut width: usize,
        size: usize,
    ) {
        debug_assert!(self.is_settled());
        let dims = *self.dims();
        while width != 0 {
            // SAFETY: the margins leave a number for a child, and places for a leaf and its buckets.
            // A child gets a further leaf only while it has fewer than `pushed`, and else has enough
            // to be no longer the outermost.
            unsafe {
                if !self.has_margins() {
                    self.regroup(size);
                }
                let is_open = |child: &Child| {
                    child.count < dims.pushed() || self.map.vacant(*child, end) != 0
                };
                let child =
                    self.outermost(end).filter(is_open).unwrap_or_else(|| self.add_child(end));
                let step = match self.map.vacant(child, end) {
                    0 => width.min(dims.tier(0).places()),
                    vacant => width.min(vacant),
                };
                let longer = self.widen(child, end, step);
                self.set_outermost(end, longer);
                self.set_element_places(self.element_places().longer(end, step, dims.places()));
                self.name_outermost(end);
                width -= step;
            }
        }
    }

    /// Sees that `beyond` more places at `end` are claimed. If it has to add them, it also claims the
    /// rest of the leaf at each end, so that pushes can fill it. Returns those places together with
    /// the elements', and all claimed places.
    ///
    /// # Safety
    /// `beyond` must be at most `spare()`, and not zero unless there is an element. The caller must
    /// then bring `pool.claimed` up to date.
    pub(in crate::raw) unsafe fn claim_end_in_children(
        &mut self,
        end: End,
        beyond: usize,
        size: usize,
    ) -> (Stretch, Stretch) {
        let (wanted, claimed) =
            (self.element_places().longer(end, beyond, self.root_places()), self.pool.claimed);
        if claimed.covers(wanted, self.root_places()) {
            return (wanted, claimed);
        }
        self.settle();
        // SAFETY: the claims are settled, and there is room for the new places. The places claimed
        // last lie in attached leaves, and less than a leaf outside the others, which the buckets
        // just named at both ends cover.
        unsafe {
            self.open_end_in_children(end, beyond, size);
            self.name_outermost(end.opposite());
            let (wanted, mut claimed) = (self.element_places(), self.element_places());
            self.shorten(end, beyond, size);
            for end in [End::Front, End::Back] {
                let child = self.map.child(self.map.directory().outermost(end));
                let vacant = self.map.vacant(child, end);
                self.set_outermost(end, self.map.longer(child, end, vacant));
                claimed = claimed.longer(end, vacant, self.root_places());
            }
            (wanted, claimed)
        }
    }

    /// Whether an index has a claimed place.
    pub(in crate::raw) fn is_backed_in_children(&self, index: usize) -> bool {
        self.head + index < self.pool.claimed.start + self.pool.claimed.len
    }

    /// Gives up the claimed places that are not the elements'.
    ///
    /// # Safety
    /// No run at an end may be cached, and no slot beyond the length be in use.
    #[inline(never)]
    pub(in crate::raw) unsafe fn settle_in_children(&mut self) {
        let (claimed, elements) = (self.pool.claimed, self.element_places());
        let (front, children) = (elements.start - claimed.start, self.map.directory().len());
        // SAFETY: the claimed places include the elements', and are those of the children.
        unsafe {
            for (end, mut excess) in
                [(End::Front, front), (End::Back, claimed.len - elements.len - front)]
            {
                while excess != 0 {
                    let child = self.map.child(self.map.directory().outermost(end));
                    let step = excess.min(child.count);
                    let shorter = self.narrow(child, end, step);
                    self.set_outermost(end, shorter);
                    if shorter.count == 0 {
                        self.remove_child(end, shorter);
                    }
                    excess -= step;
                }
            }
            self.set_element_places(elements);
            if elements.len != 0 && self.map.directory().len() != children {
                self.name_outermost(End::Front);
                self.name_outermost(End::Back);
            }
        }
    }

    /// Whether each end has a number to spare, and a ring's worth of places. Less than a third of
    /// that is taken by the next leaf, the drift and the rest of a leaf, so two buckets are left.
    fn has_margins(&self) -> bool {
        let (directory, ring) = (self.map.directory(), self.dims().tier(1).places());
        let has_numbers = directory.first != 0 && directory.end != Directory::numbers(self.dims());
        has_numbers && self.head >= ring && self.head + self.len + ring <= self.root_places()
    }

    fn outermost(&self, end: End) -> Option<Child> {
        let directory = self.map.directory();
        // SAFETY: there is a child.
        (directory.len() != 0).then(|| unsafe { self.map.child(directory.outermost(end)) })
    }

    /// Records a change at the outer end of the child at `end`.
    ///
    /// # Safety
    /// There must be a child.
    unsafe fn set_outermost(&mut self, end: End, child: Child) {
        let (number, count) = (self.map.directory().outermost(end), child.count as u32);
        let (inner, outer) = end.pick((number + 1, number), (number, number + 1));
        // SAFETY: a child has an entry, and a mark on each side.
        unsafe {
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
        let number = self.map.directory().outermost(end);
        // SAFETY: there is such a child, and `has_margins` keeps its places two buckets inside the
        // root.
        unsafe {
            let before = end.pick(0, self.len - self.map.child(number).count);
            self.map.name_in_buckets(number, self.head + before);
        }
    }

    /// Gives a free node the next number at `end`. It is to be recorded by `set_outermost`.
    ///
    /// # Safety
    /// There must be a free node, and a number to spare.
    unsafe fn add_child(&mut self, end: End) -> Child {
        let (rings, nodes) = (self.dims().tier(1), self.dims().nodes(1));
        let directory = &mut self.map.tables.directory;
        debug_assert!(directory.len() < nodes);
        // SAFETY: the roster has the free nodes from there on.
        let free = unsafe { directory.roster.add(directory.len()).read() };
        directory.first -= end.pick(1, 0);
        directory.end += end.pick(0, 1);
        Child { start: rings.base(free.start), count: 0 }
    }

    /// Frees the node of the child at `end`.
    ///
    /// # Safety
    /// `emptied` must be that child, with no position left.
    unsafe fn remove_child(&mut self, end: End, emptied: Child) {
        let directory = &mut self.map.tables.directory;
        directory.first += end.pick(1, 0);
        directory.end -= end.pick(0, 1);
        // SAFETY: the roster has an entry for each node, and the free ones now start there.
        unsafe { directory.roster.add(directory.len()).write(emptied) };
    }
}
