//! The children that a range of indexes lies in, for a search to pick one of.

use core::ops::Range;
use core::ptr::NonNull;

use crate::geometry::USUAL_RINGS;
use crate::raw::map::Map;
use crate::raw::shortcut::Shortcut;
use crate::raw::{Leaves, Slots};
use crate::storage::Storage;

/// The children with some indexes. It is valid while no index changes its slot.
pub(crate) struct Children<S: Storage> {
    pub(crate) numbers: Range<usize>,
    map: Map<S>,
    head: usize,
    indexes: Range<usize>,
    /// How far into the first child the first index lies.
    before: usize,
}

impl<S: Storage> Slots<S> {
    /// Whether the root is elastic with the usual widths, and marks can tell `len` indexes apart.
    #[inline(always)]
    pub(crate) fn has_children_for(&self, len: usize) -> bool {
        is_elastic!(self)
            && self.map.shortcut.has(Shortcut::ANY_USUAL)
            && u32::try_from(len).is_ok()
    }

    /// # Safety
    /// `indexes` must be backed and not empty, and `has_children_for` their number hold.
    #[inline(always)]
    pub(crate) unsafe fn children_with(&self, indexes: Range<usize>, size: usize) -> Children<S> {
        let (map, head) = (self.map.knowing_usual(USUAL_RINGS, size), self.head);
        // SAFETY: backed indexes have claimed places.
        let ((first, before), (last, _)) =
            unsafe { (map.find(head + indexes.start), map.find(head + indexes.end - 1)) };
        Children { numbers: first..last + 1, map, head, indexes, before }
    }
}

impl<S: Storage> Children<S> {
    /// The slot of a child's first place. But for the first child, that is one of the indexes.
    ///
    /// # Safety
    /// `number` must be one of the numbers.
    #[inline(always)]
    pub(crate) unsafe fn first_slot(&self, number: usize, size: usize) -> NonNull<u8> {
        // SAFETY: a child has a place, in an attached leaf.
        unsafe { self.map.slot_at(self.map.position(number, 0), size) }
    }

    /// The indexes that a child has.
    ///
    /// # Safety
    /// `number` must be one of the numbers.
    #[inline(always)]
    pub(crate) unsafe fn leaves(&self, number: usize) -> Leaves<S> {
        let (Range { start, end }, is_first) = (self.indexes.clone(), number == self.numbers.start);
        // SAFETY: the same contract. A later child starts among the indexes, so fewer than 2^32
        // places after the first of them.
        unsafe {
            let later = self.map.beyond(number, self.head + start).wrapping_neg() as usize;
            let (start, within) = if is_first { (start, self.before) } else { (start + later, 0) };
            let end = end.min(start + self.map.child(number).count - within);
            Leaves::in_ring(self.map, start..end, self.map.position(number, within))
        }
    }
}
