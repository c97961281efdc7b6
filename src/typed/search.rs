//! Binary search in a vector or a span.

use core::cmp::Ordering;
use core::ptr::NonNull;

use super::{Elements, Span, SpanMut};
use crate::allocation::Allocator;
use crate::storage::Storage;

/// The last element that is equal to a key, with its index, or else where such an element would go.
pub(crate) type Found<E> = Result<(usize, E), usize>;

/// The test that a search makes of a slot. All searches with one `order` get the same type from
/// this, and so share their code.
///
/// # Safety
/// The result must be shown only slots whose elements may be borrowed for `'a`.
#[inline(always)]
unsafe fn is_above<'a, T: 'a>(
    mut order: impl FnMut(&'a T) -> Ordering,
) -> impl FnMut(NonNull<T>) -> bool {
    // SAFETY: the slot holds an element that may be borrowed for `'a`.
    move |slot| order(unsafe { slot.as_ref() }).is_gt()
}

/// What a search has found, given how the element that it picked compares.
#[inline(always)]
fn conclude<E>(index: usize, picked: E, order: Ordering) -> Found<E> {
    match order {
        Ordering::Equal => Ok((index, picked)),
        order => Err(index + usize::from(order.is_lt())),
    }
}

impl<T, A: Allocator, S: Storage> Elements<T, A, S> {
    /// As [`SpanMut::find_mut`]. An insertion or a removal there that follows at once is a little
    /// faster for it.
    #[inline]
    pub(crate) fn find_to_edit(&mut self, mut order: impl FnMut(&T) -> Ordering) -> Found<&mut T> {
        if self.len() == 0 {
            return Err(0);
        }
        self.raw.prepare_to_write();
        // SAFETY: there is an element. The slots hold ours, and `order` cannot keep a reference.
        unsafe {
            let (index, mut slot) = self.slots().search(0..self.len(), true, is_above(&mut order));
            let order = order(slot.as_ref());
            conclude(index, slot.as_mut(), order)
        }
    }
}

impl<'a, T, S: Storage> SpanMut<'a, T, S> {
    /// As [`Span::find`], mutably.
    #[inline]
    pub(crate) fn find_mut(self, mut order: impl FnMut(&T) -> Ordering) -> Found<&'a mut T> {
        // SAFETY: the slots hold our elements, and `order` cannot keep a reference.
        unsafe {
            let (index, mut slot) = self.shared().pick(is_above(&mut order)).ok_or(0_usize)?;
            let order = order(slot.as_ref());
            conclude(index, slot.as_mut(), order)
        }
    }
}

impl<'a, T, S: Storage> Span<'a, T, S> {
    /// Searches elements that are in order. `order` says how one compares with the key.
    #[inline]
    pub(crate) fn find(self, mut order: impl FnMut(&'a T) -> Ordering) -> Found<&'a T> {
        // SAFETY: the slots hold our elements.
        unsafe {
            let (index, slot) = self.pick(is_above(&mut order)).ok_or(0_usize)?;
            conclude(index, slot.as_ref(), order(slot.as_ref()))
        }
    }

    /// How many elements `predicate` accepts, given that those come first.
    #[inline]
    pub(crate) fn partition_point(self, mut predicate: impl FnMut(&'a T) -> bool) -> usize {
        // SAFETY: the slots hold our elements.
        let mut accepts = |slot: NonNull<T>| predicate(unsafe { slot.as_ref() });
        match self.pick(|slot| !accepts(slot)) {
            None => 0,
            // Only the first element is picked without having been asked about.
            Some((0, first)) => usize::from(accepts(first)),
            Some((index, _)) => index + 1,
        }
    }

    /// The last element that `is_beyond` rejects, or else the first: its index and its slot.
    #[inline(always)]
    fn pick(self, is_beyond: impl FnMut(NonNull<T>) -> bool) -> Option<(usize, NonNull<T>)> {
        if self.len() == 0 {
            return None;
        }
        // SAFETY: the indexes hold elements, so they are backed, and there are some.
        let (index, slot) = unsafe { self.slots.search(self.indexes(), false, is_beyond) };
        Some((index - self.start, slot))
    }
}
