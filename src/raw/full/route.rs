//! Opens a gap at the nearer end and slides it in, or slides it out and closes it.
//!
//! Both work out a [`Route`] from the places before and after, slide on the map, which knows no
//! head or length, and only then change those two.

use core::ptr::NonNull;

use super::slide::Width;
use crate::geometry::{End, Stretch};
use crate::moves::ANY_SIZE;
use crate::raw::Slots;
use crate::raw::slide::Slide;
use crate::storage::Storage;

/// A gap's way between its index and the outside of the sequence.
struct Route {
    /// The end that gives way.
    end: End,
    /// The vacant places where the gap appears or vanishes.
    berth: Stretch,
    /// How many places lie between the berth and the index.
    distance: usize,
}

impl<S: Storage> Slots<S> {
    /// # Safety
    /// As for `slide_gap`, and the elements must have a size.
    #[inline(always)]
    pub(in crate::raw) unsafe fn slide_within(
        &mut self,
        from: usize,
        to: usize,
        width: usize,
        size: usize,
    ) {
        let toward = if to < from { End::Front } else { End::Back };
        let slide =
            Slide { gap: self.map.place(self.head, from), distance: from.abs_diff(to), toward };
        // SAFETY: the whole way lies within the length, and so is backed.
        unsafe {
            self.prepare(slide.distance, size);
            self.map.slide::<_, ANY_SIZE>(slide, width, self.element_places(), None, size);
        }
    }

    /// # Safety
    /// As for `open_gap`, and `width` must not be zero.
    #[inline(always)]
    pub(in crate::raw) unsafe fn open<W: Width, const SIZE: usize>(
        &mut self,
        index: usize,
        width: W,
        size: usize,
    ) -> NonNull<u8> {
        if size == 0 {
            self.len += width.get();
            return self.map.block;
        }
        let (end, distance) = End::nearer(index, self.len - index);
        // SAFETY: the size was just checked.
        unsafe { self.prepare(distance, size) };
        let with_gap = self.element_places().longer(end, width.get(), self.root_places());
        let Route { end, berth, distance } =
            self.route(self.element_places(), end, distance, width.get());
        let slide = Slide { gap: berth.start, distance, toward: end.opposite() };
        // SAFETY: there is room for the berth, and see `route`. Once the gap has slid, the berth's
        // slots and the elements' are those of `with_gap`.
        unsafe {
            self.claim(berth);
            let slot = self.map.slide::<W, SIZE>(slide, width, with_gap, None, size);
            self.set_element_places(with_gap);
            slot
        }
    }

    /// # Safety
    /// As for `close_gap` and `remove_slot`, and `width` must not be zero.
    #[inline(always)]
    pub(in crate::raw) unsafe fn close<W: Width, const SIZE: usize>(
        &mut self,
        index: usize,
        width: W,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        if size == 0 {
            self.len -= width.get();
            return;
        }
        let (end, distance) = End::nearer(index, self.len - width.get() - index);
        // SAFETY: the size was just checked.
        unsafe { self.prepare(distance, size) };
        let without_gap = self.element_places().shorter(end, width.get(), self.root_places());
        let Route { end, berth, distance } = self.route(without_gap, end, distance, width.get());
        let slide = Slide { gap: self.map.place(self.head, index), distance, toward: end };
        // SAFETY: this is `open` backward.
        unsafe {
            self.map.slide::<W, SIZE>(slide, width, self.element_places(), removed, size);
            self.release(berth);
            self.set_element_places(without_gap);
        }
    }

    /// Readies the map for a slide past `distance` elements.
    ///
    /// # Safety
    /// The elements must have a size, and `distance` be at most the length.
    #[inline(always)]
    unsafe fn prepare(&mut self, distance: usize, size: usize) {
        self.settle();
        if self.map.is_flat() && self.dims().depth() != 0 && distance != 0 {
            // SAFETY: dimensions with a depth and with elements of a size have tables.
            unsafe { self.start_walking(size) }
        }
    }

    /// The route past the `distance` elements at `end` of `elements`.
    ///
    /// The berth is normally just outside them. But if the gap has to pass all the elements in the
    /// root's child at that end, the berth is at that child's far edge. The gap then crosses the
    /// whole child, which only turns it, and so touches none of the vacant places on the way:
    ///
    /// ```text
    /// | a b c d | e f . _ |   ->   | a b c d | _ e f . |
    /// ```
    ///
    /// That turn keeps the elements in their slots, and gives the berth's slots the places next to
    /// them. So what is claimed is one stretch again, and fact 4 bounds the leaves that it takes.
    #[inline(always)]
    fn route(&self, elements: Stretch, end: End, distance: usize, width: usize) -> Route {
        let root_places = self.root_places();
        let edge = self.map.place(elements.start, end.pick(0, elements.len));
        let mut detour = 0;
        if let Some(top) = usize::from(self.map.walked).checked_sub(1) {
            let child = self.dims().tier(top);
            let vacant = child.within(end.pick(edge, root_places - edge));
            let passes_all = child.places() - vacant <= distance;
            let holds_other_end = vacant > root_places - elements.len;
            if passes_all & !holds_other_end {
                detour = vacant.saturating_sub(width);
            }
        }
        let start = self.map.place(edge, end.pick(root_places - detour - width, detour));
        Route { end, berth: Stretch { start, len: width }, distance: distance + detour }
    }
}
