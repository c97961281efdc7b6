//! The rules for how much room a vector has. They are applied here and in `transfer`.
//!
//! | idea | rule |
//! |---|---|
//! | room | The length that insertions can reach without the allocator. A full vector grows by its factor. |
//! | reservation | Room that the user asked for. Only `shrink_to` and `reshape` take it away. |
//! | hint | What an iterator says is to come. It may lie, so it counts only once the vector is full, and is not heard again after a refusal. |
//! | declared length | What a stored sequence says it has. It may lie too, so the room only doubles toward it. |
//! | trimming | After a removal, memory that needs no rebuild to go is freed, and a vector that is to shrink does. It cannot fail. |
//! | a buffer | A vector in a borrowed buffer has all its room from the start. Only `reshape` rebuilds it. |

use core::num::NonZeroUsize;

use super::footprint::array;
use super::storage::Memory;
use super::{Dims, RawStorage, Resizer};
use crate::adapter::is_buffer;
use crate::allocation::Allocator;
use crate::error::ShapeError;
use crate::error::TryReserveError::{self, CapacityOverflow};
use crate::geometry::{Growth, Shape};
use crate::hint::cold_path;
use crate::tuning::IS_FAST;

/// What the rules remember of one vector.
pub(super) struct Rules {
    growth: Growth,
    /// The reservation: at most `capacity()`.
    pub(super) reserved: usize,
}

impl Rules {
    #[inline]
    pub(super) const fn new(growth: Growth) -> Self {
        Self { growth, reserved: 0 }
    }

    pub(super) const fn growth(&self) -> Growth {
        self.growth.resumed()
    }
}

/// How much room a rebuild leaves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Fit {
    /// What was asked for, or the capacity times the growth factor if that is more.
    Amortized,
    /// What was asked for.
    Exact,
}

/// Whether one iterator's hints are still heard.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Hints {
    Heard,
    Refused,
}

/// Checks what the rules here guarantee, before unsafe code relies on it. In a release build a failure is
/// an error and not a panic, so that the fallible calls link none.
#[inline]
fn ensure(holds: bool) -> Result<(), TryReserveError> {
    debug_assert!(holds);
    if holds { Ok(()) } else { Err(CapacityOverflow) }
}

