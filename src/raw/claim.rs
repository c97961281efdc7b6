//! Attaches and detaches separate leaves as their slots come into and go out of use.
//!
//! Each leaf counts its claimed slots, and is attached while it has any. The claims may lag behind
//! the elements, as long as every element lies in an attached leaf; `settle` catches up. With one
//! block, all of this compiles to nothing.

use allocator_api2::alloc::Allocator;

use super::{Node, Slots};
use crate::error::TryReserveError;
use crate::geometry::Stretch;
use crate::storage::Storage;
use crate::storage::pool::{KnownRun, LeafPool, MaybePool};
use crate::storage::tables::Tables;

/// Some consecutive places that lie in one leaf.
pub(super) struct LeafSpan<N> {
    pub(super) leaf: N,
    /// The leaf's number.
    pub(super) number: usize,
    pub(super) len: usize,
}

impl<S: Storage> Slots<S> {
    /// The pool, if the leaves are separate.
    #[inline(always)]
    pub(super) fn pool_in_use(&mut self) -> Option<&mut LeafPool> {
        if self.has_leaves() { self.pool.get_mut() } else { None }
    }

    /// Takes the first span off `places`, if the leaves are separate. No leaf need be attached.
    ///
    /// # Safety
    /// `places` must be a stretch of the root.
    #[inline(always)]
    pub(super) unsafe fn next_span(&self, places: &mut Stretch) -> Option<LeafSpan<Node<S>>> {
        if !self.has_leaves() || places.len == 0 {
            return None;
        }
        let mut len = places.len;
        // SAFETY: separate leaves imply tiers below the root, and the place is in it.
        let (leaf, position) = unsafe {
            self.map.find_leaf(self.map.root(), places.start, |tier, position| {
                len = len.min(tier.size() - tier.within(position));
            })
        };
        *places = places.skip(len, self.root_size());
        Some(LeafSpan { leaf, number: self.dims().tier(0).node(position), len })
    }

    /// Counts the slots of `places` as claimed, and attaches spare leaves where needed.
    ///
    /// # Safety
    /// `places` must be a stretch of the root, none of it claimed yet, and there must be a spare
    /// for each leaf that it needs. The caller must then bring `pool.claimed` up to date.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn claim(&mut self, mut places: Stretch) {
        // SAFETY: every leaf has a count, and the pool's leaves have the header that the tables
        // ask for.
        unsafe {
            while let (Some(span), Some(pool)) = (self.next_span(&mut places), self.pool.get_mut())
            {
                let claims = pool.claims.add(span.number).as_mut();
                if *claims == 0 {
                    self.map.tables.attach(span.leaf, pool.take());
                }
                *claims += span.len as u32;
            }
        }
    }

    /// Gives up the slots of `places`. Leaves with no claimed slot become spares.
    ///
    /// # Safety
    /// The places must be claimed, their slots used no more, and no run known. The caller must
    /// then bring `pool.claimed` up to date.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn release(&mut self, mut places: Stretch) {
        // SAFETY: claimed places lie in the root, in leaves taken from the pool.
        unsafe {
            while let (Some(span), Some(pool)) = (self.next_span(&mut places), self.pool.get_mut())
            {
                let claims = pool.claims.add(span.number).as_mut();
                *claims -= span.len as u32;
                if *claims == 0 {
                    pool.give_back(self.map.tables.leaf(span.leaf));
                }
            }
        }
    }

    /// Makes `places` those of the indexes.
    ///
    /// # Safety
    /// They must be a stretch of the root, and with separate leaves exactly the claimed places.
    #[inline(always)]
    pub(super) unsafe fn hold(&mut self, places: Stretch) {
        (self.head, self.len) = (places.start, places.len);
        if let Some(pool) = self.pool_in_use() {
            pool.claimed = places;
        }
    }

    /// Makes the claimed places exactly those of the indexes, and forgets the known runs.
    #[inline(always)]
    pub(super) fn settle(&mut self) {
        let held = self.held();
        let Some(pool) = self.pool_in_use() else { return };
        pool.known_runs = [KnownRun::NONE; 2];
        if pool.claimed != held {
            self.catch_up();
        }
    }

    #[inline(never)]
    fn catch_up(&mut self) {
        let Some(claimed) = self.pool_in_use().map(|pool| pool.claimed) else { return };
        let (held, size) = (self.held(), self.root_size());
        // SAFETY: the elements lie in attached leaves, so claiming them first needs no spare and
        // keeps those leaves attached. By the contract of `set_len`, no other slot is in use.
        unsafe {
            for places in held.without(claimed, size) {
                self.claim(places);
            }
            for places in claimed.without(held, size) {
                self.release(places);
            }
            self.hold(held);
        }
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
            // SAFETY: the caller's promise.
            unsafe { pool.grow_to(dims.leaves_for(room), alloc)? };
            pool.capacity = dims.capacity_of(pool.owned());
        }
        Ok(())
    }

    /// # Safety
    /// `alloc` must be the allocator of these slots, none of which is used again.
    #[inline(never)]
    pub(super) unsafe fn free_all_leaves(&mut self, alloc: &impl Allocator) {
        self.len = 0;
        // SAFETY: the same contract.
        unsafe { self.free_leaves(0, 0, alloc) }
    }

    /// Frees the leaves beyond `extra` more than `room` elements need.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots, and `room` at least the length.
    #[inline]
    pub(super) unsafe fn free_leaves(&mut self, room: usize, extra: usize, alloc: &impl Allocator) {
        self.settle();
        let dims = *self.dims();
        if let Some(pool) = self.pool_in_use() {
            let kept = pool.owned().min(dims.leaves_for(room) + extra);
            // First, in case the allocator unwinds.
            pool.capacity = dims.capacity_of(kept);
            // SAFETY: the caller's promise.
            unsafe { pool.shrink_to(kept, alloc) }
        }
    }
}
