//! The allocator of a collection that lives in a borrowed buffer.

use core::alloc::Layout;
use core::any::TypeId;
use core::marker::PhantomData;
use core::mem::{self, MaybeUninit};
use core::ptr::NonNull;

use allocator_api2::alloc::{AllocError, Allocator};

use super::Granted;

/// The allocator of a collection that lives in one borrowed buffer, from
/// [`TieredVec::in_buffer`](crate::TieredVec::in_buffer) or a sorted type's method of that name.
///
/// The collection has the buffer as its one block, so this refuses every request for another. The
/// default is an empty buffer, which lets `mem::take` and serde's `deserialize_in_place` work.
///
/// # Examples
/// ```
/// use core::mem::MaybeUninit;
/// use tiered_vec::{TieredVec, adapter::FromBuffer, storage::TwoTiers};
///
/// type Samples<'a> = TieredVec<u16, FromBuffer<'a>, TwoTiers>;
///
/// let mut buffer = [MaybeUninit::uninit(); 8];
/// let samples: Samples<'_> = TieredVec::in_buffer(&mut buffer);
/// assert_eq!(samples.capacity(), 8);
/// ```
#[derive(Debug)]
pub struct FromBuffer<'a> {
    /// Borrowed exclusively for `'a`.
    memory: NonNull<[u8]>,
    borrow: PhantomData<&'a [u8]>,
}

// SAFETY: it stands for an exclusive borrow of plain memory. The collection answers for the elements.
unsafe impl Send for FromBuffer<'_> {}
// SAFETY: no method changes it, or touches the memory.
unsafe impl Sync for FromBuffer<'_> {}

impl<'a> FromBuffer<'a> {
    /// The allocator, and the start of the block that it counts as having granted.
    #[inline]
    pub(crate) const fn new<T>(buffer: &'a mut [MaybeUninit<T>]) -> (Self, NonNull<u8>) {
        let bytes = size_of_val(buffer);
        // SAFETY: a reference is not null.
        let start = unsafe { NonNull::new_unchecked(buffer.as_mut_ptr()) }.cast();
        (Self { memory: NonNull::slice_from_raw_parts(start, bytes), borrow: PhantomData }, start)
    }

    /// The one block can take any size up to the buffer's, where it is.
    fn resize(&self, old: Layout, new: Layout) -> Granted {
        if new.size() > self.memory.len() || new.align() > old.align() {
            return Err(AllocError);
        }
        Ok(self.memory)
    }
}

impl Default for FromBuffer<'_> {
    fn default() -> Self {
        Self::new::<u8>(&mut []).0
    }
}

// SAFETY: the only block is the buffer, which does not move with this value and outlives it. A caller
// that resizes a block has that one, at the alignment that it names.
unsafe impl Allocator for FromBuffer<'_> {
    #[inline]
    fn allocate(&self, _: Layout) -> Granted {
        Err(AllocError)
    }

    #[inline]
    unsafe fn deallocate(&self, _: NonNull<u8>, _: Layout) {}

    #[inline]
    unsafe fn grow(&self, _: NonNull<u8>, old: Layout, new: Layout) -> Granted {
        self.resize(old, new)
    }

    #[inline]
    unsafe fn shrink(&self, _: NonNull<u8>, old: Layout, new: Layout) -> Granted {
        self.resize(old, new)
    }
}

/// Whether `A` is a [`FromBuffer`]. With optimisation this is a constant, so a program gets either the
/// code for a buffer or that for rebuilds.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(crate) fn is_buffer<A>() -> bool {
    /// `TypeId` accepts only types that borrow nothing. A trait object can be told that it is one.
    trait Marker {
        fn marked(&self) -> TypeId
        where
            Self: 'static;
    }

    impl<T> Marker for PhantomData<T> {
        #[inline]
        fn marked(&self) -> TypeId
        where
            Self: 'static,
        {
            TypeId::of::<T>()
        }
    }

    if const { size_of::<A>() != size_of::<FromBuffer<'_>>() } {
        return false;
    }
    // SAFETY: only the lifetime changes. The marker holds no data that could be used beyond its borrow,
    // and `marked` is compiled without lifetimes.
    let marker =
        unsafe { mem::transmute::<&dyn Marker, &(dyn Marker + 'static)>(&PhantomData::<A>) };
    marker.marked() == TypeId::of::<FromBuffer<'static>>()
}
