//! The drop guard of every bulk edit.

use core::marker::PhantomData;
use core::mem::ManuallyDrop;
use core::ops::Range;
use core::ptr::{self, NonNull};

use super::Elements;
use super::fill::{clone_into, empty_slots, move_into};
use super::owned::Holder;
use super::run_iter::RunIter;
use super::single::RoomAt;
use crate::allocation::Allocator;
use crate::error::{InsertErrorKind, TryReserveError};
use crate::raw::{Hints, Slots};
use crate::scope_guard::ScopeGuard;
use crate::storage::Storage;

/// Empty slots inside a vector while user code runs. Dropping the guard closes them.
///
/// ```text
/// | elements | start .. end: empty | elements .. total |
/// ```
///
/// Between the guard's calls the vector's length is at most `start`, so leaking the guard only leaks
/// elements. The allocator may run with a longer one, which is put back even if it unwinds.
///
/// With the default `V` it is covariant in `T`, for `Drain`, and so never writes an element.
pub(crate) struct Gap<'a, T, A: Allocator, S: Storage, V = ()> {
    /// Borrowed exclusively for `'a`. Indexes `0..total` are backed.
    owner: NonNull<Elements<T, A, S>>,
    pub(super) start: usize,
    pub(super) end: usize,
    pub(super) total: usize,
    /// Closing the gap counts as a removal, and may give memory back, if it leaves fewer elements.
    trims_below: usize,
    hints: Hints,
    borrow: PhantomData<(&'a Elements<T, A, S>, V)>,
}

/// A [`Gap`] that is invariant in `T`, and so can be filled.
pub(crate) type GapMut<'a, T, A, S> = Gap<'a, T, A, S, fn(T) -> T>;

// SAFETY: the guard stands for `&mut Elements`.
unsafe impl<T: Send, A: Allocator + Send, S: Storage, V> Send for Gap<'_, T, A, S, V> {}
// SAFETY: the guard stands for `&mut Elements`.
unsafe impl<T: Sync, A: Allocator + Sync, S: Storage, V> Sync for Gap<'_, T, A, S, V> {}

// SAFETY: the guard has borrowed the slots exclusively.
unsafe impl<T, A: Allocator, S: Storage, V> Holder for Gap<'_, T, A, S, V> {
    type Storage = S;

    #[inline]
    fn slots(&self) -> &Slots<S> {
        // SAFETY: the guard has borrowed the vector.
        unsafe { self.owner.as_ref().slots() }
    }
}

impl<'a, T, A: Allocator, S: Storage, V> Gap<'a, T, A, S, V> {
    /// Makes a gap of `range`. The elements in it pass to the caller.
    ///
    /// # Safety
    /// `range` must lie within the length, and not end before it starts.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn over(owner: &'a mut Elements<T, A, S>, range: Range<usize>) -> Self {
        let (total, Range { start, end }) = (owner.len(), range);
        // SAFETY: the length only falls.
        unsafe { owner.raw.slots.set_len(start) };
        Self {
            owner: owner.into(),
            start,
            end,
            total,
            trims_below: total,
            hints: Hints::Heard,
            borrow: PhantomData,
        }
    }
}

impl<T, A: Allocator, S: Storage, V> Drop for Gap<'_, T, A, S, V> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the guard has borrowed the vector; `0..total` is backed, and all of it but the
        // gap holds elements.
        let owner = unsafe {
            let owner = self.owner.as_mut();
            owner.raw.slots.set_len(self.total);
            owner.close_gap(self.start, self.end - self.start);
            owner
        };
        owner.trim_if_below(self.trims_below);
    }
}

