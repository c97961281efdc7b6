//! The seam to the allocator. No request of size zero gets through it.

use core::alloc::Layout;
use core::mem;
use core::ptr::NonNull;

use allocator_api2::alloc::AllocError;
pub(crate) use allocator_api2::alloc::Allocator;
#[cfg(feature = "alloc")]
pub use allocator_api2::alloc::Global;

use crate::adapter::is_buffer;
use crate::error::TryReserveError;

/// Keeps the default of each type's allocator alive where there is no global one. It has no value.
#[cfg(not(feature = "alloc"))]
#[derive(Debug)]
pub enum Global {}

#[cfg(not(feature = "alloc"))]
// SAFETY: there is no value on which to call it.
unsafe impl Allocator for Global {
    fn allocate(&self, _: Layout) -> Result<NonNull<[u8]>, AllocError> {
        match *self {}
    }

    unsafe fn deallocate(&self, _: NonNull<u8>, _: Layout) {
        match *self {}
    }
}

/// Memory that is freed on drop, so that an error or a panic further on leaks nothing.
pub(crate) struct Allocation<'a, A: Allocator> {
    address: NonNull<u8>,
    layout: Layout,
    alloc: &'a A,
}

/// The address of a block of no bytes.
#[inline]
pub(crate) const fn dangling(layout: Layout) -> NonNull<u8> {
    // SAFETY: an alignment is not zero.
    unsafe { NonNull::new_unchecked(core::ptr::without_provenance_mut(layout.align())) }
}

/// Any excess that the allocator grants is ignored: the layout asked for always fits the block.
#[inline]
fn request<A>(
    layout: Layout,
    call: impl FnOnce() -> Result<NonNull<[u8]>, AllocError>,
) -> Result<NonNull<u8>, TryReserveError> {
    if layout.size() == 0 {
        return Ok(dangling(layout));
    }
    call().map(NonNull::cast).map_err(|AllocError| match is_buffer::<A>() {
        true => TryReserveError::BUFFER_IS_FULL,
        false => TryReserveError::AllocError { layout },
    })
}

impl<'a, A: Allocator> Allocation<'a, A> {
    #[inline]
    pub(crate) fn new(layout: Layout, alloc: &'a A) -> Result<Self, TryReserveError> {
        Ok(Self { address: request::<A>(layout, || alloc.allocate(layout))?, layout, alloc })
    }

    #[inline]
    pub(crate) fn zeroed(layout: Layout, alloc: &'a A) -> Result<Self, TryReserveError> {
        Ok(Self { address: request::<A>(layout, || alloc.allocate_zeroed(layout))?, layout, alloc })
    }

    /// Takes over a block, to free it on drop.
    ///
    /// # Safety
    /// Unless `layout` is empty, `address` must be a block of `alloc` that it fits, and that
    /// nothing uses once the result is dropped.
    #[inline]
    pub(crate) unsafe fn adopt(address: NonNull<u8>, layout: Layout, alloc: &'a A) -> Self {
        Self { address, layout, alloc }
    }

    pub(crate) fn address(&self) -> NonNull<u8> {
        self.address
    }

    /// Leaves it to the caller to free the memory.
    pub(crate) fn keep(self) -> NonNull<u8> {
        mem::ManuallyDrop::new(self).address
    }
}

impl<A: Allocator> Drop for Allocation<'_, A> {
    #[inline]
    fn drop(&mut self) {
        if self.layout.size() != 0 {
            // SAFETY: every constructor establishes that this is our block and layout.
            unsafe { self.alloc.deallocate(self.address, self.layout) }
        }
    }
}

/// Grows or shrinks a block, keeping its first bytes. On failure the old block is untouched.
///
/// # Safety
/// Unless `old` is empty, `address` must be a block of `alloc` that it fits. `new` may be empty
/// only if `old` is.
#[inline]
pub(crate) unsafe fn resize<A: Allocator>(
    address: NonNull<u8>,
    old: Layout,
    new: Layout,
    alloc: &A,
) -> Result<NonNull<u8>, TryReserveError> {
    if new == old {
        return Ok(address);
    }
    request::<A>(new, || {
        if old.size() == 0 {
            alloc.allocate(new)
        } else if new.size() > old.size() {
            // SAFETY: the caller vouches for the block, and the new size is larger.
            unsafe { alloc.grow(address, old, new) }
        } else {
            // SAFETY: the caller vouches for the block, and the new size is no larger.
            unsafe { alloc.shrink(address, old, new) }
        }
    })
}
