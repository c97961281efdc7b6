//! The drop guard of every bulk edit.

use core::marker::PhantomData;
use core::ops::Range;
use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::Buffer;
use super::fill::{clone_into, empty_slots, move_into};
use super::owned::Holder;
use super::runs::Runs;
use crate::error::{InsertErrorKind, TryReserveError};
use crate::raw::Slots;
use crate::storage::Storage;

/// Empty slots inside a vector while user code runs. Dropping the guard closes them.
///
/// ```text
/// | elements | start .. end: empty | elements .. total |
/// ```
///
/// Meanwhile the vector's length is at most `start`, so leaking the guard only leaks elements.
///
/// It is covariant in `T`, for `Drain`, so it never writes an element. [`GapMut`] does.
pub(crate) struct Gap<'a, T, A: Allocator, S: Storage> {
    /// Borrowed exclusively for `'a`. Indexes `0..total` are backed.
    buffer: NonNull<Buffer<T, A, S>>,
    pub(super) start: usize,
    pub(super) end: usize,
    pub(super) total: usize,
    /// Memory is given back only if the length ends up below this.
    pub(super) trim_below: usize,
    borrow: PhantomData<&'a Buffer<T, A, S>>,
}

// SAFETY: the guard stands for `&mut Buffer`.
unsafe impl<T: Send, A: Allocator + Send, S: Storage> Send for Gap<'_, T, A, S> {}
// SAFETY: the guard stands for `&mut Buffer`.
unsafe impl<T: Sync, A: Allocator + Sync, S: Storage> Sync for Gap<'_, T, A, S> {}

// SAFETY: the guard has borrowed the slots exclusively.
unsafe impl<T, A: Allocator, S: Storage> Holder for Gap<'_, T, A, S> {
    type Storage = S;

    #[inline(always)]
    fn slots(&self) -> &Slots<S> {
        // SAFETY: the guard has borrowed the buffer.
        unsafe { self.buffer.as_ref().slots() }
    }
}

impl<'a, T, A: Allocator, S: Storage> Gap<'a, T, A, S> {
    /// Makes a gap of `range`. The elements in it pass to the caller.
    ///
    /// # Safety
    /// `range` must lie within the length, and not end before it starts.
    #[inline(always)]
    pub(super) unsafe fn over(buffer: &'a mut Buffer<T, A, S>, range: Range<usize>) -> Self {
        let (total, Range { start, end }) = (buffer.len(), range);
        // SAFETY: the length only falls.
        unsafe { buffer.raw.slots.set_len(start) };
        Self { buffer: buffer.into(), start, end, total, trim_below: total, borrow: PhantomData }
    }
}

impl<T, A: Allocator, S: Storage> Drop for Gap<'_, T, A, S> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the guard has borrowed the buffer; `0..total` is backed, and all of it but the
        // gap holds elements.
        let buffer = unsafe {
            let buffer = self.buffer.as_mut();
            buffer.raw.slots.set_len(self.total);
            buffer.close_gap(self.start, self.end - self.start);
            buffer
        };
        if buffer.len() < self.trim_below {
            buffer.trim();
        }
    }
}

/// A [`Gap`] that is invariant in `T`, and so can be filled.
pub(crate) struct GapMut<'a, T, A: Allocator, S: Storage> {
    pub(super) gap: Gap<'a, T, A, S>,
    /// Cleared once the allocator has refused room that was not strictly needed.
    asks_ahead: bool,
    invariant: PhantomData<fn(T) -> T>,
}

// SAFETY: as for the gap.
unsafe impl<T, A: Allocator, S: Storage> Holder for GapMut<'_, T, A, S> {
    type Storage = S;

    #[inline(always)]
    fn slots(&self) -> &Slots<S> {
        self.gap.slots()
    }
}

impl<'a, T, A: Allocator, S: Storage> GapMut<'a, T, A, S> {
    /// # Safety
    /// As for [`Gap::over`].
    #[inline(always)]
    pub(super) unsafe fn over(buffer: &'a mut Buffer<T, A, S>, range: Range<usize>) -> Self {
        // SAFETY: the same contract.
        Self { gap: unsafe { Gap::over(buffer, range) }, asks_ahead: true, invariant: PhantomData }
    }

    /// The index of the first empty slot.
    #[inline(always)]
    pub(crate) fn start(&self) -> usize {
        self.gap.start
    }

    /// Whether any element follows the gap.
    #[inline(always)]
    pub(crate) fn has_tail(&self) -> bool {
        self.gap.end != self.gap.total
    }

    /// Lends the buffer, with a length that covers the gap and what follows it.
    ///
    /// # Safety
    /// `edit` must treat the slots as bits, since some are empty. If it changes the length, it must
    /// do so by widening or closing this gap.
    #[inline(always)]
    pub(super) unsafe fn with_buffer<R>(
        &mut self,
        edit: impl FnOnce(&mut Buffer<T, A, S>) -> R,
    ) -> R {
        /// Books the change and restores the hidden length, even if the allocator unwinds.
        struct Hide<'g, 'a, T, A: Allocator, S: Storage>(&'g mut Gap<'a, T, A, S>, usize);

        impl<T, A: Allocator, S: Storage> Drop for Hide<'_, '_, T, A, S> {
            #[inline(always)]
            fn drop(&mut self) {
                let Self(gap, hidden_len) = self;
                // SAFETY: the guard has borrowed the buffer, and the length only falls.
                unsafe {
                    let slots = &mut gap.buffer.as_mut().raw.slots;
                    gap.end = slots.len() - (gap.total - gap.end);
                    gap.total = slots.len();
                    slots.set_len(*hidden_len);
                }
            }
        }

        let hidden_len = self.slots().len();
        let hide = Hide(&mut self.gap, hidden_len);
        // SAFETY: the guard has borrowed the buffer, and all of `0..total` is backed.
        let buffer = unsafe {
            let buffer = hide.0.buffer.as_mut();
            buffer.raw.slots.set_len(hide.0.total);
            buffer
        };
        edit(buffer)
    }

