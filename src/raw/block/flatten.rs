//! Switches one block between a flat tree and one whose tiers are in use.

use crate::geometry::{Stretch, wrap};
use crate::moves::{Backend, rotate};
use crate::raw::place_map::Ring;
use crate::raw::storage::Memory;
use crate::raw::{Node, RawStorage, Slots};
use crate::tables::Tables;
use crate::tuning::IS_FAST;

/// A place from which as many places as `elements` has lie in children that hold none of them, and do not
/// go round the end of the root. A child has `child` places.
fn vacant_start(elements: Stretch, child: usize, root: usize) -> Option<usize> {
    // These count on into the root's second lap. A third would overflow, so nothing is added to them.
    let child = child.max(1);
    let start = (elements.start + elements.len).next_multiple_of(child);
    let end = elements.start - elements.start % child + root;
    if end.checked_sub(start.max(root)).is_some_and(|vacant| elements.len <= vacant) {
        return Some(start.max(root) - root);
    }
    (start <= root - elements.len).then_some(start)
}

impl<S: RawStorage> Slots<S> {
    /// Makes the map flat, and keeps each element's index.
    ///
    /// # Safety
    /// The slots must be in the block.
    #[inline]
    pub(super) unsafe fn flatten(&mut self, size: usize) {
        debug_assert!(self.is_in_block());
        if const { !S::Memory::IS_ONE_BLOCK } || self.map.is_flat() {
            return;
        }
        // SAFETY: the slots are in the block, and either call leaves each element in the slot that
        // has its place's number.
        unsafe {
            if !(const { IS_FAST } && self.move_to_vacant_children(size)) {
                self.flatten_children(self.map.root(), size);
            }
            self.map.walk_no_tier();
        }
    }

    /// Makes the map flat, and moves the elements to where a block of `places` slots wants them.
    ///
    /// # Safety
    /// The slots must be in the block, which must have `places` of them if that is more than now.
    #[inline]
    pub(super) unsafe fn flatten_for(&mut self, places: usize, size: usize) {
        // SAFETY: the slots are in the block, and are flat before they are treated as a row.
        unsafe {
            self.flatten(size);
            self.fit_row_to(places, size);
        }
    }

    /// Copies the elements in order to children of the root that hold none, if they fit there. So
    /// flattening a mostly empty vector takes time in proportion to its length.
    ///
    /// # Safety
    /// The slots must be in the block, and the map have tiers. On success it must be made flat.
    unsafe fn move_to_vacant_children(&mut self, size: usize) -> bool {
        let child = self.dims().top_tier().places();
        let Some(start) = vacant_start(self.element_places(), child, self.root_places()) else {
            return false;
        };
        // SAFETY: a child of the root has the slots of its own places, and these hold no element.
        unsafe { self.read(0..self.len, self.map.block.add(start * size), Backend::best(), size) };
        self.head = wrap(start, self.root_places());
        true
    }

    /// Rotates the slots of every node below `ring` by its offset. Depth first, so that a node is
    /// still in cache when its turn comes.
    ///
    /// # Safety
    /// `ring` must be a node of this vector, whose slots must be in the block. The map must then be
    /// made flat.
    unsafe fn flatten_children(&mut self, ring: Ring<Node<S>>, size: usize) {
        let Some(below) = ring.tiers.checked_sub(1) else { return };
        let tier = self.dims().tier(below);
        let mut base = ring.base;
        while base < ring.base + ring.places {
            // SAFETY: `base` starts a child of `ring`, whose slots are those from there on.
            unsafe {
                let node = self.map.tables().child(self.dims(), ring.node, tier, tier.node(base));
                self.flatten_children(
                    Ring { node, tiers: below, base, places: tier.places() },
                    size,
                );
                let offset = self.map.tables().offset(self.dims(), tier, node);
                rotate(
                    self.map.block.add(base * size),
                    offset * size,
                    (tier.places() - offset) * size,
                );
            }
            base += tier.places();
        }
    }

    /// Makes a flat map use its tiers, and keeps each element's slot.
    ///
    /// # Safety
    /// The map must be flat and have nodes, and the elements have a size.
    #[cold]
    pub(in crate::raw) unsafe fn start_walking(&mut self, size: usize) {
        debug_assert!(self.map.is_flat() && self.dims().has_nodes());
        // SAFETY: the footprint was computed with this layout, and has room for it behind the slots.
        // Either way, every offset over an element is then zero.
        unsafe {
            if self.map.has_tables {
                self.clear_offsets_over_elements();
            } else {
                let memory = self.map.block.add(self.root_places() * size);
                memory.write_bytes(0, S::Tables::layout(self.dims()).unwrap_unchecked().size());
                self.map.set_up_tables(memory);
            }
            self.map.walk_all_tiers(size);
        }
    }

    /// Takes time in proportion to the length, not the capacity. No other place holds anything to keep.
    ///
    /// # Safety
    /// The map must be flat, and have tables.
    unsafe fn clear_offsets_over_elements(&mut self) {
        let (dims, tables) = (self.dims(), self.map.tables());
        let mut index = 0;
        while index < self.len {
            let place = wrap(self.head + index, dims.places());
            let mut node = tables.root();
            for level in (0..dims.depth()).rev() {
                let tier = dims.tier(level);
                // SAFETY: there are tables, and the place lies in each parent.
                unsafe {
                    node = tables.child(dims, node, tier, tier.node(place));
                    tables.set_offset(dims, tier, node, 0);
                }
            }
            index += dims.tier(0).places() - dims.tier(0).within(place);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_largest_root_has_vacant_children_only_where_a_small_one_has() {
        // A root of 15 children has just under `isize::MAX` places.
        for child in [4, 1 << (usize::BITS - 5)] {
            let first_vacant = |start: usize, len: usize| {
                let elements = Stretch { start: start * child + 1, len: len * child };
                vacant_start(elements, child, 15 * child).map(|place| place / child)
            };
            assert_eq!(first_vacant(0, 7), Some(8));
            assert_eq!(first_vacant(7, 7), Some(0));
            assert_eq!(first_vacant(14, 7), Some(7));
            assert_eq!(first_vacant(4, 7), None);
            assert_eq!(first_vacant(14, 14), None);
        }
    }
}
