//! Slots with their allocator.

use core::alloc::Layout;
use core::mem;

use super::growth::Rules;
use super::place_map::PlaceMap;
use super::storage::Memory;
use super::{Dims, RawStorage, Slots};
use crate::allocation::{Allocation, Allocator};
use crate::error::TryReserveError::{self, CapacityOverflow};
use crate::geometry::Growth;

/// A vector's memory. Its owner knows the element's layout, and frees it through a [`Resizer`].
pub(crate) struct RawVec<A: Allocator, S: RawStorage> {
    /// All of their memory comes from `alloc`.
    pub(crate) slots: Slots<S>,
    pub(crate) alloc: A,
    pub(super) rules: Rules,
}

impl<A: Allocator, S: RawStorage> RawVec<A, S> {
    #[inline]
    pub(crate) const fn new(element: Layout, alloc: A) -> Self {
        Self { slots: Slots::empty(element), alloc, rules: Rules::new(Growth::DOUBLE) }
    }

    /// An empty vector with the same growth and, if the user chose them, the same widths.
    #[inline]
    pub(crate) fn empty_like(&self, element: Layout, alloc: A) -> Self {
        let mut twin = Self::new(element, alloc);
        twin.rules = Rules::new(self.growth());
        twin.slots.map.dims = self.slots.dims().emptied();
        twin
    }

    pub(crate) const fn growth(&self) -> Growth {
        self.rules.growth()
    }

    /// The bytes that are held from the allocator.
    ///
    /// # Safety
    /// `element` must be the layout of the elements.
    pub(crate) unsafe fn allocation_size(&self, element: Layout) -> usize {
        // SAFETY: the layout is the elements'.
        unsafe {
            self.slots.own_footprint(element).layout.size() + S::Memory::other_bytes(&self.slots)
        }
    }

    /// Pairs the memory with its element's layout.
    ///
    /// # Safety
    /// `element` must be the layout of the elements.
    #[inline]
    pub(crate) unsafe fn resizer(&mut self, element: &'static Layout) -> Resizer<'_, A, S> {
        Resizer { raw: self, element }
    }
}

/// A vector's memory together with its element's layout, which makes the calls on it safe.
///
/// It is two words, and is passed by value so that a hot caller need not store it.
pub(crate) struct Resizer<'a, A: Allocator, S: RawStorage> {
    pub(super) raw: &'a mut RawVec<A, S>,
    pub(super) element: &'static Layout,
}

impl<A: Allocator, S: RawStorage> Resizer<'_, A, S> {
    /// Frees all memory, without dropping elements.
    ///
    /// # Safety
    /// The slots must not be used again.
    #[inline]
    pub(crate) unsafe fn free(self) {
        // SAFETY: the allocator and the layout are those of the slots, which are not used again.
        unsafe { self.raw.slots.free(*self.element, &self.raw.alloc) }
    }

    /// The dimensions that a rebuild for `capacity` gives.
    #[inline]
    pub(super) fn plan(&self, capacity: usize) -> Result<Dims<S>, TryReserveError> {
        let sizing = PlaceMap::<S>::sizing(self.element.size());
        self.raw.slots.dims().resized(capacity, sizing).ok_or(CapacityOverflow)
    }
}

impl<S: RawStorage> Slots<S> {
    /// Moves to `dims`, with a capacity of at least `room`. Everything that can fail happens while the
    /// old map is whole, so a request that the allocator refuses, or panics over, leaves the sequence as it was.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots, and `len() <= room <= dims.reach()`.
    #[inline]
    pub(super) unsafe fn rebuild(
        &mut self,
        dims: &Dims<S>,
        room: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let new = Self::footprint(dims, element).ok_or(CapacityOverflow)?;
        if new.layout.size() != 0 {
            // SAFETY: that is the footprint of `dims`, and the caller vouches for the rest.
            return unsafe { S::Memory::rebuild(self, dims, new, room, element, alloc) };
        }
        let mut fresh = Self { len: self.len, ..Self::empty(element) };
        fresh.map.dims = *dims;
        // SAFETY: no bytes are needed, so the elements are none or have no size, and the old slots
        // hold nothing that is used again.
        unsafe { mem::replace(self, fresh).free(element, alloc) };
        Ok(())
    }

    /// Frees all memory, without dropping elements.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots, which must not be used again.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(super) unsafe fn free(&mut self, element: Layout, alloc: &impl Allocator) {
        // SAFETY: this is the layout that the memory was allocated with. It is freed last.
        unsafe {
            let _block =
                Allocation::adopt(self.map.block, self.own_footprint(element).layout, alloc);
            S::Memory::free_others(self, alloc);
        }
    }
}