impl<T, A: Allocator, S: Storage> GapMut<'_, T, A, S> {
    /// The index of the first empty slot.
    #[inline]
    pub(crate) fn start(&self) -> usize {
        self.start
    }

    /// Whether any element follows the gap.
    #[inline]
    pub(crate) fn has_tail(&self) -> bool {
        self.end != self.total
    }

    #[inline]
    pub(super) fn width(&self) -> usize {
        self.end - self.start
    }

    /// Closes a gap that no element follows. Unlike a drop, this links no slide into the program.
    #[inline]
    pub(super) fn close_at_end(self) {
        debug_assert!(!self.has_tail());
        let mut gap = ManuallyDrop::new(self);
        // SAFETY: the guard has borrowed the vector, and the slots before the gap hold elements.
        let owner = unsafe {
            let owner = gap.owner.as_mut();
            owner.raw.slots.set_len(gap.start);
            owner
        };
        owner.trim_if_below(gap.trims_below);
    }

    /// Makes closing the gap count as a removal, because the vector has been longer meanwhile.
    #[inline]
    pub(super) fn trim_on_close(&mut self) {
        self.trims_below = usize::MAX;
    }

    /// By how much the gap can widen without the allocator.
    #[inline]
    pub(super) fn spare(&self) -> usize {
        self.slots().capacity(size_of::<T>()) - self.total
    }

    /// Lends the vector, with a length that covers the gap and what follows it.
    ///
    /// # Safety
    /// `edit` must treat the slots as bits, since some are empty. If it changes the gap, it must
    /// not unwind, and the caller must record the change.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn with_owner<R>(&mut self, edit: impl FnOnce(&mut Elements<T, A, S>) -> R) -> R {
        let hidden_len = self.slots().len();
        // SAFETY: the gap has borrowed the vector, and all of `0..total` is backed. The guard only
        // lowers the length again, even if the allocator unwinds.
        let mut owner = unsafe {
            let owner = self.owner.as_mut();
            owner.raw.slots.set_len(self.total);
            ScopeGuard::new(owner, move |owner| owner.raw.slots.set_len(hidden_len))
        };
        edit(&mut owner)
    }

    /// Makes `spare()` at least `additional`.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) fn make_room(&mut self, additional: usize) -> Result<(), TryReserveError> {
        // SAFETY: making room moves only bits.
        unsafe { self.with_owner(|owner| owner.make_room(additional)) }
    }

    /// Adds `by` slots to the gap.
    ///
    /// # Safety
    /// `by` must be at most `spare()`.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn widen(&mut self, by: usize) {
        let start = self.start;
        // SAFETY: there is room, opening a gap moves only bits and cannot unwind, and the change is
        // recorded below.
        unsafe { self.with_owner(|owner| owner.open_gap(start, by)) };
        self.end += by;
        self.total += by;
    }

    /// Puts the gap behind `index` elements: it slides there if `keeps_width`, and else closes.
    ///
    /// # Safety
    /// There must be that many elements, and the vector's length be no more.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn move_to(&mut self, index: usize, keeps_width: bool) {
        let (start, width) = (self.start, self.width());
        if width != 0 {
            // SAFETY: the gap lies within `total` at both indexes, and the change is recorded below.
            unsafe {
                self.with_owner(|owner| match keeps_width {
                    true => owner.raw.slots.slide_gap(start, index, width, size_of::<T>()),
                    false => owner.close_gap(start, width),
                });
            }
        }
        let kept = if keeps_width { width } else { 0 };
        (self.start, self.end) = (index, index + kept);
        self.total -= width - kept;
    }

    /// Moves all of `items` into the gap, and widens it whenever it is full.
    #[inline]
    pub(crate) fn insert_all(
        &mut self,
        items: &mut impl Iterator<Item = T>,
    ) -> Result<(), TryReserveError> {
        let first_index = self.start;
        while let Some(item) = items.next() {
            if self.width() == 0 {
                self.widen_for_item(items.size_hint().0, self.start - first_index)?;
            }
            // SAFETY: the gap has a slot.
            if !unsafe { self.fill_run(item, items) } {
                break;
            }
        }
        Ok(())
    }

    /// Adds a slot for an item that has come. As far as there is room, it also adds one for each of the
    /// `hinted` items that are to follow, or for those `received` before if they are more.
    #[inline]
    fn widen_for_item(&mut self, hinted: usize, received: usize) -> Result<(), TryReserveError> {
        let (had_room, mut hints) = (self.spare() != 0, self.hints);
        // SAFETY: making room moves only bits.
        let spare = unsafe {
            self.with_owner(|owner| {
                owner.resizer().make_room_for_item(hinted, received, &mut hints)
            })?
        };
        self.hints = hints;
        if !had_room && !self.slots().is_in_block() {
            self.trim_on_close();
        }
        // SAFETY: the width is at most `spare`.
        unsafe { self.widen(hinted.saturating_add(1).max(received).min(spare.get())) };
        Ok(())
    }

    /// Moves items into the gap, from its start. Returns `false` if they ran out first.
    #[inline]
    pub(crate) fn fill(&mut self, items: &mut impl Iterator<Item = T>) -> bool {
        while self.width() != 0 {
            // SAFETY: the gap has a slot.
            if !items.next().is_some_and(|item| unsafe { self.fill_run(item, items) }) {
                return false;
            }
        }
        true
    }

    /// As `fill`, for the gap's first run. It takes the first item, so that no run is looked up in vain.
    ///
    /// # Safety
    /// The gap must have a slot.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn fill_run(&mut self, first: T, items: &mut impl Iterator<Item = T>) -> bool {
        // SAFETY: the gap is backed and empty, so its first run has a slot. Each slot is counted once it
        // has been written.
        unsafe {
            let run = self.slots().first_run(self.start..self.end, size_of::<T>());
            ptr::write(run.first.cast().as_ptr(), first);
            self.start += 1;
            move_into(empty_slots(run, usize::MAX).get_unchecked_mut(1..), items, &mut self.start)
        }
    }

    /// If `count` items are few and have room, inserts them before the gap by single edits, each of which
    /// yields its slot. Returns `false` if the items ran out first.
    #[inline]
    pub(crate) fn insert_few(&mut self, count: usize, items: &mut impl Iterator<Item = T>) -> bool {
        // SAFETY: nothing changes.
        let is_few = unsafe {
            self.with_owner(|owner| {
                owner.slots().is_narrow(count, size_of::<T>()) && count <= owner.spare()
            })
        };
        if !is_few {
            return true;
        }
        for _ in 0..count {
            let Some(item) = items.next() else { return false };
            let start = self.start;
            // SAFETY: there is room at that index. A single edit moves only bits and cannot unwind, and
            // the change is recorded below.
            unsafe { self.with_owner(|owner| _ = RoomAt::new(owner, start).insert(item)) };
            self.start += 1;
            self.end += 1;
            self.total += 1;
        }
        true
    }

    /// Clones as many items as fit into the gap, from its start.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) fn fill_cloned(&mut self, mut items: &[T])
    where
        T: Clone,
    {
        let mut empty = self.start..self.start + items.len().min(self.width());
        // SAFETY: the gap is backed and empty, and `clone_into` counts the slots that it fills.
        unsafe {
            while let Some(run) = self.slots().next_run(&mut empty, size_of::<T>()) {
                let now;
                (now, items) = items.split_at(run.len);
                clone_into(empty_slots(run, usize::MAX), now, &mut self.start);
            }
        }
    }

    /// Drops the elements from `index` to the gap, which takes their slots.
    pub(crate) fn take_back_to(&mut self, index: usize) {
        let taken = index.min(self.start)..self.start;
        self.start = taken.start;
        // SAFETY: the length only falls. The range held elements, which now belong to no one else.
        unsafe {
            let len = self.slots().len().min(taken.start);
            self.owner.as_mut().raw.slots.set_len(len);
            RunIter::<T>::new(self.slots(), taken).drop_all(self.slots());
        }
    }
}

