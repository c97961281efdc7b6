//! Binary search in a vector or a span.

use core::cmp::Ordering;
use core::marker::PhantomData;
use core::ops::Range;
use core::ptr::NonNull;

use super::{Elements, Span};
use crate::allocation::Allocator;
use crate::halving::{Of, Verdict};
use crate::raw::Slots;
use crate::storage::Storage;

/// The last element that is equal to a key, with its index, or else where such an element would go.
pub(crate) type Found<E> = Result<(usize, E), usize>;

/// Searches the elements at `indexes`, whose keys are of the type `K`. If those are [far](Verdict::IS_FAR), the
/// search makes no comparison once it knows the answer, and so finds any of several equal elements.
///
/// # Safety
/// `indexes` must not be empty, and hold elements of `T` that may be borrowed for `'a`.
#[cfg_attr(tiered_vec_inlines, inline(always))]
unsafe fn find<'a, K, T: 'a, S: Storage>(
    slots: &Slots<S>,
    indexes: Range<usize>,
    precedes_edit: bool,
    mut order: impl FnMut(&'a T) -> Ordering,
) -> Found<NonNull<T>> {
    let mut last_not_above = None;
    // SAFETY: the search shows and picks only the slots of `indexes`, which hold elements.
    unsafe {
        let (index, slot) = slots.search(indexes, precedes_edit, |slot: NonNull<T>| {
            if const { Of::<K>::IS_FAR } && last_not_above == Some(Ordering::Equal) {
                return Of(true, PhantomData);
            }
            let order = order(slot.as_ref());
            if const { Of::<K>::IS_FAR } && order.is_le() {
                last_not_above = Some(order);
            }
            Of::<K>(order.is_gt(), PhantomData)
        });
        match last_not_above.unwrap_or_else(|| order(slot.as_ref())) {
            Ordering::Equal => Ok((index, slot)),
            order => Err(index + usize::from(order.is_lt())),
        }
    }
}

impl<T, A: Allocator, S: Storage> Elements<T, A, S> {
    /// As [`Span::find`] among the first `len` elements, mutably. `precedes_edit` says that an insertion or a removal there may follow.
    #[inline]
    pub(crate) fn find_mut<K>(
        &mut self,
        len: usize,
        precedes_edit: bool,
        order: impl FnMut(&T) -> Ordering,
    ) -> Found<&mut T> {
        self.raw.prepare_to_write();
        let len = len.min(self.len());
        if len == 0 {
            return Err(0);
        }
        // SAFETY: the indexes hold our elements, and `order` cannot keep a reference.
        unsafe {
            let (index, mut slot) = find::<K, T, S>(self.slots(), 0..len, precedes_edit, order)?;
            Ok((index, slot.as_mut()))
        }
    }
}

impl<'a, T, S: Storage> Span<'a, T, S> {
    /// Searches elements that are in order. `order` says how one compares with the key, whose type is
    /// like `K`.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn find<K>(self, order: impl FnMut(&'a T) -> Ordering) -> Found<&'a T> {
        if self.len() == 0 {
            return Err(0);
        }
        // SAFETY: the indexes hold our elements, and there are some.
        match unsafe { find::<K, T, S>(self.slots, self.indexes(), false, order) } {
            // SAFETY: the slot is that of one of those.
            Ok((index, slot)) => Ok((index - self.start, unsafe { slot.as_ref() })),
            Err(index) => Err(index - self.start),
        }
    }

    /// How many elements `predicate` accepts, given that those come first. It compares keys like `K`.
    #[inline]
    pub(crate) fn partition_point<K>(self, mut predicate: impl FnMut(&'a T) -> bool) -> usize {
        if self.len() == 0 {
            return 0;
        }
        // SAFETY: a search shows and picks only the slots of the indexes, which hold our elements.
        let mut accepts = |slot: NonNull<T>| predicate(unsafe { slot.as_ref() });
        let is_beyond = |slot| Of::<K>(!accepts(slot), PhantomData);
        // SAFETY: the indexes hold elements, so they are backed, and there are some.
        let (index, slot) = unsafe { self.slots.search(self.indexes(), false, is_beyond) };
        match index - self.start {
            // Only the first element is picked without having been asked about.
            0 => usize::from(accepts(slot)),
            before => before + 1,
        }
    }
}
