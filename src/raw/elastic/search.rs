//! A search that picks a child by its first element, and goes on among that child's leaves.

use core::convert::identity;
use core::ops::Range;
use core::ptr::NonNull;

use crate::halving::{halve, halve_ahead, halve_by_eighths};
use crate::moves::scan::prefetch_pays;
use crate::raw::Slots;
use crate::raw::search::Pick;
use crate::raw::search_pieces::Pieces;
use crate::raw::shortcut::Shortcut;
use crate::raw::translate::PlaceMap;
use crate::storage::Elastic;
use crate::tuning::{FAVOURS_SPEED, threshold};

/// Beyond this many bytes a search prefetches. That needs no second translation here, so it pays
/// sooner than under the paper's root.
const PREFETCH_ABOVE_BYTES: usize = threshold(512 << 10, 128);
/// The same before an edit. No other search overlaps that one, so it pays sooner still.
const EDIT_PREFETCHES_ABOVE_BYTES: usize = threshold(128 << 10, 64);

impl Slots<Elastic> {
    /// Searches all elements, and tells the next edit in which child the search ended.
    ///
    /// # Safety
    /// There must be an element, and `T` be its type.
    #[inline(always)]
    pub(in crate::raw) unsafe fn search_to_edit_in_children<T>(
        &mut self,
        is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> Pick<T> {
        let mut child = usize::MAX;
        // SAFETY: the indexes hold elements, and there are some.
        let pick = unsafe { self.search_in_children(0..self.len, Some(&mut child), is_beyond) };
        self.map.tables.directory.found = (pick.0, child);
        pick
    }

    /// Searches with code in which the widths are constants, if they are the usual ones. If an edit
    /// is to follow, `edited_child` gets the number of the child that is picked.
    ///
    /// # Safety
    /// `indexes` must be backed and not empty, and `T` be the elements' type.
    #[inline(always)]
    pub(in crate::raw) unsafe fn search_in_children<T>(
        &self,
        indexes: Range<usize>,
        edited_child: Option<&mut usize>,
        is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> Pick<T> {
        // SAFETY: the indexes are backed, and their number is tested first.
        unsafe {
            if u32::try_from(indexes.end - indexes.start).is_err() {
                self.search_ahead(indexes, is_beyond)
            } else if FAVOURS_SPEED && self.map.shortcut.has(Shortcut::USUAL_CHILDREN) {
                self.search_children(
                    self.map.assume_usual_children(size_of::<T>()),
                    indexes,
                    edited_child,
                    is_beyond,
                )
            } else {
                self.search_any_children(indexes, edited_child, is_beyond)
            }
        }
    }

    /// The rest of `search_in_children`, out of line.
    ///
    /// # Safety
    /// `indexes` must be backed and not empty, and `T` be the elements' type. They must be fewer
    /// than 2<sup>32</sup>, so that marks can tell them apart.
    #[inline(never)]
    unsafe fn search_any_children<T>(
        &self,
        indexes: Range<usize>,
        edited_child: Option<&mut usize>,
        is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> Pick<T> {
        let map = PlaceMap { dims: self.map.dims.assume_depth(2), ..self.map };
        // SAFETY: the indexes are backed and few enough, and the map is a copy of the field.
        unsafe { self.search_children(map, indexes, edited_child, is_beyond) }
    }

    /// Picks a child, a leaf in it, and a slot in that.
    ///
    /// # Safety
    /// `indexes` must be backed and not empty, and `T` be the elements' type. They must be fewer
    /// than 2<sup>32</sup>, so that marks can tell them apart. `map` must be a copy of the field.
    #[cfg_attr(tiered_vec_inlines_single_calls, inline(always))]
    unsafe fn search_children<T>(
        &self,
        map: PlaceMap<Elastic>,
        Range { start, end }: Range<usize>,
        edited_child: Option<&mut usize>,
        mut is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> Pick<T> {
        let most =
            if edited_child.is_some() { EDIT_PREFETCHES_ABOVE_BYTES } else { PREFETCH_ABOVE_BYTES };
        let is_cached = !FAVOURS_SPEED || (end - start) * size_of::<T>() <= most;
        // SAFETY: backed indexes have claimed places. The candidates are the children that have
        // some, and then the pieces of one. Of either, all but the first start with an index.
        unsafe {
            let (first, before) = map.find(self.head + start);
            let count = map.find(self.head + end - 1).0 + 1 - first;
            // Only a closure that is an argument can have an attribute.
            let first_of = identity(
                #[cfg_attr(tiered_vec_inlines, inline(always))]
                |child| map.slot_at(map.position(child, 0), size_of::<T>()).cast(),
            );
            let child = if is_cached {
                halve(first, count, |child| is_beyond(first_of(child)))
            } else {
                halve_ahead((first, count), false, first_of, &mut is_beyond).0
            };

            if let Some(edited) = edited_child {
                *edited = child;
            }
            let later = map.beyond(child, self.head + start).wrapping_neg() as usize;
            let (start, within) = if child == first { (start, before) } else { (start + later, 0) };
            let end = end.min(start + map.child(child).count - within);
            let position = map.position(child, within);
            let ring = map.ring_around(position);
            let leaves = Pieces::new(map, ring, position - ring.base, start..end);
            if is_cached {
                return leaves.search_leaves(is_beyond);
            }
            let first_of = identity(
                #[cfg_attr(tiered_vec_inlines, inline(always))]
                |piece| leaves.first_slot(piece),
            );
            let piece = if prefetch_pays(self.len * size_of::<T>()) {
                halve_by_eighths((0, leaves.count()), first_of, &mut is_beyond)
            } else {
                halve_ahead((0, leaves.count()), false, first_of, &mut is_beyond).0
            };
            leaves.search_far_leaf(piece, is_beyond)
        }
    }
}
