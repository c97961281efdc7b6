//! Opens a gap at the nearer end and slides it in, or slides it out and closes it.
//!
//! Both work out a [`Route`] from the places before and after, slide on the map, which knows no
//! head or length, and only then change those two.

use core::ptr::NonNull;

use super::Slots;
use super::read::Shortcut;
use super::slide::{One, Slide, Width};
use crate::geometry::{End, Stretch};
use crate::moves::{ANY_SIZE, Direct, Moves};
use crate::storage::Storage;
use crate::storage::tables::Tables;
use crate::tuning::FAVOURS_SPEED;

/// A gap's way between its index and the outside of the sequence.
struct Route {
    /// The end that gives way.
    end: End,
    /// The vacant places where the gap appears or vanishes.
    berth: Stretch,
    /// How many places lie between the berth and the index.
    distance: usize,
}

/// Of a gap with these many elements on its two sides, the nearer end and how many lie that way.
#[inline(always)]
fn nearer_end(before: usize, after: usize) -> (End, usize) {
    (if before < after { End::Front } else { End::Back }, before.min(after))
}

/// The edits of one slot, compiled for one class of sizes.
pub(crate) struct SingleEdits<S: Storage> {
    /// Takes an index of at most the length and the size, in slots whose `spare()` is not zero.
    /// Adds an empty slot there, and returns it.
    pub(crate) insert: unsafe fn(&mut Slots<S>, usize, usize) -> NonNull<u8>,
    /// Takes an index below the length, room for one element that is no slot, and the size. Removes
    /// the slot, and copies its bits to that room.
    pub(crate) remove: unsafe fn(&mut Slots<S>, usize, Option<NonNull<u8>>, usize),
}

impl<S: Storage> SingleEdits<S> {
    /// Called in a constant, this leaves the other classes out of the program.
    pub(crate) const fn for_size(size: usize) -> Self {
        match size {
            _ if !S::Tables::ROTATES => Self::of::<ANY_SIZE>(),
            1 => Self::of::<1>(),
            2 => Self::of::<2>(),
            4 => Self::of::<4>(),
            8 => Self::of::<8>(),
            16 => Self::of::<16>(),
            24 => Self::of::<24>(),
            _ => Self::of::<ANY_SIZE>(),
        }
    }

    const fn of<const SIZE: usize>() -> Self {
        Self { insert: Slots::insert_slot::<SIZE>, remove: Slots::remove_slot::<SIZE> }
    }
}

impl<S: Storage> Slots<S> {
    /// Whether the map is a ring or has the usual widths, as the code for a constant size assumes.
    #[inline(always)]
    fn suits_constants(&self) -> bool {
        self.map.shortcut.has(Shortcut::ANY_USUAL) || self.dims().depth() == 0
    }

    /// # Safety
    /// See [`SingleEdits::insert`]. `SIZE` must be `size` or `ANY_SIZE`.
    #[inline(never)]
    unsafe fn insert_slot<const SIZE: usize>(&mut self, index: usize, size: usize) -> NonNull<u8> {
        let size = if SIZE == ANY_SIZE { size } else { SIZE };
        // SAFETY: the same contract.
        unsafe {
            if FAVOURS_SPEED && (index == 0 || index == self.len) {
                return self.insert_at_end(index, size);
            }
            if const { SIZE != ANY_SIZE } && !self.suits_constants() {
                return self.insert_slot::<ANY_SIZE>(index, size);
            }
            self.open::<_, SIZE>(index, One, size)
        }
    }

    /// # Safety
    /// As for `insert_slot`, and `index` must be 0 or the length.
    #[inline(never)]
    unsafe fn insert_at_end(&mut self, index: usize, size: usize) -> NonNull<u8> {
        // SAFETY: the same contract.
        unsafe { self.lengthen(if index == self.len { End::Back } else { End::Front }, size) }
    }

    /// # Safety
    /// See [`SingleEdits::remove`]. `SIZE` must be `size` or `ANY_SIZE`.
    #[inline(never)]
    unsafe fn remove_slot<const SIZE: usize>(
        &mut self,
        index: usize,
        rescue: Option<NonNull<u8>>,
        size: usize,
    ) {
        let size = if SIZE == ANY_SIZE { size } else { SIZE };
        // SAFETY: the same contract.
        unsafe {
            if FAVOURS_SPEED && size != 0 && (index == 0 || index + 1 == self.len) {
                return self.remove_at_end::<SIZE>(index, rescue, size);
            }
            if const { SIZE != ANY_SIZE } && !self.suits_constants() {
                return self.remove_slot::<ANY_SIZE>(index, rescue, size);
            }
            self.close::<_, SIZE>(index, One, rescue, size);
        }
    }

    /// # Safety
    /// As for `remove_slot`, and `index` must be that of the first element or the last.
    #[inline(never)]
    unsafe fn remove_at_end<const SIZE: usize>(
        &mut self,
        index: usize,
        rescue: Option<NonNull<u8>>,
        size: usize,
    ) {
        let end = if index + 1 == self.len { End::Back } else { End::Front };
        // SAFETY: there is an element, and its slot is removed once its bits have been copied.
        unsafe {
            if let Some(rescue) = rescue {
                Direct::<SIZE>::new(size).one(self.end_slot(end, size), rescue);
            }
            self.shorten(end, 1, size);
        }
    }

