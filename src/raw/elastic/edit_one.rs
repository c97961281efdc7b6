//! Adds or removes one slot, at the cost of the elements up to its child's nearer end.
//!
//! Only the leaf with the index has elements shifted. Each of the others turns, and passes one on.
//! That goes for the leaf at the child's end too, as its other slots are vacant.

use core::ptr::NonNull;

use crate::geometry::{End, Stretch};
use crate::hint::cold_path;
use crate::moves::scan::prefetch_pays;
use crate::moves::{ANY_SIZE, Direct, Moves, prefetch};
use crate::raw::Slots;
use crate::raw::slide::{Slide, Slider};
use crate::raw::translate::PlaceMap;
use crate::storage::Storage;
use crate::storage::elastic::Child;
use crate::storage::tables::Tables;

/// The processor finds the lines between the edges of this many parts of a shift. More cost time.
const PREFETCHED_PARTS: usize = 4;

impl<S: Storage> Slots<S> {
    /// # Safety
    /// As for `insert_slot`, with an index that is neither 0 nor the length. Unless `SIZE` is
    /// `ANY_SIZE`, the map must have the shortcut `PLAIN_MARKS`.
    #[inline(always)]
    pub(in crate::raw) unsafe fn insert_in_child<const SIZE: usize>(
        &mut self,
        index: usize,
        size: usize,
    ) -> NonNull<u8> {
        self.settle();
        // SAFETY: the index has a claimed place. Its child has room for one more position, and the
        // gap goes from there to the index, through the child's own leaves.
        unsafe {
            let (number, within, child) = self.find_with_room::<SIZE>(index, size);
            let mut slider = self.slider::<SIZE>(size);
            let (map, leaves) = (slider.map, slider.map.dims.tier(0));
            let (end, distance) = End::nearer(within, child.count - within);
            if prefetch_pays(self.len * size) {
                slider.prefetch_shift(map.position(number, within));
            }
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

    /// # Safety
    /// As for `remove_slot`, with an index that is neither the first nor the last. Unless `SIZE` is
    /// `ANY_SIZE`, the map must have the shortcut `PLAIN_MARKS`.
    #[inline(always)]
    pub(in crate::raw) unsafe fn remove_in_child<const SIZE: usize>(
        &mut self,
        index: usize,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        self.settle();
        let mut slider = self.slider::<SIZE>(size);
        let (map, leaves) = (slider.map, slider.map.dims.tier(0));
        // SAFETY: this is `insert_in_child` backward. A child with one element is an outermost one,
        // so this one keeps some.
        unsafe {
            let (number, within) = map.find_to_edit(self.head, index);
            let (child, gap) = (map.child(number), map.position(number, within));
            let (end, distance) = End::nearer(within, child.count - 1 - within);
            if prefetch_pays(self.len * size) {
                slider.prefetch_shift(gap);
            }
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
    /// The claims must be settled, and `index` below the length. For `SIZE`, see above.
    #[inline(always)]
    pub(super) unsafe fn find_with_room<const SIZE: usize>(
        &mut self,
        index: usize,
        size: usize,
    ) -> (usize, usize, Child) {
        loop {
            let map = self.slider::<SIZE>(size).map;
            // SAFETY: the same contract.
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
    pub(super) fn slider<const SIZE: usize>(&self, size: usize) -> Slider<S, Direct<SIZE>> {
        let map = match SIZE {
            ANY_SIZE => self.map,
            _ => self.map.assume_plain(size),
        };
        Slider { map, backed: Stretch::EMPTY, moves: Direct::new(size) }
    }

    /// Books an edit that has changed the count of a child by `change`. The marks on its shorter
    /// side give way, and the length follows.
    ///
    /// # Safety
    /// `map` must be a copy of the field, the claims have been settled before the edit, and `child`
    /// be what the child with this number has become, as `child.rs` requires. It must not be empty,
    /// and `change` must be less than `fewest`.
    #[inline(always)]
    pub(super) unsafe fn record_edit(
        &mut self,
        mut map: PlaceMap<S>,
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
                Some(credit) if !is_small => self.map.tables.directory_mut().credit = credit,
                _ => self.regroup(size),
            }
        }
    }
}

/// These take positions in attached leaves, and return the slot where the gap ends.
impl<S: Storage, M: Moves> Slider<S, M> {
    /// Asks for the slots between `position` and the nearer edge of its leaf, which will be shifted.
    ///
    /// # Safety
    /// See above.
    #[inline(always)]
    unsafe fn prefetch_shift(&self, position: usize) {
        let (leaves, size) = (self.map.dims.tier(0), self.moves.size());
        let (end, count) = End::nearer(leaves.within(position), leaves.within(!position));
        let first = end.pick(position - count, position);
        for part in 0..=PREFETCHED_PARTS {
            let edge = first + count * part / PREFETCHED_PARTS;
            debug_assert_eq!(leaves.node(edge), leaves.node(position));
            // SAFETY: the edge lies in the same leaf.
            prefetch(unsafe { self.map.slot_at(edge, size) }.as_ptr());
        }
    }

    /// # Safety
    /// The gap and the distance must lie in one leaf.
    #[inline(always)]
    unsafe fn in_leaf(&mut self, gap: usize, distance: usize, toward: End) -> NonNull<u8> {
        let (dims, ring) = (self.map.dims, self.map.ring_around(gap));
        // SAFETY: the caller's promise.
        unsafe {
            let slide = Slide { gap, distance, toward };
            let (leaf, inner) = self.enter(&dims, ring.node, dims.tier(0), slide, 1);
            self.among_slots(leaf, inner)
        }
    }

    /// Turns the leaf that is entered at `door`, whose slot so becomes the one at its far edge.
    /// Moves `door` on to the next leaf.
    ///
    /// # Safety
    /// `door` must be the first position of a leaf, going `toward` that end.
    #[inline(always)]
    unsafe fn cross_leaf(&mut self, door: &mut usize, toward: End) -> NonNull<u8> {
        let dims = self.map.dims;
        let (leaves, rings) = (dims.tier(0), dims.tier(1));
        // SAFETY: the caller's promise.
        unsafe {
            let slot = self.map.slot_at(*door, self.moves.size());
            let leaf = S::Tables::numbered(leaves.node(*door));
            self.map.tables.turn(&dims, leaves, leaf, toward.step(1, leaves.places()));
            *door = rings.rotate(*door, toward.step(leaves.places(), rings.places()));
            slot
        }
    }

    /// Crosses `count` leaves, each of which gives the element at its door to the one before.
    ///
    /// # Safety
    /// As for `cross_leaf`, unless `count` is 0. `hole` must be an empty slot in none of them.
    #[inline(always)]
    unsafe fn cross_leaves(
        &mut self,
        mut hole: NonNull<u8>,
        door: &mut usize,
        count: usize,
        toward: End,
    ) -> NonNull<u8> {
        for _ in 0..count {
            // SAFETY: the caller's promise.
            unsafe {
                let met = self.cross_leaf(door, toward);
                self.moves.one(met, hole);
                hole = met;
            }
        }
        hole
    }
}
