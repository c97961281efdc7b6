//! Adds or removes one slot, at the cost of the elements up to its child's nearer end.
//!
//! Only the leaf with the index has elements shifted. Each of the others turns, and passes one on.
//! That goes for the leaf at the child's end too, as its other slots are vacant.
//!
//! ```text
//! | . . a b | c d e f | g h i j | k l m n | ...      an insertion before i, nearer the front
//! | . a b _ | c d e f | g h i j |                    the end leaf turns, and no element moves
//! | . a b c | d e f _ | g h i j |                    c moves, and the next leaf turns
//! | . a b c | d e f g | h _ i j |                    g moves, and h is shifted
//! ```

use core::ptr::NonNull;

use super::Children;
use super::lookup::USUAL;
use super::tables::Child;
use crate::geometry::{End, Stretch};
use crate::hint::cold_path;
use crate::moves::{AnySize, AtOnce, Class, Schedule};
use crate::raw::place_map::PlaceMap;
use crate::raw::slide::Slider;
use crate::raw::storage::{Edits, Memory};
use crate::raw::{Elastic, InLeaves, Slots};
use crate::tables::Tables;
use crate::tuning::{ELASTIC_SINGLE_EDITS, IS_FAST};

impl Edits<Elastic> for Children {
    #[inline(never)]
    unsafe fn open_one<C: Class>(
        slots: &mut Slots<Elastic>,
        index: usize,
        size: usize,
    ) -> NonNull<u8> {
        debug_assert!(index <= slots.len && slots.spare(size) != 0);
        let size = C::SIZE.unwrap_or(size);
        // SAFETY: there is room at that index, and each branch assumes only what it has tested.
        unsafe {
            if index == 0 || index == slots.len {
                slots.insert_at_end(index, size)
            } else if slots.map.is_flat() {
                slots.insert_by::<C, _>(
                    index,
                    1,
                    #[cfg_attr(tiered_vec_inlines, inline(always))]
                    |slots, edit| slots.map.slide_in_row::<C>(edit.slide, None, size),
                )
            } else if const { !IS_FAST || C::SIZE.is_none() } {
                slots.open_one_in_child::<C>(slots.map, index, size)
            } else if slots.map.knows(USUAL) {
                slots.open_one_in_child::<C>(slots.map.assume_usual(size), index, size)
            } else {
                Self::open_one::<AnySize>(slots, index, size)
            }
        }
    }

    #[inline(never)]
    unsafe fn close_one<C: Class>(
        slots: &mut Slots<Elastic>,
        index: usize,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        debug_assert!(index < slots.len);
        let size = C::SIZE.unwrap_or(size);
        // SAFETY: the index has a slot, and each branch assumes only what it has tested.
        unsafe {
            if index == 0 || index + 1 == slots.len {
                slots.remove_at_end::<C>(index, removed, size);
            } else if slots.map.is_flat() {
                slots.remove_by::<C>(
                    index,
                    1,
                    #[cfg_attr(tiered_vec_inlines, inline(always))]
                    |slots, edit| _ = slots.map.slide_in_row::<C>(edit.slide, removed, size),
                );
            } else if const { !IS_FAST || C::SIZE.is_none() } {
                slots.close_one_in_child::<C>(slots.map, index, removed, size);
            } else if slots.map.knows(USUAL) {
                slots.close_one_in_child::<C>(slots.map.assume_usual(size), index, removed, size);
            } else {
                Self::close_one::<AnySize>(slots, index, removed, size);
            }
        }
    }

    #[inline]
    fn most_single_edits(_: &Slots<Elastic>) -> usize {
        ELASTIC_SINGLE_EDITS
    }

    #[inline]
    unsafe fn open(slots: &mut Slots<Elastic>, index: usize, width: usize, size: usize) {
        // SAFETY: there is room at that index, and each arm is for its own layout.
        unsafe {
            match slots.map.is_flat() {
                true => slots.insert_by::<AnySize, _>(index, width, |slots, edit| {
                    slots.map.slide_by_runs(edit.slide, width, size);
                }),
                false => slots.open_wide(index, width, size),
            }
        }
    }

    #[inline]
    unsafe fn close(slots: &mut Slots<Elastic>, index: usize, width: usize, size: usize) {
        // SAFETY: the slots lie within the length, and each arm is for its own layout.
        unsafe {
            match slots.map.is_flat() {
                true => slots.remove_by::<AnySize>(index, width, |slots, edit| {
                    slots.map.slide_by_runs(edit.slide, width, size);
                }),
                false => slots.close_wide(index, width, size),
            }
        }
    }