/// Growing and reserving.
impl<A: Allocator, S: RawStorage> Resizer<'_, A, S> {
    /// Makes `spare()` at least `additional`.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn make_room(mut self, additional: usize, fit: Fit) -> Result<(), TryReserveError> {
        let is_new = self.raw.slots.reach() == 0 && additional != 0;
        if const { IS_FAST } && fit == Fit::Exact && is_new && self.stays_a_row(additional) {
            return self.grow_row(additional);
        }
        if additional <= self.spare() {
            return Ok(());
        }
        self.reborrow().grow(additional, fit)?;
        // SAFETY: `grow` has just checked it. Saying so spares callers a second check.
        unsafe { core::hint::assert_unchecked(additional <= self.spare()) };
        Ok(())
    }

    /// As `make_room`, and the room is reserved.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn reserve(mut self, additional: usize, fit: Fit) -> Result<(), TryReserveError> {
        self.reborrow().make_room(additional, fit)?;
        self.raw.rules.reserved = self.raw.rules.reserved.max(self.len() + additional);
        Ok(())
    }

    /// Makes room for an item that has come from an iterator, and returns `spare()`.
    ///
    /// The iterator's hint is that `hinted` more will come, and `received` have come before. Unlike
    /// the hint that is a fact, so memory that comes in pieces is allocated ahead for as many.
    #[inline]
    pub(crate) fn make_room_for_item(
        mut self,
        hinted: usize,
        received: usize,
        hints: &mut Hints,
    ) -> Result<NonZeroUsize, TryReserveError> {
        loop {
            match NonZeroUsize::new(self.spare()) {
                Some(spare) => return Ok(spare),
                None => *hints = self.reborrow().grow_for_item(hinted, received, *hints)?,
            }
        }
    }

    /// A hint that overflows is an error, as in `Vec`.
    #[cold]
    fn grow_for_item(
        mut self,
        hinted: usize,
        received: usize,
        hints: Hints,
    ) -> Result<Hints, TryReserveError> {
        let (len, size) = (self.len(), self.element.size());
        let mut granted = hints == Hints::Heard && size != 0;
        if granted {
            let wanted = (len + 1).checked_add(hinted).ok_or(CapacityOverflow)?;
            array(*self.element, wanted).ok_or(CapacityOverflow)?;
            let wanted = S::Memory::believed(&self, wanted);
            // Not if `push` would need no rebuild, or make the same request.
            if len == self.raw.slots.reach() && wanted > self.grown_capacity() {
                granted = self.grow_to(wanted, len + 1).is_ok();
            }
        }
        self.reborrow().make_room(1, Fit::Amortized)?;
        if granted && !self.raw.slots.is_in_block() {
            granted = self.make_room(received, Fit::Amortized).is_ok();
        }
        Ok(if granted { Hints::Heard } else { Hints::Refused })
    }

    /// Tries to double the room, up to a `declared` length. A refusal is left for `push` to meet.
    #[cold]
    pub(crate) fn grow_toward(self, declared: usize) {
        const FIRST_BYTES: usize = 4096;
        let step = self.len().max(FIRST_BYTES / self.element.size().max(1));
        let missing = declared.saturating_sub(self.len());
        // Not if `push` would need no rebuild.
        if self.len() == self.raw.slots.reach() {
            _ = self.make_room(step.min(missing), Fit::Exact);
        }
    }

    #[cold]
    fn grow(mut self, additional: usize, fit: Fit) -> Result<(), TryReserveError> {
        let room = self.len().checked_add(additional).ok_or(CapacityOverflow)?;
        if !S::Memory::extend(&mut self, room)? {
            self.grow_to(self.fitted(room, fit), room)?;
        }
        ensure(additional <= self.spare())
    }

    /// Rebuilds for a `capacity` above the present one. `room` must be at most that.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn grow_to(&mut self, capacity: usize, room: usize) -> Result<(), TryReserveError> {
        if is_buffer::<A>() {
            array(*self.element, room).ok_or(CapacityOverflow)?;
            return Err(TryReserveError::BUFFER_IS_FULL);
        }
        if self.stays_a_row(capacity) {
            return self.grow_row(capacity);
        }
        self.rebuild(&self.plan(capacity)?, room)
    }

    /// Whether the slots are a plain row, and would be one at `capacity` too.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn stays_a_row(&self, capacity: usize) -> bool {
        let (dims, size) = (self.raw.slots.dims(), self.element.size());
        IS_FAST && size != 0 && dims.is_row() && dims.stays_a_row(capacity, size)
    }

    /// The short form of a rebuild, for a `capacity` above the present one that `stays_a_row`.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn grow_row(&mut self, capacity: usize) -> Result<(), TryReserveError> {
        ensure(self.stays_a_row(capacity) && capacity > self.raw.slots.reach())?;
        // SAFETY: the allocator is that of the slots, and the capacity has just been checked.
        unsafe { self.raw.slots.grow_row(capacity, *self.element, &self.raw.alloc)? };
        self.resume_trimming();
        Ok(())
    }

    /// The capacity to rebuild for, so as to have `room`.
    #[inline]
    pub(super) fn fitted(&self, room: usize, fit: Fit) -> usize {
        if fit == Fit::Exact { room } else { self.grown_capacity().max(room) }
    }

    #[inline]
    fn grown_capacity(&self) -> usize {
        self.raw.growth().grown(self.raw.slots.reach()).max(self.first_capacity())
    }

    /// Avoids a string of tiny rebuilds at the start.
    #[inline]
    pub(super) fn first_capacity(&self) -> usize {
        match self.element.size() {
            1 => 8,
            2..=1024 => 4,
            _ => 1,
        }
    }
}

