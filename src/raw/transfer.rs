//! Splitting and joining: which elements move to another vector, and how.
//!
//! Where it may, the shorter side moves and the longer keeps its memory, even if the two vectors
//! then have to swap. The elements go as copies or, under an elastic root, with their leaves.
//!
//! Every request to the allocator that a split makes comes before any element moves. A panic
//! afterwards would drop the new vector with its elements.

use core::mem;

use super::{Fit, Resizer};
use crate::allocation::Allocator;
use crate::error::TryReserveError::{self, CapacityOverflow};
use crate::geometry::End;
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::tuning::threshold;

/// Writing a directory again costs about as much as copying one in this many of its elements.
const LENGTH_PER_HANDED_ELEMENT: usize = 2048;

/// So little memory is not worth the requests that it would take to give it to the right side.
const FEW_BYTES: usize = threshold(128, 8);

/// What a split or a join does with the block of a storage that has one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Block {
    /// It stays with its vector, as a `Vec`'s does, unless that vector is set to shrink.
    Stays,
    /// It goes with the longer side, as the memory of separate leaves always does.
    FollowsElements,
}

/// How elements get to another vector.
#[derive(Clone, Copy)]
enum Passage {
    Copies,
    /// The taker then keeps leaves for `room` elements.
    Leaves {
        room: usize,
    },
}

impl<A: Allocator, S: Storage> Resizer<'_, A, S> {
    /// The values of a zero-sized allocator cannot be told apart, so they are one heap.
    const IS_ONE_HEAP: bool = size_of::<A>() == 0;

    /// Moves the elements from `at` on to `tail`. On failure this vector is unchanged.
    ///
    /// # Safety
    /// `at` must be at most the length. `tail` must be new from `empty_like`, for the same element
    /// type and with a clone of the allocator.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn split_off(
        mut self,
        at: usize,
        mut tail: Self,
        block: Block,
    ) -> Result<(), TryReserveError> {
        let len = self.len();
        let reserved = self.raw.rules.reserved;
        let follows = self.memory_follows_elements(block);
        let swaps = follows && at.max(reserved) < len - at;
        let (from, count) = if swaps { (End::Front, at) } else { (End::Back, len - at) };
        let room = if swaps { at.max(reserved) } else { count };

        let passage = tail.make_room_to_take(&self, count, room, Fit::Exact, true)?;
        if follows && self.is_sparse_at(len - count) {
            // The split succeeds either way.
            _ = self.rebuild_smaller(len, len, usize::MAX);
        }
        // SAFETY: room has been made for that passage, and a clone of an allocator is the same heap.
        unsafe { tail.take(&mut self, from, count, passage) };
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn append(
        mut self,
        mut other: Self,
        block: Block,
    ) -> Result<(), TryReserveError> {
        let swaps = self.joins_by_swapping(&other, block);
        let (taker, giver, from) = match swaps {
            true => (&mut other, &mut self, End::Back),
            false => (&mut self, &mut other, End::Front),
        };
        let count = giver.len();
        let passage =
            taker.make_room_to_take(giver, count, count, Fit::Amortized, Self::IS_ONE_HEAP)?;
        // SAFETY: room has been made for that passage, and these are all of the giver's elements.
        unsafe { taker.take(giver, from, count, passage) };
        if swaps {
            // SAFETY: both have one element type, and `joins_by_swapping` has checked the heap.
            unsafe { self.swap_slots(&mut other) };
        }
        other.trim();
        Ok(())
    }

    /// Whether it is better to move these elements to `other` and then swap, than to move those here.
    #[inline]
    pub(crate) fn joins_by_swapping(&self, other: &Self, block: Block) -> bool {
        Self::IS_ONE_HEAP
            && other.memory_follows_elements(block)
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
        self.update_trim_threshold();
        other.update_trim_threshold();
    }

    #[inline(always)]
    fn memory_follows_elements(&self, block: Block) -> bool {
        self.raw.slots.reach() * self.element.size() > FEW_BYTES
            && (S::Pool::EXISTS || block == Block::FollowsElements || self.raw.growth().shrinks())
    }

    /// Whether `len` elements would leave three quarters of the root unused and unreserved.
    #[inline(always)]
    fn is_sparse_at(&self, len: usize) -> bool {
        len.max(self.raw.rules.reserved) < self.raw.slots.reach() / 4
    }

    /// Picks the passage for `count` elements of `giver`, and makes room for it. `room` is how many
    /// more elements this vector is then to have room for than now, `count` or more.
    #[inline(always)]
    fn make_room_to_take(
        &mut self,
        giver: &Self,
        count: usize,
        room: usize,
        fit: Fit,
        is_one_heap: bool,
    ) -> Result<Passage, TryReserveError> {
        if is_one_heap && self.make_room_for_leaves(giver, count, room, fit)? {
            return Ok(Passage::Leaves { room: self.len() + room });
        }
        self.reborrow().make_room(room, fit)?;
        Ok(Passage::Copies)
    }

    /// Returns `false`, having changed nothing, if no leaves can be handed over or copying is cheaper.
    #[inline]
    fn make_room_for_leaves(
        &mut self,
        giver: &Self,
        count: usize,
        room: usize,
        fit: Fit,
    ) -> Result<bool, TryReserveError> {
        let Some(seam) = giver.raw.slots.room_for_a_seam() else { return Ok(false) };
        let total = self.len().checked_add(room).ok_or(CapacityOverflow)?;
        let staying = giver.len() - count;
        // The giver's reservation may need some of the leaves that go, so it gets new ones for those.
        let owed = giver.raw.rules.reserved.saturating_sub(staying);
        let ahead = owed + (room - count) + seam;
        // So this allocates no more than a copy would, and nothing within a reservation.
        if room < ahead || count < total.max(staying) / LENGTH_PER_HANDED_ELEMENT {
            return Ok(false);
        }
        let fits = total <= self.raw.slots.reach();
        let dims = if fits { *self.raw.slots.dims() } else { self.plan(self.fitted(total, fit))? };
        if !giver.raw.slots.has_rings_for(&dims) {
            return Ok(false);
        }
        match fits {
            true => self.reborrow().make_room(ahead, fit)?,
            false => self.rebuild(&dims, self.len() + ahead)?,
        }
        Ok(true)
    }

    /// Moves the `count` elements at the end `from` of `giver` to the opposite end of this vector,
    /// and frees the leaves that are then spare. It makes no request to the allocator.
    ///
    /// # Safety
    /// `make_room_to_take` must have returned `passage` for them. They must have our element type,
    /// and be all of the giver's elements unless this vector is empty.
    #[inline(always)]
    unsafe fn take(&mut self, giver: &mut Self, from: End, count: usize, passage: Passage) {
        let size = self.element.size();
        let kept = giver.raw.rules.reserved.max(giver.len() - count);
        let (ours, theirs) = (&mut self.raw.slots, &mut giver.raw.slots);
        if let Passage::Leaves { room } = passage {
            // SAFETY: `make_room_for_leaves` has seen to the heap, the reach and the spare leaves. The
            // giver may have shrunk since, but to no narrower leaves than fewer elements get.
            unsafe { ours.take_leaves(theirs, from, count, kept, size) };
            self.free_leaves(room, 1);
        } else {
            // SAFETY: there is room for `count` more.
            unsafe { ours.take_copies(theirs, from, count, size) };
        }
        giver.raw.slots.rewind_if_empty();
        giver.free_spare_leaves();
    }
}
