//! A borrowed range of a vector's elements.
//!
//! The halves of one may be in two threads, so even an exclusive span only shares the map: it never
//! turns a node or writes a table.

use core::marker::PhantomData;
use core::mem::{self, MaybeUninit};
use core::ops::{Range, RangeBounds};
use core::ptr::NonNull;

use super::run_iter::RunIter;
use super::{Elements, Lent, LentMut};
use crate::allocation::Allocator;
use crate::bounds;
use crate::geometry::End;
use crate::moves::Backend;
use crate::raw::Slots;
#[cfg(feature = "alloc")]
use crate::scope_guard::ScopeGuard;
use crate::storage::Storage;
use crate::tuning::SET_ASIDE_BYTES;

/// The `len` elements of `slots` from `start` on, borrowed as `L` says. `L` also gives it its
/// variance and auto traits. Its own indexes count from `start`.
pub(crate) struct Span<'a, T, S: Storage, L = &'a [T]> {
    pub(super) slots: &'a Slots<S>,
    pub(super) start: usize,
    len: usize,
    loan: PhantomData<(L, fn() -> T)>,
}

pub(crate) type SpanMut<'a, T, S> = Span<'a, T, S, &'a mut [T]>;

impl<T, A: Allocator, S: Storage> Elements<T, A, S> {
    #[inline]
    pub(crate) fn span(&self) -> Span<'_, T, S> {
        Span { slots: self.slots(), start: 0, len: self.len(), loan: PhantomData }
    }

    #[inline]
    pub(crate) fn span_mut(&mut self) -> SpanMut<'_, T, S> {
        self.raw.prepare_to_write();
        Span { slots: self.slots(), start: 0, len: self.len(), loan: PhantomData }
    }
}

impl<T, S: Storage, L> Span<'_, T, S, L> {
    #[inline]
    pub(crate) const fn len(&self) -> usize {
        self.len
    }

    #[inline]
    #[track_caller]
    pub(crate) fn part(self, range: impl RangeBounds<usize>) -> Self {
        let Range { start, end } = bounds::range(range, self.len);
        Self { start: self.start + start, len: end - start, ..self }
    }

    #[inline]
    #[track_caller]
    pub(crate) fn split_at(self, mid: usize) -> (Self, Self) {
        assert!(mid <= self.len, "mid > len");
        (Self { len: mid, ..self }, Self { start: self.start + mid, len: self.len - mid, ..self })
    }

    /// The indexes that the elements have in the slots.
    #[inline]
    pub(super) fn indexes(&self) -> Range<usize> {
        self.start..self.start + self.len
    }

    /// As `indexes`, for the `count` elements from `start` on.
    #[inline]
    #[track_caller]
    fn indexes_from(&self, start: usize, count: usize) -> Range<usize> {
        let Range { start, end } = bounds::counted(start, count, self.len);
        self.start + start..self.start + end
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) fn element(&self, index: usize) -> Option<NonNull<T>> {
        // SAFETY: the indexes hold elements, and so are backed.
        unsafe {
            self.slots.slot_among(self.start, self.len, index, size_of::<T>()).map(NonNull::cast)
        }
    }
}

impl<'a, T, S: Storage> Span<'a, T, S> {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn get(self, index: usize) -> Option<&'a T> {
        // SAFETY: the slot holds an element, which the span borrows for `'a`.
        Some(unsafe { self.element(index)?.as_ref() })
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn lend(self) -> Lent<'a, T, S> {
        // SAFETY: the indexes hold elements, which the span borrows for `'a`.
        unsafe { Lent::new(self.slots, RunIter::new(self.slots, self.indexes())) }
    }

    #[inline]
    #[track_caller]
    pub(crate) fn copy_out(self, start: usize, target: &mut [T])
    where
        T: Copy,
    {
        let (range, to) = (self.indexes_from(start, target.len()), NonNull::from(target).cast());
        // SAFETY: the range holds as many `Copy` elements as `target`, which is borrowed apart.
        unsafe { self.slots.read(range, to, Backend::best(), size_of::<T>()) }
    }
}

impl<T, S: Storage> Copy for Span<'_, T, S> {}

