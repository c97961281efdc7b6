//! The supply of separate leaves: which places have one, and how many wait as spares.
//!
//! The *claimed* places may lag behind the elements, as long as every element lies in an attached
//! leaf. `settle` catches up.

use super::Slots;
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::Stretch;
use crate::storage::Storage;
use crate::storage::pool::{EndRun, LeafPool, MaybePool};

impl<S: Storage> Slots<S> {
    /// The pool, if the leaves are separate.
    #[inline(always)]
    pub(super) fn pool_in_use(&mut self) -> Option<&mut LeafPool> {
        if self.has_separate_leaves() { self.pool.get_mut() } else { None }
    }

    /// Makes `places` those of the indexes.
    ///
    /// # Safety
    /// They must be a stretch of the root, and with separate leaves exactly the claimed places.
    #[inline(always)]
    pub(super) unsafe fn set_element_places(&mut self, places: Stretch) {
        (self.head, self.len) = (places.start, places.len);
        if let Some(pool) = self.pool_in_use() {
            pool.claimed = places;
        }
    }

    /// Makes the claimed places exactly those of the indexes, and forgets the runs at the ends.
    #[inline(always)]
    pub(super) fn settle(&mut self) {
        let elements = self.element_places();
        let Some(pool) = self.pool_in_use() else { return };
        pool.end_runs = [EndRun::NONE; 2];
        if pool.claimed == elements {
            return;
        }
        // SAFETY: the leaves are separate, and the runs have just been forgotten.
        unsafe { self.settle_claims() }
    }

    /// Whether `settle` would change nothing. This is for debug assertions.
    pub(super) fn is_settled(&self) -> bool {
        self.pool.get().filter(|_| self.has_separate_leaves()).is_none_or(|pool| {
            pool.claimed == self.element_places()
                && pool.end_runs.iter().all(|run| run.places.len == 0)
        })
    }

    /// Allocates leaves until there are enough for `room` elements.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots.
    pub(super) unsafe fn add_leaves(
        &mut self,
        room: usize,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let dims = *self.dims();
        if let Some(pool) = self.pool_in_use() {
            // SAFETY: the leaves of these slots come from that allocator.
            unsafe { pool.grow_to(dims.leaves_for(room), alloc)? };
        }
        self.count_room();
        Ok(())
    }

    /// Makes the capacity what the leaves are enough for.
    #[inline(always)]
    pub(super) fn count_room(&mut self) {
        let dims = *self.dims();
        if let Some(pool) = self.pool_in_use() {
            pool.capacity = dims.capacity_of(pool.owned());
        }
    }

    /// Frees every separate leaf, whatever it holds.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots, none of which is used again.
    #[inline(never)]
    pub(super) unsafe fn free_all_leaves(&mut self, alloc: &impl Allocator) {
        self.len = 0;
        // SAFETY: the allocator is the right one, and a room of 0 covers the length now.
        unsafe { self.free_leaves(0, 0, alloc) }
    }

    /// Frees the leaves beyond those that `room` elements need, and `extra` leaves' worth more.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots, and `room` at least the length.
    #[inline]
    pub(super) unsafe fn free_leaves(&mut self, room: usize, extra: usize, alloc: &impl Allocator) {
        self.settle();
        let dims = *self.dims();
        if let Some(pool) = self.pool_in_use() {
            let kept = pool.owned().min(dims.leaves_for(room + extra * dims.tier(0).places()));
            // First, in case the allocator unwinds.
            pool.capacity = dims.capacity_of(kept);
            // SAFETY: the leaves of these slots come from that allocator.
            unsafe { pool.shrink_to(kept, alloc) }
        }
    }
}
