//! Slots with their allocator: decides when to rebuild, and to what.

use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::{Dims, Slots};
use crate::allocation::Allocation;
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::{Growth, Shape, ShapeError, TryReserveError};

/// How much room a rebuild leaves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Fit {
    /// What was asked for, or the capacity times the growth factor if that is more.
    Amortized,
    /// What was asked for.
    Exact,
}

/// Owns a vector's memory, but not its elements.
pub(crate) struct RawVec<T, A: Allocator, S: Storage> {
    /// All of their memory comes from `alloc`.
    pub(crate) slots: Slots<T, S>,
    alloc: A,
    growth: Growth,
    /// The length that the user reserved room for. Removals keep that room.
    reserved: usize,
    /// A removal that leaves fewer elements than this tries to shrink.
    shrink_below: usize,
}

impl<T, A: Allocator, S: Storage> RawVec<T, A, S> {
    /// Avoids a string of tiny rebuilds at the start.
    const FIRST_CAPACITY: usize = match size_of::<T>() {
        1 => 8,
        2..=1024 => 4,
        _ => 1,
    };

    pub(crate) const fn new(alloc: A) -> Self {
        Self { slots: Slots::EMPTY, alloc, growth: Growth::DOUBLE, reserved: 0, shrink_below: 0 }
    }

    /// An empty buffer with the same growth and, if the user chose them, the same widths.
    pub(crate) fn empty_like(&self, alloc: A) -> Self {
        let mut twin = Self::new(alloc);
        twin.growth = self.growth;
        twin.slots.dims = self.plan(0).unwrap_or(Dims::<S>::EMPTY);
        twin
    }

    /// Takes over a block as a plain ring. [`Self::use_tiers`] should follow.
    ///
    /// # Safety
    /// The buffer must have no memory yet. `block` must have the layout `[T; capacity]` and, unless
    /// that is empty, come from the buffer's allocator. `len` must be at most `capacity`.
    pub(crate) unsafe fn adopt(&mut self, block: NonNull<T>, len: usize, capacity: usize) {
        // SAFETY: the caller's promise.
        self.slots = unsafe { Slots::over_block(block, len, capacity) };
    }

    /// Rebuilds to the widths that suit the present capacity.
    pub(crate) fn use_tiers(&mut self) -> Result<(), TryReserveError> {
        self.rebuild(&self.plan(self.slots.dims.capacity())?, self.slots.len)
    }

    /// A buffer of length `len` whose slots are all zero bytes, straight from the allocator.
    pub(crate) fn zeroed(len: usize, alloc: A) -> Result<Self, TryReserveError> {
        let mut buffer = Self::new(alloc);
        let capacity = buffer.plan(len)?.capacity();
        let layout = Slots::<T, S>::layouts(&Dims::<S>::ring(capacity))?.block;
        let block = Allocation::zeroed(layout, &buffer.alloc)?.keep();
        // SAFETY: the buffer is new, and the block was just allocated with that layout.
        unsafe { buffer.adopt(block.cast(), len, capacity) };
        buffer.use_tiers()?;
        Ok(buffer)
    }

    pub(crate) const fn allocator(&self) -> &A {
        &self.alloc
    }

    pub(crate) const fn growth(&self) -> Growth {
        self.growth
    }

    pub(crate) fn set_growth(&mut self, growth: Growth) {
        self.growth = growth;
        self.shrink_below = growth.shrink_threshold(self.slots.dims.capacity());
    }

    pub(crate) fn allocation_size(&self) -> usize {
        let layouts = self.slots.own_layouts();
        let leaves = self.slots.pool.get().map_or(0, |pool| pool.bytes());
        layouts.block.size() + layouts.tables.size() + leaves
    }

    /// How many insertions need no allocation.
    #[inline(always)]
    pub(crate) fn spare(&self) -> usize {
        self.slots.capacity() - self.slots.len
    }

    /// Makes `spare()` at least `additional`.
    #[inline(always)]
    pub(crate) fn make_room(&mut self, additional: usize, fit: Fit) -> Result<(), TryReserveError> {
        if additional <= self.spare() {
            return Ok(());
        }
        self.grow(additional, fit)?;
        // SAFETY: `grow` has just established it. Saying so spares callers a second check.
        unsafe { core::hint::assert_unchecked(additional <= self.spare()) };
        Ok(())
    }

    /// As `make_room`, and removals will keep the room.
    pub(crate) fn reserve(&mut self, additional: usize, fit: Fit) -> Result<(), TryReserveError> {
        self.make_room(additional, fit)?;
        self.reserved = self.reserved.max(self.slots.len + additional);
        Ok(())
    }

