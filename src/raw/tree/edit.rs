//! Opens a gap at the nearer end and slides it in, or slides it out and closes it.
//!
//! The gap appears or vanishes in some vacant places, which are its *berth*.

use core::ptr::NonNull;

use super::Tree;
use crate::geometry::{End, Stretch};
use crate::moves::{AnySize, AtOnce, Class, Queue, Schedule};
use crate::raw::edit::Edit;
use crate::raw::place_map::PlaceMap;
use crate::raw::shift::Slide;
use crate::raw::slide::Slider;
use crate::raw::storage::{Edits, Memory};
use crate::raw::{Dims, RawStorage, Slots};
use crate::tuning::{FEWEST_SINGLE_EDITS, IS_FAST, MOST_SINGLE_EDITS, QUEUE_ABOVE_BYTES};

/// Whether the single edits for the class `C` have only the short slide along one tier. They then pass any
/// deeper tree on to those for `AnySize`.
const fn is_for_one_tier<S: RawStorage, C: Class>() -> bool {
    !IS_FAST && (C::SIZE.is_some() || Dims::<S>::MAX_DEPTH == 1)
}

/// Whether the single edits for `AnySize` have that slide too, because no other class is compiled.
const HAS_BOTH_SLIDES: bool = !IS_FAST && !cfg!(tiered_vec_words);

impl<S: RawStorage> Edits<S> for Tree {
    #[inline(never)]
    unsafe fn open_one<C: Class>(slots: &mut Slots<S>, index: usize, size: usize) -> NonNull<u8> {
        debug_assert!(index <= slots.len && slots.spare(size) != 0);
        let size = C::SIZE.unwrap_or(size);
        // SAFETY: there is room at that index. Each branch makes the edit in the layout that it has
        // tested for, and claims the gap's berth.
        unsafe {
            if const { IS_FAST } && (index == 0 || index == slots.len) {
                return slots.insert_at_end(index, size);
            }
            if const { is_for_one_tier::<S, C>() && Dims::<S>::MAX_DEPTH > 1 }
                && slots.dims().depth() > 1
            {
                return Self::open_one::<AnySize>(slots, index, size);
            }
            slots.insert_by::<C, _>(
                index,
                1,
                #[cfg_attr(tiered_vec_inlines, inline(always))]
                |slots, edit| {
                    if slots.stays_flat(edit.slide.distance, size) {
                        slots.map.slide_in_row::<C>(edit.slide, None, size)
                    } else if const { is_for_one_tier::<S, C>() }
                        || const { HAS_BOTH_SLIDES } && slots.dims().depth() == 1
                    {
                        S::Memory::claim(slots, Stretch { start: edit.outside, len: 1 });
                        slots.map.slide_among_leaves::<C>(edit.slide, None, size)
                    } else {
                        slots.slide_one_in::<C>(edit, size)
                    }
                },
            )
        }
    }

    #[inline(never)]
    unsafe fn close_one<C: Class>(
        slots: &mut Slots<S>,
        index: usize,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        debug_assert!(index < slots.len);
        let size = C::SIZE.unwrap_or(size);
        // SAFETY: the index has a slot. Each branch makes the edit in the layout that it has tested for,
        // and releases the gap's berth.
        unsafe {
            if const { IS_FAST } && (index == 0 || index + 1 == slots.len) {
                return slots.remove_at_end::<C>(index, removed, size);
            }
            if const { is_for_one_tier::<S, C>() && Dims::<S>::MAX_DEPTH > 1 }
                && slots.dims().depth() > 1
            {
                return Self::close_one::<AnySize>(slots, index, removed, size);
            }
            slots.remove_by::<C>(
                index,
                1,
                #[cfg_attr(tiered_vec_inlines, inline(always))]
                |slots, edit| {
                    if slots.stays_flat(edit.slide.distance, size) {
                        slots.map.slide_in_row::<C>(edit.slide, removed, size);
                    } else if const { is_for_one_tier::<S, C>() }
                        || const { HAS_BOTH_SLIDES } && slots.dims().depth() == 1
                    {
                        slots.map.slide_among_leaves::<C>(edit.slide, removed, size);
                        S::Memory::release(slots, Stretch { start: edit.outside, len: 1 });
                    } else {
                        slots.slide_one_out::<C>(edit, removed, size);
                    }
                },
            );
        }
    }

    /// Crossing a leaf is far cheaper for a gap of one slot, so the more leaves there are, the more single
    /// edits pay.
    #[inline]
    fn most_single_edits(slots: &Slots<S>) -> usize {
        (FEWEST_SINGLE_EDITS + slots.dims().tier(0).node(slots.len) / 8).min(MOST_SINGLE_EDITS)
    }

    #[inline(never)]
    unsafe fn open(slots: &mut Slots<S>, index: usize, width: usize, size: usize) {
        // SAFETY: there is room for the berth, and see `route`.
        unsafe {
            slots.insert_by::<AnySize, _>(index, width, |slots, edit| {
                if slots.stays_flat(edit.slide.distance, size) {
                    return slots.map.slide_by_runs(edit.slide, width, size);
                }
                let (berth, distance) = slots.route(edit, slots.len, width);
                S::Memory::claim(slots, berth);
                let slide = Slide { gap: berth.start, distance, ..edit.slide };
                slots.map.slide_wide(slide, width, edit.after, size);
            });
        }
    }

