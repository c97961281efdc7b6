//! Slots with only leaves below the root, where a search needs next to no translation.

use core::ptr::NonNull;

use super::Slots;
use super::read::Shortcut;
use crate::storage::Storage;
use crate::storage::tables::Tables;

/// A new leaf starts every `leaf_size` indexes, counting from `before` in front of index 0.
#[derive(Clone, Copy)]
pub(crate) struct OneTier {
    /// A power of two.
    pub(crate) leaf_size: usize,
    pub(crate) before: usize,
}

impl<S: Storage> Slots<S> {
    /// Makes every test that a translation would, so that the compiler drops them in its branch.
    #[inline(always)]
    pub(crate) fn one_tier(&self) -> Option<OneTier> {
        let map = &self.map;
        let is_one_tier = S::Tables::ROTATES
            && map.walked == 1
            && map.dims.depth() == 1
            && !(map.is_usual::<4>() || map.is_usual::<3>() || map.is_usual::<2>())
            && map.shortcut.has(Shortcut::ONE_TIER);
        let leaves = is_one_tier.then(|| map.dims.tier(0))?;
        Some(OneTier { leaf_size: leaves.size(), before: leaves.within(self.head) })
    }

    /// The first slot of the leaf that holds `index`, and the leaf's offset.
    ///
    /// # Safety
    /// `index` must be backed, and the map not flat.
    #[inline(always)]
    pub(crate) unsafe fn leaf_of(&self, index: usize, size: usize) -> (NonNull<u8>, usize) {
        let (map, leaves) = (&self.map, self.dims().tier(0));
        // SAFETY: the map has tiers, and the index is backed, so its leaf is there.
        unsafe {
            let (leaf, position) =
                map.find_leaf(map.root(), map.place(self.head, index), |_, _| {});
            let offset = map.tables.offset(&map.dims, leaves, leaf);
            (map.slot_in_leaf(leaf, leaves.base(position), size), offset)
        }
    }
}
