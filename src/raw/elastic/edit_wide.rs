//! Gaps of any width. A narrow one slides in its child; a wide one comes and goes as whole children.

use super::Children;
use super::tables::Child;
use crate::geometry::End;
use crate::moves::AnySize;
use crate::raw::leaves::Claims;
use crate::raw::shift::Slide;
use crate::raw::storage::Memory;
use crate::raw::{Elastic, InLeaves, Slots};

/// Closing a gap and opening it again crosses about this many leaves, with its width in each.
const LEAVES_CROSSED: usize = 8;

impl Slots<Elastic> {
    /// Adds `width` empty slots at `index`.
    ///
    /// # Safety
    /// `index` must be at most the length, and `width` at most `spare()`.
    pub(super) unsafe fn open_wide(&mut self, index: usize, mut width: usize, size: usize) {
        InLeaves::settle(self);
        let map = self.map;
        // SAFETY: the claims are settled, and there is room. Each part leaves its child with at
        // most `most` elements, and slides from the new positions at its end to the index.
        unsafe {
            if index == 0 || index == self.len {
                return Children::open_end(
                    self,
                    End::nearer(index, self.len - index).0,
                    width,
                    size,
                );
            }
            if width >= self.dims().fewest() {
                return self.open_new_children(index, width, size);
            }
            while width != 0 {
                let (number, within, child) = self.find_with_room(&map, index, size);
                let part = width.min(self.dims().most() - child.count);
                let (end, distance) = End::nearer(within, child.count - within);
                let longer = self.widen(child, end, part);
                let way = (distance, end.opposite());
                self.slide_in_child(longer, end.pick(0, child.count), way, part, size);
                self.record_edit(&map, number, longer, part as isize, size);
                width -= part;
            }
        }
    }

    /// Adds the places at the nearer edge of the index's child, and moves the elements between.
    ///
    /// # Safety
    /// The claims must be settled, and `index` below the length. `width` must be from `fewest` to
    /// `spare()`.
    unsafe fn open_new_children(&mut self, index: usize, width: usize, size: usize) {
        // SAFETY: the index has a claimed place, and there is room. The new children have from
        // `fewest` to under `2 * pushed`, and both their neighbours stay as far from the ends as
        // they were.
        unsafe {
            let (number, within) = self.map.find(self.head + index);
            let (end, distance) = End::nearer(within, self.map.child(number).count - within);
            if number == self.map.directory().outermost(end) {
                Children::open_end(self, end, width, size);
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

    /// Removes the `width` slots at `index`.
    ///
    /// # Safety
    /// The slots that go must lie within the length, and be used no more.
    pub(super) unsafe fn close_wide(&mut self, index: usize, mut width: usize, size: usize) {
        InLeaves::settle(self);
        let map = self.map;
        while width != 0 {
            // SAFETY: the claims are settled, and the index has a claimed place. The part lies in
            // the child, and is not all of it.
            unsafe {
                let (number, within) = self.map.find(self.head + index);
                let child = self.map.child(number);
                let part = width.min(child.count - within);
                if width >= self.dims().fewest() || part == child.count {
                    return self.close_whole_children(number, within, width, size);
                }
                let shorter = self.close_in_child(child, within, part, size);
                self.record_edit(&map, number, shorter, -(part as isize), size);
                width -= part;
            }
        }
    }

    /// Removes a gap that starts `within` places into a child, and the later children that it
    /// covers.
    ///
    /// # Safety
    /// The claims must be settled. The slots that go must lie within the length, and be used no
    /// more.
    unsafe fn close_whole_children(
        &mut self,
        number: usize,
        within: usize,
        width: usize,
        size: usize,
    ) {
        // SAFETY: the gap lies within the length, so the children from that one on have all of it.
        // The roster goes to `install`.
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

    /// Removes the `width` positions from `within` on, and returns what the child becomes.
    ///
    /// # Safety
    /// The child must be whole, and no run at an end cached. The positions must be some of its own,
    /// and their slots be used no more.
    unsafe fn close_in_child(
        &mut self,
        child: Child,
        within: usize,
        width: usize,
        size: usize,
    ) -> Child {
        let (end, distance) = End::nearer(within, child.count - within - width);
        // SAFETY: the gap slides among the child's positions to those at its end, which then go.
        unsafe {
            self.slide_in_child(child, within, (distance, end), width, size);
            self.narrow(child, end, width)
        }
    }

    /// Slides the gap that starts `within` places into a child.
    ///
    /// # Safety
    /// The child must be whole, `width` not zero, and the gap and its way lie in the child.
    unsafe fn slide_in_child(
        &mut self,
        child: Child,
        within: usize,
        (distance, toward): (usize, End),
        width: usize,
        size: usize,
    ) {
        let ring = self.map.ring_around(child.start);
        let gap = self.dims().tier(1).within(child.start + within);
        // SAFETY: the way lies in attached leaves of that ring, and only those are entered.
        unsafe {
            self.map.slider::<AnySize>(size).slide_wide(
                ring,
                Slide { gap, distance, toward },
                width,
            )
        }
    }

    /// Beyond this distance, closing a gap and opening it again costs less than sliding it.
    #[inline]
    pub(super) fn farthest_slide(&self, width: usize) -> usize {
        let (leaf, ring) = (self.dims().tier(0).places(), self.dims().tier(1).places());
        (leaf + LEAVES_CROSSED * width.min(ring / LEAVES_CROSSED)).min(ring)
    }
}
