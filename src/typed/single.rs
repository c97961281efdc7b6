//! Inserting and removing one element.
//!
//! Room is made before the element is passed in. So an error need not carry it back through each
//! frame, where a debug build would copy it.

use core::mem::MaybeUninit;
use core::ptr::{self, NonNull};

use super::Elements;
use crate::allocation::Allocator;
use crate::bounds;
use crate::error::{InsertErrorKind, TryReserveError};
use crate::geometry::End;
use crate::storage::Storage;

/// A vector whose `spare()` is not zero.
pub(crate) struct Room<'a, T, A: Allocator, S: Storage>(&'a mut Elements<T, A, S>);

/// [`Room`], and an index that is at most the length.
pub(crate) struct RoomAt<'a, T, A: Allocator, S: Storage>(&'a mut Elements<T, A, S>, usize);

/// A vector, and an index that is below its length. Nothing that is done through it can fail.
pub(crate) struct At<'a, T, A: Allocator, S: Storage>(&'a mut Elements<T, A, S>, usize);

impl<'a, T, A: Allocator, S: Storage> At<'a, T, A, S> {
    #[inline]
    pub(crate) fn index(&self) -> usize {
        self.1
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn get(&self) -> &T {
        // SAFETY: the index has an element, which is borrowed with the vector.
        unsafe { self.0.element_unchecked(self.1).as_ref() }
    }

    #[inline]
    pub(crate) fn reborrow(&mut self) -> At<'_, T, A, S> {
        At(self.0, self.1)
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn into_mut(self) -> &'a mut T {
        // SAFETY: the index has an element, which is borrowed exclusively with the vector.
        unsafe { self.0.get_unchecked_mut(self.1) }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn remove(self) -> T {
        let Self(owner, index) = self;
        let remove = Elements::<T, A, S>::SINGLE_EDITS.remove;
        let mut removed_bits = MaybeUninit::<T>::uninit();
        let removed = NonNull::from(&mut removed_bits).cast();
        // SAFETY: the slot holds an element, which is moved out as the slot is removed.
        let element = unsafe {
            remove(&mut owner.raw.slots, index, Some(removed), size_of::<T>());
            ptr::read(removed_bits.as_ptr())
        };
        owner.trim();
        element
    }
}

impl<'a, T, A: Allocator, S: Storage> Room<'a, T, A, S> {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn push(self, end: End, value: T) -> &'a mut T {
        // SAFETY: a `Room` has a spare slot, and that is filled at once.
        unsafe {
            let slot = self.0.raw.slots.lengthen(end, size_of::<T>()).cast::<T>().as_ptr();
            ptr::write(slot, value);
            &mut *slot
        }
    }
}

impl<'a, T, A: Allocator, S: Storage> RoomAt<'a, T, A, S> {
    /// # Safety
    /// `index` must be at most the length, and `spare()` not zero.
    #[inline]
    pub(super) unsafe fn new(owner: &'a mut Elements<T, A, S>, index: usize) -> Self {
        Self(owner, index)
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn insert(self, value: T) -> &'a mut T {
        // SAFETY: a `RoomAt` has a spare slot and a valid index, and the slot is filled at once.
        unsafe {
            let slot = (Elements::<T, A, S>::SINGLE_EDITS.insert)(
                &mut self.0.raw.slots,
                self.1,
                size_of::<T>(),
            )
            .cast::<T>()
            .as_ptr();
            ptr::write(slot, value);
            &mut *slot
        }
    }

    /// As `insert`, but gives the place of the new element.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn insert_and_stay(self, value: T) -> At<'a, T, A, S> {
        RoomAt(self.0, self.1).insert(value);
        At(self.0, self.1)
    }
}

impl<T, A: Allocator, S: Storage> Elements<T, A, S> {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn room(&mut self) -> Result<Room<'_, T, A, S>, TryReserveError> {
        self.make_room(1)?;
        Ok(Room(self))
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn room_at(&mut self, index: usize) -> Result<RoomAt<'_, T, A, S>, InsertErrorKind> {
        self.admit(index, 1)?;
        Ok(RoomAt(self, index))
    }

    /// Checks `index`, and only then makes room for `count` elements there.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) fn admit(&mut self, index: usize, count: usize) -> Result<(), InsertErrorKind> {
        if index > self.len() {
            return Err(InsertErrorKind::OutOfBounds { index, len: self.len() });
        }
        self.make_room(count).map_err(InsertErrorKind::Reserve)
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn pop(&mut self, end: End) -> Option<T> {
        if self.len() == 0 {
            return None;
        }
        // SAFETY: the slot holds an element, and is removed as soon as that has been read.
        let element = unsafe {
            let element = Some(ptr::read(self.raw.slots.end_slot(end, Self::SIZE).cast().as_ptr()));
            self.raw.slots.shorten(end, 1, Self::SIZE);
            element
        };
        self.trim();
        element
    }

    /// Removes the element at `index`, and puts the one at `end` in its place.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    #[track_caller]
    pub(crate) fn swap_remove(&mut self, index: usize, end: End) -> T {
        if index >= self.len() {
            bounds::bad_removal("swap_remove", index, self.len());
        }
        // SAFETY: both slots hold elements, and may be the same. The one at the end is removed as
        // soon as its element has moved.
        unsafe {
            let last = self.raw.slots.end_slot(end, Self::SIZE).cast();
            let slot = self.element_unchecked(index);
            let element = ptr::read(slot.as_ptr());
            slot.copy_from(last, 1);
            self.raw.slots.shorten(end, 1, Self::SIZE);
            self.trim();
            element
        }
    }

    /// The element at `index`, or else the vector again.
    #[inline]
    pub(crate) fn at(&mut self, index: usize) -> Result<At<'_, T, A, S>, &mut Self> {
        if index < self.len() { Ok(At(self, index)) } else { Err(self) }
    }
}
