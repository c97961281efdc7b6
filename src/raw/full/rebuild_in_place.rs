//! Rebuilds one block in place.

use core::alloc::Layout;
use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use crate::allocation;
use crate::error::TryReserveError;
use crate::raw::footprint::Footprint;
use crate::raw::translate::PlaceMap;
use crate::raw::{Dims, Slots};
use crate::storage::Storage;
use crate::storage::tables::Tables;

impl<S: Storage> Slots<S> {
    /// Growing asks the allocator before anything moves. Shrinking has to clear the block's end
    /// first.
    ///
    /// # Safety
    /// As for `rebuild`. Both shapes must keep one block, and `new` be the footprint of `dims`, of
    /// some bytes.
    pub(in crate::raw) unsafe fn rebuild_in_place(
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
                    slots.move_to_start(size);
                }
            };
            if new.layout.size() < old.layout.size() {
                pack(self);
            }
            self.map.block = allocation::resize(self.map.block, old.layout, new.layout, alloc)?;
            if !self.map.is_flat() {
                self.map.tables = S::Tables::over(self.map.block.add(old.second_part), self.dims());
            }
            if new.layout.size() >= old.layout.size() {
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
}

impl<S: Storage> PlaceMap<S> {
    /// A flat map.
    ///
    /// # Safety
    /// `block` must have the footprint of `dims`, which keeps one block, and be zeroed beyond the
    /// slots.
    #[inline]
    pub(in crate::raw) unsafe fn over_block(
        block: NonNull<u8>,
        dims: &Dims<S>,
        footprint: Footprint,
    ) -> Self {
        let mut map = Self::row(block, *dims);
        if footprint.second_part != footprint.layout.size() {
            // SAFETY: the caller's promise.
            unsafe { map.set_up_tables(block.add(footprint.second_part)) };
        }
        map
    }
}
