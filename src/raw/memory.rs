//! Slots with their allocator: decides when to rebuild, and to what.

use core::alloc::Layout;
#[cfg(feature = "alloc")]
use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::footprint::array;
use super::map::Map;
use super::{Dims, Slots};
use crate::allocation::Allocation;
use crate::error::ShapeError;
use crate::error::TryReserveError::{self, CapacityOverflow};
use crate::geometry::{Growth, Shape};
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::tuning::FAVOURS_SPEED;

/// A size hint may lie, so for one a lazy storage gets tables for at most this many times its
/// length.
const MOST_TRUSTED_GROWTH: usize = 16;

/// How much room a rebuild leaves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Fit {
    /// What was asked for, or the capacity times the growth factor if that is more.
    Amortized,
    /// What was asked for.
    Exact,
}

/// A vector's memory. Its owner knows the element's layout, and frees it through a [`Resizer`].
pub(crate) struct RawVec<A: Allocator, S: Storage> {
    /// All of their memory comes from `alloc`.
    pub(crate) slots: Slots<S>,
    alloc: A,
    growth: Growth,
    /// The length that the user reserved room for. Removals keep that room.
    reserved: usize,
    /// A removal that leaves fewer elements than this tries to shrink.
    shrink_below: usize,
}

impl<A: Allocator, S: Storage> RawVec<A, S> {
    #[inline(always)]
    pub(crate) const fn new(element: Layout, alloc: A) -> Self {
        let slots = Slots::empty(element);
        Self { slots, alloc, growth: Growth::DOUBLE, reserved: 0, shrink_below: 0 }
    }

    /// An empty vector with the same growth and, if the user chose them, the same widths.
    #[inline]
    pub(crate) fn empty_like(&self, element: Layout, alloc: A) -> Self {
        let mut twin = Self::new(element, alloc);
        twin.growth = self.growth;
        twin.slots.map.dims = self.slots.dims().emptied();
        twin
    }

    pub(crate) const fn allocator(&self) -> &A {
        &self.alloc
    }

    pub(crate) const fn growth(&self) -> Growth {
        self.growth
    }

    #[inline]
    pub(crate) fn set_growth(&mut self, growth: Growth) {
        self.growth = growth;
        self.shrink_below = growth.shrink_threshold(self.slots.root_size());
    }

    /// # Safety
    /// See the module above.
    pub(crate) unsafe fn allocation_size(&self, element: Layout) -> usize {
        let leaves = self.slots.pool.get().map_or(0, |pool| pool.bytes());
        // SAFETY: the same contract.
        unsafe { self.slots.own_footprint(element).layout.size() + leaves }
    }

    /// # Safety
    /// See the module above.
    #[inline(always)]
    pub(crate) unsafe fn resizer(&mut self, element: &'static Layout) -> Resizer<'_, A, S> {
        Resizer { raw: self, element }
    }
}

/// A vector's memory together with its element's layout, which makes the calls on it safe.
///
/// It is two words, and is passed by value so that a hot caller need not store it.
pub(crate) struct Resizer<'a, A: Allocator, S: Storage> {
    raw: &'a mut RawVec<A, S>,
    element: &'static Layout,
}

