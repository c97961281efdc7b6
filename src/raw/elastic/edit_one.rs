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

use crate::geometry::{End, Stretch};
use crate::hint::cold_path;
use crate::moves::{Class, Direct, Moves};
use crate::raw::Slots;
use crate::raw::slide::Slider;
use crate::raw::translate::PlaceMap;
use crate::storage::Elastic;
use crate::storage::elastic::Child;
use crate::storage::tables::Tables;
use crate::tuning::FAVOURS_SPEED;

impl Slots<Elastic> {
    /// Adds an empty slot at `index`, and returns it.
    ///
    /// # Safety
    /// `index` must lie between 0 and the length, both excluded, and `spare()` must not be zero.
    /// If `FAVOURS_SPEED` and `C` has a size, the map must have the shortcut `USUAL_CHILDREN`.
    #[inline(always)]
    pub(in crate::raw) unsafe fn open_one_in_children<C: Class>(
        &mut self,
        index: usize,
        size: usize,
    ) -> NonNull<u8> {
        self.settle();
        // SAFETY: the index has a claimed place. Its child has room for one more position, and the
        // gap goes from there to the index, through the child's own leaves.
        unsafe {
            let (number, within, child) = self.find_with_room::<C>(index, size);
            let mut slider = self.slider::<C>(size);
            let (map, leaves) = (slider.map, slider.map.dims.tier(0));
            let (end, distance) = End::nearer(within, child.count - within);
            if map.vacant(child, end) == 0 {
                cold_path();
                self.widen(child, end, 1);
            }
            let (longer, toward) = (map.longer(child, end, 1), end.opposite());
            let mut gap = map.dims.tier(1).rotate(longer.start, end.pick(0, child.count));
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
            self.record_edit(map, number, longer, 1, size);
            slot
        }
    }

    /// Removes the slot at `index`, after copying its bits to `removed`.
    ///
    /// # Safety
    /// `index` must have an element on each side, and its slot be used no more. `removed` must have
    /// the room and the alignment of an element, and be no slot. If `FAVOURS_SPEED` and `C` has a
    /// size, the map must have the shortcut `USUAL_CHILDREN`.
    #[inline(always)]
    pub(in crate::raw) unsafe fn close_one_in_children<C: Class>(
        &mut self,
        index: usize,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        self.settle();
        let mut slider = self.slider::<C>(size);
        let (map, leaves) = (slider.map, slider.map.dims.tier(0));
        // SAFETY: the index has a claimed place, and the gap goes from there to its child's nearer
        // end, through that child's own leaves. A child with one element is an outermost one, so
        // this one keeps some.
        unsafe {
            let (number, within) = map.find_to_edit(self.head, index);
            let (child, gap) = (map.child(number), map.position(number, within));
            let (end, distance) = End::nearer(within, child.count - 1 - within);
            if let Some(removed) = removed {
                slider.moves.one(map.slot_at(gap, size), removed);
            }
            let in_leaf = distance.min(leaves.within(end.pick(gap, !gap)));
            let hole = slider.in_leaf(gap, in_leaf, end);
            let rings = map.dims.tier(1);
            let mut door = rings.rotate(gap, end.step(in_leaf + 1, rings.places()));
            slider.cross_leaves(hole, &mut door, leaves.nodes_for(distance - in_leaf), end);
            let shorter = map.shorter(child, end, 1);
            if map.vacant(shorter, end) == 0 {
                cold_path();
                self.narrow(child, end, 1);
            }
            self.record_edit(map, number, shorter, -1, size);
        }
    }

    /// The number of the child that has `index`, how far in that lies, and the child, which has
    /// fewer than `most` elements.
    ///
    /// # Safety
    /// The claims must be settled, and `index` below the length. If `FAVOURS_SPEED` and `C` has a
    /// size, the map must have the shortcut `USUAL_CHILDREN`.
    #[inline(always)]
    pub(super) unsafe fn find_with_room<C: Class>(
        &mut self,
        index: usize,
        size: usize,
    ) -> (usize, usize, Child) {
        debug_assert!(self.is_settled());
        loop {
            let map = self.slider::<C>(size).map;
            // SAFETY: the index has a claimed place, and a child is split only if it is full.
            unsafe {
                let (number, within) = map.find_to_edit(self.head, index);
                let child = map.child(number);
                if child.count < map.dims.most() {
                    return (number, within, child);
                }
                self.split(number, size);
            }
        }
    }

    #[inline(always)]
    pub(super) fn slider<C: Class>(&self, size: usize) -> Slider<Elastic, Direct<C>> {
        let map = match const { FAVOURS_SPEED && C::SIZE.is_some() } {
            true => self.map.assume_usual_children(size),
            false => self.map,
        };
        Slider { map, backed: None, moves: Direct::new(size) }
    }

    /// Records an edit that has changed the count of a child by `change`. The marks on its shorter
    /// side give way, and the length follows.
    ///
    /// # Safety
    /// `map` must be a copy of the field, and the claims have been settled before the edit. `child`
    /// must be what the child with this number has become, whole and not empty. The magnitude of
    /// `change` must be less than `fewest`.
    #[inline(always)]
    pub(super) unsafe fn record_edit(
        &mut self,
        mut map: PlaceMap<Elastic>,
        number: usize,
        child: Child,
        change: isize,
        size: usize,
    ) {
        debug_assert!(change.unsigned_abs() < map.dims.fewest() && child.count != 0);
        let directory = *map.directory();
        let (before, after) = (number - directory.first, directory.end - 1 - number);
        let (side, passed) = End::nearer(before, after);
        let start = self.head.wrapping_add_signed(side.pick(-change, 0));
        // SAFETY: those are the marks of one side of the child. The
        // margin is wider than `fewest`, and `regroup` mends whatever is no longer in range.
        unsafe {
            map.set_start(number, child.start);
            let first = side.pick(directory.first, number + 1);
            map.shift_marks(first, passed + 1, side.pick(-change, change) as u32);
            self.set_element_places(Stretch { start, len: self.len.wrapping_add_signed(change) });

            let is_small = (change < 0) & (passed != 0) & (child.count < map.dims.fewest());
            match directory.credit.checked_sub(change.unsigned_abs()) {
                Some(credit) if !is_small => self.map.tables.directory.credit = credit,
                _ => self.regroup(size),
            }
        }
    }
}

impl<M: Moves> Slider<Elastic, M> {
    /// Slides the gap at the position `gap` the shorter way round its leaf, and returns the slot
    /// where it ends.
    ///
    /// # Safety
    /// The gap and the distance must lie in one attached leaf.
    #[inline(always)]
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
    #[inline(always)]
    unsafe fn cross_leaf(&mut self, door: &mut usize, toward: End) -> NonNull<u8> {
        let dims = self.map.dims;
        let (leaves, rings) = (dims.tier(0), dims.tier(1));
        // SAFETY: the leaf is attached, so it has slots and an offset.
        unsafe {
            let slot = self.map.slot_at(*door, self.moves.size());
            let leaf = leaves.node(*door);
            self.map.tables.turn(&dims, leaves, leaf, toward.step(1, leaves.places()));
            *door = rings.rotate(*door, toward.step(leaves.places(), rings.places()));
            slot
        }
    }

    /// Crosses `count` leaves, each of which gives the element at its door to the one before.
    /// Returns the slot where the gap ends.
    ///
    /// # Safety
    /// The leaves must be attached, and unless they are none, `door` be the first position of the
    /// first. `hole` must be an empty slot in none of them.
    #[inline(always)]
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
