//! A vector whose one block is a borrowed buffer. It gets its dimensions once, from the buffer's length.

use core::ptr::NonNull;

use super::InBlock;
use crate::adapter::FromBuffer;
use crate::geometry::{Growth, Tiers, buffer_leaf};
use crate::raw::growth::Rules;
use crate::raw::place_map::PlaceMap;
use crate::raw::{Dims, RawStorage, RawVec, Slots};
use crate::tables::offsets::{ONE_TIER_BYTES_PER_LEAF, OffsetArrays};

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
const fn capacity_of(slots: usize, size: usize) -> usize {
    let (mut enough, mut most) = (0, slots);
    while enough < most {
        let middle = most - (most - enough) / 2;
        if slots_for(middle, size) <= slots { enough = middle } else { most = middle - 1 }
    }
    enough
}

impl<'a, S> RawVec<FromBuffer<'a>, S>
where
    S: RawStorage<Geometry = Tiers<2>, Tables = OffsetArrays<3>, Memory = InBlock>,
{
    /// An empty vector whose block is the buffer, which is not touched.
    ///
    /// # Safety
    /// `block` must be the start of the allocator's buffer, which must be an array of `slots` elements.
    #[inline]
    pub(crate) const unsafe fn in_buffer(
        block: NonNull<u8>,
        slots: usize,
        size: usize,
        alloc: FromBuffer<'a>,
    ) -> Self {
        let capacity = if size == 0 { 0 } else { capacity_of(slots, size) };
        let mut dims = Dims::<S>::for_buffer(capacity, size);
        // The footprint must fit the buffer. This test never fails, but then nothing rests on `slots_for`.
        if dims.places() * size + dims.buffer_leaves() * ONE_TIER_BYTES_PER_LEAF > slots * size {
            dims = Dims::<S>::EMPTY;
        }
        let map = PlaceMap::row(block, dims);
        Self { slots: Slots { map, head: 0, len: 0 }, alloc, rules: Rules::new(Growth::DOUBLE) }
    }
}

#[cfg(test)]
mod tests {
    use core::alloc::Layout;

    use super::*;
    use crate::storage::TwoTiers;

    /// `in_buffer` is constant, and so cannot ask for the footprint itself.
    #[test]
    fn the_footprint_fits_the_buffer() {
        for size in [1, 2, 3, 4, 8, 24, 100, 5000] {
            let element = Layout::from_size_align(size, 1).unwrap();
            let lengths =
                (0..6000).chain((12..28).flat_map(|bits| (1 << bits) - 9..(1 << bits) + 9));
            for slots in lengths.filter(|slots| *slots <= isize::MAX as usize / size) {
                let dims = Dims::<TwoTiers>::for_buffer(capacity_of(slots, size), size);
                let footprint = Slots::<TwoTiers>::footprint(&dims, element).unwrap();
                assert!(footprint.layout.size() <= slots * size, "{slots} slots of {size} bytes");
            }
        }
    }
}
