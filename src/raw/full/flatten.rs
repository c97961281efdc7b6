//! Switches one block between a plain ring and tiers.

use core::mem::MaybeUninit;
use core::slice;

use crate::moves::Mover;
use crate::raw::translate::Ring;
use crate::raw::{Node, RawRun, Slots};
use crate::storage::Storage;
use crate::storage::tables::Tables;
use crate::tuning::FAVOURS_SPEED;

impl<S: Storage> Slots<S> {
    /// Moves the elements into one run, or returns `None` if they are in separate leaves.
    ///
    /// # Safety
    /// See the module above.
    #[inline]
    pub(crate) unsafe fn make_contiguous(&mut self, size: usize) -> Option<RawRun> {
        // SAFETY: the range is that of the elements.
        match unsafe { self.flat_runs(&(0..self.len), size) } {
            Some([run, RawRun { len: 0, .. }]) => Some(run),
            // SAFETY: elements of no size took the other arm.
            _ => unsafe { self.join_runs(size) },
        }
    }

    /// # Safety
    /// The elements must have a size.
    unsafe fn join_runs(&mut self, size: usize) -> Option<RawRun> {
        // SAFETY: indexes within the length are backed. In one block, the elements end up in order
        // from `head` on.
        unsafe {
            if self.has_separate_leaves() {
                let mut rest = 0..self.len;
                return self.next_run(&mut rest, size).filter(|_| rest.is_empty());
            }
            self.flatten(size);
            if self.wrapped() != 0 {
                self.move_to_start(size);
            }
            Some(RawRun { first: self.map.block.add(self.head * size), len: self.len })
        }
    }

    /// How many elements lie round the end of the root.
    #[inline]
    fn wrapped(&self) -> usize {
        (self.head + self.len).saturating_sub(self.root_places())
    }

    /// Makes the map flat, and keeps each element's index.
    ///
    /// # Safety
    /// The slots must be in the block.
    #[inline]
    pub(in crate::raw) unsafe fn flatten(&mut self, size: usize) {
        if self.map.is_flat() {
            return;
        }
        // SAFETY: the caller's promise, and the map has tiers.
        unsafe {
            if !(FAVOURS_SPEED && self.move_to_vacant_children(size)) {
                self.flatten_children(self.map.root(), size);
            }
            self.map.walk_no_tier();
        }
    }

    /// Copies the elements in order to children of the root that hold none, if they fit there. So
    /// flattening a mostly empty vector takes time in proportion to its length.
    ///
    /// # Safety
    /// The slots must be in the block, and the map have tiers. On success it must be made flat.
    unsafe fn move_to_vacant_children(&mut self, size: usize) -> bool {
        let (top, root_places) = (self.dims().tier(self.dims().depth() - 1), self.root_places());
        // Counting on into the root's second lap.
        let vacant =
            top.nodes_for(self.head + self.len) * top.places()..top.base(self.head) + root_places;
        let second_lap = vacant.start.max(root_places);
        let start = if second_lap + self.len <= vacant.end {
            second_lap - root_places
        } else if vacant.start + self.len <= root_places {
            vacant.start
        } else {
            return false;
        };
        // SAFETY: a child of the root has the slots of its own places, and these hold no element.
        unsafe { self.read(0..self.len, self.map.block.add(start * size), Mover::best(), size) };
        self.head = start % root_places;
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
                let node = self.map.tables.child(self.dims(), ring.node, tier, tier.node(base));
                self.flatten_children(
                    Ring { node, tiers: below, base, places: tier.places() },
                    size,
                );
                let offset = self.map.tables.offset(self.dims(), tier, node);
                self.rotate_block(base * size, tier.places() * size, offset * size);
            }
            base += tier.places();
        }
    }

    /// Makes a flat map use its tiers, and keeps each element's slot.
    ///
    /// # Safety
    /// The map must be flat, and have tables.
    #[cold]
    pub(in crate::raw) unsafe fn start_walking(&mut self, size: usize) {
        let (dims, tables) = (self.map.dims, &mut self.map.tables);
        // Only the nodes over the elements matter: no other place holds anything to keep.
        let mut index = if self.map.has_stale_offsets { 0 } else { self.len };
        while index < self.len {
            let place = crate::geometry::wrap(self.head + index, dims.places());
            let mut node = tables.root();
            for level in (0..dims.depth()).rev() {
                let tier = dims.tier(level);
                // SAFETY: stale offsets imply tables over one block. The place lies in each parent.
                unsafe {
                    node = tables.child(&dims, node, tier, tier.node(place));
                    tables.turn(
                        &dims,
                        tier,
                        node,
                        tier.places() - tables.offset(&dims, tier, node),
                    );
                }
            }
            index += dims.tier(0).places() - dims.tier(0).within(place);
        }
        // SAFETY: there are tables, and every offset over an element is now zero.
        unsafe { self.map.walk_all_tiers(size) }
    }

    /// # Safety
    /// The `len` bytes from `start` must be slots of the block, and `by` must be at most `len`.
    #[inline(never)]
    unsafe fn rotate_block(&mut self, start: usize, len: usize, by: usize) {
        // SAFETY: `&mut self` owns these slots, and `MaybeUninit` lets them hold anything.
        unsafe {
            let bytes = self.map.block.add(start).cast::<MaybeUninit<u8>>();
            slice::from_raw_parts_mut(bytes.as_ptr(), len).rotate_left(by);
        }
    }

    /// Makes the root's offset zero.
    ///
    /// ```text
    /// d e . . . a b c   ->   d e a b c . . .   ->   a b c d e . . .
    /// ```
    ///
    /// # Safety
    /// The map must be flat.
    pub(in crate::raw) unsafe fn move_to_start(&mut self, size: usize) {
        if self.head == 0 {
            return;
        }
        let (wrapped, block) = (self.wrapped(), self.map.block);
        // SAFETY: `len - wrapped` elements lie from `head` on, and `0..len` is in the block.
        unsafe {
            let (from, to) = (block.add(self.head * size), block.add(wrapped * size));
            Mover::best().copy(from, to, (self.len - wrapped) * size);
            self.rotate_block(0, self.len * size, wrapped * size);
        }
        self.head = 0;
    }

    /// Rejoins the elements after the block has grown to `capacity`, by moving the shorter part.
    ///
    /// ```text
    /// e . a b c d . . .   ->   . . a b c d e . .
    /// b c d e . a . . .   ->   b c d e . . . . a
    /// ```
    ///
    /// # Safety
    /// The map must be flat, and the block have `capacity` slots, no fewer than `dims` says.
    #[inline]
    pub(in crate::raw) unsafe fn unwrap_into(&mut self, capacity: usize, size: usize) {
        let (old_capacity, wrapped, block) = (self.root_places(), self.wrapped(), self.map.block);
        if wrapped == 0 {
            return;
        }
        let (unwrapped, added) = (self.len - wrapped, capacity - old_capacity);
        let (from, to, count) = if wrapped <= unwrapped.min(added) {
            (0, old_capacity, wrapped)
        } else {
            self.head += added;
            (self.head - added, self.head, unwrapped)
        };
        // SAFETY: in both cases the source ends within the old slots and the target within the new.
        unsafe { Mover::best().copy(block.add(from * size), block.add(to * size), count * size) }
    }
}
