//! The paper's lazy storage.

use core::alloc::{Layout, LayoutError};
use core::marker::PhantomData;
use core::ptr::NonNull;

use super::{Geometry, Storage, Tiers};
use crate::geometry::{Dimensions, Tier, Tiering};
use crate::raw::{InLeaves, LeafTables, RawStorage, Separate, Tree, behind_pool};
use crate::tables::offsets::OffsetArrays;
use crate::tables::{Tables, numbered_nodes};

/// Offsets in an array, and each leaf in an allocation of its own, made when the vector needs it
/// and freed when it no longer does.
///
/// # Examples
/// ```
/// use tiered_vec::LazyVec;
///
/// let mut v: LazyVec<u32> = (0..100_000).collect();
/// let held = v.allocation_size();
/// v.truncate(1000);
/// assert!(v.allocation_size() < held / 5);
/// ```
#[derive(Debug)]
pub struct Lazy<G = Tiers<4>>(PhantomData<G>);

impl<G: Geometry> Storage for Lazy<G> {}

impl<G: Geometry> RawStorage for Lazy<G> {
    type Geometry = G;
    type Tables = LazyTables;
    type Root = Tree;
    type Memory = InLeaves;
}

impl<G: Geometry> Separate for Lazy<G> {}

/// A read probes the pointers as well, so narrow offsets keep more of both in cache.
pub(super) type Offsets = OffsetArrays<2>;

/// A pointer for each leaf, and then the offset arrays.
#[derive(Clone, Copy)]
pub(crate) struct LazyTables {
    pub(super) pointers: *mut *mut u8,
    pub(super) offsets: Offsets,
}

impl LazyTables {
    /// The pointer-sized entry of a leaf.
    ///
    /// # Safety
    /// The requirements of [`Tables`] apply.
    #[inline]
    pub(super) unsafe fn word(&self, leaf: usize) -> *mut *mut u8 {
        // SAFETY: the array has an entry for every leaf.
        unsafe { self.pointers.add(leaf) }
    }
}

impl<G: Tiering> Tables<G> for LazyTables {
    numbered_nodes!();

    type Anchor = Offsets;
    const NO_ANCHOR: Offsets = <Offsets as Tables<G>>::NO_ANCHOR;
    const IS_LEFT_ALIGNED: bool = <Offsets as Tables<G>>::IS_LEFT_ALIGNED;

    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError> {
        Ok(Layout::array::<*mut u8>(dims.nodes(0))?.extend(Offsets::layout(dims)?)?.0)
    }

    unsafe fn anchor(memory: NonNull<u8>, dims: &Dimensions<G>) -> Offsets {
        // SAFETY: the offsets need no alignment, and so follow the pointers at once.
        unsafe { Offsets::anchor(memory.cast::<*mut u8>().add(dims.nodes(0)).cast(), dims) }
    }

    #[inline]
    fn at(block: NonNull<u8>, offsets: Offsets) -> Self {
        Self { pointers: behind_pool(block), offsets }
    }

    unsafe fn init(&self, dims: &Dimensions<G>) {
        // SAFETY: the same contract.
        unsafe { self.offsets.init(dims) }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn offset(&self, dims: &Dimensions<G>, tier: Tier<G>, node: usize) -> usize {
        // SAFETY: the same contract.
        unsafe { self.offsets.offset(dims, tier, node) }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn set_offset(&self, dims: &Dimensions<G>, tier: Tier<G>, node: usize, offset: usize) {
        // SAFETY: the same contract.
        unsafe { self.offsets.set_offset(dims, tier, node, offset) }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn entry(&self, dims: &Dimensions<G>, tier: Tier<G>, number: usize) -> u64 {
        // SAFETY: the same contract.
        unsafe { self.offsets.entry(dims, tier, number) }
    }

    #[inline]
    unsafe fn own_slots(&self, leaf: usize) -> Option<NonNull<u8>> {
        #[cfg(test)]
        crate::testing::tally::note_leaf();
        // SAFETY: the leaf is attached, so `attach` stored a non-null pointer.
        Some(unsafe { NonNull::new_unchecked(self.word(leaf).read()) })
    }
}

impl<G: Tiering> LeafTables<G> for LazyTables {
    #[inline]
    unsafe fn attach(&self, leaf: usize, slots: NonNull<u8>) {
        // SAFETY: the caller passes a leaf of these tables.
        unsafe { self.word(leaf).write(slots.as_ptr()) }
    }
}
