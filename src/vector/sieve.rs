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

    /// Judges elements in turn, showing `keep` the last one kept as well. Each rejected element
    /// passes to `take`, by its slot, and the first result that `take` gives ends the call.
    #[inline(always)]
    pub(crate) fn sift<R>(
        &mut self,
        mut keep: impl FnMut(&mut T, Option<&mut T>) -> bool,
        mut take: impl FnMut(NonNull<T>) -> Option<R>,
    ) -> Option<R> {
        // SAFETY: both cursors cover backed indexes, and no offset changes before the gap closes.
        // `free` is never ahead of `unjudged`, so it has a slot, which is empty or the element's
        // own; the last kept element lies before both. An element is counted only once `keep` has
        // returned, so after a panic it stays, and the sieve can go on.
        unsafe {
            loop {
                let from = self.unjudged.peek_run(Some(self.gap.slots()))?;
                let to = self.free.peek_run(Some(self.gap.slots())).unwrap_unchecked();
                let mut step = Step { judged: 0, kept: 0, last_kept: self.last_kept, sieve: self };
                while step.judged < from.len() && step.kept < to.len() {
                    let mut slot = from.cast::<T>().add(step.judged);
                    let kept = keep(slot.as_mut(), step.last_kept.map(|mut last| last.as_mut()));
                    step.judged += 1;
                    if kept {
                        let target = to.cast::<T>().add(step.kept);
                        slot.copy_to(target, 1);
                        step.last_kept = Some(target);
                        step.kept += 1;
                    } else if let Some(result) = take(slot) {
                        return Some(result);
                    }
                }
            }
        }
    }
}

/// Progress within one pair of runs. It stays in registers, and is booked when dropped.
struct Step<'s, 'a, T, A: Allocator, S: Storage> {
    sieve: &'s mut Sieve<'a, T, A, S>,
    judged: usize,
    kept: usize,
    last_kept: Option<NonNull<T>>,
}

impl<T, A: Allocator, S: Storage> Drop for Step<'_, '_, T, A, S> {
    #[inline(always)]
    fn drop(&mut self) {
        self.sieve.unjudged.skip_in_run(self.judged);
        self.sieve.gap.end += self.judged;
        self.sieve.free.skip_in_run(self.kept);
        self.sieve.gap.start += self.kept;
        self.sieve.last_kept = self.last_kept;
    }
}
