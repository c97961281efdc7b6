//! Global rebuild: gives the elements new dimensions.
//!
//! Everything that can fail happens while the old map is whole, so a request that the allocator
//! refuses, or panics over, leaves the sequence as it was.

use core::alloc::Layout;
use core::mem;
use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::footprint::{Footprint, array};
use super::translate::PlaceMap;
use super::{Dims, Slots};
use crate::allocation::{self, Allocation};
use crate::error::TryReserveError::{self, CapacityOverflow};
use crate::geometry::End;
use crate::moves::Mover;
use crate::storage::Storage;
use crate::storage::pool::{LeafPool, MaybePool};
use crate::storage::tables::Tables;

/// Slots that are freed on drop: new ones until they are ready, and then the old ones.
struct Scratch<'a, A: Allocator, S: Storage> {
    slots: Slots<S>,
    element: Layout,
    alloc: &'a A,
}

impl<A: Allocator, S: Storage> Drop for Scratch<'_, A, S> {
    fn drop(&mut self) {
        // SAFETY: a scratch is only given slots of its own element and allocator.
        unsafe { self.slots.free(self.element, self.alloc) }
    }
}

impl<S: Storage> Slots<S> {
    /// Moves to `dims`, with leaves for `room` elements if they are separate.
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
        // SAFETY: the same contract. The middle branch has one block before and after.
        unsafe {
            if new.layout.size() == 0 {
                let mut fresh = Self { len: self.len, ..Self::empty(element) };
                fresh.map.dims = *dims;
                mem::replace(self, fresh).free(element, alloc);
                Ok(())
            } else if !S::Pool::EXISTS || !(self.has_separate_leaves() || dims.has_nodes()) {
                self.rebuild_in_place(dims, new, element, alloc)
            } else if is_elastic!(self) && dims.has_rings_of(self.dims()) {
                self.rebuild_tables(dims, new, room, element, alloc)
            } else {
                self.rebuild_by_transfer(dims, new, room, element, alloc)
            }
        }
    }

    /// # Safety
    /// As for `rebuild`. The elements must have a size, and the dimensions be a smaller ring.
    #[inline(always)]
    pub(super) unsafe fn grow_row(
        &mut self,
        capacity: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let new = array(element, capacity).ok_or(CapacityOverflow)?;
        // SAFETY: a ring's allocation is its slots, and its map is flat.
        unsafe {
            let old = self.own_footprint(element).layout;
            self.map.block = allocation::resize(self.map.block, old, new, alloc)?;
            self.unwrap_into(capacity, element.size());
        }
        self.map.dims = Dims::<S>::row(capacity);
        Ok(())
    }

    /// Gives an elastic root new tables. No element moves.
    ///
    /// # Safety
    /// As for `rebuild`. The root must be elastic and keep its rings, and `new` be the footprint of
    /// `dims`.
    unsafe fn rebuild_tables(
        &mut self,
        dims: &Dims<S>,
        new: Footprint,
        room: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        // SAFETY: the same contract. Nothing can fail once the leaves have been added.
        unsafe {
            let slots = Self::without_leaves(dims, new, element, alloc)?;
            let mut next = Scratch { slots, element, alloc };
            self.add_leaves(room, alloc)?;
            next.slots.take_over(self, element.size());
            mem::swap(self, &mut next.slots);
        }
        Ok(())
    }

    /// Moves the elements to new slots, a run at a time. If the paper's root keeps the size of its
    /// leaves, each old one serves the new shape as soon as it is drained, so memory does not double.
    ///
    /// # Safety
    /// As for `rebuild`. The storage must be lazy, and `new` be the footprint of `dims`, of some
    /// bytes.
    unsafe fn rebuild_by_transfer(
        &mut self,
        dims: &Dims<S>,
        new: Footprint,
        room: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let (old_dims, size, mover) = (*self.dims(), element.size(), Mover::best());
        let keeps_leaves = self.has_separate_leaves()
            && dims.has_nodes()
            && dims.tier(0).places() == old_dims.tier(0).places();
        let reuses = keeps_leaves && !Dims::<S>::IS_ELASTIC;
        // SAFETY: the new slots have room for every element, and `leaves_to_add` shows that they
        // have each leaf in time. A run is copied before its slots are released. Leaves of one size
        // have one layout.
        unsafe {
            let slots = Self::without_leaves(dims, new, element, alloc)?;
            let mut next = Scratch { slots, element, alloc };
            if let Some(pool) = next.slots.pool_in_use() {
                pool.grow_to(self.leaves_to_add(dims.leaves_for(room), reuses), alloc)?;
            }
            loop {
                self.settle();
                if let (true, Some(to), Some(from)) =
                    (reuses, next.slots.pool.get_mut(), self.pool.get_mut())
                {
                    to.absorb(from, 0);
                }
                let Some(run) = self.next_run(&mut (0..self.len), size) else { break };
                let at = next.slots.open_end(End::Back, run.len, size);
                next.slots.write(at..at + run.len, run.first, mover, size);
                self.shorten(End::Front, run.len, size);
            }
            next.slots.count_room();
            mem::swap(self, &mut next.slots);
        }
        Ok(())
    }

    /// How many leaves to allocate for a transfer that has to end with `needed`.
    ///
    /// With reuse, the two sides share one supply, which starts with at least `len` places' worth.
    /// Counting in leaves, they take from it at any moment: the elements, at most `len`; the run in
    /// transit, which both hold, at most 1; the new side's last leaf, less than 1 more, as it is
    /// filled in order and never turned; and the old side's partial leaves.
    fn leaves_to_add(&self, needed: usize, reuses: bool) -> usize {
        match self.pool.get() {
            Some(pool) if reuses => {
                let head_start = 2 + self.dims().max_partial_leaves();
                needed.saturating_sub(pool.owned()).max(head_start)
            }
            _ => needed,
        }
    }

    /// Empty slots of a lazy storage: a ring, or tables with no leaf yet.
    ///
    /// # Safety
    /// `footprint` must be that of `dims`.
    unsafe fn without_leaves(
        dims: &Dims<S>,
        footprint: Footprint,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<Self, TryReserveError> {
        let mut slots = Self::empty(element);
        if !dims.has_nodes() {
            slots.map = PlaceMap::row(Allocation::new(footprint.layout, alloc)?.keep(), *dims);
            return Ok(slots);
        }
        let leaf = array(element, dims.tier(0).places()).ok_or(CapacityOverflow)?;
        let memory = Allocation::zeroed(footprint.layout, alloc)?;
        // SAFETY: the memory is zeroed, and holds the tables and then the counts.
        unsafe {
            let claims = memory.address().add(footprint.second_part).cast();
            if let Some(pool) = slots.pool.get_mut() {
                *pool = LeafPool::new(claims, leaf, S::Tables::LEAF_HEADER)?;
            }
            slots.map = PlaceMap::row(memory.keep(), *dims);
            slots.map.set_up_tables(slots.map.block);
            slots.map.walk_all_tiers(element.size());
        }
        Ok(slots)
    }

    /// Frees all memory, without dropping elements.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots, which must not be used again.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn free(&mut self, element: Layout, alloc: &impl Allocator) {
        // SAFETY: this is the layout that the memory was allocated with. It is freed last.
        unsafe {
            let _block =
                Allocation::adopt(self.map.block, self.own_footprint(element).layout, alloc);
            if self.has_separate_leaves() {
                self.free_all_leaves(alloc);
            }
        }
    }
}

impl<S: Storage> PlaceMap<S> {
    /// # Safety
    /// `memory` must be zeroed, fit the tables of `dims`, and be used for nothing else.
    pub(super) unsafe fn set_up_tables(&mut self, memory: NonNull<u8>) {
        // SAFETY: the caller's promise.
        unsafe {
            self.tables = S::Tables::over(memory, &self.dims);
            self.tables.init(&self.dims);
        }
    }
}
