//! The owner of a vector's elements and memory.

use core::alloc::Layout;
use core::mem::{self, MaybeUninit};

use bytemuck::Zeroable;

use super::dropper::Dropper;
use super::run_iter::RunIter;
use crate::adapter::FromBuffer;
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::{Growth, Shape};
use crate::raw::{Fit, RawVec, Resizer, SingleEdits, Slots};
use crate::scope_guard::ScopeGuard;
use crate::storage::{Implicit, Storage, TwoTiers};

pub(crate) struct Elements<T, A: Allocator, S: Storage> {
    /// Made for `T`. The slots of indexes `0..len` hold the elements.
    pub(super) raw: Dropper<T, A, S>,
}

impl<T, A: Allocator, S: Storage> Elements<T, A, S> {
    pub(super) const SIZE: usize = size_of::<T>();
    pub(super) const SINGLE_EDITS: SingleEdits<S> = SingleEdits::for_element::<T>();
    const ELEMENT: &'static Layout = &Layout::new::<T>();

    #[inline]
    pub(crate) const fn new(alloc: A) -> Self {
        // SAFETY: the memory is made for `T`, and is empty.
        Self { raw: unsafe { Dropper::new(RawVec::new(*Self::ELEMENT, alloc)) } }
    }

    /// An empty vector with the same growth and, if the user chose them, the same widths.
    #[inline]
    pub(crate) fn empty_like(&self, alloc: A) -> Self {
        // SAFETY: the memory is made for `T`, and is empty.
        Self { raw: unsafe { Dropper::new(self.raw.empty_like(*Self::ELEMENT, alloc)) } }
    }

    /// Whatever writes an element through these must call [`Dropper::prepare_to_write`] first.
    #[inline]
    pub(super) fn slots(&self) -> &Slots<S> {
        &self.raw.get().slots
    }

    /// The calls that change the vector's room.
    #[inline]
    pub(crate) fn resizer(&mut self) -> Resizer<'_, A, S> {
        // SAFETY: the memory was made for `T`.
        unsafe { self.raw.resizer(Self::ELEMENT) }
    }

    #[inline]
    pub(crate) const fn len(&self) -> usize {
        self.raw.get().slots.len()
    }

    #[inline]
    pub(crate) fn capacity(&self) -> usize {
        self.slots().capacity(Self::SIZE)
    }

    /// How many insertions need no allocation.
    #[inline]
    pub(crate) fn spare(&self) -> usize {
        self.slots().spare(Self::SIZE)
    }

    pub(crate) const fn allocator(&self) -> &A {
        &self.raw.get().alloc
    }

    pub(crate) const fn growth(&self) -> Growth {
        self.raw.get().growth()
    }

    pub(crate) fn shape(&self) -> Shape {
        self.slots().dims().shape()
    }

    /// What an edit costs at most, counted in slots shifted.
    pub(crate) fn edit_cost(&self) -> usize {
        self.slots().dims().edit_cost()
    }

    pub(crate) fn allocation_size(&self) -> usize {
        // SAFETY: the memory was made for `T`.
        unsafe { self.raw.allocation_size(*Self::ELEMENT) }
    }

    #[cfg(feature = "__internals")]
    pub(crate) fn check_invariants(&self) {
        // SAFETY: the memory was made for `T`.
        unsafe { self.slots().check_invariants(Self::SIZE) }
    }

    /// Makes `spare()` at least `additional`.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn make_room(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.resizer().make_room(additional, Fit::Amortized)
    }

    /// As `make_room`, but ignores the growth factor.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn make_exact_room(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.resizer().make_room(additional, Fit::Exact)
    }

    /// Gives back memory after a removal.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn trim(&mut self) {
        self.resizer().trim();
    }

    /// Drops the elements from `len` on, in order.
    #[inline]
    pub(crate) fn truncate(&mut self, len: usize) {
        if len >= self.len() {
            return;
        }
        let mut owner = ScopeGuard::new(self, |owner| {
            owner.raw.slots.rewind_if_empty();
            owner.trim();
        });
        let tail = len..owner.len();
        // SAFETY: the range holds elements, which leave the vector before any is dropped.
        unsafe {
            owner.raw.slots.set_len(len);
            if const { mem::needs_drop::<T>() } {
                RunIter::<T>::new(owner.slots(), tail).drop_all(owner.slots());
            }
        }
    }
}

impl<T: Zeroable, A: Allocator> Elements<T, A, Implicit> {
    /// `len` elements of zero bytes, straight from the allocator.
    pub(crate) fn zeroed(len: usize, alloc: A) -> Result<Self, TryReserveError> {
        let mut owner = Self::new(alloc);
        // SAFETY: the vector is new and keeps one block. `Zeroable` makes each slot an element.
        unsafe { owner.resizer().zero(len)? };
        Ok(owner)
    }
}

impl<'a, T> Elements<T, FromBuffer<'a>, TwoTiers> {
    /// `Slot` must have the layout of `T`. It is another type for a set, whose entries are `(Slot, ())`.
    #[inline]
    pub(crate) const fn in_buffer<Slot>(memory: &'a mut [MaybeUninit<Slot>]) -> Self {
        const { assert!(size_of::<Slot>() == size_of::<T>() && align_of::<Slot>() == align_of::<T>()) };
        let slots = memory.len();
        let (alloc, block) = FromBuffer::new(memory);
        // SAFETY: the allocator was made from that array, whose slots suit `T`. The vector is empty.
        Self { raw: unsafe { Dropper::new(RawVec::in_buffer(block, slots, Self::SIZE, alloc)) } }
    }
}

#[cfg(feature = "__internals")]
impl<T, A: Allocator> Elements<T, A, crate::storage::Elastic> {
    pub(crate) fn children(&self) -> usize {
        self.slots().children()
    }
}
