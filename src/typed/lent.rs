//! Elements that are lent from a range, by runs or one at a time.

use core::marker::PhantomData;
use core::ptr::NonNull;

use super::run_iter::{Run, RunIter};
use crate::geometry::End;
use crate::raw::Slots;
use crate::storage::Storage;

/// `&[T]` or `&mut [T]`.
pub(crate) trait Loan<T> {
    /// The same kind of reference to one element.
    type One;

    /// Lends the elements of a run.
    ///
    /// # Safety
    /// The elements must be free to be lent in this way, for the reference's lifetime.
    unsafe fn of_run(run: Run<T>) -> Self;

    /// Lends one element.
    ///
    /// # Safety
    /// The element must be free to be lent in this way, for the reference's lifetime.
    unsafe fn of_slot(slot: NonNull<T>) -> Self::One;
}

impl<'a, T> Loan<T> for &'a [T] {
    type One = &'a T;

    #[inline(always)]
    unsafe fn of_run(run: Run<T>) -> Self {
        // SAFETY: the slots hold elements that are free to be lent in this way.
        unsafe { run.as_ref() }
    }

    #[inline(always)]
    unsafe fn of_slot(slot: NonNull<T>) -> &'a T {
        // SAFETY: the slots hold elements that are free to be lent in this way.
        unsafe { slot.as_ref() }
    }
}

impl<'a, T> Loan<T> for &'a mut [T] {
    type One = &'a mut T;

    #[inline(always)]
    unsafe fn of_run(mut run: Run<T>) -> Self {
        // SAFETY: the slots hold elements that are free to be lent in this way.
        unsafe { run.as_mut() }
    }

    #[inline(always)]
    unsafe fn of_slot(mut slot: NonNull<T>) -> &'a mut T {
        // SAFETY: the slots hold elements that are free to be lent in this way.
        unsafe { slot.as_mut() }
    }
}

/// Yields each element once, as `L` says. `L` also gives it its variance and auto traits.
pub(crate) struct Lent<'a, T, S: Storage, L = &'a [T]> {
    /// `None` only if `runs` is empty.
    slots: Option<&'a Slots<S>>,
    /// Covers elements of `slots` that may be lent as `L`.
    runs: RunIter<T>,
    loan: PhantomData<L>,
}

pub(crate) type LentMut<'a, T, S> = Lent<'a, T, S, &'a mut [T]>;

impl<'a, T, S: Storage, L: Loan<T>> Lent<'a, T, S, L> {
    /// Lends the elements that `runs` covers.
    ///
    /// # Safety
    /// `runs` must be for these slots, and cover elements that may be lent as `L` for `'a`.
    #[inline(always)]
    pub(super) unsafe fn new(slots: &'a Slots<S>, runs: RunIter<T>) -> Self {
        Self { slots: Some(slots), runs, loan: PhantomData }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.runs.len()
    }

    #[inline(always)]
    pub(crate) fn next_run(&mut self, end: End) -> Option<L> {
        // SAFETY: the runs cover elements that may be lent, and these have just left them.
        unsafe { Some(L::of_run(self.runs.next_run(end, self.slots, usize::MAX)?)) }
    }

    #[inline(always)]
    pub(crate) fn next(&mut self, end: End) -> Option<L::One> {
        // SAFETY: the runs cover elements that may be lent, and this one has just left them.
        unsafe { Some(L::of_slot(self.runs.next_run(end, self.slots, 1)?.cast())) }
    }

    #[inline]
    pub(crate) fn skip_front(&mut self, count: usize) {
        self.runs.split_at(count);
    }

    /// Splits off the `count` elements at `end`, or all if there are fewer.
    #[inline(always)]
    pub(crate) fn take(&mut self, end: End, count: usize) -> Self {
        // SAFETY: the runs are those of these slots, which are borrowed and so unchanged.
        Self { runs: unsafe { self.runs.take(end, self.slots, count) }, ..*self }
    }

    /// The elements not yet yielded, which no one can change while `self` is borrowed.
    pub(crate) fn rest(&self) -> Lent<'_, T, S> {
        Lent { slots: self.slots, runs: self.runs.clone(), loan: PhantomData }
    }
}

impl<T, S: Storage> Clone for Lent<'_, T, S> {
    #[inline]
    fn clone(&self) -> Self {
        Self { runs: self.runs.clone(), ..*self }
    }
}

impl<T, S: Storage, L> Default for Lent<'_, T, S, L> {
    fn default() -> Self {
        Self { slots: None, runs: RunIter::EMPTY, loan: PhantomData }
    }
}
