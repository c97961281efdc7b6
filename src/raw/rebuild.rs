//! Global rebuild: gives the elements new dimensions.
//!
//! Everything that can fail happens while the old map is whole, so a request that the allocator
//! refuses, or panics over, leaves the sequence as it was.

use core::alloc::Layout;
use core::mem;
use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::{Dims, End, Slots};
use crate::TryReserveError;
use crate::allocation::{self, Allocation};
use crate::moves::Mover;
use crate::storage::Storage;
use crate::storage::pool::{LeafPool, MaybePool};
use crate::storage::tables::Tables;

const NOTHING: Layout = Layout::new::<()>();

/// Slots that are freed on drop: new ones until they are ready, and then the old ones.
struct Scratch<'a, T, A: Allocator, S: Storage> {
    slots: Slots<T, S>,
    alloc: &'a A,
}

impl<T, A: Allocator, S: Storage> Drop for Scratch<'_, T, A, S> {
    fn drop(&mut self) {
        // SAFETY: a scratch is only given slots from its own allocator.
        unsafe { self.slots.free(self.alloc) }
    }
}

/// The allocations that some dimensions need, apart from separate leaves.
pub(super) struct Layouts {
    pub(super) block: Layout,
    pub(super) tables: Layout,
    /// Where in `tables` the pool's counts start.
    claims_at: usize,
}

impl<T, S: Storage> Slots<T, S> {
    pub(super) fn layouts(dims: &Dims<S>) -> Result<Layouts, TryReserveError> {
        let layouts = || {
            let block = Layout::array::<T>(dims.capacity())?;
            if Self::ZERO_SIZED || !dims.has_nodes() {
                return Ok(Layouts { block, tables: NOTHING, claims_at: 0 });
            }
            let tables = S::Tables::layout(dims)?;
            if !S::Pool::EXISTS {
                return Ok(Layouts { block, tables, claims_at: 0 });
            }
            let (tables, claims_at) = tables.extend(Layout::array::<u32>(dims.nodes(0))?)?;
            Ok(Layouts { block: NOTHING, tables, claims_at })
        };
        layouts().map_err(TryReserveError::overflow)
    }

    pub(super) fn own_layouts(&self) -> Layouts {
        // SAFETY: a rebuild computes the layouts before it installs dimensions. Any others have no
        // slots, or are a ring over a block that exists.
        unsafe { Self::layouts(&self.dims).unwrap_unchecked() }
    }

    /// Moves to `dims`, with leaves for `room` elements if they are separate.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots, and `len() <= room <= dims.capacity()`.
    pub(super) unsafe fn rebuild(
        &mut self,
        dims: &Dims<S>,
        room: usize,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let layouts = Self::layouts(dims)?;
        // SAFETY: the same contract. The middle branch has one block before and after.
        unsafe {
            if Self::ZERO_SIZED || dims.capacity() == 0 {
                let fresh = Self { len: self.len, dims: *dims, ..Self::EMPTY };
                mem::replace(self, fresh).free(alloc);
                Ok(())
            } else if !S::Pool::EXISTS || !(self.has_leaves() || dims.has_nodes()) {
                self.rebuild_in_place(dims, &layouts, alloc)
            } else {
                self.rebuild_by_transfer(dims, &layouts, room, alloc)
            }
        }
    }

    /// # Safety
    /// As for `rebuild`. Both shapes must keep one block, the new one of some bytes, and `new`
    /// must be the layouts of `dims`.
    unsafe fn rebuild_in_place(
        &mut self,
        dims: &Dims<S>,
        new: &Layouts,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let old = self.own_layouts();
        let tables = Allocation::zeroed(new.tables, alloc)?;
        let shrinks = dims.capacity() < self.dims.capacity();
        // SAFETY: flattening changes no element's index, and a flat block is a plain ring whatever
        // its tiers. The elements lie in the part of the block that a resize keeps. The old tables
        // are freed last, when nothing refers to them.
        unsafe {
            self.flatten();
            if shrinks {
                self.move_to_start();
            }
            self.block = allocation::resize(self.block.cast(), old.block, new.block, alloc)?.cast();
            if !shrinks {
                self.unwrap_into(dims.capacity());
            }
            let _old_tables = Allocation::adopt(self.tables.memory(), old.tables, alloc);
            self.dims = *dims;
            self.tables = if dims.has_nodes() {
                S::Tables::new(tables.keep(), dims)
            } else {
                S::Tables::NONE
            };
        }
        Ok(())
    }

