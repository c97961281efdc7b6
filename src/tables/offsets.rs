//! Offsets in arrays, which three storages share.

use core::alloc::{Layout, LayoutError};
use core::ptr::NonNull;

use super::left_aligned::{self, left_aligns};
use super::{Tables, numbered_nodes};
use crate::geometry::{Dimensions, Tier, Tiering};
use crate::tuning::LEFT_ALIGNS;

/// What the table of a tree with one tier takes for each leaf, if its widths are powers of two.
pub(crate) const ONE_TIER_BYTES_PER_LEAF: usize =
    if LEFT_ALIGNS { 2 * size_of::<u64>() } else { size_of::<u16>() };

/// An array for each tier, at any alignment: the inner tiers from the lowest up, then the leaves.
///
/// Where offsets are [`left_aligned`], an entry is a `u64`, and the top tier has two laps of them.
/// Otherwise it is a plain `u32`. A *narrow* entry is a plain `u16`: that is what leaves have with
/// plain offsets, and from a depth of `NARROW_FROM_DEPTH`, which is at least 2. It costs two more
/// instructions, but keeps four times as many leaves in cache.
#[derive(Clone, Copy)]
pub(crate) struct OffsetArrays<const NARROW_FROM_DEPTH: usize> {
    inner: NonNull<u8>,
    pub(crate) leaves: NonNull<u8>,
}

/// An entry at any alignment. Unoptimised, a use of its field costs far less than `read_unaligned`.
#[repr(C, packed)]
struct Entry<E>(E);

impl<const NARROW_FROM_DEPTH: usize> OffsetArrays<NARROW_FROM_DEPTH> {
    #[inline]
    pub(crate) fn is_narrow<G: Tiering>(tier: Tier<G>) -> bool {
        tier.level == 0 && (!left_aligns::<G>() || tier.above + 1 >= NARROW_FROM_DEPTH)
    }

    #[inline]
    fn entry_bytes<G: Tiering>(tier: Tier<G>) -> usize {
        match (Self::is_narrow(tier), left_aligns::<G>()) {
            (true, _) => size_of::<u16>(),
            (false, true) => size_of::<u64>(),
            (false, false) => size_of::<u32>(),
        }
    }

    /// The bytes of the arrays from the level `lowest` up. It saturates, and `layout` then fails.
    #[inline]
    fn bytes<G: Tiering>(dims: &Dimensions<G>, lowest: usize) -> usize {
        (lowest..dims.depth()).fold(0, |bytes: usize, level| {
            let tier = dims.tier(level);
            let laps = 1 + usize::from(left_aligns::<G>() && tier.is_top());
            bytes.saturating_add(dims.nodes(level).saturating_mul(laps * Self::entry_bytes(tier)))
        })
    }

    /// Where a node's entry lies.
    ///
    /// # Safety
    /// The requirements of [`Tables`] apply, but `node` may lie on the second lap if there is one. `E`
    /// must be the type of the tier's entries.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn address<G: Tiering, E>(
        &self,
        dims: &Dimensions<G>,
        tier: Tier<G>,
        node: usize,
    ) -> *mut Entry<E> {
        debug_assert_eq!(size_of::<E>(), Self::entry_bytes(tier));
        let (array, before) = match tier.level {
            0 => (self.leaves, 0),
            1 => (self.inner, 0),
            level => (self.inner, (1..level).map(|lower| dims.nodes(lower)).sum()),
        };
        // SAFETY: inner entries have one size, and the lower tiers, being no top, have one lap.
        unsafe { array.cast::<Entry<E>>().as_ptr().add(before).add(node) }
    }

    /// Overwrites a left-aligned entry, on both laps if there are two.
    ///
    /// # Safety
    /// The requirements of [`Tables`] apply. The tier's entries must be left-aligned, and not narrow.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn set_entry<G: Tiering>(
        &self,
        dims: &Dimensions<G>,
        tier: Tier<G>,
        node: usize,
        entry: u64,
    ) {
        // SAFETY: the node has a `u64`, and on the top tier a second one a lap further on.
        unsafe {
            let address = self.address::<G, u64>(dims, tier, node);
            (*address).0 = entry;
            if tier.is_top() {
                let width = dims.nodes(tier.level);
                (*address.add(width)).0 = left_aligned::second_lap(entry, width);
            }
        }
    }
}

