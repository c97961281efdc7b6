//! Adds and removes slots anywhere. This file picks the code for the gap's width and the element's size,
//! and works out which end gives way. The root moves the elements.

use core::ptr::NonNull;

use super::shift::Slide;
use super::storage::{Edits, Memory};
use super::{RawStorage, Slots};
use crate::geometry::{End, Stretch};
use crate::moves::{AnySize, Bytes, Class, Like};
use crate::tables::Tables;
use crate::tuning::{FEWEST_SINGLE_EDITS, IS_FAST, SHORT_ROW_BYTES};

/// [`Edits::open_one`] and [`Edits::close_one`], compiled for one class of elements. Their contracts apply,
/// but the elements need have no size.
pub(crate) struct SingleEdits<S: RawStorage> {
    pub(crate) insert: unsafe fn(&mut Slots<S>, usize, usize) -> NonNull<u8>,
    pub(crate) remove: unsafe fn(&mut Slots<S>, usize, Option<NonNull<u8>>, usize),
}

impl<S: RawStorage> SingleEdits<S> {
    /// Called in a constant, this leaves the other classes out of the program.
    pub(crate) const fn for_element<T>() -> Self {
        match size_of::<T>() {
            0 => Self::COUNTING,
            _ if cfg!(tiered_vec_words) => Self::of::<Like<T>>(),
            _ if !IS_FAST => Self::of::<AnySize>(),
            1 => Self::of::<Bytes<1>>(),
            2 => Self::of::<Bytes<2>>(),
            4 => Self::of::<Bytes<4>>(),
            8 => Self::of::<Bytes<8>>(),
            16 => Self::of::<Bytes<16>>(),
            24 => Self::of::<Bytes<24>>(),
            // That is a map's entry with a `String` and an integer. A tree with left-aligned offsets has a
            // copy for each set of usual widths, which would be too much code for this size.
            32 if !S::Tables::IS_LEFT_ALIGNED => Self::of::<Bytes<32>>(),
            _ => Self::of::<AnySize>(),
        }
    }

    const fn of<C: Class>() -> Self {
        Self { insert: S::Root::open_one::<C>, remove: S::Root::close_one::<C> }
    }

    /// Elements of no size are only counted.
    const COUNTING: Self = Self {
        insert: |slots, _, _| {
            slots.len += 1;
            slots.map.block
        },
        remove: |slots, _, _, _| slots.len -= 1,
    };
}

/// What an insertion or a removal does to a sequence in which the nearer end gives way.
#[derive(Clone, Copy)]
pub(super) struct Edit {
    /// That end.
    pub(super) end: End,
    /// The gap's way between its index and `outside`.
    pub(super) slide: Slide,
    /// The first of the places that the sequence gains or loses at that end.
    pub(super) outside: usize,
    /// The elements' places afterwards.
    pub(super) after: Stretch,
}

/// Shows `edit` the result of [`End::nearer`]. On a microcontroller a branch costs less than the choices
/// that depend on the end, so a single edit gets a copy of its code for each.
#[cfg_attr(tiered_vec_inlines, inline(always))]
fn with_nearer_end<C: Class, R>(
    before: usize,
    after: usize,
    edit: impl FnOnce(End, usize) -> R,
) -> R {
    match End::nearer(before, after) {
        (End::Front, _) if const { !IS_FAST && C::SIZE.is_some() } => edit(End::Front, before),
        (End::Back, _) if const { !IS_FAST && C::SIZE.is_some() } => edit(End::Back, after),
        (end, distance) => edit(end, distance),
    }
}

impl<S: RawStorage> Slots<S> {
    /// Works out the insertion of `width` slots at `index`, has `open` make it, and records it.
    ///
    /// # Safety
    /// `index` must be at most the length, and `width` at most `spare()`. `open` must make the edit, and
    /// claim its new places.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn insert_by<C: Class, R>(
        &mut self,
        index: usize,
        width: usize,
        open: impl FnOnce(&mut Self, Edit) -> R,
    ) -> R {
        with_nearer_end::<C, _>(
            index,
            self.len - index,
            #[cfg_attr(tiered_vec_inlines, inline(always))]
            |end, distance| {
                let after = self.element_places().longer(end, width, self.root_places());
                let outside = self.map.place(after.start, end.pick(0, self.len));
                let slide = Slide { gap: outside, distance, toward: end.opposite() };
                let opened = open(self, Edit { end, slide, outside, after });
                // SAFETY: there was room for the new places, and they have been claimed.
                unsafe { S::Memory::set_places(self, after) };
                opened
            },
        )
    }

    /// Works out the removal of the `width` slots at `index`, has `close` make it, and records it.
    ///
    /// # Safety
    /// The slots must lie within the length. `close` must make the edit, and release the places that it
    /// vacates.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn remove_by<C: Class>(
        &mut self,
        index: usize,
        width: usize,
        close: impl FnOnce(&mut Self, Edit),
    ) {
        with_nearer_end::<C, _>(
            index,
            self.len - width - index,
            #[cfg_attr(tiered_vec_inlines, inline(always))]
            |end, distance| {
                let after = self.element_places().shorter(end, width, self.root_places());
                let outside = self.map.place(self.head, end.pick(0, after.len));
                let slide = Slide { gap: self.map.place(self.head, index), distance, toward: end };
                close(self, Edit { end, slide, outside, after });
                // SAFETY: those are some of the old places, and the others have been released.
                unsafe { S::Memory::set_places(self, after) };
            },
        );
    }

    /// Whether a gap of `width` slots opens and closes faster by single edits than all at once.
    #[inline]
    pub(crate) fn is_narrow(&self, width: usize, size: usize) -> bool {
        if !self.dims().is_row() {
            return width <= S::Root::most_single_edits(self);
        }
        width <= FEWEST_SINGLE_EDITS
            && (self.len * size <= (16 * SHORT_ROW_BYTES) >> (2 * width) || width <= 1)
    }

    /// Adds `width` empty slots at `index`.
    ///
    /// # Safety
    /// `index` must be at most the length, `width` at most `spare()`, and `single` for these elements.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn open_gap(
        &mut self,
        index: usize,
        width: usize,
        single: SingleEdits<S>,
        size: usize,
    ) {
        debug_assert!(index <= self.len && width <= self.spare(size));
        // SAFETY: there is room at that index, for each single edit too. The last branch has some slots.
        unsafe {
            if size == 0 {
                self.len += width;
            } else if width <= 1 || index != 0 && index != self.len && self.is_narrow(width, size) {
                (0..width).for_each(|_| _ = (single.insert)(self, index, size));
            } else {
                S::Root::open(self, index, width, size);
            }
        }
    }

    /// Removes the `width` slots at `index`.
    ///
    /// # Safety
    /// They must lie within the length and be used no more, and `single` be for these elements.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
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
            if width == 0 || size == 0 || index + width == self.len {
                self.shorten(End::Back, width, size);
            } else if index == 0 {
                self.shorten(End::Front, width, size);
            } else if self.is_narrow(width, size) {
                (0..width).for_each(|_| (single.remove)(self, index, None, size));
            } else {
                S::Root::close(self, index, width, size);
            }
        }
    }

    /// Slides the `width` slots at index `from` to index `to`, past the elements between.
    ///
    /// # Safety
    /// Those slots must be empty and not none, and lie within the length at both indexes.
    #[inline]
    pub(crate) unsafe fn slide_gap(&mut self, from: usize, to: usize, width: usize, size: usize) {
        if size != 0 {
            // SAFETY: the elements have a size, and the caller vouches for the rest.
            unsafe { S::Root::slide(self, from, to, width, size) }
        }
    }
}
