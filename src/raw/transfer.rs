//! Splitting and joining: which elements move to another vector, and how.
//!
//! Where it may, the shorter side moves and the longer keeps its memory, even if the two vectors
//! then have to swap. The root decides how the elements go.
//!
//! Every request to the allocator that a split makes comes before any element moves. A panic
//! afterwards would drop the new vector with its elements.

use core::mem;

use super::storage::{Memory, Transfers};
use super::{Fit, RawStorage, Resizer};
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::End;
use crate::tuning::FEW_BYTES;

/// What a split or a join does with the block of a storage that has one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum BlockPolicy {
    /// It stays with its vector, as a `Vec`'s does, unless that vector is set to shrink.
    Stays,
    /// It goes with the longer side, as any other memory always does.
    FollowsElements,
}

impl<A: Allocator, S: RawStorage> Resizer<'_, A, S> {
    /// The values of a zero-sized allocator cannot be told apart, so they are one heap.
    const IS_ONE_HEAP: bool = size_of::<A>() == 0;

    /// Moves the elements from `at` on to `tail`. On failure this vector is unchanged.
    ///
    /// # Safety
    /// `at` must be at most the length. `tail` must be new from `empty_like`, for the same element
    /// type and with a clone of the allocator.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(crate) unsafe fn split_off(
        mut self,
        at: usize,
        mut tail: Self,
        policy: BlockPolicy,
    ) -> Result<(), TryReserveError> {
        let len = self.len();
        let reserved = self.raw.rules.reserved;
        let follows = self.memory_follows_elements(policy);
        let swaps = follows && at.max(reserved) < len - at;
        let (from, count) = if swaps { (End::Front, at) } else { (End::Back, len - at) };
        let room = if swaps { at.max(reserved) } else { count };

        let passage = S::Root::make_room(&mut tail, &self, count, room, Fit::Exact, true)?;
        if follows && self.is_sparse_at(len - count) {
            // The split succeeds either way.
            _ = self.rebuild_smaller(len, len, usize::MAX);
        }
        // SAFETY: room has been made for that passage, and a clone of an allocator is the same heap.
        unsafe { S::Root::take(&mut tail, &mut self, from, count, passage) };
        self.tidy();
        if swaps {
            // SAFETY: the tail has our element type and our heap.
            unsafe { self.swap_slots(&mut tail) };
        }
        Ok(())
    }

    /// Moves all elements of `other` to the end. On failure both are unchanged.
    ///
    /// # Safety
    /// Both must be for the same element type.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(crate) unsafe fn append(
        mut self,
        mut other: Self,
        policy: BlockPolicy,
    ) -> Result<(), TryReserveError> {
        let swaps = self.joins_by_swapping(&other, policy);
        let (taker, giver, from) = match swaps {
            true => (&mut other, &mut self, End::Back),
            false => (&mut self, &mut other, End::Front),
        };
        let count = giver.len();
        let passage =
            S::Root::make_room(taker, giver, count, count, Fit::Amortized, Self::IS_ONE_HEAP)?;
        // SAFETY: room has been made for that passage, and these are all of the giver's elements.
        unsafe { S::Root::take(taker, giver, from, count, passage) };
        giver.tidy();
        if swaps {
            // SAFETY: both have one element type, and `joins_by_swapping` has checked the heap.
            unsafe { self.swap_slots(&mut other) };
        }
        other.trim();
        Ok(())
    }

    /// Whether it is better to move these elements to `other` and then swap, than to move those here.
    #[inline]
    pub(crate) fn joins_by_swapping(&self, other: &Self, policy: BlockPolicy) -> bool {
        Self::IS_ONE_HEAP
            && other.memory_follows_elements(policy)
            // Within the capacity, a join makes no request for this vector.
            && self.len().max(self.spare()) < other.len()
            && !other.is_sparse_at(other.len())
            // Each reservation has to fit the other's memory.
            && (other.raw.rules.reserved..=other.len()).contains(&self.raw.rules.reserved)
            && self.raw.slots.dims().resizes_as(other.raw.slots.dims())
    }

    /// Swaps the elements and the memory. Each vector keeps its growth and its reservation.
    ///
    /// # Panics
    /// If the allocator has a size, or a reservation does not fit the other's memory.
    ///
    /// # Safety
    /// Both must be for the same element type.
    pub(crate) unsafe fn swap(mut self, mut other: Self) {
        assert!(Self::IS_ONE_HEAP);
        // SAFETY: both have one element type, and the heap has just been checked.
        unsafe { self.swap_slots(&mut other) };
    }

    /// The work of `swap`, for any allocator.
    ///
    /// # Safety
    /// Both must be for the same element type, and their allocators be one heap.
    unsafe fn swap_slots(&mut self, other: &mut Self) {
        let size = self.element.size();
        assert!(self.raw.rules.reserved <= other.raw.slots.capacity(size));
        assert!(other.raw.rules.reserved <= self.raw.slots.capacity(size));
        mem::swap(&mut self.raw.slots, &mut other.raw.slots);
        self.resume_trimming();
        other.resume_trimming();
    }

    #[inline]
    fn memory_follows_elements(&self, policy: BlockPolicy) -> bool {
        self.raw.slots.reach() * self.element.size() > FEW_BYTES
            && (!S::Memory::IS_ONE_BLOCK
                || policy == BlockPolicy::FollowsElements
                || self.raw.growth().shrinks())
    }

    /// Whether `len` elements would leave three quarters of the root unused and unreserved.
    #[inline]
    fn is_sparse_at(&self, len: usize) -> bool {
        len.max(self.raw.rules.reserved) < self.raw.slots.reach() / 4
    }

    /// Follows the loss of elements to another vector. It makes no request to the allocator.
    #[inline]
    fn tidy(&mut self) {
        self.raw.slots.rewind_if_empty();
        self.free_unused();
    }
}
