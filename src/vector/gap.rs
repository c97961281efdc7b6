//! The drop guard of every bulk edit.

use core::marker::PhantomData;
use core::ops::Range;
use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::TieredVec;
use crate::iter::owned::drop_all;
use crate::raw::{Cursor, Fit, RawVec, Slots};
use crate::storage::Storage;
use crate::{InsertError, TryReserveError};

/// Empty slots inside a vector while user code runs. Dropping the guard closes them.
///
/// ```text
/// | elements | start .. end: empty | elements .. total |
/// ```
///
/// Meanwhile the vector's length is at most `start`, so leaking the guard only leaks elements.
///
/// It is covariant in `T`, for `Drain`. A holder that writes elements or lends them mutably must
/// be invariant itself.
pub(crate) struct Gap<'a, T, A: Allocator, S: Storage> {
    /// Borrowed exclusively for `'a`. Indexes `0..total` are backed.
    raw: NonNull<RawVec<T, A, S>>,
    pub(super) start: usize,
    pub(super) end: usize,
    total: usize,
    /// Only an edit that shortens the vector gives memory back.
    len_before: usize,
    borrow: PhantomData<&'a RawVec<T, A, S>>,
}

// SAFETY: the guard stands for `&mut TieredVec`.
unsafe impl<T: Send, A: Allocator + Send, S: Storage> Send for Gap<'_, T, A, S> {}
// SAFETY: the guard stands for `&mut TieredVec`.
unsafe impl<T: Sync, A: Allocator + Sync, S: Storage> Sync for Gap<'_, T, A, S> {}

/// Counts in a register while a loop fills slots, and adds up even if that panics.
struct Tally<'a> {
    total: &'a mut usize,
    count: usize,
}

impl Drop for Tally<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        *self.total += self.count;
    }
}

impl<'a, T, A: Allocator, S: Storage> Gap<'a, T, A, S> {
    /// Makes a gap of `range`. The elements in it pass to the caller.
    ///
    /// # Safety
    /// `range` must lie within the length, and not end before it starts. Elements may be written
    /// through the guard only while `T` is still the vector's own type, and no supertype of it.
    #[inline]
    pub(crate) unsafe fn over(vector: &'a mut TieredVec<T, A, S>, range: Range<usize>) -> Self {
        let total = vector.len();
        // SAFETY: the length only falls.
        unsafe { vector.raw.slots.set_len(range.start) };
        let (raw, Range { start, end }) = (NonNull::from(&mut vector.raw), range);
        Self { raw, start, end, total, len_before: total, borrow: PhantomData }
    }

    /// Opens `width` slots after the last element.
    #[inline]
    pub(super) fn at_back(
        vector: &'a mut TieredVec<T, A, S>,
        width: usize,
    ) -> Result<Self, TryReserveError> {
        let len = vector.len();
        // SAFETY: the range is empty and ends at the length.
        let mut gap = unsafe { Self::over(vector, len..len) };
        gap.reopen(width)?;
        Ok(gap)
    }

    #[inline(always)]
    pub(crate) fn slots(&self) -> &Slots<T, S> {
        // SAFETY: the guard has borrowed the vector.
        unsafe { &self.raw.as_ref().slots }
    }

    /// The indexes of the empty slots.
    pub(crate) fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Whether any element follows the gap.
    pub(crate) fn has_tail(&self) -> bool {
        self.end != self.total
    }

    /// Lends the vector, whole, while the gap is empty.
    fn with_raw<R>(&mut self, edit: impl FnOnce(&mut RawVec<T, A, S>) -> R) -> R {
        assert!(self.start == self.end);
        // SAFETY: the guard has borrowed the vector, and all of `0..total` holds elements. If
        // `edit` unwinds, `drop` runs next.
        unsafe {
            let raw = self.raw.as_mut();
            raw.slots.set_len(self.total);
            let result = edit(raw);
            raw.slots.set_len(self.start);
            result
        }
    }

    /// Widens an empty gap to `width`.
    pub(crate) fn reopen(&mut self, width: usize) -> Result<(), TryReserveError> {
        if width == 0 {
            return Ok(());
        }
        let index = self.start;
        self.with_raw(|raw| {
            raw.make_room(width, Fit::Amortized)?;
            // SAFETY: the index is within the length, and there is room for the width.
            unsafe { raw.slots.open_gap(index, width) };
            Ok(())
        })?;
        self.end += width;
        self.total += width;
        Ok(())
    }