    /// Adds `width` empty slots at `index`.
    ///
    /// # Safety
    /// `index` must be at most the length, `width` at most `spare()`, and `single` for this size.
    #[inline(always)]
    pub(crate) unsafe fn open_gap(
        &mut self,
        index: usize,
        width: usize,
        single: SingleEdits<S>,
        size: usize,
    ) {
        // SAFETY: the same contract.
        unsafe {
            match width {
                0 => {}
                1 => _ = (single.insert)(self, index, size),
                _ => self.open_wide(index, width, size),
            }
        }
    }

    /// Removes the `width` slots at `index`.
    ///
    /// # Safety
    /// They must lie within the length and be used no more, and `single` be for this size.
    #[inline(always)]
    pub(crate) unsafe fn close_gap(
        &mut self,
        index: usize,
        width: usize,
        single: SingleEdits<S>,
        size: usize,
    ) {
        // SAFETY: the same contract.
        unsafe {
            if width == 0 || index + width == self.len {
                self.shorten(End::Back, width, size);
            } else if index == 0 {
                self.shorten(End::Front, width, size);
            } else if width == 1 {
                (single.remove)(self, index, None, size);
            } else {
                self.close_wide(index, width, size);
            }
        }
    }

    /// Slides the `width` slots at index `from` to index `to`, past the elements between.
    ///
    /// # Safety
    /// Those slots must be empty and not none, and lie within the length at both indexes.
    #[inline(never)]
    pub(crate) unsafe fn slide_gap(&mut self, from: usize, to: usize, width: usize, size: usize) {
        if size == 0 {
            return;
        }
        let toward = if to < from { End::Front } else { End::Back };
        let slide =
            Slide { gap: self.map.place(self.head, from), distance: from.abs_diff(to), toward };
        // SAFETY: the whole way lies within the length, and so is backed.
        unsafe {
            self.prepare(slide.distance, size);
            self.map.slide::<_, ANY_SIZE>(slide, width, self.held(), None, size);
        }
    }

    /// # Safety
    /// As for `open`.
    #[inline(never)]
    unsafe fn open_wide(&mut self, index: usize, width: usize, size: usize) {
        // SAFETY: the same contract.
        unsafe { self.open::<_, ANY_SIZE>(index, width, size) };
    }

    /// # Safety
    /// As for `close`.
    #[inline(never)]
    unsafe fn close_wide(&mut self, index: usize, width: usize, size: usize) {
        // SAFETY: the same contract.
        unsafe { self.close::<_, ANY_SIZE>(index, width, None, size) }
    }

    /// # Safety
    /// As for `open_gap`, and `width` must not be zero.
    #[inline(always)]
    unsafe fn open<W: Width, const SIZE: usize>(
        &mut self,
        index: usize,
        width: W,
        size: usize,
    ) -> NonNull<u8> {
        if size == 0 {
            self.len += width.get();
            return self.map.block;
        }
        let (end, distance) = nearer_end(index, self.len - index);
        // SAFETY: the size was just checked.
        unsafe { self.prepare(distance, size) };
        let with_gap = self.held().longer(end, width.get(), self.root_size());
        let Route { end, berth, distance } = self.route(self.held(), end, distance, width.get());
        let slide = Slide { gap: berth.start, distance, toward: end.opposite() };
        // SAFETY: there is room for the berth, and see `route`. Once the gap has slid, the berth's
        // slots and the elements' are those of `with_gap`.
        unsafe {
            self.claim(berth);
            let slot = self.map.slide::<W, SIZE>(slide, width, with_gap, None, size);
            self.hold(with_gap);
            slot
        }
    }

    /// # Safety
    /// As for `close_gap` and `remove_slot`, and `width` must not be zero.
    #[inline(always)]
    unsafe fn close<W: Width, const SIZE: usize>(
        &mut self,
        index: usize,
        width: W,
        rescue: Option<NonNull<u8>>,
        size: usize,
    ) {
        if size == 0 {
            self.len -= width.get();
            return;
        }
        let (end, distance) = nearer_end(index, self.len - width.get() - index);
        // SAFETY: the size was just checked.
        unsafe { self.prepare(distance, size) };
        let without_gap = self.held().shorter(end, width.get(), self.root_size());
        let Route { end, berth, distance } = self.route(without_gap, end, distance, width.get());
        let slide = Slide { gap: self.map.place(self.head, index), distance, toward: end };
        // SAFETY: this is `open` backward.
        unsafe {
            self.map.slide::<W, SIZE>(slide, width, self.held(), rescue, size);
            self.release(berth);
            self.hold(without_gap);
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
        let root_size = self.root_size();
        let edge = self.map.place(elements.start, end.pick(0, elements.len));
        let mut detour = 0;
        if let Some(top) = usize::from(self.map.walked).checked_sub(1) {
            let child = self.dims().tier(top);
            let vacant = child.within(end.pick(edge, root_size - edge));
            let passes_all = child.size() - vacant <= distance;
            let holds_other_end = vacant > root_size - elements.len;
            if passes_all & !holds_other_end {
                detour = vacant.saturating_sub(width);
            }
        }
        let start = self.map.place(edge, end.pick(root_size - detour - width, detour));
        Route { end, berth: Stretch { start, len: width }, distance: distance + detour }
    }
}
