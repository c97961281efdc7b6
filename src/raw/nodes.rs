//! Where the nodes part the indexes, for a search that goes down tier by tier.

use core::ptr::NonNull;

use super::Slots;
use crate::storage::Storage;
use crate::storage::tables::Tables;

/// A leaf whose size is a power of two.
pub(crate) struct WholeLeaf {
    pub(crate) slots: NonNull<u8>,
    pub(crate) size: usize,
    /// The number of the slot that its first index has. The others follow, round the leaf's end.
    pub(crate) offset: usize,
}

impl<S: Storage> Slots<S> {
    /// How many tiers a translation visits.
    #[inline(always)]
    pub(crate) fn tiers(&self) -> usize {
        self.map.walked.into()
    }

    /// The size of the nodes at `level`, and at which of its places `index` enters one. Within a
    /// node of the tier above, each further node starts that size of indexes later.
    ///
    /// # Safety
    /// `index` must be backed, and `level` below `tiers()`.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn entry_at(&self, level: usize, index: usize) -> (usize, usize) {
        let (map, tier) = (&self.map, self.dims().tier(level));
        let mut position = map.place(self.head, index);
        if level + 1 != self.tiers() {
            // SAFETY: the map has tiers, and the place of a backed index lies in the root.
            unsafe {
                map.find_leaf(map.root(), position, |visited, entered_at| {
                    if visited.level == level {
                        position = entered_at;
                    }
                });
            }
        }
        (tier.size(), tier.within(position))
    }

    /// The leaf that the `len` indexes from `index` on fill, if there is such a one.
    ///
    /// # Safety
    /// Those indexes must be backed, not be none, and unless the map is flat enter one leaf at
    /// consecutive places.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn whole_leaf(
        &self,
        index: usize,
        len: usize,
        size: usize,
    ) -> Option<WholeLeaf> {
        let map = &self.map;
        if map.is_flat() || len != map.dims.tier(0).size() || !len.is_power_of_two() {
            return None;
        }
        // SAFETY: the map has tiers, and the index is backed. As the indexes fill the leaf, the
        // first enters it at its first place.
        unsafe {
            let (leaf, position) =
                map.find_leaf(map.root(), map.place(self.head, index), |_, _| {});
            let leaves = map.dims.tier(0);
            debug_assert_eq!(leaves.within(position), 0);
            Some(WholeLeaf {
                slots: map.slot_in_leaf(leaf, position, size),
                size: leaves.size(),
                offset: map.tables.offset(&map.dims, leaves, leaf),
            })
        }
    }
}
