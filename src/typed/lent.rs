//! Elements that are lent from a range, by runs or one at a time.

use core::marker::PhantomData;
use core::ptr::NonNull;

use super::run_iter::{Run, RunIter};
use crate::geometry::End;
use crate::raw::Slots;
use crate::storage::Storage;
use crate::tuning::{FOLDED_AT_ONCE, IS_FAST};

/// `&[T]` or `&mut [T]`. Its `Item` is the same kind of reference to one element.
pub(crate) trait Loan<T>: IntoIterator<IntoIter: DoubleEndedIterator> {
    /// Lends the elements of a run.
    ///
    /// # Safety
    /// The elements must be free to be lent in this way, for the reference's lifetime.
    unsafe fn of_run(run: Run<T>) -> Self;

    /// Lends one element.
    ///
    /// # Safety
    /// The element must be free to be lent in this way, for the reference's lifetime.
    unsafe fn of_slot(slot: NonNull<T>) -> Self::Item;
}

impl<'a, T> Loan<T> for &'a [T] {
    #[inline]
    unsafe fn of_run(run: Run<T>) -> Self {
        // SAFETY: the slots hold elements that are free to be lent in this way.
        unsafe { run.as_ref() }
    }

    #[inline]
    unsafe fn of_slot(slot: NonNull<T>) -> &'a T {
        // SAFETY: the slots hold elements that are free to be lent in this way.
        unsafe { slot.as_ref() }
    }
}

impl<'a, T> Loan<T> for &'a mut [T] {
    #[inline]
    unsafe fn of_run(mut run: Run<T>) -> Self {
        // SAFETY: the slots hold elements that are free to be lent in this way.
        unsafe { run.as_mut() }
    }

    #[inline]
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
    #[inline]
    pub(super) unsafe fn new(slots: &'a Slots<S>, runs: RunIter<T>) -> Self {
        Self { slots: Some(slots), runs, loan: PhantomData }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.runs.len()
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn next_run(&mut self, end: End) -> Option<L> {
        // SAFETY: the runs cover elements that may be lent, and these have just left them.
        unsafe { Some(L::of_run(self.runs.next_run(end, self.slots, usize::MAX)?)) }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn next_at(&mut self, end: End) -> Option<L::Item> {
        // SAFETY: the runs cover elements that may be lent, and this one has just left them.
        unsafe { Some(L::of_slot(self.runs.next_run(end, self.slots, 1)?.cast())) }
    }

    /// Splits off the `count` elements at `end`, or all if there are fewer.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn split_off(&mut self, end: End, count: usize) -> Self {
        // SAFETY: the runs are those of these slots, which are borrowed and so unchanged.
        Self { runs: unsafe { self.runs.take(end, self.slots, count) }, ..*self }
    }

    /// The elements not yet yielded, which no one can change while `self` is borrowed.
    pub(crate) fn rest(&self) -> Lent<'_, T, S> {
        Lent { slots: self.slots, runs: self.runs.clone(), loan: PhantomData }
    }
}

impl<T, S: Storage, L: Loan<T>> Iterator for Lent<'_, T, S, L> {
    type Item = L::Item;

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn next(&mut self) -> Option<L::Item> {
        self.next_at(End::Front)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len(), Some(self.len()))
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<L::Item> {
        self.runs.split_at(n);
        self.next()
    }

    #[inline]
    fn fold<B, F: FnMut(B, L::Item) -> B>(mut self, mut acc: B, mut f: F) -> B {
        // SAFETY: the runs cover elements that may be lent, and each part has just left them.
        unsafe {
            while let Some(mut run) = self.runs.next_run(End::Front, self.slots, usize::MAX) {
                // The compiler unrolls a loop of a fixed length, which makes up for the short runs.
                while const { IS_FAST } && run.len() >= FOLDED_AT_ONCE {
                    let part = Run::slice_from_raw_parts(run.cast(), FOLDED_AT_ONCE);
                    run = Run::slice_from_raw_parts(
                        run.cast().add(FOLDED_AT_ONCE),
                        run.len() - FOLDED_AT_ONCE,
                    );
                    acc = L::of_run(part).into_iter().fold(acc, &mut f);
                }
                acc = L::of_run(run).into_iter().fold(acc, &mut f);
            }
        }
        acc
    }
}

impl<T, S: Storage, L: Loan<T>> DoubleEndedIterator for Lent<'_, T, S, L> {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn next_back(&mut self) -> Option<L::Item> {
        self.next_at(End::Back)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<L::Item> {
        self.split_off(End::Back, n);
        self.next_back()
    }

    #[inline]
    fn rfold<B, F: FnMut(B, L::Item) -> B>(mut self, mut acc: B, mut f: F) -> B {
        while let Some(run) = self.next_run(End::Back) {
            acc = run.into_iter().rfold(acc, &mut f);
        }
        acc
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
