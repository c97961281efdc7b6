//! Opens a gap at the nearer end and slides it in, or slides it out and closes it.
//!
//! Both work out a [`Route`] from the places before and after, and slide on the map, which knows no
//! head or length. The caller then changes those two.

use core::ptr::NonNull;

use crate::geometry::{End, Stretch};
use crate::moves::{AnySize, Class};
use crate::raw::Slots;
use crate::raw::slide::{Shift, Slide, Width};
use crate::storage::Storage;

/// A gap's way between its index and the outside of the sequence.
struct Route {
    /// The vacant places where the gap appears or vanishes.
    berth: Stretch,
    /// How many places lie between the berth and the index.
    distance: usize,
}

impl<S: Storage> Slots<S> {
    /// Slides the `width` slots at index `from` to index `to`.
    ///
    /// # Safety
    /// The slots must not be flat. Those that slide must be empty and not none, and lie within the
    /// length at both indexes.
    #[inline(always)]
    pub(in crate::raw) unsafe fn slide_in_tree(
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
            self.settle();
            self.map.slide::<_, AnySize>(slide, width, self.element_places(), None, size);
        }
    }

    /// Slides `width` empty slots in from the end that gives way. For a width of `One`, returns that
    /// slot.
    ///
    /// # Safety
    /// The slots must not be flat. `shift` must be that of an insertion of `width`, for which there is
    /// room. If `C` has a size, the widths must be usual ones.
    #[inline(always)]
    pub(in crate::raw) unsafe fn open_in_tree<W: Width, C: Class>(
        &mut self,
        shift: Shift,
        width: W,
        size: usize,
    ) -> NonNull<u8> {
        self.settle();
        let Route { berth, distance } = self.route(shift, self.len, width.get());
        let slide = Slide { gap: berth.start, distance, toward: shift.end.opposite() };
        // SAFETY: there is room for the berth, and see `route`. Once the gap has slid, the berth's
        // slots and the elements' are those of `after`.
        unsafe {
            self.claim(berth);
            self.map.slide::<W, C>(slide, width, shift.after, None, size)
        }
    }

    /// Slides the `width` slots at the place `gap` out to the end that gives way. For a width of
    /// `One`, it first copies that slot's bits to `removed`.
    ///
    /// # Safety
    /// The slots must not be flat. `shift` must be that of the removal of those slots, which must be
    /// used no more. `removed` must have the room and the alignment of an element, and be no slot. If
    /// `C` has a size, the widths must be usual ones.
    #[inline(always)]
    pub(in crate::raw) unsafe fn close_in_tree<W: Width, C: Class>(
        &mut self,
        gap: usize,
        shift: Shift,
        width: W,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        self.settle();
        let Route { berth, distance } = self.route(shift, shift.after.len, width.get());
        let slide = Slide { gap, distance, toward: shift.end };
        // SAFETY: the gap lies among the elements, so every slot on its way is backed, but for the
        // rest of a child that it crosses whole. It ends in the berth, whose slots are then used no
        // more.
        unsafe {
            self.map.slide::<W, C>(slide, width, self.element_places(), removed, size);
            self.release(berth);
        }
    }

    /// The route of a gap of `width` slots, when the sequence has `len` elements without it.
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
    fn route(
        &self,
        Shift { end, distance, outside, .. }: Shift,
        len: usize,
        width: usize,
    ) -> Route {
        let (root, child) = (self.root_places(), self.dims().top_tier());
        let vacant = child.within(end.pick(outside + width, root - outside));
        let passes_all = child.places() - vacant <= distance;
        let holds_other_end = vacant > root - len;
        let detour = if passes_all & !holds_other_end { vacant.saturating_sub(width) } else { 0 };
        let start = self.map.place(outside, end.pick(root - detour, detour));
        Route { berth: Stretch { start, len: width }, distance: distance + detour }
    }
}