    /// From far away, the gap closes and opens again.
    #[inline]
    unsafe fn slide(slots: &mut Slots<Elastic>, from: usize, to: usize, width: usize, size: usize) {
        // SAFETY: the gap lies within the length at both indexes, and closing it leaves room to open it.
        // Otherwise the elements that it passes, and the slots that they go to, lie within the length.
        unsafe {
            if !slots.map.is_flat() && from.abs_diff(to) > slots.farthest_slide(width) {
                slots.close_wide(from, width, size);
                slots.open_wide(to, width, size);
            } else if to < from {
                slots.copy_within(to..from, to + width, size);
            } else {
                slots.copy_within(from + width..to + width, from, size);
            }
        }
    }
}

impl Slots<Elastic> {
    /// Adds an empty slot at `index`, and returns it.
    ///
    /// # Safety
    /// `map` must be a copy of the field. `index` must lie between 0 and the length, both excluded, and
    /// `spare()` must not be zero.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn open_one_in_child<C: Class>(
        &mut self,
        map: PlaceMap<Elastic>,
        index: usize,
        size: usize,
    ) -> NonNull<u8> {
        InLeaves::settle(self);
        // SAFETY: the index has a claimed place. Its child has room for one more position, and the
        // gap goes from there to the index, through the child's own leaves.
        unsafe {
            let (number, within, child) = self.find_with_room(&map, index, size);
            let mut slider = map.slider::<C>(size);
            let leaves = map.dims.tier(0);
            let (end, distance) = End::nearer(within, child.count - within);
            if map.vacant(child, end) == 0 {
                cold_path();
                self.widen(child, end, 1);
            }
            let (longer, toward) = (map.longer(child, end, 1), end.opposite());
            let mut gap = map.dims.tier(1).advance(longer.start, end.pick(0, child.count));
            // From here on, it is as if the gap started at the outer edge of its leaf.
            let from_edge = distance + leaves.within(end.pick(gap, !gap));
            let slot = if from_edge < leaves.places() {
                slider.in_leaf(gap, distance, toward)
            } else {
                gap = leaves.base(gap) + end.pick(0, leaves.places() - 1);
                let hole = slider.cross_leaf(&mut gap, toward);
                let hole = slider.cross_leaves(hole, &mut gap, leaves.node(from_edge) - 1, toward);
                slider.moves.one(map.slot_at(gap, size), hole);
                slider.in_leaf(gap, leaves.within(from_edge), toward)
            };
            self.record_edit(&map, number, longer, 1, size);
            slot
        }
    }

    /// Removes the slot at `index`, after copying its bits to `removed`.
    ///
    /// # Safety
    /// `index` must have an element on each side, and its slot be used no more. `removed` must have
    /// the room and the alignment of an element, and be no slot. `map` must be a copy of the field.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn close_one_in_child<C: Class>(
        &mut self,
        map: PlaceMap<Elastic>,
        index: usize,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        InLeaves::settle(self);
        let mut slider = map.slider::<C>(size);
        let leaves = map.dims.tier(0);
        // SAFETY: the index has a claimed place, and the gap goes from there to its child's nearer
        // end, through that child's own leaves. A child with one element is an outermost one, so
        // this one keeps some.
        unsafe {
            let (number, within) = map.find(self.head + index);
            let (child, gap) = (map.child(number), map.position(number, within));
            let (end, distance) = End::nearer(within, child.count - 1 - within);
            if let Some(removed) = removed {
                slider.moves.one(map.slot_at(gap, size), removed);
            }
            let in_leaf = distance.min(leaves.within(end.pick(gap, !gap)));
            let hole = slider.in_leaf(gap, in_leaf, end);
            let rings = map.dims.tier(1);
            let mut door = rings.advance(gap, end.step(in_leaf + 1, rings.places()));
            slider.cross_leaves(hole, &mut door, leaves.nodes_for(distance - in_leaf), end);
            let shorter = map.shorter(child, end, 1);
            if map.vacant(shorter, end) == 0 {
                cold_path();
                self.narrow(child, end, 1);
            }
            self.record_edit(&map, number, shorter, -1, size);
        }
    }

    /// The number of the child that has `index`, how far in that lies, and the child, which has
    /// fewer than `most` elements.
    ///
    /// # Safety
    /// The claims must be settled, and `index` below the length. `map` must be a copy of the field.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn find_with_room(
        &mut self,
        map: &PlaceMap<Elastic>,
        index: usize,
        size: usize,
    ) -> (usize, usize, Child) {
        debug_assert!(self.is_settled());
        loop {
            // SAFETY: the index has a claimed place, and a child is split only if it is full.
            unsafe {
                let (number, within) = map.find(self.head + index);
                let child = map.child(number);
                if child.count < map.dims.most() {
                    return (number, within, child);
                }
                self.split(number, size);
            }
        }
    }

    /// Records an edit that has changed the count of a child by `change`. The marks on its shorter
    /// side give way, and the length follows.
    ///
    /// # Safety
    /// `map` must be a copy of the field, and the claims have been settled before the edit. `child`
    /// must be what the child with this number has become, whole and not empty. The magnitude of
    /// `change` must be less than `fewest`.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn record_edit(
        &mut self,
        map: &PlaceMap<Elastic>,
        number: usize,
        child: Child,
        change: isize,
        size: usize,
    ) {
        debug_assert!(change.unsigned_abs() < map.dims.fewest() && child.count != 0);
        // SAFETY: the map is not flat.
        let directory = unsafe { map.directory() };
        let (before, after) = (number - directory.first, directory.end - 1 - number);
        let (side, passed) = End::nearer(before, after);
        let start = self.head.wrapping_add_signed(side.pick(-change, 0));
        // SAFETY: those are the marks of one side of the child. The
        // margin is wider than `fewest`, and `regroup` mends whatever is no longer in range.
        unsafe {
            map.set_start(number, child.start);
            let first = side.pick(directory.first, number + 1);
            map.shift_marks(first, passed + 1, side.pick(-change, change) as u32);
            InLeaves::set_places(
                self,
                Stretch { start, len: self.len.wrapping_add_signed(change) },
            );

            let is_small = (change < 0) & (passed != 0) & (child.count < map.dims.fewest());
            match directory.credit.checked_sub(change.unsigned_abs()) {
                Some(credit) if !is_small => self.directory_mut().credit = credit,
                _ => self.regroup(size),
            }
        }
    }
}

