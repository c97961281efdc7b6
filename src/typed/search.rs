//! Binary search in a buffer or a span.

use core::cmp::Ordering;
use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::{Buffer, Span, SpanMut};
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> Buffer<T, A, S> {
    /// The last element that `order` finds equal, with its index, or else where one would go. An
    /// insertion or a removal there that follows at once is a little faster for it.
    #[inline]
    pub(crate) fn find_to_edit(
        &mut self,
        mut order: impl FnMut(&T) -> Ordering,
    ) -> Result<(usize, &mut T), usize> {
        if self.len() == 0 {
            return Err(0);
        }
        // SAFETY: there is an element. The slots hold ours, and no reference to a probe outlives
        // its call.
        let (index, picked) = unsafe {
            let is_beyond = |slot: NonNull<T>| order(slot.as_ref()).is_gt();
            let (index, mut slot) = self.raw.slots.search_to_edit(is_beyond);
            (index, slot.as_mut())
        };
        match order(picked) {
            Ordering::Equal => Ok((index, picked)),
            order => Err(index + usize::from(order.is_lt())),
        }
    }
}

impl<'a, T, S: Storage> SpanMut<'a, T, S> {
    /// As [`Span::last_within`], mutably.
    #[inline]
    pub(crate) fn last_within_mut(
        self,
        mut is_beyond: impl FnMut(&T) -> bool,
    ) -> Option<&'a mut T> {
        // SAFETY: the slots hold our elements, and no reference to a probe outlives its call.
        unsafe { Some(self.shared().pick(move |slot| is_beyond(slot.as_ref()))?.1.as_mut()) }
    }
}

impl<'a, T, S: Storage> Span<'a, T, S> {
    /// The last element that `is_beyond` rejects, or else the first, with its index. Those that it
    /// accepts should all come last.
    #[inline]
    pub(crate) fn last_within(
        self,
        mut is_beyond: impl FnMut(&'a T) -> bool,
    ) -> Option<(usize, &'a T)> {
        // SAFETY: the slots hold our elements.
        unsafe {
            let (index, slot) = self.pick(move |slot| is_beyond(slot.as_ref()))?;
            Some((index, slot.as_ref()))
        }
    }

    /// As `last_within`, with slots in place of elements.
    #[inline(always)]
    fn pick(self, is_beyond: impl FnMut(NonNull<T>) -> bool) -> Option<(usize, NonNull<T>)> {
        if self.len() == 0 {
            return None;
        }
        // SAFETY: the indexes hold elements, so they are backed, and there are some.
        let (index, slot) = unsafe { self.slots.search(self.indexes(), is_beyond) };
        Some((index - self.start, slot))
    }
}
