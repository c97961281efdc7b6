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
//! Leaves that are the root's children keep their offsets with any [`left_aligned`] ones.

use core::alloc::{Layout, LayoutError};
use core::marker::PhantomData;
use core::ptr::NonNull;

use crate::geometry::{Dimensions, Tier, Tiering};
use crate::raw::{InLeaves, LeafTables, RawStorage, Separate, Tree, behind_pool};
use crate::storage::lazy::{LazyTables, Offsets};
use crate::storage::{Geometry, Storage, Tiers};
use crate::tables::{Tables, left_aligned, numbered_nodes};

/// As [`Lazy`](crate::storage::Lazy), with each leaf's pointer and offset in one word.
///
/// Any address works. A read saves its probe while the top 16 bits of all leaves' addresses
/// agree; otherwise (tagged pointers, or a 32-bit heap over 64 KiB) it costs what `Lazy`'s does.
///
/// # Examples
/// ```
/// use tiered_vec::{Global, TieredVec, storage::PackedLazy};
///
/// let mut v: TieredVec<u32, Global, PackedLazy> = (0..100_000).collect();
/// let held = v.allocation_size();
/// v.truncate(1000);
/// assert!(v.allocation_size() < held / 5);
/// ```
#[derive(Debug)]
pub struct PackedLazy<G = Tiers<4>>(PhantomData<G>);

impl<G: Geometry> Storage for PackedLazy<G> {}

impl<G: Geometry> RawStorage for PackedLazy<G> {
    type Geometry = G;
    type Tables = PackedLazyTables;
    type Root = Tree;
    type Memory = InLeaves;
}

impl<G: Geometry> Separate for PackedLazy<G> {}

const OFFSET_BITS: u32 = u16::BITS;
const OFFSET_MASK: usize = u16::MAX as usize;
const TOP_SHIFT: u32 = usize::BITS - OFFSET_BITS;

/// The top bits of the leaves' addresses.
#[derive(Clone, Copy)]
struct Tops {
    /// Those of each leaf.
    each: NonNull<u16>,
    /// Those of the first leaf attached, in place.
    shared: Option<usize>,
    /// Whether a leaf with other top bits has been attached since.
    differ: bool,
}

/// [`Tops`], the tables of `Lazy`, and the top bits of each leaf unless those fit in there.
#[derive(Clone, Copy)]
pub(crate) struct PackedLazyTables {
    tops: *mut Tops,
    arrays: LazyTables,
}

impl PackedLazyTables {
    /// The allocation, and where in it the top bits of each leaf start if they have an array of their own.
    fn parts<G: Tiering>(dims: &Dimensions<G>) -> Result<(Layout, Option<usize>), LayoutError> {
        let arrays = Layout::new::<Tops>().extend(LazyTables::layout(dims)?)?.0;
        if Offsets::is_narrow(dims.tier(0)) {
            // The leaves' own entries are free.
            return Ok((arrays, None));
        }
        let (layout, start) = arrays.extend(Layout::array::<u16>(dims.nodes(0))?)?;
        Ok((layout, Some(start)))
    }
}

impl<G: Tiering> Tables<G> for PackedLazyTables {
    numbered_nodes!();

    type Anchor = Offsets;
    const NO_ANCHOR: Offsets = <Offsets as Tables<G>>::NO_ANCHOR;
    const IS_LEFT_ALIGNED: bool = <LazyTables as Tables<G>>::IS_LEFT_ALIGNED;

    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError> {
        Ok(Self::parts(dims)?.0)
    }

    unsafe fn anchor(memory: NonNull<u8>, dims: &Dimensions<G>) -> Offsets {
        // SAFETY: the other tables are aligned as `Tops` is, and so follow it at once.
        unsafe { LazyTables::anchor(memory.add(size_of::<Tops>()), dims) }
    }

    #[inline]
    fn at(block: NonNull<u8>, offsets: Offsets) -> Self {
        let tops: *mut Tops = behind_pool(block);
        Self { tops, arrays: LazyTables { pointers: tops.wrapping_add(1).cast(), offsets } }
    }