impl PlaceMap<Elastic> {
    #[inline]
    pub(super) fn slider<C: Class>(self, size: usize) -> Slider<Elastic, AtOnce<C>> {
        Slider { map: self, backed: None, moves: AtOnce::new(size) }
    }
}

impl<M: Schedule> Slider<Elastic, M> {
    /// Slides the gap at the position `gap` the shorter way round its leaf, and returns the slot
    /// where it ends.
    ///
    /// # Safety
    /// The gap and the distance must lie in one attached leaf.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn in_leaf(&mut self, gap: usize, distance: usize, toward: End) -> NonNull<u8> {
        let (dims, ring) = (self.map.dims, self.map.ring_around(gap));
        // SAFETY: every slot of an attached leaf may be moved, so the conditions of a slide hold
        // for either way round.
        unsafe {
            let (leaf, inner) =
                self.enter(&dims, ring.node, dims.tier(0), gap, (distance, toward), 1);
            self.among_slots(leaf, inner)
        }
    }

    /// Turns the leaf that is entered at `door`, whose slot so becomes the one at its far edge.
    /// Moves `door` on to the next leaf.
    ///
    /// # Safety
    /// `door` must be the first position of an attached leaf, going `toward` that end.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn cross_leaf(&mut self, door: &mut usize, toward: End) -> NonNull<u8> {
        let dims = self.map.dims;
        let (leaves, rings) = (dims.tier(0), dims.tier(1));
        // SAFETY: the leaf is attached, so it has slots and an offset.
        unsafe {
            let slot = self.map.slot_at(*door, self.moves.size());
            let leaf = leaves.node(*door);
            self.map.tables().turn(&dims, leaves, leaf, toward.step(1, leaves.places()));
            *door = rings.advance(*door, toward.step(leaves.places(), rings.places()));
            slot
        }
    }

    /// Crosses `count` leaves, each of which gives the element at its door to the one before.
    /// Returns the slot where the gap ends.
    ///
    /// # Safety
    /// The leaves must be attached, and unless they are none, `door` be the first position of the
    /// first. `hole` must be an empty slot in none of them.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn cross_leaves(
        &mut self,
        mut hole: NonNull<u8>,
        door: &mut usize,
        count: usize,
        toward: End,
    ) -> NonNull<u8> {
        for _ in 0..count {
            // SAFETY: `cross_leaf` leaves `door` at the next leaf's first position, and the slot
            // that it returns differs from `hole`.
            unsafe {
                let met = self.cross_leaf(door, toward);
                self.moves.one(met, hole);
                hole = met;
            }
        }
        hole
    }
}
