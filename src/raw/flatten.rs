//! Puts the elements of one block in index order, in place.

use core::mem::MaybeUninit;
use core::ptr::NonNull;
use core::slice;

use super::translate::Ring;
use super::{Node, Run, Slots};
use crate::moves::Mover;
use crate::storage::Storage;
use crate::storage::tables::Tables;

impl<T, S: Storage> Slots<T, S> {
    /// Moves the elements into one run, or returns `None` if the leaves are separate.
    pub(crate) fn make_contiguous(&mut self) -> Option<Run<T>> {
        let mut rest = 0..self.len;
        // SAFETY: indexes within the length are backed.
        let first = unsafe { self.next_run(&mut rest) };
        if rest.is_empty() {
            return first.or(Some(Run::slice_from_raw_parts(NonNull::dangling(), 0)));
        }
        if self.has_leaves() {
            return None;
        }
        // SAFETY: the slots are in the block, and there are several runs, so `T` has a size.
        // Afterwards the elements lie in order from `head` on.
        unsafe {
            self.flatten();
            if self.wrapped() != 0 {
                self.move_to_start();
            }
            Some(Run::slice_from_raw_parts(self.block.add(self.head), self.len))
        }
    }

    /// How many elements lie round the end of the root.
    pub(super) fn wrapped(&self) -> usize {
        (self.head + self.len).saturating_sub(self.dims.capacity())
    }

    /// Makes every offset below the root zero.
    ///
    /// # Safety
    /// The slots must be in the block.
    pub(super) unsafe fn flatten(&mut self) {
        // SAFETY: the caller's promise.
        unsafe { self.flatten_children(self.root()) };
        self.set_walked(0);
    }

    /// Depth first, so that a node is still in cache when its turn comes.
    ///
    /// # Safety
    /// `ring` must be a node of this vector, whose slots must be in the block.
    unsafe fn flatten_children(&mut self, ring: Ring<Node<S>>) {
        let Some(below) = ring.tiers.checked_sub(1) else { return };
        let size = self.dims.tier(below).size();
        let mut base = ring.base;
        while base < ring.base + ring.size {
            // SAFETY: `base` starts a child of `ring`, whose slots are the `size` from there on.
            unsafe {
                let node = self.tables.child(&self.dims, ring.node, below, base);
                self.flatten_children(Ring { node, tiers: below, base, size });
                let offset = self.tables.offset(&self.dims, below, node);
                self.rotate_block(base, size, offset);
                self.tables.set_offset(&self.dims, below, node, 0);
            }
            base += size;
        }
    }

    /// # Safety
    /// The `len` slots from `start` must lie in the block, and `by` must be at most `len`.
    #[inline(never)]
    unsafe fn rotate_block(&mut self, start: usize, len: usize, by: usize) {
        // SAFETY: `&mut self` owns these slots, and `MaybeUninit` lets them be empty.
        unsafe {
            let slots = self.block.add(start).cast::<MaybeUninit<T>>();
            slice::from_raw_parts_mut(slots.as_ptr(), len).rotate_left(by);
        }
    }

    /// Makes the root's offset zero.
    ///
    /// ```text
    /// d e . . . a b c   ->   d e a b c . . .   ->   a b c d e . . .
    /// ```
    ///
    /// # Safety
    /// The vector must be flat, and `T` have a size.
    pub(super) unsafe fn move_to_start(&mut self) {
        if self.head == 0 {
            return;
        }
        let wrapped = self.wrapped();
        // SAFETY: `len - wrapped` elements lie from `head` on, and `0..len` is in the block.
        unsafe {
            let (from, to) = (self.block.add(self.head), self.block.add(wrapped));
            Mover::best().copy(from, to, self.len - wrapped);
            self.rotate_block(0, self.len, wrapped);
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
    /// The vector must be flat, and the block have `capacity` slots, no fewer than `dims` says.
    pub(super) unsafe fn unwrap_into(&mut self, capacity: usize) {
        let (old_capacity, wrapped) = (self.dims.capacity(), self.wrapped());
        let (unwrapped, added) = (self.len - wrapped, capacity - old_capacity);
        let (from, to, count) = if wrapped <= unwrapped.min(added) {
            (0, old_capacity, wrapped)
        } else {
            self.head += added;
            (self.head - added, self.head, unwrapped)
        };
        // SAFETY: in both cases the source ends within the old slots and the target within the new.
        unsafe { Mover::best().copy(self.block.add(from), self.block.add(to), count) }
    }
}
