//! Slots with their allocator, and the ways in which a block comes to them or leaves them whole.

use core::alloc::Layout;
#[cfg(feature = "alloc")]
use core::ptr::NonNull;

use super::growth::Rules;
use super::translate::PlaceMap;
use super::{Dims, Slots};
use crate::allocation::{Allocation, Allocator};
use crate::error::TryReserveError::{self, CapacityOverflow};
use crate::geometry::Growth;
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
#[cfg(feature = "alloc")]
use crate::tuning::threshold;

/// A vector's memory. Its owner knows the element's layout, and frees it through a [`Resizer`].
pub(crate) struct RawVec<A: Allocator, S: Storage> {
    /// All of their memory comes from `alloc`.
    pub(crate) slots: Slots<S>,
    pub(crate) alloc: A,
    pub(super) rules: Rules,
}

impl<A: Allocator, S: Storage> RawVec<A, S> {
    #[inline(always)]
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
        let leaves = self.slots.pool.get().map_or(0, |pool| pool.bytes());
        // SAFETY: the layout is the elements'.
        unsafe { self.slots.own_footprint(element).layout.size() + leaves }
    }

    /// Pairs the memory with its element's layout.
    ///
    /// # Safety
    /// `element` must be the layout of the elements.
    #[inline(always)]
    pub(crate) unsafe fn resizer(&mut self, element: &'static Layout) -> Resizer<'_, A, S> {
        Resizer { raw: self, element }
    }
}

/// A vector's memory together with its element's layout, which makes the calls on it safe.
///
/// It is two words, and is passed by value so that a hot caller need not store it.
pub(crate) struct Resizer<'a, A: Allocator, S: Storage> {
    pub(super) raw: &'a mut RawVec<A, S>,
    pub(super) element: &'static Layout,
}

impl<A: Allocator, S: Storage> Resizer<'_, A, S> {
    /// Takes over a block with elements, and gives it tiers if it is large enough. If the allocator
    /// refuses the room for their tables, the vector stays a row until it next grows.
    ///
    /// # Safety
    /// The vector must have no memory yet, and its storage keep one block. `block` must be an array
    /// of `capacity` elements and, unless that is no bytes, come from the vector's allocator. `len`
    /// must be at most `capacity`.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) unsafe fn adopt(mut self, block: NonNull<u8>, len: usize, capacity: usize) {
        self.raw.slots.map = PlaceMap::row(block, Dims::<S>::row(capacity));
        self.raw.slots.len = len;
        if self.raw.slots.dims().stays_a_row(capacity, self.element.size()) {
            return;
        }
        if let Some(dims) = self.filling(capacity).or_else(|| self.plan(capacity).ok()) {
            _ = self.rebuild(&dims, len);
        }
    }

    /// Automatic dimensions that hold the elements, and with their tables take exactly `block`
    /// slots. A block that `surrender` gave up has some, and would otherwise grow on each return.
    #[cfg(feature = "alloc")]
    fn filling(&self, block: usize) -> Option<Dims<S>> {
        let slots_for = |dims: &Dims<S>| {
            Slots::<S>::footprint(dims, *self.element)?
                .layout
                .size()
                .checked_div(self.element.size())
        };
        // The widths were picked for less than the block: rounding and tables add up to a quarter.
        // The fuzzers' leaves are smaller than their entries.
        (0..threshold(5, 16)).find_map(|sixteenths| {
            let mut dims = self.plan(block - block / 16 * sixteenths).ok()?.with_reach(block)?;
            let child = dims.tier(dims.depth().checked_sub(1)?).places();
            while slots_for(&dims)? > block {
                dims = dims.with_reach(dims.places() - child)?;
            }
            (slots_for(&dims)? == block && self.raw.slots.len <= dims.places()).then_some(dims)
        })
    }

    /// Gives the block up, with the elements in order from its start, unless the leaves are
    /// separate. Returns it and how many elements it has room for.
    #[cfg(feature = "alloc")]
    pub(crate) fn surrender(self) -> Option<(NonNull<u8>, usize)> {
        let (slots, size) = (&mut self.raw.slots, self.element.size());
        if slots.has_separate_leaves() || size == 0 {
            return None;
        }
        // SAFETY: the slots are in the block, and the layout is the element's.
        let bytes = unsafe {
            slots.flatten_for(0, size);
            slots.own_footprint(*self.element).layout.size()
        };
        Some((core::mem::replace(slots, Slots::empty(*self.element)).map.block, bytes / size))
    }

    /// Gives a vector `len` slots of zero bytes, straight from the allocator.
    ///
    /// # Safety
    /// The vector must have no memory yet, and its storage keep one block.
    pub(crate) unsafe fn zero(self, len: usize) -> Result<(), TryReserveError> {
        let dims = self.plan(len)?;
        let footprint = Slots::<S>::footprint(&dims, *self.element).ok_or(CapacityOverflow)?;
        let block = Allocation::zeroed(footprint.layout, &self.raw.alloc)?.keep();
        // SAFETY: the block was just allocated with that footprint, and zeroed.
        self.raw.slots.map = unsafe { PlaceMap::over_block(block, &dims, footprint) };
        self.raw.slots.len = len;
        Ok(())
    }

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
