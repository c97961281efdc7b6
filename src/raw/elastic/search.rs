//! A search that picks a child by its first element, and goes on among that child's leaves.

use core::convert::identity;
use core::ops::Range;
use core::ptr::NonNull;

use super::Children;
use super::lookup::USUAL;
use crate::halving::{Verdict, halve, halve_ahead};
use crate::raw::place_map::PlaceMap;
use crate::raw::search::Pick;
use crate::raw::search_pieces::Pieces;
use crate::raw::storage::Searches;
use crate::raw::{Elastic, Slots};
use crate::tuning::{ELASTIC_CACHED_BYTES, IS_FAST, UNCACHED_BYTES};

impl Searches<Elastic> for Children {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn search<T, V: Verdict>(
        slots: &Slots<Elastic>,
        indexes: Range<usize>,
        precedes_edit: bool,
        is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T> {
        let count = indexes.end - indexes.start;
        // SAFETY: the indexes are backed, and each branch assumes only what it has tested.
        unsafe {
            if slots.map.is_flat() {
                slots.search_in_row(indexes, is_beyond)
            } else if const { usize::BITS > 32 } && u32::try_from(count).is_err() {
                slots.search_ahead(indexes, is_beyond)
            } else if const { IS_FAST } && slots.map.knows(USUAL) {
                let usual = slots.map.assume_usual(size_of::<T>());
                slots.search_children(usual, indexes, precedes_edit, is_beyond)
            } else {
                slots.search_any_children(indexes, precedes_edit, is_beyond)
            }
        }
    }
}

impl Slots<Elastic> {
    /// Searches with the widths loaded from the map.
    ///
    /// # Safety
    /// `indexes` must be backed and not empty, and `T` be the elements' type. They must be fewer
    /// than 2<sup>32</sup>, so that marks can tell them apart.
    #[inline(never)]
    unsafe fn search_any_children<T, V: Verdict>(
        &self,
        indexes: Range<usize>,
        precedes_edit: bool,
        is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T> {
        let map = PlaceMap { dims: self.map.dims.assume_depth(2), ..self.map };
        // SAFETY: the indexes are backed and few enough, and the map is a copy of the field.
        unsafe { self.search_children(map, indexes, precedes_edit, is_beyond) }
    }

    /// Picks a child, a leaf in it, and a slot in that.
    ///
    /// # Safety
    /// `indexes` must be backed and not empty, and `T` be the elements' type. They must be fewer
    /// than 2<sup>32</sup>, so that marks can tell them apart. `map` must be a copy of the field.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn search_children<T, V: Verdict>(
        &self,
        map: PlaceMap<Elastic>,
        Range { start, end }: Range<usize>,
        precedes_edit: bool,
        mut is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T> {
        let bytes = (end - start) * size_of::<T>();
        // No other search overlaps one that precedes an edit. So even in the cache, it pays to translate
        // both possible next probes ahead.
        let looks_ahead = precedes_edit || bytes > ELASTIC_CACHED_BYTES;
        // SAFETY: backed indexes have claimed places. The candidates are the children that have
        // some, and then the pieces of one. Of either, all but the first start with an index.
        unsafe {
            let (first, before) = map.find(self.head + start);
            let count = map.find(self.head + end - 1).0 + 1 - first;
            // Only a closure that is an argument can have an attribute.
            let first_of = identity(
                #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
                |child| map.slot_at(map.position(child, 0), size_of::<T>()).cast(),
            );
            let child = if const { !IS_FAST || V::IS_FAR } || !looks_ahead {
                halve(first, count, |child| is_beyond(first_of(child)))
            } else {
                halve_ahead((first, count), false, first_of, &mut is_beyond).0
            };

            let later = map.beyond(child, self.head + start).wrapping_neg() as usize;
            let (start, within) = if child == first { (start, before) } else { (start + later, 0) };
            let end = end.min(start + map.child(child).count - within);
            let position = map.position(child, within);
            let ring = map.ring_around(position);
            let leaves = Pieces::new(map, ring, position - ring.base, start..end);
            if const { !IS_FAST || V::IS_FAR } || !looks_ahead {
                return leaves.search_leaves(is_beyond);
            }
            let first_of = identity(
                #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
                |piece| leaves.first_slot(piece),
            );
            let piece = halve_ahead((0, leaves.count()), false, first_of, &mut is_beyond).0;
            leaves.search_leaf_ahead(piece, bytes > UNCACHED_BYTES, is_beyond)
        }
    }
}
