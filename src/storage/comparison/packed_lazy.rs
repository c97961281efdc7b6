//! The paper's packed lazy storage, made correct for any address.
//!
//! ```text
//! address:  | top 16 bits | the rest        |
//! word:                   | the rest        | offset, 16 bits |
//! ```
//!
//! The paper drops the top bits and takes them to be zero. Here they are kept, in an array of
//! `u16`. While all leaves have the same top bits, as in any
//! 64-bit user or kernel heap without tags, a read uses one shared copy and never probes that
//! array. Nothing depends on alignment, so leaves need no padding.
//!
//! Leaves that are the root's children keep their offsets with any [`rotated`] ones.

use core::alloc::{Layout, LayoutError};
use core::marker::PhantomData;
use core::ptr::NonNull;

use crate::geometry::{Dimensions, Tier, Tiering};
use crate::storage::lazy::{LazyTables, Offsets};
use crate::storage::pool::LeafPool;
use crate::storage::sealed::Sealed;
use crate::storage::tables::{Rotated, SeparateLeaves, Tables, numbered_nodes, own_leaves};
use crate::storage::{Geometry, Storage, Tiers, rotated};

/// As [`Lazy`](crate::storage::Lazy), with each leaf's pointer and offset in one word.
///
/// Any address works. A read saves its probe while the top 16 bits of all leaves' addresses
/// agree; otherwise (tagged pointers, or a 32-bit heap over 64 KiB) it costs what `Lazy`'s does.
///
/// # Examples
/// ```
/// use tiered_vec::{TieredVec, allocator_api2::alloc::Global, storage::PackedLazy};
///
/// let mut v: TieredVec<u32, Global, PackedLazy> = (0..100_000).collect();
/// let held = v.allocation_size();
/// v.truncate(1000);
/// assert!(v.allocation_size() < held / 5);
/// ```
#[derive(Debug)]
pub struct PackedLazy<G = Tiers<4>>(PhantomData<G>);

impl<G: Geometry> Storage for PackedLazy<G> {}

impl<G: Geometry> Sealed for PackedLazy<G> {
    type Geometry = G;
    type Tables = PackedLazyTables;
    type Pool = LeafPool;
}

const OFFSET_BITS: u32 = u16::BITS;
const OFFSET_MASK: usize = u16::MAX as usize;
const TOP_SHIFT: u32 = usize::BITS - OFFSET_BITS;

#[derive(Clone, Copy, Debug)]
pub struct PackedLazyTables {
    arrays: LazyTables,
    /// The top bits of each leaf's address.
    tops: NonNull<u16>,
    /// The top bits, in place, of the first leaf attached.
    shared_top: Option<usize>,
    /// Whether a leaf with other top bits has been attached since.
    tops_differ: bool,
}

impl PackedLazyTables {
    /// The allocation, and where in it the top bits start.
    fn parts<G: Tiering>(dims: &Dimensions<G>) -> Result<(Layout, usize), LayoutError> {
        let arrays = LazyTables::layout(dims)?;
        if Offsets::is_narrow(dims.tier(0)) {
            // The leaves' own entries are free.
            return Ok((arrays, Offsets::leaves_at(dims)));
        }
        arrays.extend(Layout::array::<u16>(dims.nodes(0))?)
    }
}

impl<G: Tiering> Tables<G> for PackedLazyTables {
    numbered_nodes!();
    own_leaves!();

    const NONE: Self = Self {
        arrays: <LazyTables as Tables<G>>::NONE,
        tops: NonNull::dangling(),
        shared_top: None,
        tops_differ: false,
    };
    const ROTATES: bool = <LazyTables as Tables<G>>::ROTATES;

    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError> {
        Ok(Self::parts(dims)?.0)
    }

    unsafe fn over(memory: NonNull<u8>, dims: &Dimensions<G>) -> Self {
        // SAFETY: `memory` fits the layout, so `parts` succeeded for it and both parts lie inside.
        unsafe {
            let tops = memory.add(Self::parts(dims).unwrap_unchecked().1).cast();
            Self { arrays: LazyTables::over(memory, dims), tops, ..<Self as Tables<G>>::NONE }
        }
    }

    unsafe fn init(&mut self, dims: &Dimensions<G>) {
        // SAFETY: the same contract.
        unsafe { self.arrays.init(dims) }
    }