    unsafe fn init(&self, dims: &Dimensions<G>) {
        // SAFETY: the memory fits the layout, so `parts` succeeded for it and every part lies inside.
        unsafe {
            let each = match Self::parts(dims).unwrap_unchecked().1 {
                Some(start) => NonNull::new_unchecked(self.tops.byte_add(start)).cast(),
                None => self.arrays.offsets.leaves.cast(),
            };
            self.tops.write(Tops { each, shared: None, differ: false });
            self.arrays.init(dims);
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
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

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn set_offset(&self, dims: &Dimensions<G>, tier: Tier<G>, node: usize, offset: usize) {
        // SAFETY: the caller passes a node of these tables. A leaf's offset fits the mask.
        unsafe {
            if !Offsets::is_narrow(tier) {
                return self.arrays.set_offset(dims, tier, node, offset);
            }
            let word = self.arrays.word(node);
            word.write(word.read().map_addr(|bits| bits & !OFFSET_MASK | offset));
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn entry(&self, dims: &Dimensions<G>, tier: Tier<G>, number: usize) -> u64 {
        // SAFETY: the caller passes a node of these tables, and a narrow tier has only one lap.
        unsafe {
            if Offsets::is_narrow(tier) {
                left_aligned::entry(tier, self.offset(dims, tier, number))
            } else {
                self.arrays.entry(dims, tier, number)
            }
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn own_slots(&self, leaf: usize) -> Option<NonNull<u8>> {
        // SAFETY: the leaf is attached, so `shared` is set, and this rebuilds the non-null address that
        // `attach` took apart. `map_addr` has kept the leaf's provenance throughout.
        unsafe {
            let tops = self.tops.read();
            let top = if tops.differ {
                crate::hint::cold_path();
                usize::from(tops.each.add(leaf).read()) << TOP_SHIFT
            } else {
                tops.shared.unwrap_unchecked()
            };
            let word = self.arrays.word(leaf).read();
            Some(NonNull::new_unchecked(word.map_addr(|bits| top + (bits >> OFFSET_BITS))))
        }
    }
}

impl<G: Tiering> LeafTables<G> for PackedLazyTables {
    #[inline]
    unsafe fn attach(&self, leaf: usize, slots: NonNull<u8>) {
        let top = slots.addr().get() >> TOP_SHIFT;
        // SAFETY: the caller passes a leaf of these tables, and has them to itself.
        unsafe {
            let tops = &mut *self.tops;
            tops.differ |= *tops.shared.get_or_insert(top << TOP_SHIFT) != top << TOP_SHIFT;
            tops.each.add(leaf).write(top as u16);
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
        let mut memory = [0_usize; 64];
        assert!(PackedLazyTables::layout(&dims).unwrap().size() <= size_of_val(&memory) / 2);
        let low_bits = [1, 0x1234, usize::MAX >> OFFSET_BITS, 1 << (TOP_SHIFT - 1)];
        let address = |leaf: usize| usize::from(top_bits[leaf]) << TOP_SHIFT | low_bits[leaf];
        let offsets = [OFFSET_MASK, 0, 1, 0x8000];
        // SAFETY: the memory is zeroed, large enough and aligned for pointers. The four leaves
        // exist, each is attached before it is read, and the offsets are below their size.
        unsafe {
            let block = NonNull::from(&mut memory).cast();
            let anchor = PackedLazyTables::anchor(NonNull::new(behind_pool(block)).unwrap(), &dims);
            let tables = <PackedLazyTables as Tables<Height>>::at(block, anchor);
            tables.init(&dims);
            for newest in 0..4 {
                let slots = NonNull::new(without_provenance_mut(address(newest))).unwrap();
                LeafTables::<Height>::attach(&tables, newest, slots);
                tables.turn(&dims, dims.tier(0), newest, OFFSET_MASK);
                tables.turn(&dims, dims.tier(0), newest, offsets[newest] + 1);
                for (leaf, &offset) in offsets.iter().enumerate().take(newest + 1) {
                    let slots = Tables::<Height>::own_slots(&tables, leaf).unwrap();
                    assert_eq!(slots.addr().get(), address(leaf));
                    assert_eq!(tables.offset(&dims, dims.tier(0), leaf), offset);
                }
                let is_mixed = top_bits[..newest].iter().any(|&top| top != top_bits[newest]);
                assert_eq!(tables.tops.read().differ, is_mixed);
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