impl<T, A: Allocator, S: Storage> Elements<T, A, S> {
    /// Adds `width` empty slots at `index`.
    ///
    /// # Safety
    /// `index` must be at most the length, and `width` at most `spare()`.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn open_gap(&mut self, index: usize, width: usize) {
        // SAFETY: there is room at that index, and the single edits are those for `T`.
        unsafe { self.raw.slots.open_gap(index, width, Self::SINGLE_EDITS, Self::SIZE) }
    }

    /// Gives memory back, if a gap's closing has left fewer than `len` elements.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn trim_if_below(&mut self, len: usize) {
        if self.len() < len {
            self.trim();
        }
    }

    /// Removes the `width` slots at `index`.
    ///
    /// # Safety
    /// They must lie within the length, and be used no more.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn close_gap(&mut self, index: usize, width: usize) {
        // SAFETY: the slots lie within the length, and the single edits are those for `T`.
        unsafe { self.raw.slots.close_gap(index, width, Self::SINGLE_EDITS, Self::SIZE) }
    }
}

impl<T: Clone, A: Allocator, S: Storage> Elements<T, A, S> {
    #[inline]
    pub(crate) fn insert_slice(
        &mut self,
        index: usize,
        items: &[T],
    ) -> Result<(), InsertErrorKind> {
        self.admit(index, items.len())?;
        if self.slots().is_narrow(items.len(), Self::SIZE) {
            // There is room for them all, so none fails.
            for (index, item) in (index..).zip(items) {
                let item = item.clone();
                self.room_at(index)?.insert(item);
            }
            return Ok(());
        }
        // SAFETY: `admit` has checked the index and made room, and the guard is in place before
        // anything can unwind.
        let mut gap = unsafe {
            self.open_gap(index, items.len());
            GapMut::over(self, index..index + items.len())
        };
        // No element is removed, even if a clone panics.
        gap.trims_below = 0;
        gap.fill_cloned(items);
        Ok(())
    }
}
