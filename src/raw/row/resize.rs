//! Resizes one block in place, and moves a row's elements to where the new size wants them.

use core::alloc::Layout;

use allocator_api2::alloc::Allocator;

use crate::allocation;
use crate::error::TryReserveError::{self, CapacityOverflow};
use crate::moves::Mover;
use crate::raw::footprint::{Footprint, array};
use crate::raw::translate::PlaceMap;
use crate::raw::{Dims, RawRun, Slots};
use crate::storage::Storage;
use crate::storage::tables::Tables;

impl<S: Storage> Slots<S> {
    /// Gives one block other dimensions, and leaves it flat. Growing asks the allocator before
    /// anything moves. Shrinking has to clear the block's end first.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots. Both shapes must keep one block, and `dims`
    /// hold the elements. `new` must be its footprint, of some bytes.
    pub(in crate::raw) unsafe fn rebuild_in_row(
        &mut self,
        dims: &Dims<S>,
        new: Footprint,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let (size, loses_slots) = (element.size(), dims.places() < self.root_places());
        // SAFETY: flattening keeps every index, and moves elements only among the old slots, so the
        // old map stays whole until the resize. That keeps the old tables or, the map being flat
        // by then, no longer needs them. The new tables lie beyond the new slots.
        unsafe {
            let old = self.own_footprint(element);
            let pack = |slots: &mut Self| {
                slots.flatten(size);
                if loses_slots {
                    slots.move_to_start_in_row(size);
                }
            };
            if new.layout.size() < old.layout.size() {
                pack(self);
            }
            self.map.block = allocation::resize(self.map.block, old.layout, new.layout, alloc)?;
            if new.layout.size() >= old.layout.size() {
                if old.second_part != old.layout.size() {
                    let tables = self.map.block.add(old.second_part);
                    self.map.tables = S::Tables::over(tables, self.dims());
                }
                pack(self);
            }
            if !loses_slots {
                self.unwrap_into(dims.places(), size);
            }
            let block = self.map.block;
            block.add(new.second_part).write_bytes(0, new.layout.size() - new.second_part);
            self.map = PlaceMap::over_block(block, dims, new);
        }
        Ok(())
    }

    /// Gives a plain row more slots.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots. They must be a plain row of fewer than
    /// `capacity`, and the elements have a size.
    #[inline(always)]
    pub(in crate::raw) unsafe fn grow_in_row(
        &mut self,
        capacity: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let new = array(element, capacity).ok_or(CapacityOverflow)?;
        // SAFETY: a row's allocation is its slots, and its map is flat.
        unsafe {
            let old = self.own_footprint(element).layout;
            self.map.block = allocation::resize(self.map.block, old, new, alloc)?;
            self.unwrap_into(capacity, element.size());
        }
        self.map.dims = Dims::<S>::row(capacity);
        Ok(())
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
    unsafe fn unwrap_into(&mut self, capacity: usize, size: usize) {
        debug_assert!(self.map.is_flat());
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

    /// Moves the elements into one run, unless they are one.
    ///
    /// # Safety
    /// The slots must be flat, and the elements have a size.
    pub(in crate::raw) unsafe fn join_runs_in_row(&mut self, size: usize) -> RawRun {
        // SAFETY: the slots are flat, and afterwards no element lies round the end of the block.
        unsafe {
            if self.wrapped() != 0 {
                self.move_to_start_in_row(size);
            }
            RawRun { first: self.map.block.add(self.head * size), len: self.len }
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
    pub(in crate::raw) unsafe fn move_to_start_in_row(&mut self, size: usize) {
        debug_assert!(self.map.is_flat());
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

    /// How many elements lie round the end of the root.
    #[inline]
    fn wrapped(&self) -> usize {
        (self.head + self.len).saturating_sub(self.root_places())
    }
}
