//! Adds and removes slots anywhere. This file picks the code for the gap's width, the element's size
//! and the two ends, and `root` then picks the layout.

use core::ptr::NonNull;

use super::Slots;
use super::slide::One;
use crate::geometry::End;
use crate::moves::{AnySize, Bytes, Class, Direct, Like, Moves};
use crate::storage::Storage;
use crate::tuning::IS_CACHELESS;

/// `insert_slot` and `remove_slot`, compiled for one class of elements. Their contracts apply.
pub(crate) struct SingleEdits<S: Storage> {
    pub(crate) insert: unsafe fn(&mut Slots<S>, usize, usize) -> NonNull<u8>,
    pub(crate) remove: unsafe fn(&mut Slots<S>, usize, Option<NonNull<u8>>, usize),
}

impl<S: Storage> SingleEdits<S> {
    /// Called in a constant, this leaves the other classes out of the program.
    pub(crate) const fn for_element<T>() -> Self {
        match size_of::<T>() {
            1.. if IS_CACHELESS => Self::of::<Like<T>>(),
            _ if !Slots::<S>::HAS_SIZED_EDITS => Self::of::<AnySize>(),
            1 => Self::of::<Bytes<1>>(),
            2 => Self::of::<Bytes<2>>(),
            4 => Self::of::<Bytes<4>>(),
            8 => Self::of::<Bytes<8>>(),
            16 => Self::of::<Bytes<16>>(),
            24 => Self::of::<Bytes<24>>(),
            _ => Self::of::<AnySize>(),
        }
    }

    const fn of<C: Class>() -> Self {
        Self { insert: Slots::insert_slot::<C>, remove: Slots::remove_slot::<C> }
    }
}

impl<S: Storage> Slots<S> {
    /// Adds an empty slot at `index`, and returns it.
    ///
    /// # Safety
    /// `index` must be at most the length, and `spare()` not zero.
    #[inline(never)]
    unsafe fn insert_slot<C: Class>(&mut self, index: usize, size: usize) -> NonNull<u8> {
        debug_assert!(index <= self.len && self.spare(size) != 0);
        let size = C::SIZE.unwrap_or(size);
        // SAFETY: there is room at that index, and the two tests rule out what `open` forbids.
        unsafe {
            if Self::EDITS_ENDS_APART && (index == 0 || index == self.len) {
                return self.insert_at_end(index, size);
            }
            if const { C::SIZE.is_some() && !Self::ALWAYS_SUITS_SIZED_EDITS }
                && !self.suits_sized_edits()
            {
                return self.insert_slot::<AnySize>(index, size);
            }
            self.open::<_, C>(index, One, size)
        }
    }

    /// Makes an insertion a push, out of line.
    ///
    /// # Safety
    /// `index` must be 0 or the length, and `spare()` not zero.
    #[inline(never)]
    unsafe fn insert_at_end(&mut self, index: usize, size: usize) -> NonNull<u8> {
        // SAFETY: there is room for one more.
        unsafe { self.lengthen(if index == self.len { End::Back } else { End::Front }, size) }
    }

    /// Removes the slot at `index`, after copying its bits to `removed`.
    ///
    /// # Safety
    /// `index` must be below the length, and its slot be used no more. `removed` must have the room
    /// and the alignment of an element, and be no slot.
    #[inline(never)]
    unsafe fn remove_slot<C: Class>(
        &mut self,
        index: usize,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        debug_assert!(index < self.len);
        let size = C::SIZE.unwrap_or(size);
        // SAFETY: the index has a slot, and the two tests rule out what `close` forbids.
        unsafe {
            if Self::EDITS_ENDS_APART && size != 0 && (index == 0 || index + 1 == self.len) {
                return self.remove_at_end::<C>(index, removed, size);
            }
            if const { C::SIZE.is_some() && !Self::ALWAYS_SUITS_SIZED_EDITS }
                && !self.suits_sized_edits()
            {
                return self.remove_slot::<AnySize>(index, removed, size);
            }
            self.close::<_, C>(index, One, removed, size);
        }
    }

    /// Makes a removal a pop, out of line.
    ///
    /// # Safety
    /// `remove_slot`'s conditions must hold. `index` must be the first or the last, and `size` not 0.
    #[inline(never)]
    unsafe fn remove_at_end<C: Class>(
        &mut self,
        index: usize,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        let end = if index + 1 == self.len { End::Back } else { End::Front };
        // SAFETY: there is an element, and its slot is removed once its bits have been copied.
        unsafe {
            if let Some(removed) = removed {
                Direct::<C>::new(size).one(self.end_slot(end, size), removed);
            }
            self.shorten(end, 1, size);
        }
    }

    /// Adds several empty slots, out of line.
    ///
    /// # Safety
    /// `index` must be at most the length, and `width` from 1 to `spare()`.
    #[inline(never)]
    unsafe fn open_wide(&mut self, index: usize, width: usize, size: usize) {
        // SAFETY: for a width that is not `One`, `open` asks no more.
        unsafe { self.open::<_, AnySize>(index, width, size) };
    }

    /// Removes several slots, out of line.
    ///
    /// # Safety
    /// They must be some, have an element on each side, and be used no more.
    #[inline(never)]
    unsafe fn close_wide(&mut self, index: usize, width: usize, size: usize) {
        // SAFETY: with nothing to copy out, `close` asks no more.
        unsafe { self.close::<_, AnySize>(index, width, None, size) }
    }

    /// Adds `width` empty slots at `index`.
    ///
    /// # Safety
    /// `index` must be at most the length, `width` at most `spare()`, and `single` for these elements.
    #[inline(always)]
    pub(crate) unsafe fn open_gap(
        &mut self,
        index: usize,
        width: usize,
        single: SingleEdits<S>,
        size: usize,
    ) {
        debug_assert!(index <= self.len && width <= self.spare(size));
        // SAFETY: there is room at that index, and neither call is made for no slots.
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
    /// They must lie within the length and be used no more, and `single` be for these elements.
    #[inline(always)]
    pub(crate) unsafe fn close_gap(
        &mut self,
        index: usize,
        width: usize,
        single: SingleEdits<S>,
        size: usize,
    ) {
        debug_assert!(index + width <= self.len);
        // SAFETY: the slots lie within the length. In the last two branches they are some, with an
        // element on each side.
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
}
