//! Walks a range of slots from both ends, translating once per run.

use core::mem;
use core::ops::Range;
use core::ptr::NonNull;

use super::{Run, Slots};
use crate::storage::Storage;

/// The slots left to visit: `front`, then those of the indexes in `middle`, then `back`.
///
/// It borrows nothing, so that the iterators that own or edit a vector can hold one too. The
/// unsafe methods require that `slots` is the vector that the range was meant for, that the range
/// is backed, and that no index has changed its slot since. `None` does for an empty cursor.
pub(crate) struct Cursor<T> {
    front: Run<T>,
    middle: Range<usize>,
    back: Run<T>,
}

fn no_run<T>() -> Run<T> {
    Run::slice_from_raw_parts(NonNull::dangling(), 0)
}

/// Splits up to `count` slots off the front of `run`, and returns them.
#[inline(always)]
fn split_front<T>(run: &mut Run<T>, count: usize) -> Run<T> {
    let (start, count) = (run.cast::<T>(), count.min(run.len()));
    // SAFETY: a cursor's runs are allocated, and `count` stays within this one.
    *run = Run::slice_from_raw_parts(unsafe { start.add(count) }, run.len() - count);
    Run::slice_from_raw_parts(start, count)
}

/// Splits up to `count` slots off the back of `run`, and returns them.
#[inline(always)]
fn split_back<T>(run: &mut Run<T>, count: usize) -> Run<T> {
    let kept = split_front(run, run.len().saturating_sub(count));
    mem::replace(run, kept)
}

/// Out of line and by value, so that a loop over elements keeps its cursor in registers.
///
/// # Safety
/// The range must be backed and not empty.
#[inline(never)]
unsafe fn first_run<T, S: Storage>(slots: &Slots<T, S>, mut range: Range<usize>) -> Run<T> {
    // SAFETY: the caller's promise.
    unsafe { slots.next_run(&mut range).unwrap_unchecked() }
}

impl<T> Cursor<T> {
    #[inline]
    pub(crate) fn new(range: Range<usize>) -> Self {
        Self { front: no_run(), middle: range, back: no_run() }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.front.len() + self.middle.len() + self.back.len()
    }

    /// Takes the next run, cut short at `limit` slots, which must not be zero.
    ///
    /// # Safety
    /// See the type.
    #[inline(always)]
    pub(crate) unsafe fn next_run<S: Storage>(
        &mut self,
        slots: Option<&Slots<T, S>>,
        limit: usize,
    ) -> Option<Run<T>> {
        // SAFETY: the same contract.
        unsafe { self.peek_run(slots)? };
        Some(split_front(&mut self.front, limit))
    }

    /// The next run, which stays in the cursor.
    ///
    /// # Safety
    /// See the type.
    #[inline(always)]
    pub(crate) unsafe fn peek_run<S: Storage>(
        &mut self,
        slots: Option<&Slots<T, S>>,
    ) -> Option<Run<T>> {
        if self.front.is_empty() {
            core::hint::cold_path();
            if let Some(slots) = slots.filter(|_| !self.middle.is_empty()) {
                // SAFETY: the caller vouches for the range, and it is not empty.
                self.front = unsafe { first_run(slots, self.middle.clone()) };
                self.middle.start += self.front.len();
            } else {
                self.front = mem::replace(&mut self.back, no_run());
            }
            if self.front.is_empty() {
                return None;
            }
        }
        Some(self.front)
    }

    /// Passes `count` slots of the run that `peek_run` returned.
    #[inline(always)]
    pub(crate) fn skip_in_run(&mut self, count: usize) {
        split_front(&mut self.front, count);
    }

    /// As `next_run`, from the back.
    ///
    /// # Safety
    /// See the type.
    #[inline(always)]
    pub(crate) unsafe fn next_run_back<S: Storage>(
        &mut self,
        slots: Option<&Slots<T, S>>,
        limit: usize,
    ) -> Option<Run<T>> {
        if self.back.is_empty() {
            core::hint::cold_path();
            if let Some(slots) = slots.filter(|_| !self.middle.is_empty()) {
                // SAFETY: the caller vouches for the range, and it is not empty.
                self.back = unsafe { slots.last_run(self.middle.clone()) };
                self.middle.end -= self.back.len();
            } else {
                self.back = mem::replace(&mut self.front, no_run());
            }
            if self.back.is_empty() {
                return None;
            }
        }
        Some(split_back(&mut self.back, limit))
    }

    /// Splits off the first `count` slots, or all if there are fewer.
    #[inline]
    pub(crate) fn take_front(&mut self, count: usize) -> Self {
        let front = split_front(&mut self.front, count);
        let start = self.middle.start;
        self.middle.start += self.middle.len().min(count - front.len());
        let middle = start..self.middle.start;
        let back = split_front(&mut self.back, count - front.len() - middle.len());
        Self { front, middle, back }
    }

    /// Splits off the last `count` slots, or all if there are fewer.
    #[inline]
    pub(crate) fn take_back(&mut self, count: usize) -> Self {
        let kept = self.take_front(self.len().saturating_sub(count));
        mem::replace(self, kept)
    }
}

impl<T> Clone for Cursor<T> {
    fn clone(&self) -> Self {
        Self { middle: self.middle.clone(), ..*self }
    }
}