/// Giving memory back.
impl<A: Allocator, S: RawStorage> Resizer<'_, A, S> {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn trim(self) {
        if (S::Memory::has_unused(&self.raw.slots) || self.is_to_shrink()) && !is_buffer::<A>() {
            self.give_back();
        }
    }

    #[inline]
    fn is_to_shrink(&self) -> bool {
        if !self.raw.rules.growth.shrinks() {
            return false;
        }
        cold_path();
        self.raw.rules.growth.shrinks_at(self.len(), self.raw.slots.reach())
    }

    /// The part of `trim` that makes no request to the allocator.
    #[inline]
    pub(super) fn free_unused(&mut self) {
        if S::Memory::has_unused(&self.raw.slots) {
            S::Memory::free_unused(self, 1, true);
        }
    }

    #[cold]
    fn give_back(mut self) {
        let len = self.len();
        self.free_unused();
        if self.is_to_shrink() {
            // In case this try achieves nothing.
            self.raw.rules.growth = self.raw.rules.growth.postponed(len, self.raw.slots.reach());
            // The removal has succeeded either way.
            _ = self.rebuild_smaller((2 * len).max(self.first_capacity()), len, usize::MAX);
        }
    }

    pub(crate) fn shrink_to(mut self, min_capacity: usize) -> Result<(), TryReserveError> {
        let reserved = core::mem::take(&mut self.raw.rules.reserved);
        let (room, before) =
            (self.kept(min_capacity), self.raw.slots.capacity(self.element.size()));
        let (held, mut result) = (S::Memory::other_bytes(&self.raw.slots), Ok(()));
        if room <= before {
            // First, as that needs no memory, and frees some for the rebuild.
            S::Memory::free_unused(&mut self, room, false);
            let rebuilt = self.rebuild_smaller(room, room, before);
            if rebuilt.is_err() && S::Memory::other_bytes(&self.raw.slots) == held {
                (self.raw.rules.reserved, result) = (reserved, rebuilt);
            }
        }
        self.resume_trimming();
        result
    }

    /// Rebuilds for `capacity`, if that saves slots and leaves `capacity()` at `ceiling` or below.
    /// `room` must be at most `capacity`.
    pub(super) fn rebuild_smaller(
        &mut self,
        capacity: usize,
        room: usize,
        ceiling: usize,
    ) -> Result<(), TryReserveError> {
        match self.plan(self.kept(capacity)) {
            _ if is_buffer::<A>() => Ok(()),
            Ok(dims)
                if dims.reach() < self.raw.slots.reach()
                    && S::Memory::capacity_after(&dims, room) <= ceiling =>
            {
                self.rebuild(&dims, room)
            }
            _ => Ok(()),
        }
    }

    /// Lets trimming start afresh, after the memory or the rules have changed.
    #[inline]
    pub(super) fn resume_trimming(&mut self) {
        self.raw.rules.growth = self.raw.growth();
        S::Memory::note_unused(self);
    }
}

/// What both directions share.
impl<A: Allocator, S: RawStorage> Resizer<'_, A, S> {
    pub(crate) fn set_growth(mut self, growth: Growth) {
        self.raw.rules.growth = growth;
        self.resume_trimming();
    }

    pub(crate) fn reshape(mut self, shape: Shape) -> Result<(), ShapeError> {
        let len = self.len();
        let dims = Dims::<S>::from_shape(shape)?
            .widened_to_fit(self.kept(len), self.element.size())
            .ok_or(ShapeError::Overflow)?;
        let capacity = dims.reach();
        if capacity < len {
            return Err(ShapeError::TooSmall { capacity, len });
        }
        self.rebuild(&dims, len).map_err(|error| match error {
            CapacityOverflow => ShapeError::Overflow,
            TryReserveError::AllocError { .. } => ShapeError::Reserve(error),
        })?;
        self.raw.rules.reserved = self.raw.rules.reserved.min(capacity);
        Ok(())
    }

    /// Moves to `dims`, which must hold the elements, with as much of `room` as they allow.
    pub(super) fn rebuild(&mut self, dims: &Dims<S>, room: usize) -> Result<(), TryReserveError> {
        let room = self.kept(room).min(dims.reach());
        ensure(self.len() <= room)?;
        // SAFETY: the allocator is that of the slots, and the bounds were just checked.
        unsafe { self.raw.slots.rebuild(dims, room, *self.element, &self.raw.alloc)? };
        self.resume_trimming();
        S::Memory::free_unused(self, room, false);
        Ok(())
    }

    /// `room`, raised to the length and the reservation. Whatever sets a vector's room asks this.
    #[inline]
    pub(super) fn kept(&self, room: usize) -> usize {
        room.max(self.len()).max(self.raw.rules.reserved)
    }

    #[inline]
    pub(super) fn reborrow(&mut self) -> Resizer<'_, A, S> {
        Resizer { raw: self.raw, element: self.element }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.raw.slots.len
    }

    #[inline]
    pub(super) fn spare(&self) -> usize {
        self.raw.slots.spare(self.element.size())
    }
}
