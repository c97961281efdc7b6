//! Offsets in arrays, which three storages share.

use core::alloc::{Layout, LayoutError};
use core::ptr::NonNull;

use super::rotated::{self, rotates};
use super::tables::{Rotated, Tables, numbered_nodes};
use crate::geometry::{Dimensions, Tier, Tiering};
use crate::tuning::ROTATES_OFFSETS;

/// What the table of a tree with one tier takes for each leaf, if its widths are powers of two.
pub(crate) const ONE_TIER_BYTES_PER_LEAF: usize =
    if ROTATES_OFFSETS { 2 * size_of::<u64>() } else { size_of::<u16>() };

/// An array for each tier, at any alignment: the inner tiers from the lowest up, then the leaves.
///
/// Where offsets are [`rotated`], an entry is a `u64`, and the top tier has two laps of them.
/// Otherwise it is a plain `u32`. A *narrow* entry is a plain `u16`: that is what leaves have
/// without rotation, and from a depth of `NARROW_FROM_DEPTH`, which is at least 2. It costs two more
/// instructions, but keeps four times as many leaves in cache.
#[derive(Clone, Copy, Debug)]
pub struct OffsetArrays<const NARROW_FROM_DEPTH: usize> {
    inner: NonNull<u8>,
    leaves: NonNull<u8>,
}

impl<const NARROW_FROM_DEPTH: usize> OffsetArrays<NARROW_FROM_DEPTH> {
    #[inline(always)]
    pub(super) fn is_narrow<G: Tiering>(tier: Tier<G>) -> bool {
        tier.level == 0 && (!rotates::<G>() || tier.above + 1 >= NARROW_FROM_DEPTH)
    }

    #[inline(always)]
    fn entry_bytes<G: Tiering>(tier: Tier<G>) -> usize {
        match (Self::is_narrow(tier), rotates::<G>()) {
            (true, _) => size_of::<u16>(),
            (false, true) => size_of::<u64>(),
            (false, false) => size_of::<u32>(),
        }
    }

    /// The bytes of the arrays of these levels. It saturates, and `layout` then fails.
    #[inline]
    fn bytes<G: Tiering>(dims: &Dimensions<G>, levels: core::ops::Range<usize>) -> usize {
        levels.fold(0, |bytes: usize, level| {
            let tier = dims.tier(level);
            let laps = 1 + usize::from(rotates::<G>() && tier.is_top());
            bytes.saturating_add(dims.nodes(level).saturating_mul(laps * Self::entry_bytes(tier)))
        })
    }

    /// Where a node's entry lies.
    ///
    /// # Safety
    /// The requirements of [`Tables`] apply, but `node` may lie on the second lap if there is one. `E`
    /// must be the type of the tier's entries.
    #[inline(always)]
    unsafe fn address<G: Tiering, E>(
        &self,
        dims: &Dimensions<G>,
        tier: Tier<G>,
        node: usize,
    ) -> NonNull<E> {
        debug_assert_eq!(size_of::<E>(), Self::entry_bytes(tier));
        let (array, before) = match tier.level {
            0 => (self.leaves, 0),
            level => (self.inner, (1..level).map(|lower| dims.nodes(lower)).sum()),
        };
        // SAFETY: inner entries have one size, and the lower tiers, being no top, have one lap.
        unsafe { array.cast::<E>().add(before).add(node) }
    }

    /// Overwrites a rotated entry, on both laps if there are two.
    ///
    /// # Safety
    /// The requirements of [`Tables`] apply. The tier's entries must be rotated, and not narrow.
    #[inline(always)]
    unsafe fn set_entry<G: Tiering>(
        &mut self,
        dims: &Dimensions<G>,
        tier: Tier<G>,
        node: usize,
        entry: u64,
    ) {
        // SAFETY: the node has a `u64`, and on the top tier a second one a lap further on.
        unsafe {
            let address = self.address::<G, u64>(dims, tier, node);
            address.write_unaligned(entry);
            if tier.is_top() {
                let width = dims.nodes(tier.level);
                address.add(width).write_unaligned(rotated::second_lap(entry, width));
            }
        }
    }