    #[cold]
    fn grow(&mut self, additional: usize, fit: Fit) -> Result<(), TryReserveError> {
        let room =
            self.slots.len.checked_add(additional).ok_or(TryReserveError::CapacityOverflow)?;
        let dims = &self.slots.dims;
        if room <= dims.capacity()
            && let Some(pool) = self.slots.pool.get_mut()
        {
            // SAFETY: the pool's leaves come from this allocator.
            return unsafe { pool.grow_to(dims.leaves_for(room), &self.alloc) };
        }
        let capacity = match fit {
            Fit::Amortized => {
                self.growth.grown(dims.capacity()).max(Self::FIRST_CAPACITY).max(room)
            }
            Fit::Exact => room,
        };
        self.rebuild(&self.plan(capacity)?, room)
    }

    /// Gives back memory after a removal. It cannot fail.
    #[inline(always)]
    pub(crate) fn trim(&mut self) {
        self.slots.settle();
        if self.slots.len < self.shrink_below {
            self.shrink_when_mostly_empty();
        }
        // One leaf more than needed, so that crossing a leaf's edge to and fro allocates once.
        self.free_leaves(self.slots.len.max(self.reserved).max(1), 1);
    }

    #[cold]
    fn shrink_when_mostly_empty(&mut self) {
        // If this try achieves nothing, the next waits until the length has halved again.
        self.shrink_below = self.slots.len / 2;
        let room = self.slots.len.max(self.reserved);
        // The removal has succeeded either way.
        let _ = self.rebuild_smaller(room.max(2 * self.slots.len).max(Self::FIRST_CAPACITY), room);
    }

    pub(crate) fn shrink_to(&mut self, min_capacity: usize) -> Result<(), TryReserveError> {
        let capacity = min_capacity.max(self.slots.len);
        let room = capacity.min(self.slots.capacity());
        self.slots.settle();
        self.rebuild_smaller(capacity, room)?;
        self.reserved = 0;
        self.free_leaves(room, 0);
        Ok(())
    }

    /// Rebuilds for `capacity`, if that saves slots. `room` must be from the length to `capacity`.
    fn rebuild_smaller(&mut self, capacity: usize, room: usize) -> Result<(), TryReserveError> {
        match self.plan(capacity) {
            Ok(dims) if dims.capacity() < self.slots.dims.capacity() => self.rebuild(&dims, room),
            _ => Ok(()),
        }
    }

    /// Frees the spare leaves beyond `extra` more than `room` elements need.
    #[inline(always)]
    fn free_leaves(&mut self, room: usize, extra: usize) {
        if self.slots.has_leaves()
            && let Some(pool) = self.slots.pool.get_mut()
        {
            // SAFETY: the pool's leaves come from this allocator.
            unsafe { pool.shrink_to(self.slots.dims.leaves_for(room) + extra, &self.alloc) }
        }
    }

    pub(crate) fn reshape(&mut self, shape: Shape) -> Result<(), ShapeError> {
        let dims = Dims::<S>::from_shape(shape)?;
        let (capacity, len) = (dims.capacity(), self.slots.len);
        if capacity < len {
            return Err(ShapeError::TooSmall { capacity, len });
        }
        let reserved = self.reserved.min(capacity);
        self.rebuild(&dims, reserved.max(len)).map_err(|error| match error {
            TryReserveError::CapacityOverflow => ShapeError::Overflow,
            TryReserveError::AllocError { .. } => ShapeError::Reserve(error),
        })?;
        self.reserved = reserved;
        Ok(())
    }

    fn plan(&self, capacity: usize) -> Result<Dims<S>, TryReserveError> {
        let dims = self.slots.dims.resized(capacity, size_of::<T>());
        dims.ok_or(TryReserveError::CapacityOverflow)
    }

    /// `room` must be from the length to the capacity of `dims`.
    fn rebuild(&mut self, dims: &Dims<S>, room: usize) -> Result<(), TryReserveError> {
        assert!(self.slots.len <= room && room <= dims.capacity());
        // SAFETY: the allocator is that of the slots, and the bounds were just checked.
        unsafe { self.slots.rebuild(dims, room, &self.alloc)? };
        self.set_growth(self.growth);
        self.free_leaves(room, 0);
        Ok(())
    }
}

impl<T, A: Allocator, S: Storage> Drop for RawVec<T, A, S> {
    fn drop(&mut self) {
        // SAFETY: the allocator is that of the slots, and this is their last use.
        unsafe { self.slots.free(&self.alloc) }
    }
}