    /// Moves the elements to new slots, a run at a time. If the leaves keep their size, each old
    /// leaf serves the new shape as soon as it is drained, so memory does not double.
    ///
    /// # Safety
    /// As for `rebuild`. The storage must be lazy, `T` have a size, and `new` be the layouts of
    /// `dims`.
    unsafe fn rebuild_by_transfer(
        &mut self,
        dims: &Dims<S>,
        new: &Layouts,
        room: usize,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let mut next = Scratch { slots: Self::without_leaves(dims, new, alloc)?, alloc };
        let reuses = self.has_leaves()
            && dims.has_nodes()
            && dims.tier(0).size() == self.dims.tier(0).size();
        if dims.has_nodes()
            && let (Some(pool), Some(old_pool)) = (next.slots.pool.get_mut(), self.pool.get())
        {
            let mut leaves = dims.leaves_for(room);
            if reuses {
                // Drained leaves come late by the old partial leaves, a leaf lost to rounding on
                // each side, and the run in transit.
                let head_start = self.dims.max_partial_leaves() + 3;
                leaves = leaves.saturating_sub(old_pool.owned()).max(head_start);
            }
            // SAFETY: the pool is new.
            unsafe { pool.grow_to(leaves, alloc)? };
        }

        let mover = Mover::best();
        self.settle();
        // SAFETY: the new slots have room for every element, and leaves in time, as shown above.
        // Each run is copied before its slots are released. Leaves of one size have one layout.
        unsafe {
            loop {
                if reuses
                    && let (Some(to), Some(from)) = (next.slots.pool.get_mut(), self.pool.get_mut())
                {
                    to.absorb(from);
                }
                let Some(run) = self.next_run(&mut (0..self.len)) else { break };
                let at = next.slots.open_end(End::Back, run.len());
                next.slots.write(at..at + run.len(), run.cast(), mover);
                self.close_end(End::Front, run.len());
            }
        }
        mem::swap(self, &mut next.slots);
        Ok(())
    }

    /// Empty slots of a lazy storage: a ring, or tables with no leaf yet.
    fn without_leaves(
        dims: &Dims<S>,
        layouts: &Layouts,
        alloc: &impl Allocator,
    ) -> Result<Self, TryReserveError> {
        let mut slots = Self { dims: *dims, ..Self::EMPTY };
        if !dims.has_nodes() {
            slots.block = Allocation::new(layouts.block, alloc)?.keep().cast();
            return Ok(slots);
        }
        let leaf = Layout::array::<T>(dims.tier(0).size()).map_err(TryReserveError::overflow)?;
        let memory = Allocation::zeroed(layouts.tables, alloc)?;
        // SAFETY: the memory is zeroed, and holds the tables and then, at `claims_at`, the counts.
        unsafe {
            let claims = memory.address().add(layouts.claims_at).cast();
            if let Some(pool) = slots.pool.get_mut() {
                *pool = LeafPool::new(claims, leaf, S::Tables::LEAF_HEADER)?;
            }
            slots.tables = S::Tables::new(memory.keep(), dims);
        }
        slots.set_walked(dims.depth());
        Ok(slots)
    }

    /// A plain ring over a block that the caller allocated.
    ///
    /// # Safety
    /// `block` must have the layout `[T; capacity]`, and `len` be at most `capacity`.
    pub(super) unsafe fn over_block(block: NonNull<T>, len: usize, capacity: usize) -> Self {
        Self { block, len, dims: Dims::<S>::ring(capacity), ..Self::EMPTY }
    }

    /// Frees all memory, without dropping elements.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots, which must not be used again.
    pub(super) unsafe fn free(&mut self, alloc: &impl Allocator) {
        let layouts = self.own_layouts();
        self.len = 0;
        self.settle();
        // SAFETY: these are the layouts that the memory was allocated with.
        unsafe {
            let _block = Allocation::adopt(self.block.cast(), layouts.block, alloc);
            let _tables = Allocation::adopt(self.tables.memory(), layouts.tables, alloc);
            if let Some(pool) = self.pool.get_mut() {
                pool.shrink_to(0, alloc);
            }
        }
    }
}
