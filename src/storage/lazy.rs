//! The paper's lazy storage.

use core::alloc::{Layout, LayoutError};
use core::marker::PhantomData;
use core::ptr::NonNull;

use super::offsets::OffsetArrays;
use super::pool::LeafPool;
use super::sealed::Sealed;
use super::tables::{Rotated, SeparateLeaves, Tables, numbered_nodes, own_leaves};
use super::{Geometry, Storage, Tiers};
use crate::geometry::{Dimensions, Tier, Tiering};

/// Offsets in an array, and each leaf in an allocation of its own, made when the vector needs it
/// and freed when it no longer does.
///
/// # Examples
/// ```
/// use tiered_vec::{TieredVec, allocator_api2::alloc::Global, storage::Lazy};
///
/// let mut v: TieredVec<u32, Global, Lazy> = (0..100_000).collect();
/// let held = v.allocation_size();
/// v.truncate(1000);
/// assert!(v.allocation_size() < held / 5);
/// ```
#[derive(Debug)]
pub struct Lazy<G = Tiers<4>>(PhantomData<G>);

impl<G: Geometry> Storage for Lazy<G> {}

impl<G: Geometry> Sealed for Lazy<G> {
    type Geometry = G;
    type Tables = LazyTables;
    type Pool = LeafPool;
}

/// A read probes the pointers as well, so narrow offsets keep more of both in cache.
pub(super) type Offsets = OffsetArrays<2>;

/// The offset arrays, and then a pointer for each leaf.
#[derive(Clone, Copy, Debug)]
pub struct LazyTables {
    pub(super) offsets: Offsets,
    pointers: NonNull<*mut u8>,
}

impl LazyTables {
    /// The allocation, and where in it the pointers start.
    fn parts<G: Tiering>(dims: &Dimensions<G>) -> Result<(Layout, usize), LayoutError> {
        Offsets::layout(dims)?.extend(Layout::array::<*mut u8>(dims.nodes(0))?)
    }

    /// The pointer-sized entry of a leaf.
    ///
    /// # Safety
    /// The requirements of [`Tables`] apply.
    #[inline(always)]
    pub(super) unsafe fn word(&self, leaf: usize) -> NonNull<*mut u8> {
        // SAFETY: the array has an entry for every leaf.
        unsafe { self.pointers.add(leaf) }
    }
}

impl<G: Tiering> Tables<G> for LazyTables {
    numbered_nodes!();
    own_leaves!();

    const NONE: Self =
        Self { offsets: <Offsets as Tables<G>>::NONE, pointers: NonNull::dangling() };
    const ROTATES: bool = <Offsets as Tables<G>>::ROTATES;

    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError> {
        Ok(Self::parts(dims)?.0)
    }

    unsafe fn over(memory: NonNull<u8>, dims: &Dimensions<G>) -> Self {
        // SAFETY: `memory` fits the layout, so `parts` succeeded for it and both parts lie inside.
        unsafe {
            let pointers = memory.add(Self::parts(dims).unwrap_unchecked().1).cast();
            Self { offsets: Offsets::over(memory, dims), pointers }
        }
    }

    unsafe fn init(&mut self, dims: &Dimensions<G>) {
        // SAFETY: the same contract.
        unsafe { self.offsets.init(dims) }
    }

    #[inline(always)]
    unsafe fn offset(&self, dims: &Dimensions<G>, tier: Tier<G>, node: usize) -> usize {
        // SAFETY: the same contract.
        unsafe { self.offsets.offset(dims, tier, node) }
    }

    #[inline(always)]
    unsafe fn turn(
        &mut self,
        dims: &Dimensions<G>,
        tier: Tier<G>,
        node: usize,
        by: usize,
    ) -> usize {
        // SAFETY: the same contract.
        unsafe { self.offsets.turn(dims, tier, node, by) }
    }

    #[inline(always)]
    unsafe fn set_offset(
        &mut self,
        dims: &Dimensions<G>,
        tier: Tier<G>,
        node: usize,
        offset: usize,
    ) {
        // SAFETY: the same contract.
        unsafe { self.offsets.set_offset(dims, tier, node, offset) }
    }

    #[inline(always)]
    fn rotated(&self) -> Option<&impl Rotated<G>> {
        <Self as Tables<G>>::ROTATES.then_some(self)
    }
}

impl SeparateLeaves<usize> for LazyTables {
    #[inline(always)]
    unsafe fn first_slot(&self, leaf: usize) -> NonNull<u8> {
        #[cfg(test)]
        crate::testing::tally::note_leaf();
        // SAFETY: the leaf is attached, so `attach` stored a non-null pointer.
        unsafe { NonNull::new_unchecked(self.word(leaf).read()) }
    }

    #[inline]
    unsafe fn attach(&mut self, leaf: usize, slots: NonNull<u8>) {
        // SAFETY: the caller passes a leaf of these tables.
        unsafe { self.word(leaf).write(slots.as_ptr()) }
    }
}

impl<G: Tiering> Rotated<G> for LazyTables {
    #[inline(always)]
    unsafe fn entry(&self, dims: &Dimensions<G>, tier: Tier<G>, number: usize) -> u64 {
        // SAFETY: the same contract.
        unsafe { self.offsets.entry(dims, tier, number) }
    }

    #[inline(always)]
    unsafe fn separate_leaf(&self, number: usize) -> Option<NonNull<u8>> {
        // SAFETY: the same contract.
        Some(unsafe { self.first_slot(number) })
    }
}
