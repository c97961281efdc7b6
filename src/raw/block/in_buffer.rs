//! A vector whose one block is a borrowed buffer. It gets its dimensions once, from the buffer's length.

use core::ptr::NonNull;

use super::InBlock;
use crate::adapter::FromBuffer;
use crate::geometry::{Tiers, buffer_leaf};
use crate::raw::place_map::PlaceMap;
use crate::raw::{Dims, RawStorage, Resizer, Slots};
use crate::tables::offsets::ONE_TIER_BYTES_PER_LEAF;

/// How many slots of a block hold `capacity` elements and their tables. It never falls as the capacity
/// rises, and it saturates.
pub(crate) const fn slots_for(capacity: usize, size: usize) -> usize {
    let Some(leaf) = buffer_leaf(capacity, size) else { return capacity };
    let leaves = capacity.div_ceil(leaf);
    let tables =
        leaves.saturating_mul(ONE_TIER_BYTES_PER_LEAF).div_ceil(if size == 0 { 1 } else { size });
    leaves.saturating_mul(leaf).saturating_add(tables)
}

/// The greatest capacity for which `slots` are enough.
fn capacity_of(slots: usize, size: usize) -> usize {
    crate::halving::halve(0, slots + 1, |capacity| slots_for(capacity, size) > slots)
}

impl<S: RawStorage<Geometry = Tiers<2>, Memory = InBlock>> Resizer<'_, FromBuffer<'_>, S> {
    /// Makes the buffer the vector's block.
    ///
    /// # Safety
    /// The vector must be new. `block` must be the start of its allocator's buffer, which must be an
    /// array of `slots` elements.
    #[inline]
    pub(crate) unsafe fn occupy(self, block: NonNull<u8>, slots: usize) {
        let size = self.element.size();
        if size == 0 {
            return;
        }
        let dims = Dims::<S>::for_buffer(capacity_of(slots, size), size);
        let Some(footprint) = Slots::<S>::footprint(&dims, *self.element) else { return };
        // The test costs little, and then nothing below rests on `slots_for`.
        if footprint.layout.size() > slots * size {
            return;
        }
        // SAFETY: the footprint fits the buffer, and its part beyond the slots is zeroed here.
        unsafe {
            let tables = block.add(footprint.second_part);
            tables.write_bytes(0, footprint.layout.size() - footprint.second_part);
            self.raw.slots.map = PlaceMap::over_block(block, &dims, footprint);
        }
    }
}
