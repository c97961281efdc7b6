//! Global rebuild: gives the elements new dimensions.
//!
//! Everything that can fail happens while the old map is whole, so a request that the allocator
//! refuses, or panics over, leaves the sequence as it was.

use core::alloc::Layout;
use core::mem;
use core::ptr::NonNull;

use super::footprint::{Footprint, array};
use super::translate::PlaceMap;
use super::{Dims, Slots};
use crate::allocation::{self, Allocation, Allocator};
use crate::error::TryReserveError::{self, CapacityOverflow};
use crate::geometry::End;
use crate::moves::Mover;
use crate::scope_guard::ScopeGuard;
use crate::storage::Storage;
use crate::storage::pool::{LeafPool, MaybePool};
use crate::storage::tables::Tables;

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
        if new.layout.size() != 0 {
            // SAFETY: that is the footprint of `dims`, and the caller vouches for the rest.
            return unsafe { self.rebuild_into(dims, new, room, element, alloc) };
        }
        let mut fresh = Self { len: self.len, ..Self::empty(element) };
        fresh.map.dims = *dims;
        // SAFETY: no bytes are needed, so the elements are none or have no size, and the old slots
        // hold nothing that is used again.
        unsafe { mem::replace(self, fresh).free(element, alloc) };
        Ok(())
    }

    /// Gives one block other dimensions, and leaves it flat. Growing asks the allocator before
    /// anything moves. Shrinking has to clear the block's end first.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots. Both shapes must keep one block, and `dims`
    /// hold the elements. `new` must be its footprint, of some bytes.
    pub(super) unsafe fn rebuild_block(
        &mut self,
        dims: &Dims<S>,
        new: Footprint,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let size = element.size();
        // SAFETY: before the resize, elements move only among the old slots and keep their indexes,
        // so the old map stays whole. The resize keeps the old tables or, the map being flat by
        // then, no longer needs them. The new tables lie beyond the new slots.
        unsafe {
            let old = self.own_footprint(element);
            if new.layout.size() < old.layout.size() {
                self.flatten_for(dims.places().min(self.root_places()), size);
            }
            let block = allocation::resize(self.map.block, old.layout, new.layout, alloc)?;
            self.map.block = block;
            if new.layout.size() >= old.layout.size() && old.second_part != old.layout.size() {
                self.map.tables = S::Tables::over(block.add(old.second_part), self.dims());
            }
            self.flatten_for(dims.places(), size);
            block.add(new.second_part).write_bytes(0, new.layout.size() - new.second_part);
            self.map = PlaceMap::over_block(block, dims, new);
        }
        Ok(())
    }

    /// Moves the elements to new slots, a run at a time. If `may_reuse` and the leaves keep their
    /// size, each old one serves the new shape as soon as it is drained, so memory does not double.
    ///
    /// # Safety
    /// `rebuild_into`'s conditions must hold, and the storage have separate leaves. `may_reuse`
    /// requires the paper's root, whose partial leaves `leaves_to_add` counts.
    pub(super) unsafe fn rebuild_by_transfer(
        &mut self,
        dims: &Dims<S>,
        new: Footprint,
        room: usize,
        may_reuse: bool,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let (old_dims, size, mover) = (*self.dims(), element.size(), Mover::best());
        let reuses = may_reuse
            && self.has_separate_leaves()
            && dims.has_nodes()
            && dims.tier(0).places() == old_dims.tier(0).places();
        // SAFETY: the new slots have room for every element, and `leaves_to_add` shows that they
        // have each leaf in time. A run is copied before its slots are released. Leaves of one size
        // have one layout.
        unsafe {
            let mut next =
                Self::without_leaves(dims, new, element, alloc)?.freed_on_drop(element, alloc);
            if let Some(pool) = next.pool_in_use() {
                pool.grow_to(self.leaves_to_add(dims.leaves_for(room), reuses), alloc)?;
            }
            loop {
                self.settle();
                if let (true, Some(to), Some(from)) =
                    (reuses, next.pool.get_mut(), self.pool.get_mut())
                {
                    to.absorb(from, 0);
                }
                let Some(run) = self.next_run(&mut (0..self.len), size) else { break };
                let at = next.open_end(End::Back, run.len, size);
                next.write(at..at + run.len, run.first, mover, size);
                self.shorten(End::Front, run.len, size);
            }
            next.count_room();
            mem::swap(self, &mut *next);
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

    /// Empty slots of a storage with separate leaves: a row, or tables with no leaf yet.
    ///
    /// # Safety
    /// The storage must have a pool, the elements a size, and `footprint` be that of `dims`.
    pub(super) unsafe fn without_leaves(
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

    /// A guard for new slots until they are ready, which after a swap frees the old ones instead.
    ///
    /// # Safety
    /// `alloc` must be the allocator of whichever slots the guard holds when it is dropped.
    #[inline(always)]
    pub(super) unsafe fn freed_on_drop(
        self,
        element: Layout,
        alloc: &impl Allocator,
    ) -> ScopeGuard<Self, impl FnMut(&mut Self)> {
        // SAFETY: the allocator is the right one, and nothing uses the slots after the guard.
        ScopeGuard::new(self, move |slots| unsafe { slots.free(element, alloc) })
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
    /// A flat map over one block, with its tables if it has tiers.
    ///
    /// # Safety
    /// `block` must have the footprint of `dims`, which keeps one block, and be zeroed beyond the
    /// slots.
    #[inline]
    pub(super) unsafe fn over_block(
        block: NonNull<u8>,
        dims: &Dims<S>,
        footprint: Footprint,
    ) -> Self {
        let mut map = Self::row(block, *dims);
        if footprint.second_part != footprint.layout.size() {
            // SAFETY: what lies beyond the slots is the tables' room, and is zeroed.
            unsafe { map.set_up_tables(block.add(footprint.second_part)) };
        }
        map
    }

    /// Gives the map tables in which every offset is zero.
    ///
    /// # Safety
    /// `memory` must be zeroed, fit the tables of `dims`, and be used for nothing else.
    pub(super) unsafe fn set_up_tables(&mut self, memory: NonNull<u8>) {
        // SAFETY: the memory fits the tables, and is zeroed as `init` needs.
        unsafe {
            self.tables = S::Tables::over(memory, &self.dims);
            self.tables.init(&self.dims);
        }
    }
}