impl<T, S: Storage> Clone for Span<'_, T, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'a, T, S: Storage> SpanMut<'a, T, S> {
    #[inline]
    pub(crate) fn shared(&self) -> Span<'_, T, S> {
        Span { slots: self.slots, start: self.start, len: self.len, loan: PhantomData }
    }

    #[inline]
    pub(crate) fn reborrow(&mut self) -> SpanMut<'_, T, S> {
        Span { slots: self.slots, start: self.start, len: self.len, loan: PhantomData }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        // SAFETY: the slot holds an element, which is borrowed exclusively with the span.
        Some(unsafe { self.element(index)?.as_mut() })
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn lend_mut(self) -> LentMut<'a, T, S> {
        // SAFETY: the indexes hold elements, and the span gives up its exclusive borrow of them.
        unsafe { Lent::new(self.slots, RunIter::new(self.slots, self.indexes())) }
    }

    #[inline]
    #[track_caller]
    pub(crate) fn swap(&mut self, i: usize, j: usize) {
        let Some(mut a) = self.element(i) else { bounds::bad_index(i, self.len) };
        let Some(mut b) = self.element(j) else { bounds::bad_index(j, self.len) };
        if i != j {
            // SAFETY: distinct indexes have distinct slots, and both hold our elements.
            unsafe { mem::swap(a.as_mut(), b.as_mut()) }
        }
    }

    #[inline]
    #[track_caller]
    pub(crate) fn copy_in(&mut self, start: usize, source: &[T])
    where
        T: Copy,
    {
        let (range, from) = (self.indexes_from(start, source.len()), NonNull::from(source).cast());
        // SAFETY: the range holds as many `Copy` elements as `source`, which is borrowed apart.
        unsafe { self.slots.write(range, from, Backend::best(), size_of::<T>()) }
    }

    #[inline]
    #[track_caller]
    pub(crate) fn copy_within(&mut self, source: impl RangeBounds<usize>, to: usize)
    where
        T: Copy,
    {
        let source = self.reborrow().part(source).indexes();
        assert!(to <= self.len - source.len(), "dest is out of bounds");
        // SAFETY: both ranges hold our elements, which are `Copy`.
        unsafe { self.slots.copy_within(source, self.start + to, size_of::<T>()) }
    }

    /// Moves `count` elements from the end `from` to the other, if they can wait on the stack
    /// meanwhile. Returns whether it did.
    pub(crate) fn rotate_few(&mut self, from: End, count: usize) -> bool {
        let (size, backend) = (size_of::<T>(), Backend::best());
        if count > self.len || count * size > SET_ASIDE_BYTES {
            return false;
        }
        let Range { start, end } = self.indexes();
        let (few, rest, to) = match from {
            End::Front => ([start, end - count], start + count..end, start),
            End::Back => ([end - count, start], start..end - count, start + count),
        };
        let mut room = [MaybeUninit::<u8>::uninit(); SET_ASIDE_BYTES];
        let room = NonNull::from(&mut room).cast();
        // SAFETY: the few fit the room, and a back end needs no alignment. All ranges are ours, each
        // element ends up in one slot, and nothing unwinds in between.
        unsafe {
            self.slots.read(few[0]..few[0] + count, room, backend, size);
            self.slots.copy_within(rest, to, size);
            self.slots.write(few[1]..few[1] + count, room, backend, size);
        }
        true
    }

    /// Lends the elements as one slice in the global heap. They come back even if `work` panics.
    #[cfg(feature = "alloc")]
    pub(crate) fn with_copy(self, work: impl FnOnce(&mut [T])) {
        let mut room = alloc::vec::Vec::<T>::with_capacity(self.len);
        let copy = NonNull::from(&mut room.spare_capacity_mut()[..self.len]).cast::<T>();
        let elements = NonNull::slice_from_raw_parts(copy, self.len);
        // SAFETY: the room is apart from the slots, which no one can see until the guard, which is
        // dropped before the room, has filled them again.
        unsafe {
            self.slots.read(self.indexes(), copy.cast(), Backend::best(), size_of::<T>());
            let _guard = ScopeGuard::new(self, |span| {
                span.slots.write(span.indexes(), copy.cast(), Backend::best(), size_of::<T>());
            });
            work(&mut *elements.as_ptr());
        }
    }
}
