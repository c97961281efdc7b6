//! Moves the elements to slots of other dimensions, when the old or the new ones have separate leaves.

use core::alloc::Layout;
use core::mem;

use super::pool::LeafPool;
use super::{InLeaves, LeafTables, Separate};
use crate::allocation::{Allocation, Allocator};
use crate::error::TryReserveError::{self, CapacityOverflow};
use crate::geometry::End;
use crate::moves::Backend;
use crate::raw::footprint::{Footprint, array};
use crate::raw::place_map::PlaceMap;
use crate::raw::storage::Memory;
use crate::raw::{Dims, Slots};
use crate::scope_guard::ScopeGuard;

impl<S: Separate> Slots<S> {
    /// Moves the elements to new slots, a run at a time. If `may_reuse` and the leaves keep their
    /// size, each old one serves the new shape as soon as it is drained, so memory does not double.
    ///
    /// # Safety
    /// The conditions of `Memory::rebuild` must hold. `may_reuse`
    /// requires the paper's root, whose partial leaves `leaves_to_add` counts.
    pub(in crate::raw) unsafe fn rebuild_by_transfer(
        &mut self,
        dims: &Dims<S>,
        new: Footprint,
        room: usize,
        may_reuse: bool,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let (old_dims, size, backend) = (*self.dims(), element.size(), Backend::best());
        let reuses = may_reuse
            && !self.map.is_flat()
            && dims.has_nodes()
            && dims.tier(0).places() == old_dims.tier(0).places();
        // SAFETY: the new slots have room for every element, and `leaves_to_add` shows that they
        // have each leaf in time. A run is copied before its slots are released. Leaves of one size
        // have one layout.
        unsafe {
            let mut next =
                Self::without_leaves(dims, new, element, alloc)?.freed_on_drop(element, alloc);
            if let Some(pool) = next.pool_mut() {
                pool.grow_to(self.leaves_to_add(dims.leaves_for(room), reuses), alloc)?;
            }
            loop {
                InLeaves::settle(self);
                if let (true, Some(to), Some(from)) = (reuses, next.pool_mut(), self.pool_mut()) {
                    to.absorb(from, 0);
                }
                let Some(run) = self.next_run(&mut (0..self.len), size) else { break };
                let at = next.len;
                InLeaves::open_end(&mut next, End::Back, run.len, size);
                next.write(at..at + run.len, run.first, backend, size);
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
        match self.pool() {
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
    /// The elements must have a size, and `footprint` be that of `dims`.
    pub(in crate::raw) unsafe fn without_leaves(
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
        // SAFETY: the memory is zeroed, and has room for the pool, the tables and the counts.
        unsafe {
            let counts =
                memory.address().add(footprint.layout.size()).cast::<u32>().sub(Self::counts(dims));
            memory.address().cast().write(LeafPool::new(counts, leaf, S::Tables::LEAF_HEADER)?);
            slots.map = PlaceMap::row(memory.keep(), *dims);
            slots.map.set_up_tables(slots.map.block.add(footprint.tables_start));
            slots.map.walk_all_tiers(element.size());
        }
        Ok(slots)
    }

    /// A guard for new slots until they are ready, which after a swap frees the old ones instead.
    ///
    /// # Safety
    /// `alloc` must be the allocator of whichever slots the guard holds when it is dropped.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn freed_on_drop(
        self,
        element: Layout,
        alloc: &impl Allocator,
    ) -> ScopeGuard<Self, impl FnMut(&mut Self)> {
        // SAFETY: the allocator is the right one, and nothing uses the slots after the guard.
        ScopeGuard::new(self, move |slots| unsafe { slots.free(element, alloc) })
    }
}