    /// Where in the memory the leaves' entries start.
    pub(super) fn leaves_at<G: Tiering>(dims: &Dimensions<G>) -> usize {
        Self::bytes(dims, 1..dims.depth())
    }
}

impl<G: Tiering, const NARROW_FROM_DEPTH: usize> Tables<G> for OffsetArrays<NARROW_FROM_DEPTH> {
    numbered_nodes!();

    const NONE: Self = Self { inner: NonNull::dangling(), leaves: NonNull::dangling() };
    const ROTATES: bool = rotates::<G>();

    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError> {
        Layout::array::<u8>(Self::bytes(dims, 0..dims.depth()))
    }

    unsafe fn over(memory: NonNull<u8>, dims: &Dimensions<G>) -> Self {
        // SAFETY: the layout starts with the inner tiers.
        Self { inner: memory, leaves: unsafe { memory.add(Self::leaves_at(dims)) } }
    }

    unsafe fn init(&mut self, dims: &Dimensions<G>) {
        if rotates::<G>() {
            let top = dims.top_tier();
            for node in 0..dims.nodes(top.level) {
                // SAFETY: the node exists. This writes its entry on the second lap too.
                unsafe { self.set_entry(dims, top, node, 0) };
            }
        }
    }

    #[inline(always)]
    unsafe fn offset(&self, dims: &Dimensions<G>, tier: Tier<G>, node: usize) -> usize {
        // SAFETY: every node has an entry, of the type that its branch names.
        unsafe {
            if Self::is_narrow(tier) {
                self.address::<G, u16>(dims, tier, node).read_unaligned().into()
            } else if rotates::<G>() {
                rotated::offset(tier, self.address::<G, u64>(dims, tier, node).read_unaligned())
            } else {
                self.address::<G, u32>(dims, tier, node).read_unaligned() as usize
            }
        }
    }

    #[inline(always)]
    unsafe fn set_offset(
        &mut self,
        dims: &Dimensions<G>,
        tier: Tier<G>,
        node: usize,
        offset: usize,
    ) {
        // SAFETY: every node has an entry, of the type that its branch names, and a rotated top tier
        // has a second lap of them. The offset fits its entry, by fact 2.
        unsafe {
            if Self::is_narrow(tier) {
                self.address(dims, tier, node).write_unaligned(offset as u16);
            } else if rotates::<G>() {
                self.set_entry(dims, tier, node, rotated::entry(tier, offset));
            } else {
                self.address(dims, tier, node).write_unaligned(offset as u32);
            }
        }
    }

    /// A rotated entry turns by one addition, because the sum wraps round the node by itself.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn turn(
        &mut self,
        dims: &Dimensions<G>,
        tier: Tier<G>,
        node: usize,
        by: usize,
    ) -> usize {
        // SAFETY: the caller vouches for the node, whose entry is rotated unless it is narrow.
        unsafe {
            let old = self.offset(dims, tier, node);
            if rotates::<G>() && !Self::is_narrow(tier) {
                let turned = self.entry(dims, tier, node).wrapping_add(rotated::entry(tier, by));
                self.set_entry(dims, tier, node, turned);
            } else {
                self.set_offset(dims, tier, node, tier.within(old + by));
            }
            old
        }
    }

    #[inline(always)]
    fn rotated(&self) -> Option<&impl Rotated<G>> {
        <Self as Tables<G>>::ROTATES.then_some(self)
    }
}

impl<G: Tiering, const NARROW_FROM_DEPTH: usize> Rotated<G> for OffsetArrays<NARROW_FROM_DEPTH> {
    #[inline(always)]
    unsafe fn entry(&self, dims: &Dimensions<G>, tier: Tier<G>, number: usize) -> u64 {
        // SAFETY: the node has an entry, of the type that its branch names.
        unsafe {
            if Self::is_narrow(tier) {
                rotated::entry(tier, self.offset(dims, tier, number))
            } else {
                self.address::<G, u64>(dims, tier, number).read_unaligned()
            }
        }
    }

    #[inline(always)]
    unsafe fn separate_leaf(&self, _: usize) -> Option<NonNull<u8>> {
        None
    }
}
