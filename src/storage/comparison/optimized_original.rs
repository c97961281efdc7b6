//! The paper's optimized original storage.

use core::marker::PhantomData;
use core::ptr::NonNull;

use super::pointer_tree::{Link, PointerTree};
use crate::raw::{InLeaves, RawStorage, Separate, Tree};
use crate::storage::{Geometry, Storage, Tiers};

/// A tree of pointers, with each offset beside the parent's pointer to its node. For comparison.
///
/// # Examples
/// ```
/// use tiered_vec::{Global, TieredVec, storage::OptimizedOriginal};
///
/// let mut v: TieredVec<u32, Global, OptimizedOriginal> = (0..100_000).collect();
/// v.insert(50_000, 7);
/// assert_eq!((v[50_000], v[50_001]), (7, 50_000));
/// ```
#[derive(Debug)]
pub struct OptimizedOriginal<G = Tiers<4>>(PhantomData<G>);

impl<G: Geometry> Storage for OptimizedOriginal<G> {}

impl<G: Geometry> RawStorage for OptimizedOriginal<G> {
    type Geometry = G;
    type Tables = PointerTree<OffsetLink>;
    type Root = Tree;
    type Memory = InLeaves;
}

impl<G: Geometry> Separate for OptimizedOriginal<G> {}

#[derive(Clone, Copy, Debug)]
pub(crate) struct OffsetLink {
    target: *mut u8,
    offset: usize,
}

// SAFETY: both fields may be zero, there is no header, and each method returns its own field.
unsafe impl Link for OffsetLink {
    const HEADER: usize = 0;

    #[inline]
    unsafe fn target(link: NonNull<Self>) -> NonNull<*mut u8> {
        // SAFETY: a field of a link is in bounds and not null.
        unsafe { NonNull::new_unchecked(&raw mut (*link.as_ptr()).target) }
    }

    #[inline]
    unsafe fn offset(link: NonNull<Self>) -> NonNull<usize> {
        // SAFETY: a field of a link is in bounds and not null.
        unsafe { NonNull::new_unchecked(&raw mut (*link.as_ptr()).offset) }
    }
}