    /// Widens the gap by at least one slot: for `expected` elements, which a size hint may
    /// have overstated, or for `earned` if that is more.
    #[inline]
    fn widen(&mut self, expected: usize, earned: usize) -> Result<(), TryReserveError> {
        let (index, mut asks_ahead, mut grew) = (self.gap.start, self.asks_ahead, false);
        // SAFETY: the gap opens at our index, and no wider than the room.
        let result = unsafe {
            self.with_buffer(|buffer| {
                grew = buffer.spare() == 0;
                buffer.make_room_for_hint(expected - 1, &mut asks_ahead)?;
                // Separate leaves come one at a time, and so the gap would stop doubling.
                if grew && asks_ahead && buffer.slots().has_leaves() {
                    asks_ahead = buffer.make_room(earned).is_ok();
                }
                let width = expected.max(earned).min(buffer.spare());
                buffer.open_gap(index, width);
                Ok(())
            })
        };
        self.asks_ahead = asks_ahead;
        if grew && self.slots().has_leaves() {
            self.gap.trim_below = usize::MAX;
        }
        result
    }

    /// Moves all of `items` into the gap, which widens by as much as has gone in so far.
    #[inline]
    pub(crate) fn insert_all(
        &mut self,
        items: &mut impl Iterator<Item = T>,
    ) -> Result<(), TryReserveError> {
        let first_index = self.gap.start;
        while self.fill(items) {
            let Some(item) = items.next() else { break };
            let expected = items.size_hint().0.saturating_add(1);
            self.widen(expected, self.gap.start - first_index)?;
            // SAFETY: the gap is now at least one slot wide, and that one is counted once written.
            unsafe { self.slots().slot(self.gap.start, size_of::<T>()).cast().write(item) };
            self.gap.start += 1;
        }
        Ok(())
    }

    /// Moves items into the gap, from its start. Returns `false` if they ran out first.
    #[inline]
    pub(crate) fn fill(&mut self, items: &mut impl Iterator<Item = T>) -> bool {
        // SAFETY: the gap is backed and empty, and `move_into` counts the slots that it fills.
        unsafe {
            while let Some(run) =
                self.slots().next_run(&mut (self.gap.start..self.gap.end), size_of::<T>())
            {
                if !move_into(empty_slots(run, usize::MAX), items, &mut self.gap.start) {
                    return false;
                }
            }
        }
        true
    }

    /// Clones as many items as fit into the gap, from its start.
    #[inline(always)]
    pub(super) fn fill_cloned(&mut self, mut items: &[T])
    where
        T: Clone,
    {
        let gap = &mut self.gap;
        let mut empty = gap.start..gap.start + items.len().min(gap.end - gap.start);
        // SAFETY: the gap is backed and empty, and `clone_into` counts the slots that it fills.
        unsafe {
            while let Some(run) = gap.slots().next_run(&mut empty, size_of::<T>()) {
                let now;
                (now, items) = items.split_at(run.len);
                clone_into(empty_slots(run, usize::MAX), now, &mut gap.start);
            }
        }
    }

    /// Drops the elements from `index` to the gap, which takes their slots.
    pub(crate) fn take_back_to(&mut self, index: usize) {
        let taken = index.min(self.gap.start)..self.gap.start;
        self.gap.start = taken.start;
        // SAFETY: the length only falls. The range held elements, which now belong to no one else.
        unsafe {
            let len = self.slots().len().min(taken.start);
            self.gap.buffer.as_mut().raw.slots.set_len(len);
            Runs::<T>::new(self.slots(), taken).drop_all(self.slots());
        }
    }
}

impl<T, A: Allocator, S: Storage> Buffer<T, A, S> {
    /// # Safety
    /// As for [`Slots::open_gap`].
    #[inline(always)]
    pub(super) unsafe fn open_gap(&mut self, index: usize, width: usize) {
        // SAFETY: the same contract.
        unsafe { self.raw.slots.open_gap(index, width, Self::SINGLE_EDITS, Self::SIZE) }
    }

    /// # Safety
    /// As for [`Slots::close_gap`].
    #[inline(always)]
    pub(super) unsafe fn close_gap(&mut self, index: usize, width: usize) {
        // SAFETY: the same contract.
        unsafe { self.raw.slots.close_gap(index, width, Self::SINGLE_EDITS, Self::SIZE) }
    }
}

impl<T: Clone, A: Allocator, S: Storage> Buffer<T, A, S> {
    #[inline]
    pub(crate) fn insert_slice(
        &mut self,
        index: usize,
        items: &[T],
    ) -> Result<(), InsertErrorKind> {
        self.admit(index, items.len())?;
        // SAFETY: `admit` has checked the index and made room, and the guard is in place before
        // anything can unwind.
        let mut gap = unsafe {
            self.open_gap(index, items.len());
            GapMut::over(self, index..index + items.len())
        };
        gap.gap.trim_below = 0;
        gap.fill_cloned(items);
        Ok(())
    }
}
