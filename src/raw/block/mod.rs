//! The memory that is one block, as a `Vec`'s is.
//!
//! ```text
//! | slots | tables | up to a whole element |
//! ```
//!
//! It has its elements' alignment and a whole number of them, so it can come from a `Vec` and go back
//! to one. After a rebuild it is flat, and the room for the tables is not initialised. The first edit that
//! moves an element sets them up.

mod flatten;
mod in_buffer;
#[cfg(feature = "alloc")]
mod vec;

use core::alloc::Layout;

pub(crate) use in_buffer::slots_for;

use super::footprint::{Footprint, array};
use super::place_map::PlaceMap;
use super::storage::Memory;
use super::{Dims, RawRun, RawStorage, Resizer, Slots};
use crate::allocation::{self, Allocation, Allocator};
use crate::error::TryReserveError::{self, CapacityOverflow};
use crate::tables::Tables;

/// One block, for a `Tree`.
pub(crate) struct InBlock;

impl<S: RawStorage> Memory<S> for InBlock {
    const IS_ONE_BLOCK: bool = true;

    #[inline(never)]
    fn footprint(dims: &Dims<S>, element: Layout) -> Option<Footprint> {
        let tables = S::Tables::layout(dims).ok()?;
        debug_assert_eq!(tables.align(), 1);
        let len = dims.places() + tables.size().div_ceil(element.size().max(1));
        Some(Footprint {
            layout: array(element, len)?,
            tables_start: dims.places() * element.size(),
        })
    }

    /// Growing asks the allocator before anything moves. Shrinking has to clear the block's end first.
    unsafe fn rebuild(
        slots: &mut Slots<S>,
        dims: &Dims<S>,
        new: Footprint,
        _: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let size = element.size();
        // SAFETY: before the resize, elements move only among the old slots and keep their indexes,
        // so the old map stays whole. The resize keeps the old tables or, the map being flat by
        // then, no longer needs them. Only a map that is not flat surely has any, and gets their new
        // address.
        unsafe {
            let old = slots.own_footprint(element);
            if new.layout.size() < old.layout.size() {
                slots.flatten_for(dims.places().min(slots.root_places()), size);
            }
            let block = allocation::resize(slots.map.block, old.layout, new.layout, alloc)?;
            slots.map.block = block;
            if !slots.map.is_flat() {
                slots.map.anchor = S::Tables::anchor(block.add(old.tables_start), slots.dims());
            }
            slots.flatten_for(dims.places(), size);
            slots.map = PlaceMap::row(block, *dims);
        }
        Ok(())
    }

    unsafe fn join_runs(slots: &mut Slots<S>, size: usize) -> Option<RawRun> {
        // SAFETY: the slots are in the block, and are flat before they are treated as a row.
        unsafe {
            slots.flatten(size);
            Some(slots.join_runs_in_row(size))
        }
    }

    #[cfg(feature = "__internals")]
    fn check(slots: &Slots<S>, _: usize) {
        if slots.map.has_tables {
            slots.check_nodes(&[]);
        }
    }
}

impl<A: Allocator, S: RawStorage<Memory = InBlock>> Resizer<'_, A, S> {
    /// Gives a vector `len` slots of zero bytes, straight from the allocator.
    ///
    /// # Safety
    /// The vector must have no memory yet.
    pub(crate) unsafe fn zero(self, len: usize) -> Result<(), TryReserveError> {
        let dims = self.plan(len)?;
        let footprint = Slots::<S>::footprint(&dims, *self.element).ok_or(CapacityOverflow)?;
        let block = Allocation::zeroed(footprint.layout, &self.raw.alloc)?.keep();
        self.raw.slots.map = PlaceMap::row(block, dims);
        self.raw.slots.len = len;
        Ok(())
    }
}