    #[inline(never)]
    unsafe fn close(slots: &mut Slots<S>, index: usize, width: usize, size: usize) {
        // SAFETY: the gap lies among the elements, and see `route`.
        unsafe {
            slots.remove_by::<AnySize>(index, width, |slots, edit| {
                if slots.stays_flat(edit.slide.distance, size) {
                    return slots.map.slide_by_runs(edit.slide, width, size);
                }
                let (berth, distance) = slots.route(edit, edit.after.len, width);
                let slide = Slide { distance, ..edit.slide };
                slots.map.slide_wide(slide, width, slots.element_places(), size);
                S::Memory::release(slots, berth);
            });
        }
    }

    #[inline(never)]
    unsafe fn slide(slots: &mut Slots<S>, from: usize, to: usize, width: usize, size: usize) {
        let toward = if to < from { End::Front } else { End::Back };
        let slide =
            Slide { gap: slots.map.place(slots.head, from), distance: from.abs_diff(to), toward };
        // SAFETY: the whole way lies within the length, and so is backed.
        unsafe {
            match slots.stays_flat(slide.distance, size) {
                true => slots.map.slide_by_runs(slide, width, size),
                false => slots.map.slide_wide(slide, width, slots.element_places(), size),
            }
        }
    }
}

impl<S: RawStorage> Slots<S> {
    /// Readies the slots for an edit that moves `distance` elements, and returns whether they are
    /// still flat. A flat tree takes its tiers into use for the first edit that moves any.
    ///
    /// # Safety
    /// The elements must have a size.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn stays_flat(&mut self, distance: usize, size: usize) -> bool {
        if !self.map.is_flat() {
            S::Memory::settle(self);
            return false;
        }
        if const { !S::Memory::IS_ONE_BLOCK } || self.dims().is_row() || distance == 0 {
            return true;
        }
        // SAFETY: the slots are flat. They have tiers and an element to move, and so nodes.
        unsafe { self.start_walking(size) };
        false
    }

    /// Claims the berth of an insertion of one element, and slides its slot in. Returns that slot.
    ///
    /// # Safety
    /// The slots must be settled and not flat, and there must be room for the edit.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn slide_one_in<C: Class>(&mut self, edit: Edit, size: usize) -> NonNull<u8> {
        let (berth, distance) = self.route(edit, self.len, 1);
        let slide = Slide { gap: berth.start, distance, ..edit.slide };
        // SAFETY: there is room for the berth, and see `route`. Once the gap has slid, the berth's
        // slots and the elements' are those of `after`.
        unsafe {
            S::Memory::claim(self, berth);
            self.map.slide_one::<C>(slide, edit.after, None, size)
        }
    }

    /// Slides the slot of a removal out, after copying its bits to `removed`, and releases its berth.
    ///
    /// # Safety
    /// The slots must be settled and not flat, and that slot used no more. `removed` must have the room
    /// and the alignment of an element, and be no slot.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn slide_one_out<C: Class>(
        &mut self,
        edit: Edit,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        let (berth, distance) = self.route(edit, edit.after.len, 1);
        // SAFETY: the gap lies among the elements, so every slot on its way is backed, but for the
        // rest of a child that it crosses whole. It ends in the berth, whose slots are then used no
        // more.
        unsafe {
            let slide = Slide { distance, ..edit.slide };
            self.map.slide_one::<C>(slide, self.element_places(), removed, size);
            S::Memory::release(self, berth);
        }
    }

    /// The berth of an edit's gap of `width` slots, and how many places lie between that and the index.
    /// Without the gap, the sequence has `len` elements.
    ///
    /// The berth is normally just outside them. But if the gap has to pass all the elements in the
    /// root's child at that end, the berth is at that child's far edge. The gap then crosses the
    /// whole child, which only turns it, and so touches none of the vacant places on the way:
    ///
    /// ```text
    /// | a b c d | e f . _ |   ->   | a b c d | _ e f . |
    /// ```
    ///
    /// That turn keeps the elements in their slots, and gives the berth's slots the places next to
    /// them. So what is claimed is one stretch again.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn route(&self, edit: Edit, len: usize, width: usize) -> (Stretch, usize) {
        let Edit { end, outside, slide: Slide { distance, .. }, .. } = edit;
        let (root, child) = (self.root_places(), self.dims().top_tier());
        let vacant = child.within(end.pick(outside + width, root - outside));
        let passes_all = child.places() - vacant <= distance;
        let holds_other_end = vacant > root - len;
        let detour = if passes_all & !holds_other_end { vacant.saturating_sub(width) } else { 0 };
        let start = self.map.place(outside, end.pick(root - detour, detour));
        (Stretch { start, len: width }, distance + detour)
    }
}

impl<S: RawStorage> PlaceMap<S> {
    /// Slides a gap of `width` slots, which must be some, through the root.
    ///
    /// # Safety
    /// The conditions of a slide must hold for the root, which must not be flat, and `backed` be backed.
    #[inline(never)]
    unsafe fn slide_wide(&self, slide: Slide, width: usize, backed: Stretch, size: usize) {
        let (map, is_far, backed) = (*self, backed.len * size > QUEUE_ABOVE_BYTES, Some(backed));
        // SAFETY: the caller vouches for the slide. It reads only offsets, so its moves can wait.
        unsafe {
            if const { cfg!(tiered_vec_prefetches) } && is_far {
                let mut slider = Slider { map, backed, moves: Queue::<AnySize>::new(size) };
                slider.slide_wide(self.root(), slide, width);
                return slider.moves.flush();
            }
            Slider { map, backed, moves: AtOnce::<AnySize>::new(size) }.slide_wide(
                self.root(),
                slide,
                width,
            );
        }
    }
}
