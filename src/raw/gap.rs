//! Opens a gap at the nearer end and slides it in, or slides it out and closes it.

use core::ptr::NonNull;

use super::Slots;
use super::slide::Width;
use crate::storage::Storage;
use crate::storage::tables::Tables;

/// An end of the sequence, or the direction toward it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum End {
    Front,
    Back,
}

impl End {
    #[inline(always)]
    pub(crate) fn opposite(self) -> Self {
        self.pick(Self::Back, Self::Front)
    }

    /// Chooses without a branch: in random edits, the direction cannot be predicted.
    #[inline(always)]
    pub(crate) fn pick<V>(self, front: V, back: V) -> V {
        core::hint::select_unpredictable(self == Self::Front, front, back)
    }

    /// The end with fewer elements on its side, and their number.
    #[inline(always)]
    fn nearer(before: usize, after: usize) -> (Self, usize) {
        (if before < after { Self::Front } else { Self::Back }, before.min(after))
    }
}

impl<T, S: Storage> Slots<T, S> {
    /// Adds `width` empty slots at one end. Returns the index of the first.
    ///
    /// # Safety
    /// The slots must fit the root, and there must be a spare for each separate leaf that they need.
    /// A `width` of at most `capacity() - len()` ensures both.
    #[inline(always)]
    pub(crate) unsafe fn open_end(&mut self, end: End, width: usize) -> usize {
        self.settle();
        // SAFETY: the same contract; no element is skipped.
        unsafe { self.lengthen(end, width, 0) }
    }

    /// Removes the `width` slots at one end.
    ///
    /// # Safety
    /// `width` must be at most `len()`, and those slots used no more.
    #[inline(always)]
    pub(crate) unsafe fn close_end(&mut self, end: End, width: usize) {
        self.settle();
        // SAFETY: the same contract; no element is skipped.
        unsafe { self.shorten(end, width, 0) }
    }

    /// Adds `width` empty slots at `index`. For a width of [`One`](super::One), returns the slot.
    ///
    /// # Safety
    /// `index` must be at most `len()`, and `width` from 1 to `capacity() - len()`.
    #[inline]
    pub(crate) unsafe fn open_gap<W: Width>(&mut self, index: usize, width: W) -> NonNull<T> {
        let (end, distance) = End::nearer(index, self.len - index);
        self.prepare(distance);
        // SAFETY: `skippable` allows the turn. It moves the skipped elements outward by the width,
        // so the gap opens just inside them, and the rest of the distance is all elements.
        unsafe {
            let skipped = self.skippable(end, self.head, self.len, width.get(), distance);
            if skipped != 0 {
                self.turn_end_child(end, end, width.get());
            }
            let gap = self.lengthen(end, width.get(), skipped);
            self.slide(gap, width, distance - skipped, end.opposite(), None)
        }
    }

    /// Removes the `width` slots at `index`, and copies the bits in the first to `rescue`.
    ///
    /// # Safety
    /// They must lie within `len()` and be used no more, and `width` must not be zero.
    /// `rescue` must be valid for a write, and not be a slot.
    #[inline]
    pub(crate) unsafe fn close_gap<W: Width>(
        &mut self,
        index: usize,
        width: W,
        rescue: Option<NonNull<T>>,
    ) {
        let len = self.len - width.get();
        let (end, distance) = End::nearer(index, len - index);
        self.prepare(distance);
        let head = if Self::ZERO_SIZED { 0 } else { end.pick(self.place(width.get()), self.head) };
        // SAFETY: this is `open_gap` backward, step by step.
        unsafe {
            let skipped = self.skippable(end, head, len, width.get(), distance);
            self.slide(index, width, distance - skipped, end, rescue);
            self.shorten(end, width.get(), skipped);
            if skipped != 0 {
                self.turn_end_child(end, end.opposite(), width.get());
            }
        }
    }

    /// Readies the vector for a gap that will move `distance`, and so may change offsets.
    #[inline(always)]
    fn prepare(&mut self, distance: usize) {
        self.settle();
        if self.walked != self.dims.depth() && distance != 0 && !Self::ZERO_SIZED {
            self.set_walked(self.dims.depth());
        }
    }

    /// # Safety
    /// As for `open_end`, and the `skipped` elements at `end` must just have been turned outward.
    #[inline(always)]
    unsafe fn lengthen(&mut self, end: End, width: usize, skipped: usize) -> usize {
        if !Self::ZERO_SIZED {
            self.head = end.pick(self.place(self.dims.capacity() - width), self.head);
        }
        let gap = end.pick(skipped, self.len - skipped);
        self.len += width;
        // SAFETY: the gap is all that is unclaimed in `0..len`, which is within the capacity.
        unsafe { self.claim(gap..gap + width) };
        gap
    }

    /// # Safety
    /// The gap must lie `skipped` elements from `end`, and those must be turned inward next.
    #[inline(always)]
    unsafe fn shorten(&mut self, end: End, width: usize, skipped: usize) {
        self.len -= width;
        let gap = end.pick(skipped, self.len - skipped);
        // SAFETY: the gap is claimed and used no more.
        unsafe { self.release(gap..gap + width) };
        if !Self::ZERO_SIZED {
            self.head = end.pick(self.place(width), self.head);
        }
    }

    /// How many elements at `end` the gap can skip, because turning the root's child that holds
    /// them moves them all. `head` and `len` describe the sequence without the gap.
    ///
    /// ```text
    /// | a b c d | e f . . |   ->   | a b c d | _ e f . |
    /// ```
    #[inline(always)]
    fn skippable(&self, end: End, head: usize, len: usize, width: usize, distance: usize) -> usize {
        let Some(top) = self.walked.checked_sub(1) else { return 0 };
        let child = self.dims.tier(top);
        let free = end.pick(child.within(head), child.size() - child.within(head + len));
        let held = child.size() - free;
        let holds_other_end = free > self.dims.capacity() - len;
        if held <= distance && width <= free && !holds_other_end { held } else { 0 }
    }

    /// Moves every element in the root's child at `end` by `width` places toward `toward`.
    ///
    /// # Safety
    /// `skippable` must have returned more than 0 for this end and width, and the gap be closed.
    #[inline(always)]
    unsafe fn turn_end_child(&mut self, end: End, toward: End, width: usize) {
        let top = self.walked - 1;
        let tier = self.dims.tier(top);
        // At the back, the first free place lies in the same child as the last element.
        let place = self.place(end.pick(0, self.len));
        // SAFETY: there are tables, and the child holds an element, so as a leaf it is attached.
        unsafe {
            let child = self.tables.child(&self.dims, self.tables.root(), top, place);
            let offset = self.tables.offset(&self.dims, top, child);
            let turned = tier.within(offset + toward.pick(width, tier.size() - width));
            self.tables.set_offset(&self.dims, top, child, turned);
        }
    }
}
