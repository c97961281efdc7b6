//! Copies the bits in ranges of slots, a run at a time.

use core::ops::Range;
use core::ptr::NonNull;

use super::shift::Slide;
use super::storage::Memory;
use super::{RawRun, RawStorage, Slots};
use crate::geometry::End;
use crate::moves::Backend;

impl<S: RawStorage> Slots<S> {
    /// Copies the bits in the slots of `range` to the memory at `to`.
    ///
    /// # Safety
    /// The range must be backed, and `to` valid for that many writes and apart from its slots.
    #[inline]
    pub(crate) unsafe fn read(
        &self,
        mut range: Range<usize>,
        mut to: NonNull<u8>,
        backend: Backend,
        size: usize,
    ) {
        // SAFETY: the runs add up to the range, for which the caller vouches on both sides.
        unsafe {
            while let Some(run) = self.next_run(&mut range, size) {
                backend.copy(run.first, to, run.len * size);
                to = to.add(run.len * size);
            }
        }
    }

    /// Overwrites the slots of `range` with the bits at `from`, which may have any alignment.
    ///
    /// # Safety
    /// The range must be backed and not borrowed, and `from` valid for that many reads and apart
    /// from its slots.
    #[inline]
    pub(crate) unsafe fn write(
        &self,
        mut range: Range<usize>,
        mut from: NonNull<u8>,
        backend: Backend,
        size: usize,
    ) {
        // SAFETY: the runs add up to the range, for which the caller vouches on both sides.
        unsafe {
            while let Some(run) = self.next_run(&mut range, size) {
                backend.copy(from, run.first, run.len * size);
                from = from.add(run.len * size);
            }
        }
    }

    /// Moves the `count` elements at the end `from` of `other` to the opposite end of these slots, a
    /// run at a time.
    ///
    /// # Safety
    /// `count` must be at most the length of `other`, and at most `spare()`.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(super) unsafe fn take_copies(
        &mut self,
        other: &mut Self,
        from: End,
        count: usize,
        size: usize,
    ) {
        let start = from.pick(0, other.len - count);
        let mut range = start..start + count;
        // SAFETY: the range holds elements, which `other` gives up once they have been copied. There
        // is room for them, and each copy stays in one run of both.
        unsafe {
            // Those that go before other elements. The rest go to the back, which remembers its run.
            if from == End::Back && self.len != 0 && size != 0 {
                S::Memory::open_end(self, End::Front, count, size);
                let mut index = 0;
                while let Some(run) = other.next_run(&mut range, size) {
                    self.write(index..index + run.len, run.first, Backend::best(), size);
                    index += run.len;
                }
            }
            while !range.is_empty() {
                let room = self.vacant_run(size);
                let run =
                    other.first_run(range.start..range.start + room.len.min(range.len()), size);
                Backend::best().copy(run.first, room.first, run.len * size);
                self.len += run.len;
                range.start += run.len;
            }
            other.shorten(from, count, size);
        }
    }

    /// Copies the bits in the slots of `range` to those from index `to` on. They may overlap.
    ///
    /// # Safety
    /// Both ranges must be backed, and nothing else use their slots meanwhile.
    pub(crate) unsafe fn copy_within(&self, range: Range<usize>, to: usize, size: usize) {
        if size == 0 || range.start == to {
            return;
        }
        // As if the places that the range moves by were a gap, and slid to its other side.
        let (gap, toward) =
            if to < range.start { (to, End::Back) } else { (range.end, End::Front) };
        let slide = Slide { gap: self.map.place(self.head, gap), distance: range.len(), toward };
        // SAFETY: that gap and distance span both ranges, and what lies between them.
        unsafe { self.map.slide_by_runs(slide, range.start.abs_diff(to), size) }
    }

    /// Moves the elements into one run, or returns `None` if the memory does not allow it.
    ///
    /// # Safety
    /// `size` must be the elements' size.
    #[inline]
    pub(crate) unsafe fn make_contiguous(&mut self, size: usize) -> Option<RawRun> {
        // SAFETY: the range is that of the elements, and those of no size take the first arm.
        unsafe {
            match self.flat_runs(&(0..self.len), size) {
                Some([run, RawRun { len: 0, .. }]) => Some(run),
                _ => S::Memory::join_runs(self, size),
            }
        }
    }

    /// Moves `count` elements from the end `from` to the other, without the allocator.
    ///
    /// # Safety
    /// `count` must be at most the length.
    pub(crate) unsafe fn rotate(&mut self, from: End, mut count: usize, size: usize) {
        if size == 0 {
            return;
        }
        let vacant = self.root_places() - self.len;
        let most = if self.is_in_block() { vacant } else { self.dims().tier(0).places() };
        while count != 0 {
            let width = count.min(most).min(vacant);
            // With all vacant places open the two ends touch, and any number can follow.
            let moved = if width == vacant { count } else { width };
            // SAFETY: the new places fit the root, and are no more than `open_end` allows. The
            // elements that move, and the places that they move to, are all backed.
            unsafe {
                S::Memory::open_end(self, from.opposite(), width, size);
                let before =
                    self.element_places().shorter(from.opposite(), width, self.root_places());
                // As if all vacant places were a gap, and slid past those elements.
                let gap = self.map.place(before.start, before.len);
                if vacant != 0 {
                    let slide = Slide { gap, distance: moved, toward: from.opposite() };
                    self.map.slide_by_runs(slide, vacant, size);
                }
                let turn = from.opposite().step(moved, self.root_places());
                (self.head, self.len) = (self.map.place(before.start, turn), before.len);
            }
            count -= moved;
        }
    }
}