    #[inline(always)]
    unsafe fn offset(&self, dims: &Dimensions<G>, tier: Tier<G>, node: usize) -> usize {
        // SAFETY: the caller passes a node of these tables.
        unsafe {
            if Offsets::is_narrow(tier) {
                self.arrays.word(node).read().addr() & OFFSET_MASK
            } else {
                self.arrays.offset(dims, tier, node)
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
        // SAFETY: the caller passes a node of these tables. A leaf's offset fits the mask.
        unsafe {
            if !Offsets::is_narrow(tier) {
                return self.arrays.set_offset(dims, tier, node, offset);
            }
            let word = self.arrays.word(node);
            word.write(word.read().map_addr(|bits| bits & !OFFSET_MASK | offset));
        }
    }

    #[inline(always)]
    fn rotated(&self) -> Option<&impl Rotated<G>> {
        <Self as Tables<G>>::ROTATES.then_some(self)
    }
}

impl<G: Tiering> Rotated<G> for PackedLazyTables {
    #[inline(always)]
    unsafe fn entry(&self, dims: &Dimensions<G>, tier: Tier<G>, number: usize) -> u64 {
        // SAFETY: the caller passes a node of these tables, and a narrow tier has only one lap.
        unsafe {
            if Offsets::is_narrow(tier) {
                rotated::entry(tier, self.offset(dims, tier, number))
            } else {
                self.arrays.entry(dims, tier, number)
            }
        }
    }

    #[inline(always)]
    unsafe fn separate_leaf(&self, number: usize) -> Option<NonNull<u8>> {
        // SAFETY: the same contract.
        Some(unsafe { self.first_slot(number) })
    }
}

impl SeparateLeaves<usize> for PackedLazyTables {
    #[inline(always)]
    unsafe fn first_slot(&self, leaf: usize) -> NonNull<u8> {
        // SAFETY: the leaf is attached, so `shared_top` is set, and this rebuilds the non-null
        // address that `attach` took apart. `map_addr` has kept the leaf's provenance throughout.
        unsafe {
            let top = if self.tops_differ {
                crate::hint::cold_path();
                usize::from(self.tops.add(leaf).read()) << TOP_SHIFT
            } else {
                self.shared_top.unwrap_unchecked()
            };
            let word = self.arrays.word(leaf).read();
            NonNull::new_unchecked(word.map_addr(|bits| top + (bits >> OFFSET_BITS)))
        }
    }

    #[inline]
    unsafe fn attach(&mut self, leaf: usize, slots: NonNull<u8>) {
        let top = slots.addr().get() >> TOP_SHIFT;
        self.tops_differ |= *self.shared_top.get_or_insert(top << TOP_SHIFT) != top << TOP_SHIFT;
        // SAFETY: the caller passes a leaf of these tables.
        unsafe {
            self.tops.add(leaf).write(top as u16);
            self.arrays.word(leaf).write(slots.as_ptr().map_addr(|bits| bits << OFFSET_BITS));
        }
    }
}

#[cfg(test)]
mod tests {
    use core::ptr::without_provenance_mut;

    use super::*;
    use crate::geometry::Shape;

    type Height = Tiers<3>;

    /// Attaches leaves at addresses that are never dereferenced, and reads all back after each.
    fn survive_packing(top_bits: [u16; 4]) {
        let dims = Dimensions::<Height>::from_shape(Shape::new(&[2, 2, 1 << 16]).unwrap()).unwrap();
        let mut memory = [0_usize; 16];
        assert!(PackedLazyTables::layout(&dims).unwrap().size() <= size_of_val(&memory));
        let low_bits = [1, 0x1234, usize::MAX >> OFFSET_BITS, 1 << (TOP_SHIFT - 1)];
        let address = |leaf: usize| usize::from(top_bits[leaf]) << TOP_SHIFT | low_bits[leaf];
        let offsets = [OFFSET_MASK, 0, 1, 0x8000];
        // SAFETY: the memory is zeroed, large enough and aligned for pointers. The four leaves
        // exist, each is attached before it is read, and the offsets are below their size.
        unsafe {
            let mut tables = PackedLazyTables::over(NonNull::from(&mut memory).cast(), &dims);
            tables.init(&dims);
            for newest in 0..4 {
                let slots = NonNull::new(without_provenance_mut(address(newest))).unwrap();
                tables.attach(newest, slots);
                tables.turn(&dims, dims.tier(0), newest, OFFSET_MASK);
                tables.turn(&dims, dims.tier(0), newest, offsets[newest] + 1);
                for (leaf, &offset) in offsets.iter().enumerate().take(newest + 1) {
                    assert_eq!(tables.first_slot(leaf).addr().get(), address(leaf));
                    assert_eq!(tables.offset(&dims, dims.tier(0), leaf), offset);
                }
                let is_mixed = top_bits[..newest].iter().any(|&top| top != top_bits[newest]);
                assert_eq!(tables.tops_differ, is_mixed);
            }
        }
    }

    #[test]
    fn user_kernel_and_tagged_addresses_survive_packing() {
        for top in [0, 0xFFFF, 0xB400] {
            survive_packing([top; 4]);
        }
    }

    #[test]
    fn mixed_addresses_survive_packing() {
        survive_packing([0xFFFF, 0xFFFF, 0, 0xFFFF]);
        survive_packing([0, 0x0A00, 0x0B00, 0x0001]);
    }
}