    /// Widens an empty gap for `expected` elements, and up to `guess` if the room is there anyway.
    ///
    /// `expected` comes from a size hint, which may lie, so if the allocator refuses it this
    /// settles for less. One that overflows is an error, as in `Vec`.
    pub(crate) fn reopen_for_hint(
        &mut self,
        expected: usize,
        guess: usize,
    ) -> Result<(), TryReserveError> {
        let width = self.with_raw(|raw| {
            if let Err(error) = raw.make_room(expected, Fit::Amortized) {
                if error == TryReserveError::CapacityOverflow || expected == 1 {
                    return Err(error);
                }
                raw.make_room(1, Fit::Amortized)?;
            }
            Ok(expected.max(guess).min(raw.spare()))
        })?;
        self.reopen(width)
    }

    /// Inserts all of `items` at an empty gap, which opens by at least `step` at a time where there
    /// is room, and by as much as has gone in so far.
    #[inline]
    pub(crate) fn insert_all(
        &mut self,
        items: &mut impl Iterator<Item = T>,
        step: usize,
    ) -> Result<(), InsertError<T>> {
        let first_index = self.start;
        while let Some(item) = items.next() {
            let expected = items.size_hint().0.saturating_add(1);
            if let Err(error) = self.reopen_for_hint(expected, step.max(self.start - first_index)) {
                return Err(InsertError::no_room(item, error));
            }
            self.fill(&mut core::iter::once(item));
            if !self.fill(items) {
                break;
            }
        }
        Ok(())
    }

    /// Moves items into the gap, from its start. Returns `false` if they ran out first.
    #[inline]
    pub(crate) fn fill(&mut self, items: &mut impl Iterator<Item = T>) -> bool {
        // SAFETY: the gap is backed.
        while let Some(run) = unsafe { self.slots().next_run(&mut self.range()) } {
            let mut filled = Tally { total: &mut self.start, count: 0 };
            while filled.count < run.len() {
                let Some(item) = items.next() else { return false };
                // SAFETY: the slot is in the run and empty, and is counted once it is written.
                unsafe { run.cast::<T>().add(filled.count).write(item) };
                filled.count += 1;
            }
        }
        true
    }

    /// Clones as many of `items` into the gap as fit.
    #[inline]
    pub(super) fn fill_from_slice(&mut self, mut items: &[T])
    where
        T: Clone,
    {
        let mut range = self.start..self.end.min(self.start.saturating_add(items.len()));
        // SAFETY: the range is part of the gap, which is backed.
        while let Some(run) = unsafe { self.slots().next_run(&mut range) } {
            let now;
            (now, items) = items.split_at(run.len());
            // SAFETY: the run's slots are empty, so nothing else refers to them.
            let slots = unsafe { core::slice::from_raw_parts_mut(run.as_ptr().cast(), run.len()) };
            clone_into(slots, now, &mut self.start);
        }
    }

    /// Drops the elements from `index` to the gap, which takes their slots.
    pub(crate) fn take_back_to(&mut self, index: usize) {
        let taken = index..self.start;
        self.start = self.start.min(index);
        // SAFETY: the length only falls. The range held elements, which now belong to no one else.
        unsafe {
            let len = self.slots().len().min(self.start);
            self.raw.as_mut().slots.set_len(len);
            drop_all(&mut Cursor::new(taken), self.slots());
        }
    }
}

/// As parameters the slices are known not to overlap, so for `Copy` types this becomes a `memcpy`.
#[inline]
fn clone_into<T: Clone>(slots: &mut [core::mem::MaybeUninit<T>], items: &[T], total: &mut usize) {
    let mut filled = Tally { total, count: 0 };
    for (slot, item) in slots.iter_mut().zip(items) {
        slot.write(item.clone());
        filled.count += 1;
    }
}

impl<T, A: Allocator, S: Storage> Drop for Gap<'_, T, A, S> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the guard has borrowed the vector; `0..total` is backed, and all of it but the
        // gap holds elements.
        unsafe {
            let raw = self.raw.as_mut();
            raw.slots.set_len(self.total);
            if self.start != self.end {
                raw.slots.close_gap(self.start, self.end - self.start, None);
            }
            if raw.slots.len() < self.len_before {
                raw.trim();
            }
        }
    }
}