impl<A: Allocator, S: Storage> Resizer<'_, A, S> {
    #[inline(always)]
    fn again(&mut self) -> Resizer<'_, A, S> {
        Resizer { raw: self.raw, element: self.element }
    }

    #[inline(always)]
    fn len(&self) -> usize {
        self.raw.slots.len
    }

    #[inline(always)]
    fn spare(&self) -> usize {
        self.raw.slots.spare(self.element.size())
    }

    /// Avoids a string of tiny rebuilds at the start.
    #[inline(always)]
    fn first_capacity(&self) -> usize {
        match self.element.size() {
            1 => 8,
            2..=1024 => 4,
            _ => 1,
        }
    }

    /// Takes over a block with elements, and gives it tiers if it is large enough.
    ///
    /// # Safety
    /// The vector must have no memory yet. `block` must be an array of `capacity` elements and,
    /// unless that is no bytes, come from the vector's allocator. `len` must be at most `capacity`.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) unsafe fn adopt(
        mut self,
        block: NonNull<u8>,
        len: usize,
        capacity: usize,
    ) -> Result<(), TryReserveError> {
        self.raw.slots.map = Map::ring(block, Dims::<S>::ring(capacity));
        self.raw.slots.len = len;
        if self.raw.slots.dims().stays_a_ring(capacity, self.element.size()) {
            return Ok(());
        }
        self.rebuild(&self.plan(capacity)?, len)
    }

    /// Gives the block up, with the elements in order from its start, unless the leaves are
    /// separate. Returns it and how many elements it has room for.
    #[cfg(feature = "alloc")]
    pub(crate) fn surrender(self) -> Option<(NonNull<u8>, usize)> {
        let (slots, size) = (&mut self.raw.slots, self.element.size());
        if slots.has_leaves() || size == 0 {
            return None;
        }
        // SAFETY: the slots are in the block, and the layout is the element's.
        let bytes = unsafe {
            slots.flatten(size);
            slots.move_to_start(size);
            slots.own_footprint(*self.element).layout.size()
        };
        Some((core::mem::replace(slots, Slots::empty(*self.element)).map.block, bytes / size))
    }

    /// Gives a vector `len` slots of zero bytes, straight from the allocator.
    ///
    /// # Safety
    /// The vector must have no memory yet, and its storage keep one block.
    pub(crate) unsafe fn zero(self, len: usize) -> Result<(), TryReserveError> {
        let dims = self.plan(len)?;
        let footprint = Slots::<S>::footprint(&dims, *self.element).ok_or(CapacityOverflow)?;
        let block = Allocation::zeroed(footprint.layout, &self.raw.alloc)?.keep();
        // SAFETY: the block was just allocated with that footprint, and zeroed.
        self.raw.slots.map = unsafe { Map::over_block(block, &dims, footprint) };
        self.raw.slots.len = len;
        Ok(())
    }

    /// Frees all memory, without dropping elements.
    ///
    /// # Safety
    /// The slots must not be used again.
    #[inline]
    pub(crate) unsafe fn free(self) {
        // SAFETY: the allocator is that of the slots, and the caller's promise.
        unsafe { self.raw.slots.free(*self.element, &self.raw.alloc) }
    }

    /// Makes `spare()` at least `additional`.
    #[inline(always)]
    pub(crate) fn make_room(mut self, additional: usize, fit: Fit) -> Result<(), TryReserveError> {
        if additional <= self.spare() {
            return Ok(());
        }
        self.again().grow(additional, fit)?;
        // SAFETY: `grow` has just asserted it. Saying so spares callers a second check.
        unsafe { core::hint::assert_unchecked(additional <= self.spare()) };
        Ok(())
    }

    /// As an exact `make_room`, for a vector that is likely to be new and small.
    #[inline(always)]
    pub(crate) fn make_exact_room(mut self, additional: usize) -> Result<(), TryReserveError> {
        if self.raw.slots.root_size() == 0 && additional != 0 && self.stays_a_ring(additional) {
            return self.grow_ring(additional);
        }
        self.make_room(additional, Fit::Exact)
    }

    /// Whether the slots are one ring, and would be at `capacity` too.
    #[inline(always)]
    fn stays_a_ring(&self, capacity: usize) -> bool {
        let (dims, size) = (self.raw.slots.dims(), self.element.size());
        FAVOURS_SPEED && size != 0 && dims.depth() == 0 && dims.stays_a_ring(capacity, size)
    }

    /// The short form of a rebuild, for a `capacity` above the present one that `stays_a_ring`.
    #[inline(always)]
    fn grow_ring(&mut self, capacity: usize) -> Result<(), TryReserveError> {
        assert!(self.stays_a_ring(capacity) && capacity > self.raw.slots.root_size());
        // SAFETY: just checked, and the allocator is that of the slots.
        unsafe { self.raw.slots.grow_ring(capacity, *self.element, &self.raw.alloc)? };
        self.raw.set_growth(self.raw.growth);
        Ok(())
    }

    /// Rebuilds for a `capacity` above the present one. `room` must be from the length to that.
    #[inline(always)]
    fn grow_to(&mut self, capacity: usize, room: usize) -> Result<(), TryReserveError> {
        if self.stays_a_ring(capacity) {
            return self.grow_ring(capacity);
        }
        self.rebuild(&self.plan(capacity)?, room)
    }

    /// The room that removals keep.
    pub(crate) fn kept_room(self) -> usize {
        self.raw.reserved
    }

    /// Makes removals keep only the room for `room` elements.
    pub(crate) fn keep_only(mut self, room: usize) {
        self.raw.reserved = room;
        self.watch_leaves();
    }

    /// Makes removals keep the room for `room` elements.
    #[inline(always)]
    pub(crate) fn keep_room(self, room: usize) {
        self.raw.reserved = self.raw.reserved.max(room);
    }

    /// Makes room for one element, and for `expected` if that risks little.
    ///
    /// `expected` comes from a size hint, which may lie. So no leaf is allocated ahead for it, and
    /// if the allocator refuses, this grows as `push` would and returns `false`: the caller should
    /// then stop passing hints on. A hint that overflows is an error, as in `Vec`.
    #[cold]
    pub(crate) fn grow_for_hint(mut self, expected: usize) -> Result<bool, TryReserveError> {
        if self.element.size() == 0 {
            return self.make_room(1, Fit::Amortized).map(|()| false);
        }
        let (len, root_size) = (self.len(), self.raw.slots.root_size());
        let mut hinted = len.checked_add(expected).ok_or(CapacityOverflow)?;
        array(*self.element, hinted).ok_or(CapacityOverflow)?;
        if S::Pool::EXISTS && !self.raw.slots.dims().stays_a_ring(hinted, self.element.size()) {
            let trusted = len.max(self.first_capacity()).saturating_mul(MOST_TRUSTED_GROWTH);
            hinted = if len < root_size { 0 } else { hinted.min(trusted) };
        }
        let (grown, mut granted) = (self.grown_capacity(), true);
        // Not if `push` would make the same request.
        if hinted > if len < root_size { root_size } else { grown } {
            granted = self.grow_to(hinted.max(grown), len + 1).is_ok();
        }
        self.make_room(1, Fit::Amortized).map(|()| granted)
    }

    #[inline(always)]
    fn grown_capacity(&self) -> usize {
        self.raw.growth.grown(self.raw.slots.root_size()).max(self.first_capacity())
    }

    #[cold]
    fn grow(mut self, additional: usize, fit: Fit) -> Result<(), TryReserveError> {
        let room = self.len().checked_add(additional).ok_or(CapacityOverflow)?;
        if S::Pool::EXISTS && room <= self.raw.slots.root_size() {
            // SAFETY: the allocator is that of the slots.
            unsafe { self.raw.slots.add_leaves(room, &self.raw.alloc)? };
            self.watch_leaves();
        } else {
            self.grow_to(
                if fit == Fit::Exact { room } else { self.grown_capacity().max(room) },
                room,
            )?;
        }
        assert!(additional <= self.spare());
        Ok(())
    }

    /// Gives back memory after a removal. It cannot fail.
    #[inline(always)]
    pub(crate) fn trim(self) {
        let leaf_to_free =
            self.raw.slots.pool.get().is_some_and(|pool| self.len() < pool.trim_below);
        if self.len() < self.raw.shrink_below || leaf_to_free {
            self.give_back();
        }
    }

    #[cold]
    fn give_back(mut self) {
        let (len, room) = (self.len(), self.len().max(self.raw.reserved));
        if len < self.raw.shrink_below {
            // If this try achieves nothing, the next waits until the length has halved again.
            self.raw.shrink_below = len / 2;
            // The removal has succeeded either way.
            let _ = self.rebuild_smaller(
                room.max(2 * len).max(self.first_capacity()),
                room,
                usize::MAX,
            );
        }
        // One leaf more than needed, so that crossing a leaf's edge to and fro allocates once.
        self.free_leaves(room.max(1), 1);
    }

    pub(crate) fn shrink_to(mut self, min_capacity: usize) -> Result<(), TryReserveError> {
        let size = self.element.size();
        let (room, before) = (min_capacity.max(self.len()), self.raw.slots.capacity(size));
        if room <= before {
            let owned = |this: &Self| this.raw.slots.pool.get().map(|pool| pool.owned());
            let owned_before = owned(&self);
            // First, as that needs no memory, and frees some for the rebuild.
            self.free_leaves(room, 0);
            let rebuilt = self.rebuild_smaller(room, room, before);
            if owned(&self) == owned_before {
                rebuilt?;
            }
        }
        self.raw.reserved = 0;
        self.watch_leaves();
        Ok(())
    }

    /// Rebuilds for `capacity`, if that saves slots and leaves `capacity()` at `ceiling` or below.
    /// `room` must be from the length to `capacity`.
    fn rebuild_smaller(
        &mut self,
        capacity: usize,
        room: usize,
        ceiling: usize,
    ) -> Result<(), TryReserveError> {
        match self.plan(capacity) {
            Ok(dims)
                if dims.capacity() < self.raw.slots.root_size()
                    && (!S::Pool::EXISTS || dims.capacity_with_leaves_for(room) <= ceiling) =>
            {
                self.rebuild(&dims, room)
            }
            _ => Ok(()),
        }
    }

    /// Frees the spare leaves beyond `extra` more than `room` elements need.
    #[inline(always)]
    fn free_leaves(&mut self, room: usize, extra: usize) {
        if self.raw.slots.has_leaves() {
            // SAFETY: the allocator is that of the slots.
            unsafe { self.raw.slots.free_leaves(room.max(self.len()), extra, &self.raw.alloc) };
            self.watch_leaves();
        }
    }

    /// Notes the length below which `give_back` would free a leaf.
    #[inline(always)]
    fn watch_leaves(&mut self) {
        let (dims, kept) = (*self.raw.slots.dims(), self.raw.reserved.max(1));
        if let Some(pool) = self.raw.slots.pool_in_use() {
            let with_two_fewer = dims.capacity_of(pool.owned().saturating_sub(2));
            pool.trim_below = if kept <= with_two_fewer { with_two_fewer + 1 } else { 0 };
        }
    }

    pub(crate) fn reshape(mut self, shape: Shape) -> Result<(), ShapeError> {
        let dims = Dims::<S>::from_shape(shape)?;
        let (capacity, len) = (dims.capacity(), self.len());
        if capacity < len {
            return Err(ShapeError::TooSmall { capacity, len });
        }
        let reserved = self.raw.reserved.min(capacity);
        self.rebuild(&dims, reserved.max(len)).map_err(|error| match error {
            CapacityOverflow => ShapeError::Overflow,
            TryReserveError::AllocError { .. } => ShapeError::Reserve(error),
        })?;
        self.raw.reserved = reserved;
        self.watch_leaves();
        Ok(())
    }

    #[inline]
    fn plan(&self, capacity: usize) -> Result<Dims<S>, TryReserveError> {
        let slotting = Map::<S>::slotting(self.element.size());
        self.raw.slots.dims().resized(capacity, slotting).ok_or(CapacityOverflow)
    }

    /// `room` must be from the length to the capacity of `dims`.
    fn rebuild(&mut self, dims: &Dims<S>, room: usize) -> Result<(), TryReserveError> {
        assert!(self.len() <= room && room <= dims.capacity());
        // SAFETY: the allocator is that of the slots, and the bounds were just checked.
        unsafe { self.raw.slots.rebuild(dims, room, *self.element, &self.raw.alloc)? };
        self.raw.set_growth(self.raw.growth);
        self.free_leaves(room, 0);
        Ok(())
    }
}
