//! Wrappers that make other kinds of allocator into an allocator-api2 0.4 [`Allocator`].
//!
//! | the allocator implements | wrap it in | feature |
//! |---|---|---|
//! | `GlobalAlloc` (embedded-alloc) | [`FromGlobalAlloc`] | |
//! | allocator-api2 0.2 (bumpalo) | `FromApi02` | `allocator-api2-02` |
//! | allocator-api2 0.3 (esp-alloc) | `FromApi03` | `allocator-api2-03` |
//!
//! [`FromBuffer`] is for a program with no allocator at all.

mod buffer;

use core::alloc::{GlobalAlloc, Layout};
use core::ptr::NonNull;

use allocator_api2::alloc::{AllocError, Allocator};
pub use buffer::FromBuffer;
pub(crate) use buffer::is_buffer;

use crate::allocation::dangling;

type Granted = Result<NonNull<[u8]>, AllocError>;

/// Allocates from a [`GlobalAlloc`], which need not be the program's global allocator.
///
/// It borrows the heap, because blocks may lie inside it and so it must not move.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = TieredVec::new_in(adapter::FromGlobalAlloc(&std::alloc::System));
/// v.push(1);
/// assert_eq!(v, [1]);
/// ```
#[derive(Debug)]
pub struct FromGlobalAlloc<'a, H: ?Sized>(pub &'a H);

impl<H: ?Sized> Copy for FromGlobalAlloc<'_, H> {}

impl<H: ?Sized> Clone for FromGlobalAlloc<'_, H> {
    fn clone(&self) -> Self {
        *self
    }
}

/// `GlobalAlloc` forbids empty blocks, so `call` is made only for the others.
fn granted(layout: Layout, call: impl FnOnce() -> *mut u8) -> Granted {
    let address = if layout.size() == 0 { Some(dangling(layout)) } else { NonNull::new(call()) };
    Ok(NonNull::slice_from_raw_parts(address.ok_or(AllocError)?, layout.size()))
}

impl<H: GlobalAlloc + ?Sized> FromGlobalAlloc<'_, H> {
    /// Grows or shrinks a block of the global allocator.
    ///
    /// # Safety
    /// `block` must be a block of this allocator that `old` fits.
    unsafe fn resize(&self, block: NonNull<u8>, old: Layout, new: Layout) -> Granted {
        // SAFETY: `realloc` gets a live block, its exact layout (no excess is ever granted), and a
        // size that is valid and not zero. Otherwise the two blocks are distinct and big enough.
        unsafe {
            if old.size() != 0 && new.size() != 0 && old.align() == new.align() {
                return granted(new, || self.0.realloc(block.as_ptr(), old, new.size()));
            }
            let moved = self.allocate(new)?;
            block.copy_to_nonoverlapping(moved.cast(), old.size().min(new.size()));
            self.deallocate(block, old);
            Ok(moved)
        }
    }
}

// SAFETY: blocks come from the heap, which outlives every copy of this reference and cannot move.
unsafe impl<H: GlobalAlloc + ?Sized> Allocator for FromGlobalAlloc<'_, H> {
    fn allocate(&self, layout: Layout) -> Granted {
        // SAFETY: `granted` calls this only for a layout with a size.
        granted(layout, || unsafe { self.0.alloc(layout) })
    }

    fn allocate_zeroed(&self, layout: Layout) -> Granted {
        // SAFETY: `granted` calls this only for a layout with a size.
        granted(layout, || unsafe { self.0.alloc_zeroed(layout) })
    }

    unsafe fn deallocate(&self, block: NonNull<u8>, layout: Layout) {
        if layout.size() != 0 {
            // SAFETY: a block with a size came from the heap, with exactly this layout.
            unsafe { self.0.dealloc(block.as_ptr(), layout) }
        }
    }

    unsafe fn grow(&self, block: NonNull<u8>, old: Layout, new: Layout) -> Granted {
        // SAFETY: the trait's contract includes this one.
        unsafe { self.resize(block, old, new) }
    }

    unsafe fn shrink(&self, block: NonNull<u8>, old: Layout, new: Layout) -> Granted {
        // SAFETY: the trait's contract includes this one.
        unsafe { self.resize(block, old, new) }
    }
}

#[cfg(any(feature = "allocator-api2-02", feature = "allocator-api2-03"))]
macro_rules! forward_allocator {
    ($name:ident, $version:ident) => {
        // SAFETY: every call is forwarded to a trait with the same contract.
        unsafe impl<A: $version::alloc::Allocator> Allocator for $name<A> {
            fn allocate(&self, layout: Layout) -> Granted {
                self.0.allocate(layout).map_err(|_| AllocError)
            }

            fn allocate_zeroed(&self, layout: Layout) -> Granted {
                self.0.allocate_zeroed(layout).map_err(|_| AllocError)
            }

            unsafe fn deallocate(&self, block: NonNull<u8>, layout: Layout) {
                // SAFETY: the same contract.
                unsafe { self.0.deallocate(block, layout) }
            }

            unsafe fn grow(&self, block: NonNull<u8>, old: Layout, new: Layout) -> Granted {
                // SAFETY: the same contract.
                unsafe { self.0.grow(block, old, new) }.map_err(|_| AllocError)
            }

            unsafe fn grow_zeroed(&self, block: NonNull<u8>, old: Layout, new: Layout) -> Granted {
                // SAFETY: the same contract.
                unsafe { self.0.grow_zeroed(block, old, new) }.map_err(|_| AllocError)
            }

            unsafe fn shrink(&self, block: NonNull<u8>, old: Layout, new: Layout) -> Granted {
                // SAFETY: the same contract.
                unsafe { self.0.shrink(block, old, new) }.map_err(|_| AllocError)
            }
        }
    };
}

/// Allocates from an allocator of allocator-api2 0.2.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let arena = bumpalo::Bump::new();
/// let mut v = TieredVec::new_in(adapter::FromApi02(&arena));
/// v.push(1);
/// assert_eq!(v, [1]);
/// ```
#[cfg(feature = "allocator-api2-02")]
#[derive(Clone, Copy, Debug, Default)]
pub struct FromApi02<A>(pub A);

#[cfg(feature = "allocator-api2-02")]
forward_allocator!(FromApi02, allocator_api2_02);

/// Allocates from an allocator of allocator-api2 0.3.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = TieredVec::new_in(adapter::FromApi03(allocator_api2_03::alloc::Global));
/// v.push(1);
/// assert_eq!(v, [1]);
/// ```
#[cfg(feature = "allocator-api2-03")]
#[derive(Clone, Copy, Debug, Default)]
pub struct FromApi03<A>(pub A);

#[cfg(feature = "allocator-api2-03")]
forward_allocator!(FromApi03, allocator_api2_03);
