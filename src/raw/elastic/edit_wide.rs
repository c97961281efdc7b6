//! Gaps of any width. A narrow one slides in its child; a wide one comes and goes as whole children.

use crate::geometry::End;
use crate::moves::ANY_SIZE;
use crate::raw::Slots;
use crate::raw::slide::Slide;
use crate::storage::Storage;
use crate::storage::elastic::Child;

/// Closing a gap and opening it again crosses about this many leaves, with its width in each.
const LEAVES_CROSSED: usize = 8;

impl<S: Storage> Slots<S> {
    /// # Safety
    /// As for `open_gap`.
    pub(in crate::raw) unsafe fn open_in_children(
        &mut self,
        index: usize,
        mut width: usize,
        size: usize,
    ) {
        self.settle();
        // SAFETY: the same contract. Each part leaves its child with at most `most` elements, and
        // slides from the new positions at its end to the index.
        unsafe {
            if index == 0 || index == self.len {
                return self.add_places(End::nearer(index, self.len - index).0, width, size);
            }
            if width >= self.dims().fewest() {
                return self.open_new_children(index, width, size);
            }
            while width != 0 {
                let (number, within, child) = self.find_with_room::<ANY_SIZE>(index, size);
                let part = width.min(self.dims().most() - child.count);
                let (end, distance) = End::nearer(within, child.count - within);
                let longer = self.widen(child, end, part);
                let slide =
                    Slide { gap: end.pick(0, child.count), distance, toward: end.opposite() };
                self.slide_in_child(longer, slide, part, size);
                self.record_edit(self.map, number, longer, part as isize, size);
                width -= part;
            }
        }
    }

    /// Adds the places at the nearer edge of the index's child, and moves the elements between.
    ///
    /// # Safety
    /// As for `open_gap`, with settled claims, an index below the length, and `fewest` or more.
    unsafe fn open_new_children(&mut self, index: usize, width: usize, size: usize) {
        // SAFETY: the same contract. The new children have from `fewest` to under `2 * pushed`, and
        // both their neighbours stay as far from the ends as they were.
        unsafe {
            let (number, within) = self.map.find(self.head + index);
            let (end, distance) = End::nearer(within, self.map.child(number).count - within);
            if number == self.map.directory().outermost(end) {
                self.add_places(end, width, size);
            } else {
                let at = number - self.map.directory().first + end.pick(0, 1);
                let (count, mut roster) = ((width / self.dims().pushed()).max(1), self.roster());
                for (earlier, child) in roster.insert(at, count).iter_mut().enumerate() {
                    *child = self.widen(*child, End::Back, (width + earlier) / count);
                }
                self.install(roster, size);
            }
            let (from, to) = match end {
                End::Front => (index - distance + width, index - distance),
                End::Back => (index, index + width),
            };
            self.copy_within(from..from + distance, to, size);
        }
    }

    /// # Safety
    /// As for `close_gap`.
    pub(in crate::raw) unsafe fn close_in_children(
        &mut self,
        index: usize,
        mut width: usize,
        size: usize,
    ) {
        self.settle();
        while width != 0 {
            // SAFETY: the same contract. The part lies in the child, and is not all of it.
            unsafe {
                let (number, within) = self.map.find(self.head + index);
                let child = self.map.child(number);
                let part = width.min(child.count - within);
                if width >= self.dims().fewest() || part == child.count {
                    return self.close_whole_children(number, within, width, size);
                }
                let shorter = self.close_in_child(child, within, part, size);
                self.record_edit(self.map, number, shorter, -(part as isize), size);
                width -= part;
            }
        }
    }

    /// # Safety
    /// As for `close_gap`, with settled claims. The gap must start that far into this child.
    unsafe fn close_whole_children(
        &mut self,
        number: usize,
        within: usize,
        width: usize,
        size: usize,
    ) {
        // SAFETY: the same contract, so the children from that one on have the whole gap.
        unsafe {
            let child = self.map.child(number);
            let (at, onward) = (number - self.map.directory().first, child.count - within);
            let (mut roster, mut last) = (self.roster(), at);
            let (children, mut rest) = (roster.children(), width.saturating_sub(onward));
            children[at] = self.close_in_child(child, within, width - rest, size);
            while rest != 0 {
                last += 1;
                let part = rest.min(children[last].count);
                children[last] = self.narrow(children[last], End::Front, part);
                rest -= part;
            }
            roster.remove(at + 1..last.max(at + 1));
            self.install(roster, size);
        }
    }

    /// # Safety
    /// As `child.rs` requires, and as for `narrow` on the `width` positions from `within` on, which
    /// must be some.
    unsafe fn close_in_child(
        &mut self,
        child: Child,
        within: usize,
        width: usize,
        size: usize,
    ) -> Child {
        let (end, distance) = End::nearer(within, child.count - within - width);
        // SAFETY: the same contract, and the gap slides to the positions that go.
        unsafe {
            self.slide_in_child(child, Slide { gap: within, distance, toward: end }, width, size);
            self.narrow(child, end, width)
        }
    }

    /// # Safety
    /// As for [`slide`](crate::raw::slide), with the gap counted from the child's start. The whole
    /// way must lie in the child.
    unsafe fn slide_in_child(&mut self, child: Child, slide: Slide, width: usize, size: usize) {
        let ring = self.map.ring_around(child.start);
        let gap = self.dims().tier(1).within(child.start + slide.gap);
        // SAFETY: the same contract.
        unsafe { self.slider::<ANY_SIZE>(size).slide_wide(ring, Slide { gap, ..slide }, width) }
    }

    /// # Safety
    /// As for `slide_gap`.
    pub(in crate::raw) unsafe fn slide_among_children(
        &mut self,
        from: usize,
        to: usize,
        width: usize,
        size: usize,
    ) {
        let (leaves, rings) = (self.dims().tier(0), self.dims().tier(1));
        let near = (leaves.places() + LEAVES_CROSSED * width.min(rings.places() / LEAVES_CROSSED))
            .min(rings.places());
        // SAFETY: the same contract. Closing the gap leaves room to open it.
        unsafe {
            if from.abs_diff(to) > near {
                self.close_in_children(from, width, size);
                self.open_in_children(to, width, size);
            } else if to < from {
                self.copy_within(to..from, to + width, size);
            } else {
                self.copy_within(from + width..to + width, from, size);
            }
        }
    }
}
