//! One pass that keeps some elements and rejects the rest.

use core::ops::RangeBounds;
use core::ptr::NonNull;

use super::owned::Holder;
use super::run_iter::{Run, RunIter};
use super::{Elements, GapMut};
use crate::allocation::Allocator;
use crate::bounds;
use crate::geometry::End;
use crate::storage::Storage;
use crate::tuning::IS_FAST;

/// Carries a gap through a range. A kept element crosses the gap and a rejected one widens it.
pub(crate) struct Sieve<'a, T, A: Allocator, S: Storage> {
    gap: GapMut<'a, T, A, S>,
    /// The elements still to be judged. They start where the gap ends.
    unjudged: RunIter<T>,
    /// The slots from the gap's start on.
    free: RunIter<T>,
}

impl<'a, T, A: Allocator, S: Storage> Sieve<'a, T, A, S> {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[track_caller]
    pub(crate) fn new(owner: &'a mut Elements<T, A, S>, range: impl RangeBounds<usize>) -> Self {
        let range = bounds::range(range, owner.len());
        // SAFETY: the range has been checked, and the gap is empty, at its start.
        let (unjudged, gap) = unsafe {
            (
                RunIter::new(owner.slots(), range.clone()),
                GapMut::over(owner, range.start..range.start),
            )
        };
        Self { gap, free: unjudged.clone(), unjudged }
    }

    pub(crate) fn unjudged(&self) -> usize {
        self.unjudged.len()
    }

    /// The next element to be judged.
    pub(crate) fn peek(&self) -> Option<&T> {
        // SAFETY: while any is unjudged, the slot after the gap holds an element.
        (self.unjudged() != 0)
            .then(|| unsafe { self.gap.slots().slot(self.gap.end, size_of::<T>()).cast().as_ref() })
    }

    /// Drops every element that `keep` rejects.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn retain(owner: &'a mut Elements<T, A, S>, mut keep: impl FnMut(&mut T) -> bool) {
        Self::new(owner, ..).drop_rejected(|element, _| keep(element));
    }

    /// Drops every element that `repeats` the last one kept.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn dedup(
        owner: &'a mut Elements<T, A, S>,
        mut repeats: impl FnMut(&mut T, &mut T) -> bool,
    ) {
        let Some(mut last_kept) = owner.element(0) else { return };
        Self::new(owner, 1..).drop_rejected(|element, target| {
            // SAFETY: the last element kept lies before the gap, and `element` after it.
            let keeps = !repeats(element, unsafe { last_kept.as_mut() });
            if keeps {
                last_kept = target;
            }
            keeps
        });
    }

    /// The sieve's range must reach to the end of the vector, or the elements behind it are leaked.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn drop_rejected(mut self, keep: impl FnMut(&mut T, NonNull<T>) -> bool) {
        self.sift(keep, |rejected| {
            // SAFETY: a rejected element is ours.
            unsafe { rejected.drop_in_place() };
            None::<()>
        });
        self.gap.close_at_end();
    }

    /// Takes out the next element that `keep` rejects.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn next_rejected(&mut self, mut keep: impl FnMut(&mut T) -> bool) -> Option<T> {
        // SAFETY: a rejected element is ours.
        self.sift(|element, _| keep(element), |rejected| Some(unsafe { rejected.read() }))
    }

    /// Shows `keep` each element in turn, and the slot that it would move to. Each rejected one
    /// passes to `take`, by its slot, and the first result that `take` gives ends the call.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn sift<R>(
        &mut self,
        mut keep: impl FnMut(&mut T, NonNull<T>) -> bool,
        mut take: impl FnMut(NonNull<T>) -> Option<R>,
    ) -> Option<R> {
        // SAFETY: both walks cover backed indexes, and no offset changes before the gap closes.
        // `free` is never ahead of `unjudged`, so it has a run, and they coincide while the gap is
        // empty.
        unsafe {
            loop {
                let from = self.unjudged.peek_run(End::Front, Some(self.gap.slots()))?;
                let to = self.free.peek_run(End::Front, Some(self.gap.slots())).unwrap_unchecked();
                let gap_is_empty = self.gap.start == self.gap.end;
                let step = Step { judged: 0, kept: 0, sieve: self };
                let result = match const { IS_FAST } && gap_is_empty {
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

/// Progress within one pair of runs. It stays in registers, and is recorded when dropped.
struct Step<'s, 'a, T, A: Allocator, S: Storage> {
    sieve: &'s mut Sieve<'a, T, A, S>,
    judged: usize,
    kept: usize,
}

impl<T, A: Allocator, S: Storage> Step<'_, '_, T, A, S> {
    /// `IN_PLACE` writes nothing, and so stops at the first rejection.
    ///
    /// # Safety
    /// `from` and `to` must be the next runs of the sieve's `unjudged` and `free`. `IN_PLACE`
    /// requires that the gap is empty.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn judge<const IN_PLACE: bool, R>(
        mut self,
        from: Run<T>,
        to: Run<T>,
        keep: &mut impl FnMut(&mut T, NonNull<T>) -> bool,
        take: &mut impl FnMut(NonNull<T>) -> Option<R>,
    ) -> Option<R> {
        // No more are kept than judged, so one bound serves both runs.
        let count = from.len().min(to.len());
        // SAFETY: the target is empty or the element's own slot. An element is counted only once
        // `keep` has returned, so after a panic it stays, and the sieve can go on.
        unsafe {
            while self.judged < count {
                let mut slot = from.cast::<T>().add(self.judged);
                let target = to.cast::<T>().add(self.kept);
                let kept = keep(slot.as_mut(), target);
                self.judged += 1;
                if kept {
                    if !IN_PLACE {
                        slot.copy_to(target, 1);
                    }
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
    #[inline]
    fn drop(&mut self) {
        self.sieve.unjudged.skip_in_run(self.judged);
        self.sieve.gap.end += self.judged;
        self.sieve.free.skip_in_run(self.kept);
        self.sieve.gap.start += self.kept;
    }
}
