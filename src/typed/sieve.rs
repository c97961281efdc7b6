//! One pass that keeps some elements and rejects the rest.

use core::ops::RangeBounds;
use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::owned::Holder;
use super::runs::{Run, Runs};
use super::{Buffer, GapMut};
use crate::bounds;
use crate::storage::Storage;

/// Carries a gap through a range. A kept element crosses the gap and a rejected one widens it.
pub(crate) struct Sieve<'a, T, A: Allocator, S: Storage> {
    gap: GapMut<'a, T, A, S>,
    /// The elements still to be judged. They start where the gap ends.
    unjudged: Runs<T>,
    /// The slots from the gap's start on.
    free: Runs<T>,
    last_kept: Option<NonNull<T>>,
}

// SAFETY: the last kept element lies in the vector, for which the gap has these same bounds.
unsafe impl<T: Send, A: Allocator + Send, S: Storage> Send for Sieve<'_, T, A, S> {}
// SAFETY: as above.
unsafe impl<T: Sync, A: Allocator + Sync, S: Storage> Sync for Sieve<'_, T, A, S> {}

impl<'a, T, A: Allocator, S: Storage> Sieve<'a, T, A, S> {
    #[inline]
    #[track_caller]
    pub(crate) fn new(buffer: &'a mut Buffer<T, A, S>, range: impl RangeBounds<usize>) -> Self {
        let range = bounds::range(range, buffer.len());
        // SAFETY: the range has been checked, and the gap is empty, at its start.
        let (unjudged, gap) = unsafe {
            (
                Runs::new(buffer.slots(), range.clone()),
                GapMut::over(buffer, range.start..range.start),
            )
        };
        Self { gap, free: unjudged.clone(), unjudged, last_kept: None }
    }

    pub(crate) fn unjudged(&self) -> usize {
        self.unjudged.len()
    }

    /// The next element to be judged.
    pub(crate) fn peek(&self) -> Option<&T> {
        // SAFETY: while any is unjudged, the slot after the gap holds an element.
        (self.unjudged() != 0).then(|| unsafe {
            self.gap.slots().slot(self.gap.gap.end, size_of::<T>()).cast().as_ref()
        })
    }

    /// Drops every element that `keep` rejects, showing it the last one kept as well.
    #[inline(always)]
    pub(crate) fn retain(mut self, keep: impl FnMut(&mut T, Option<&mut T>) -> bool) {
        self.sift(keep, |rejected| {
            // SAFETY: a rejected element is ours.
            unsafe { rejected.drop_in_place() };
            None::<()>
        });
    }

    /// Takes out the next element that `keep` rejects.
    #[inline(always)]
    pub(crate) fn next_rejected(&mut self, mut keep: impl FnMut(&mut T) -> bool) -> Option<T> {
        // SAFETY: a rejected element is ours.
        self.sift(|element, _| keep(element), |rejected| Some(unsafe { rejected.read() }))
    }

    /// Judges elements in turn. Each rejected one passes to `take`, by its slot, and the first
    /// result that `take` gives ends the call.
    #[inline(always)]
    fn sift<R>(
        &mut self,
        mut keep: impl FnMut(&mut T, Option<&mut T>) -> bool,
        mut take: impl FnMut(NonNull<T>) -> Option<R>,
    ) -> Option<R> {
        // SAFETY: both walks cover backed indexes, and no offset changes before the gap closes.
        // `free` is never ahead of `unjudged`, so it has a run, and they coincide while the gap is
        // empty.
        unsafe {
            loop {
                let from = self.unjudged.peek_run(Some(self.gap.slots()))?;
                let to = self.free.peek_run(Some(self.gap.slots())).unwrap_unchecked();
                let gap_is_empty = self.gap.gap.start == self.gap.gap.end;
                let step = Step { judged: 0, kept: 0, last_kept: self.last_kept, sieve: self };
                let result = match gap_is_empty {
                    true => step.judge::<true, R>(from, to, &mut keep, &mut take),
                    false => step.judge::<false, R>(from, to, &mut keep, &mut take),
                };
                if result.is_some() {
                    return result;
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

impl<T, A: Allocator, S: Storage> Step<'_, '_, T, A, S> {
    /// `IN_PLACE` writes nothing, and so stops at the first rejection.
    ///
    /// # Safety
    /// `from` and `to` must be the next runs of the sieve's `unjudged` and `free`. `IN_PLACE` must
    /// say whether the gap is empty.
    #[inline(always)]
    unsafe fn judge<const IN_PLACE: bool, R>(
        mut self,
        from: Run<T>,
        to: Run<T>,
        keep: &mut impl FnMut(&mut T, Option<&mut T>) -> bool,
        take: &mut impl FnMut(NonNull<T>) -> Option<R>,
    ) -> Option<R> {
        // No more are kept than judged, so one bound serves both runs.
        let count = from.len().min(to.len());
        // SAFETY: the target is empty or the element's own slot, and the last kept element lies
        // before both. An element is counted only once `keep` has returned, so after a panic it
        // stays, and the sieve can go on.
        unsafe {
            while self.judged < count {
                let mut slot = from.cast::<T>().add(self.judged);
                let kept = keep(slot.as_mut(), self.last_kept.map(|mut last| last.as_mut()));
                self.judged += 1;
                if kept {
                    let target = to.cast::<T>().add(self.kept);
                    if !IN_PLACE {
                        slot.copy_to_nonoverlapping(target, 1);
                    }
                    self.last_kept = Some(target);
                    self.kept += 1;
                } else {
                    let result = take(slot);
                    if IN_PLACE || result.is_some() {
                        return result;
                    }
                }
            }
        }
        None
    }
}

impl<T, A: Allocator, S: Storage> Drop for Step<'_, '_, T, A, S> {
    #[inline(always)]
    fn drop(&mut self) {
        self.sieve.unjudged.skip_in_run(self.judged);
        self.sieve.gap.gap.end += self.judged;
        self.sieve.free.skip_in_run(self.kept);
        self.sieve.gap.gap.start += self.kept;
        self.sieve.last_kept = self.last_kept;
    }
}
