//! The paper's original storage.

use core::marker::PhantomData;
use core::ptr::NonNull;

use super::pointer_tree::{Link, PointerTree};
use crate::raw::{InLeaves, RawStorage, Separate, Tree};
use crate::storage::{Geometry, Storage, Tiers};

/// A tree of pointers, with each offset in its own node. For comparison.
///
/// # Examples
/// ```
/// use tiered_vec::{Global, TieredVec, storage::Original};
///
/// let mut v: TieredVec<u32, Global, Original> = (0..100_000).collect();
/// v.insert(50_000, 7);
/// assert_eq!((v[50_000], v[50_001]), (7, 50_000));
/// ```
#[derive(Debug)]
pub struct Original<G = Tiers<4>>(PhantomData<G>);

impl<G: Geometry> Storage for Original<G> {}

impl<G: Geometry> RawStorage for Original<G> {
    type Geometry = G;
    type Tables = PointerTree<BareLink>;
    type Root = Tree;
    type Memory = InLeaves;
}

impl<G: Geometry> Separate for Original<G> {}

/// A pointer alone; the offset is the child's header.
#[derive(Clone, Copy, Debug)]
#[repr(transparent)]
pub(crate) struct BareLink(*mut u8);

// SAFETY: null is a valid pointer, and the header is one word, used for the offset alone.
unsafe impl Link for BareLink {
    const HEADER: usize = size_of::<Self>();

    #[inline]
    unsafe fn target(link: NonNull<Self>) -> NonNull<*mut u8> {
        link.cast()
    }

    #[inline]
    unsafe fn offset(link: NonNull<Self>) -> NonNull<usize> {
        // SAFETY: the target is set, and its header precedes it in the same allocation.
        unsafe { NonNull::new_unchecked(link.read().0).sub(Self::HEADER).cast() }
    }
}
