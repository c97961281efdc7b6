//! Offsets in plain arrays, which three storages share.

use core::alloc::{Layout, LayoutError};
use core::ptr::NonNull;

use super::tables::{Tables, array_then, numbered_nodes};
use crate::geometry::{Dimensions, Geometry};

/// `[u32; inner nodes]` and then `[u16; leaves]`. The narrow entries keep more leaves in cache.
#[derive(Debug)]
pub struct OffsetArrays {
    inner: NonNull<u32>,
    leaves: NonNull<u16>,
}

impl OffsetArrays {
    /// The `u16` of a leaf.
    ///
    /// # Safety
    /// As for any method of [`Tables`].
    #[inline(always)]
    pub(super) unsafe fn leaf_entry(&self, leaf: usize) -> NonNull<u16> {
        // SAFETY: the array has an entry for every leaf.
        unsafe { self.leaves.add(leaf) }
    }
}

impl<G: Geometry> Tables<G> for OffsetArrays {
    numbered_nodes!();

    const NONE: Self = Self { inner: NonNull::dangling(), leaves: NonNull::dangling() };

    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError> {
        array_then::<u32>(dims.inner_nodes(), Layout::array::<u16>(dims.nodes(0))?)
    }

    unsafe fn new(memory: NonNull<u8>, dims: &Dimensions<G>) -> Self {
        let inner = memory.cast::<u32>();
        // SAFETY: the layout starts with that many `u32`.
        Self { inner, leaves: unsafe { inner.add(dims.inner_nodes()) }.cast() }
    }

    fn memory(&self) -> NonNull<u8> {
        self.inner.cast()
    }

    #[inline(always)]
    unsafe fn offset(&self, dims: &Dimensions<G>, tier: usize, node: usize) -> usize {
        // SAFETY: every node has an entry, initialised since the memory was zeroed.
        unsafe {
            match tier {
                0 => usize::from(self.leaf_entry(node).read()),
                _ => self.inner.add(dims.inner_number(tier, node)).read() as usize,
            }
        }
    }

    #[inline(always)]
    unsafe fn set_offset(&mut self, dims: &Dimensions<G>, tier: usize, node: usize, to: usize) {
        // SAFETY: every node has an entry. `Dimensions` limits sizes so that the offset fits it.
        unsafe {
            match tier {
                0 => self.leaf_entry(node).write(to as u16),
                _ => self.inner.add(dims.inner_number(tier, node)).write(to as u32),
            }
        }
    }
}
