//! The pool of a vector, and how many leaves it owns.

use super::pool::LeafPool;
use super::{Claims, InLeaves, Separate};
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::raw::storage::Memory;
use crate::raw::{Dims, Slots};

impl<S: Separate> Slots<S> {
    /// The pool, unless the slots are flat.
    #[inline]
    pub(in crate::raw) fn pool(&self) -> Option<&LeafPool> {
        // SAFETY: unless it is a row, the block starts with the pool, which only these slots reach.
        if self.map.is_flat() { None } else { Some(unsafe { self.map.block.cast().as_ref() }) }
    }

    /// As `pool`, mutably.
    #[inline]
    pub(in crate::raw) fn pool_mut(&mut self) -> Option<&mut LeafPool> {
        // SAFETY: the slots have just been tested.
        if self.map.is_flat() { None } else { Some(unsafe { self.pool_unchecked() }) }
    }

    /// As `pool_mut`, without the test.
    ///
    /// # Safety
    /// The slots must not be flat.
    #[inline]
    pub(in crate::raw) unsafe fn pool_unchecked(&mut self) -> &mut LeafPool {
        debug_assert!(!self.map.is_flat());
        // SAFETY: the block starts with the pool. No copy of the map touches that, so it is borrowed
        // exclusively with these slots.
        unsafe { self.map.block.cast().as_mut() }
    }

    /// How many counts a block for `dims` ends with.
    #[inline]
    pub(super) fn counts(dims: &Dims<S>) -> usize {
        if S::Root::HAS_COUNTS { dims.nodes(0) } else { 0 }
    }

    /// Whether `settle` would change nothing. This is for debug assertions.
    pub(in crate::raw) fn is_settled(&self) -> bool {
        self.pool().is_none_or(|pool| {
            pool.claimed == self.element_places()
                && pool.end_runs.iter().all(|run| run.places.len == 0)
        })
    }

    /// Allocates leaves until there are enough for `room` elements.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots.
    pub(in crate::raw) unsafe fn add_leaves(
        &mut self,
        room: usize,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let dims = *self.dims();
        if let Some(pool) = self.pool_mut() {
            // SAFETY: the leaves of these slots come from that allocator.
            unsafe { pool.grow_to(dims.leaves_for(room), alloc)? };
        }
        self.count_room();
        Ok(())
    }

    /// Makes the capacity what the leaves are enough for.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) fn count_room(&mut self) {
        let dims = *self.dims();
        if let Some(pool) = self.pool_mut() {
            pool.capacity = dims.capacity_of(pool.owned());
        }
    }

    /// Frees the leaves beyond those that `room` elements need, and `extra` leaves' worth more.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots, and `room` at least the length.
    #[inline(never)]
    pub(super) unsafe fn free_leaves(&mut self, room: usize, extra: usize, alloc: &impl Allocator) {
        InLeaves::settle(self);
        let dims = *self.dims();
        if let Some(pool) = self.pool_mut() {
            let kept = pool.owned().min(dims.leaves_for(room + extra * dims.tier(0).places()));
            // First, in case the allocator unwinds.
            pool.capacity = dims.capacity_of(kept);
            // SAFETY: the leaves of these slots come from that allocator.
            unsafe { pool.shrink_to(kept, alloc) }
        }
    }
}
