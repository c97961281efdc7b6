//! A block that comes from a `Vec`, or goes to one.

use core::ptr::NonNull;

use super::InBlock;
use crate::allocation::Allocator;
use crate::raw::place_map::PlaceMap;
use crate::raw::{Dims, RawStorage, Resizer, Slots};
use crate::tuning::SIXTEENTHS_TRIED;

impl<A: Allocator, S: RawStorage<Memory = InBlock>> Resizer<'_, A, S> {
    /// Takes over a block with elements, and gives it tiers if it is large enough. If the allocator
    /// refuses the room for their tables, the vector stays a row until it next grows.
    ///
    /// # Safety
    /// The vector must have no memory yet. `block` must be an array
    /// of `capacity` elements and, unless that is no bytes, come from the vector's allocator. `len`
    /// must be at most `capacity`.
    #[inline]
    pub(crate) unsafe fn adopt(mut self, block: NonNull<u8>, len: usize, capacity: usize) {
        self.raw.slots.map = PlaceMap::row(block, Dims::<S>::row(capacity));
        self.raw.slots.len = len;
        if self.raw.slots.dims().stays_a_row(capacity, self.element.size()) {
            return;
        }
        if let Some(dims) = self.filling(capacity).or_else(|| self.plan(capacity).ok()) {
            _ = self.rebuild(&dims, len);
        }
    }

    /// Automatic dimensions that hold the elements, and with their tables take exactly `block`
    /// slots. A block that `surrender` gave up has some, and would otherwise grow on each return.
    fn filling(&self, block: usize) -> Option<Dims<S>> {
        let slots_for = |dims: &Dims<S>| {
            Slots::<S>::footprint(dims, *self.element)?
                .layout
                .size()
                .checked_div(self.element.size())
        };
        // The widths were picked for less than the block.
        (0..SIXTEENTHS_TRIED).find_map(|sixteenths| {
            let mut dims = self.plan(block - block / 16 * sixteenths).ok()?.with_reach(block)?;
            let child = dims.tier(dims.depth().checked_sub(1)?).places();
            while slots_for(&dims)? > block {
                dims = dims.with_reach(dims.places() - child)?;
            }
            (slots_for(&dims)? == block && self.raw.slots.len <= dims.places()).then_some(dims)
        })
    }
}

impl<A: Allocator, S: RawStorage> Resizer<'_, A, S> {
    /// Gives the block up, with the elements in order from its start, if the slots are
    /// in it. Returns it and how many elements it has room for.
    pub(crate) fn surrender(self) -> Option<(NonNull<u8>, usize)> {
        let (slots, size) = (&mut self.raw.slots, self.element.size());
        if !slots.is_in_block() || size == 0 {
            return None;
        }
        // SAFETY: the slots are in the block, and the layout is the element's.
        let bytes = unsafe {
            slots.flatten_for(0, size);
            slots.own_footprint(*self.element).layout.size()
        };
        Some((core::mem::replace(slots, Slots::empty(*self.element)).map.block, bytes / size))
    }
}
