//! Appending many elements, a run at a time.

use core::iter;
use core::mem::MaybeUninit;
use core::ops::RangeBounds;
use core::ptr::NonNull;

use super::Elements;
use super::fill::{clone_into, empty_slots, move_into};
use super::run_iter::typed;
use crate::allocation::Allocator;
use crate::bounds;
use crate::error::{InsertError, TryReserveError};
use crate::geometry::End;
use crate::raw::Hints;
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> Elements<T, A, S> {
    /// Up to `limit` empty slots after the last element, and the length, to be raised as they fill.
    ///
    /// # Safety
    /// `spare()` must not be zero. The length may only rise, over slots that have been filled.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn vacant_run(&mut self, limit: usize) -> (&mut [MaybeUninit<T>], &mut usize) {
        // SAFETY: the run is backed, empty and within the capacity.
        unsafe {
            let slots = &mut self.raw.slots;
            (empty_slots(slots.vacant_run(Self::SIZE), limit), slots.len_mut())
        }
    }

    #[inline]
    pub(crate) fn extend(
        &mut self,
        mut items: impl Iterator<Item = T>,
    ) -> Result<(), InsertError<T>> {
        let mut hints = Hints::Heard;
        while let Some(item) = items.next() {
            let (at_least, at_most) = items.size_hint();
            if let Err(error) = self.resizer().make_room_for_item(at_least, 0, &mut hints) {
                return Err(InsertError::no_room(item, error));
            }
            // SAFETY: there is room for the item, whose slot is filled at once. `move_into` counts
            // the slots that it fills.
            unsafe {
                let slot = match self.slots().has_short_ends() {
                    true => self.raw.slots.lengthen(End::Back, Self::SIZE),
                    false => self.lengthen_out_of_line(),
                };
                slot.cast().write(item);
                if at_most != Some(0) && self.spare() != 0 {
                    let (slots, len) = self.vacant_run(usize::MAX);
                    if !move_into(slots, &mut items, len) {
                        break;
                    }
                }
            }
        }
        Ok(())
    }

    /// Keeps `extend` small enough to be inlined where it gets one item at a time, as in `unzip`.
    ///
    /// # Safety
    /// `spare()` must not be zero, and the slot must be filled at once.
    #[inline(never)]
    unsafe fn lengthen_out_of_line(&mut self) -> NonNull<u8> {
        // SAFETY: there is room for one more.
        unsafe { self.raw.slots.lengthen(End::Back, Self::SIZE) }
    }

    /// Appends `count` results of `make`.
    #[inline]
    pub(crate) fn extend_with(
        &mut self,
        mut count: usize,
        make: impl FnMut() -> T,
    ) -> Result<(), TryReserveError> {
        self.make_room(count)?;
        let mut items = iter::repeat_with(make);
        while count != 0 {
            // SAFETY: there is room for `count`, and `move_into` counts the slots that it fills.
            let (slots, len) = unsafe { self.vacant_run(count) };
            count -= slots.len();
            move_into(slots, &mut items, len);
        }
        Ok(())
    }
}

impl<T: Clone, A: Allocator, S: Storage> Elements<T, A, S> {
    #[inline]
    pub(crate) fn extend_from_slice(&mut self, mut items: &[T]) -> Result<(), TryReserveError> {
        self.make_room(items.len())?;
        while !items.is_empty() {
            // SAFETY: there is room for the items, and `clone_into` counts the slots that it fills.
            let (slots, len) = unsafe { self.vacant_run(items.len()) };
            let now;
            (now, items) = items.split_at(slots.len());
            clone_into(slots, now, len);
        }
        Ok(())
    }

    /// Appends clones of the `count` elements in `runs`.
    #[inline]
    pub(crate) fn extend_from_runs<'r>(
        &mut self,
        runs: impl Iterator<Item = &'r [T]>,
        count: usize,
    ) -> Result<(), TryReserveError>
    where
        T: 'r,
    {
        self.make_room(count)?;
        runs.into_iter().try_for_each(|run| self.extend_from_slice(run))
    }

    #[inline]
    #[track_caller]
    pub(crate) fn extend_from_within(
        &mut self,
        source: impl RangeBounds<usize>,
    ) -> Result<(), TryReserveError> {
        let mut source = bounds::range(source, self.len());
        self.make_room(source.len())?;
        // SAFETY: the range holds elements. There is room, so appending moves none of them, and
        // writes only to other slots.
        unsafe {
            while let Some(run) = self.slots().next_run(&mut source, Self::SIZE) {
                self.extend_from_slice(typed(run).as_ref())?;
            }
        }
        Ok(())
    }
}
