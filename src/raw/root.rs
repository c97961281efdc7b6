//! Adds and removes slots anywhere. It picks the code for the size, the ends and the root.

use core::ptr::NonNull;

use super::full::One;
use super::shortcut::Shortcut;
use super::{Dims, Slots};
use crate::geometry::End;
use crate::moves::{ANY_SIZE, Direct, Moves};
use crate::storage::Storage;
use crate::storage::tables::Tables;
use crate::tuning::FAVOURS_SPEED;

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
            _ if !(S::Tables::ROTATES || FAVOURS_SPEED && Dims::<S>::IS_ELASTIC) => {
                Self::of::<ANY_SIZE>()
            }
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
    /// Whether a single edit at an end is a push or a pop. An elastic root relies on that.
    const EDITS_ENDS_APART: bool = FAVOURS_SPEED || Dims::<S>::IS_ELASTIC;

    /// Whether the map is a ring or has the usual widths, as the code for a constant size assumes.
    #[inline(always)]
    fn suits_constants(&self) -> bool {
        let usual = if Dims::<S>::IS_ELASTIC { Shortcut::PLAIN_MARKS } else { Shortcut::ANY_USUAL };
        self.map.shortcut.has(usual) || self.dims().depth() == 0
    }

    /// # Safety
    /// See [`SingleEdits::insert`]. `SIZE` must be `size` or `ANY_SIZE`.
    #[inline(never)]
    unsafe fn insert_slot<const SIZE: usize>(&mut self, index: usize, size: usize) -> NonNull<u8> {
        let size = if SIZE == ANY_SIZE { size } else { SIZE };
        // SAFETY: the same contract.
        unsafe {
            if Self::EDITS_ENDS_APART && (index == 0 || index == self.len) {
                return self.insert_at_end(index, size);
            }
            if const { SIZE != ANY_SIZE } && !self.suits_constants() {
                return self.insert_slot::<ANY_SIZE>(index, size);
            }
            if is_elastic!(self) {
                return self.insert_in_child::<SIZE>(index, size);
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
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        let size = if SIZE == ANY_SIZE { size } else { SIZE };
        // SAFETY: the same contract.
        unsafe {
            if Self::EDITS_ENDS_APART && size != 0 && (index == 0 || index + 1 == self.len) {
                return self.remove_at_end::<SIZE>(index, removed, size);
            }
            if const { SIZE != ANY_SIZE } && !self.suits_constants() {
                return self.remove_slot::<ANY_SIZE>(index, removed, size);
            }
            if is_elastic!(self) {
                return self.remove_in_child::<SIZE>(index, removed, size);
            }
            self.close::<_, SIZE>(index, One, removed, size);
        }
    }

    /// # Safety
    /// As for `remove_slot`, and `index` must be that of the first element or the last.
    #[inline(never)]
    unsafe fn remove_at_end<const SIZE: usize>(
        &mut self,
        index: usize,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        let end = if index + 1 == self.len { End::Back } else { End::Front };
        // SAFETY: there is an element, and its slot is removed once its bits have been copied.
        unsafe {
            if let Some(removed) = removed {
                Direct::<SIZE>::new(size).one(self.end_slot(end, size), removed);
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
        // SAFETY: the same contract.
        unsafe {
            if is_elastic!(self) {
                self.slide_among_children(from, to, width, size)
            } else {
                self.slide_within(from, to, width, size)
            }
        }
    }

    /// # Safety
    /// As for `open`.
    #[inline(never)]
    unsafe fn open_wide(&mut self, index: usize, width: usize, size: usize) {
        // SAFETY: the same contract.
        unsafe {
            if is_elastic!(self) {
                self.open_in_children(index, width, size)
            } else {
                _ = self.open::<_, ANY_SIZE>(index, width, size)
            }
        }
    }

    /// # Safety
    /// As for `close`.
    #[inline(never)]
    unsafe fn close_wide(&mut self, index: usize, width: usize, size: usize) {
        // SAFETY: the same contract.
        unsafe {
            if is_elastic!(self) {
                self.close_in_children(index, width, size)
            } else {
                self.close::<_, ANY_SIZE>(index, width, None, size)
            }
        }
    }
}
