//! One pass that keeps some elements and rejects the rest.

use core::marker::PhantomData;
use core::ops::Range;
use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::{Gap, TieredVec};
use crate::raw::Cursor;
use crate::storage::Storage;

/// Carries a gap through a range. A kept element crosses the gap and a rejected one widens it.
pub(crate) struct Sieve<'a, T, A: Allocator, S: Storage> {
    gap: Gap<'a, T, A, S>,
    /// The elements still to be judged. They start where the gap ends.
    unjudged: Cursor<T>,
    /// The slots from the gap's start on.
    free: Cursor<T>,
    last_kept: Option<NonNull<T>>,
    /// The judge may write to elements, so `T` must be invariant.
    lends_mutably: PhantomData<&'a mut T>,
}

// SAFETY: the cursors point into the vector, for which `Gap` has these same bounds.
unsafe impl<T: Send, A: Allocator + Send, S: Storage> Send for Sieve<'_, T, A, S> {}
// SAFETY: as above.
unsafe impl<T: Sync, A: Allocator + Sync, S: Storage> Sync for Sieve<'_, T, A, S> {}

impl<'a, T, A: Allocator, S: Storage> Sieve<'a, T, A, S> {
    /// # Safety
    /// `range` must lie within the length, and not end before it starts.
    #[inline]
    pub(super) unsafe fn new(vector: &'a mut TieredVec<T, A, S>, range: Range<usize>) -> Self {
        Self {
            // SAFETY: an empty range at the start of the caller's.
            gap: unsafe { Gap::over(vector, range.start..range.start) },
            unjudged: Cursor::new(range.clone()),
            free: Cursor::new(range),
            last_kept: None,
            lends_mutably: PhantomData,
        }
    }

    pub(crate) fn unjudged(&self) -> usize {
        self.unjudged.len()
    }

    /// The next element to be judged.
    pub(crate) fn peek(&self) -> Option<&T> {
        // SAFETY: while any is unjudged, the slot after the gap holds an element.
        (self.unjudged() != 0).then(|| unsafe { self.gap.slots().slot(self.gap.end).as_ref() })
    }

    /// Judges elements until `keep` rejects one, and returns its slot. That element passes to the
    /// caller, who must take it before the next call. `keep` also sees the last element kept.
    #[inline(always)]
    pub(crate) fn next_rejected(
        &mut self,
        mut keep: impl FnMut(&mut T, Option<&mut T>) -> bool,
    ) -> Option<NonNull<T>> {
        // SAFETY: both cursors cover backed indexes, and no offset changes before the gap closes.
        // `free` is never ahead of `unjudged`, so it has a slot, which is empty or the element's
        // own; the last kept element lies before both. Nothing advances until `keep` has returned,
        // so after a panic the element stays, and the sieve can go on.
        unsafe {
            loop {
                let slots = Some(self.gap.slots());
                let mut slot = self.unjudged.peek(slots)?;
                let kept = keep(slot.as_mut(), self.last_kept.map(|mut last| last.as_mut()));
                self.unjudged.next_run(slots, 1);
                if !kept {
                    self.gap.end += 1;
                    return Some(slot);
                }
                let target = self.free.next_run(slots, 1).unwrap_unchecked().cast::<T>();
                slot.copy_to(target, 1);
                self.last_kept = Some(target);
                self.gap.start += 1;
                self.gap.end += 1;
            }
        }
    }
}