impl<G: Tiering, const NARROW_FROM_DEPTH: usize> Tables<G> for OffsetArrays<NARROW_FROM_DEPTH> {
    numbered_nodes!();

    type Anchor = Self;
    const NO_ANCHOR: Self = Self { inner: NonNull::dangling(), leaves: NonNull::dangling() };
    const IS_LEFT_ALIGNED: bool = left_aligns::<G>();

    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError> {
        Layout::array::<u8>(Self::bytes(dims, 0))
    }

    unsafe fn anchor(memory: NonNull<u8>, dims: &Dimensions<G>) -> Self {
        // SAFETY: the layout starts with the inner tiers.
        Self { inner: memory, leaves: unsafe { memory.add(Self::bytes(dims, 1)) } }
    }

    #[inline]
    fn at(_: NonNull<u8>, anchor: Self) -> Self {
        anchor
    }

    unsafe fn init(&self, dims: &Dimensions<G>) {
        if const { left_aligns::<G>() } {
            let top = dims.top_tier();
            for node in 0..dims.nodes(top.level) {
                // SAFETY: the node exists. This writes its entry on the second lap too.
                unsafe { self.set_offset(dims, top, node, 0) };
            }
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn offset(&self, dims: &Dimensions<G>, tier: Tier<G>, node: usize) -> usize {
        // SAFETY: every node has an entry, of the type that its branch names.
        unsafe {
            if Self::is_narrow(tier) {
                (*self.address::<G, u16>(dims, tier, node)).0.into()
            } else if const { left_aligns::<G>() } {
                left_aligned::offset(tier, (*self.address::<G, u64>(dims, tier, node)).0)
            } else {
                (*self.address::<G, u32>(dims, tier, node)).0 as usize
            }
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn set_offset(&self, dims: &Dimensions<G>, tier: Tier<G>, node: usize, offset: usize) {
        // SAFETY: every node has an entry, of the type that its branch names, and a left-aligned top tier
        // has a second lap of them. The offset fits its entry, by fact 2.
        unsafe {
            if Self::is_narrow(tier) {
                (*self.address(dims, tier, node)).0 = offset as u16;
            } else if const { left_aligns::<G>() } {
                self.set_entry(dims, tier, node, left_aligned::entry(tier, offset));
            } else {
                (*self.address(dims, tier, node)).0 = offset as u32;
            }
        }
    }

    /// A left-aligned entry turns by one addition, because the sum wraps round the node by itself.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn turn(&self, dims: &Dimensions<G>, tier: Tier<G>, node: usize, by: usize) -> usize {
        // SAFETY: the caller vouches for the node, whose entry is left-aligned unless it is narrow.
        unsafe {
            let old = self.offset(dims, tier, node);
            if const { left_aligns::<G>() } && !Self::is_narrow(tier) {
                let turned =
                    self.entry(dims, tier, node).wrapping_add(left_aligned::entry(tier, by));
                self.set_entry(dims, tier, node, turned);
            } else {
                self.set_offset(dims, tier, node, tier.within(old + by));
            }
            old
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn entry(&self, dims: &Dimensions<G>, tier: Tier<G>, number: usize) -> u64 {
        // SAFETY: the node has an entry, of the type that its branch names.
        unsafe {
            if Self::is_narrow(tier) {
                left_aligned::entry(tier, self.offset(dims, tier, number))
            } else {
                (*self.address::<G, u64>(dims, tier, number)).0
            }
        }
    }
}
