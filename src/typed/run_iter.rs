//! Walks a range of slots from both ends, translating once per run.

use core::marker::PhantomData;
use core::mem;
use core::ops::Range;
use core::ptr::NonNull;

use crate::geometry::End;
use crate::hint::cold_path;
use crate::raw::{RawRun, Slots};
use crate::storage::Storage;
use crate::tuning::IS_FAST;

/// Contiguous slots whose indexes are consecutive.
pub(super) type Run<T> = NonNull<[T]>;

#[inline]
pub(super) const fn typed<T>(run: RawRun) -> Run<T> {
    Run::slice_from_raw_parts(run.first.cast(), run.len)
}

/// A run whose type is kept elsewhere.
type AnyRun = Run<()>;

#[inline]
const fn cast<T, U>(run: Run<T>) -> Run<U> {
    Run::slice_from_raw_parts(run.cast(), run.len())
}

/// A run of no slots, aligned for `T`.
const fn no_run<T>() -> AnyRun {
    Run::slice_from_raw_parts(NonNull::<T>::dangling().cast(), 0)
}

/// Splits up to `count` slots for `T` off the front of `run`, and returns them.
#[cfg_attr(tiered_vec_inlines, inline(always))]
fn split_front<T>(run: &mut AnyRun, count: usize) -> AnyRun {
    let (start, count) = (run.cast::<T>(), count.min(run.len()));
    // SAFETY: `count` stays within the run, which is allocated unless it has no bytes.
    *run = Run::slice_from_raw_parts(unsafe { start.add(count) }.cast(), run.len() - count);
    Run::slice_from_raw_parts(start.cast(), count)
}

/// Splits up to `count` slots for `T` off the back of `run`, and returns them.
#[cfg_attr(tiered_vec_inlines, inline(always))]
fn split_back<T>(run: &mut AnyRun, count: usize) -> AnyRun {
    let kept = split_front::<T>(run, run.len().saturating_sub(count));
    mem::replace(run, kept)
}

/// The slots left to visit: `front`, then those of the indexes in `middle`, then `back`.
///
/// It borrows nothing, so that the types that own or edit a vector can hold one too. The unsafe
/// methods require that `slots` is the vector of `T` that the range was meant for, that the range
/// is backed, and that no index has changed its slot since. `None` does for an empty range.
#[repr(C)]
pub(super) struct RunIter<T> {
    front: AnyRun,
    middle: Range<usize>,
    back: AnyRun,
    element: PhantomData<NonNull<T>>,
}

// SAFETY: it only holds addresses. Whoever uses them answers for the elements.
unsafe impl<T> Send for RunIter<T> {}
// SAFETY: a shared reference gives no access to the elements.
unsafe impl<T> Sync for RunIter<T> {}

impl<T> RunIter<T> {
    pub(super) const EMPTY: Self =
        Self { front: no_run::<T>(), middle: 0..0, back: no_run::<T>(), element: PhantomData };

    /// The same runs, with no mention of their type.
    #[inline]
    pub(super) fn untyped(self) -> RunIter<()> {
        RunIter { front: self.front, middle: self.middle, back: self.back, element: PhantomData }
    }

    /// Gives runs their type back.
    ///
    /// # Safety
    /// They must come from `untyped`, for `T`.
    #[inline]
    pub(super) unsafe fn retyped(runs: &mut RunIter<()>) -> &mut Self {
        // SAFETY: the layout is fixed, and does not depend on the type.
        unsafe { NonNull::from(runs).cast().as_mut() }
    }

    /// The runs of `range`. Only those of a row are found at once.
    ///
    /// # Safety
    /// See the type. The range must not end before it starts.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn new<S: Storage>(slots: &Slots<S>, range: Range<usize>) -> Self {
        if const { IS_FAST } {
            // SAFETY: the range is backed.
            if let Some([front, back]) = unsafe { slots.flat_runs(&range, size_of::<T>()) } {
                return Self { front: typed(front), back: typed(back), ..Self::EMPTY };
            }
        }
        Self { middle: range, ..Self::EMPTY }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.front.len() + (self.middle.end - self.middle.start) + self.back.len()
    }

    /// Takes the run at `end`, cut short at `limit` slots, which must not be zero.
    ///
    /// # Safety
    /// See the type.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn next_run<S: Storage>(
        &mut self,
        end: End,
        slots: Option<&Slots<S>>,
        limit: usize,
    ) -> Option<Run<T>> {
        // SAFETY: peeking needs only what the type requires of `slots`.
        unsafe { self.peek_run(end, slots)? };
        Some(cast(match end {
            End::Front => split_front::<T>(&mut self.front, limit),
            End::Back => split_back::<T>(&mut self.back, limit),
        }))
    }

    /// The run at `end`, which is not taken.
    ///
    /// # Safety
    /// See the type.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn peek_run<S: Storage>(
        &mut self,
        end: End,
        slots: Option<&Slots<S>>,
    ) -> Option<Run<T>> {
        let Self { front, middle, back, .. } = self;
        let (near, far) = if end == End::Front { (front, back) } else { (back, front) };
        if near.is_empty() {
            cold_path();
            // SAFETY: the caller vouches for the range, and it is not empty.
            unsafe {
                match slots.filter(|_| middle.start < middle.end) {
                    Some(slots) if end == End::Front => {
                        *near = typed(slots.first_run_out_of_line(middle.clone(), size_of::<T>()));
                        middle.start += near.len();
                    }
                    Some(slots) => {
                        *near = typed(slots.last_run_out_of_line(middle.clone(), size_of::<T>()));
                        middle.end -= near.len();
                    }
                    None => *near = mem::replace(far, no_run::<T>()),
                }
            }
            if near.is_empty() {
                return None;
            }
        }
        Some(cast(*near))
    }

    /// Passes `count` slots of the run that `peek_run` returned for the front.
    #[inline]
    pub(super) fn skip_in_run(&mut self, count: usize) {
        split_front::<T>(&mut self.front, count);
    }

    /// Splits off the `count` slots at `end`, or all if there are fewer.
    ///
    /// It translates the run there first, so that many short steps share one translation.
    ///
    /// # Safety
    /// See the type.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn take<S: Storage>(
        &mut self,
        end: End,
        slots: Option<&Slots<S>>,
        count: usize,
    ) -> Self {
        // SAFETY: peeking needs only what the type requires of `slots`.
        let run = unsafe { self.peek_run(end, slots) };
        if end == End::Front {
            return self.split_at(count);
        }
        if run.is_some_and(|run| count <= run.len()) {
            return Self { front: split_back::<T>(&mut self.back, count), ..Self::EMPTY };
        }
        let kept = self.split_at(self.len().saturating_sub(count));
        mem::replace(self, kept)
    }

    /// As `take` from the front, with no translation.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) fn split_at(&mut self, count: usize) -> Self {
        let front = split_front::<T>(&mut self.front, count);
        if front.len() == count {
            return Self { front, ..Self::EMPTY };
        }
        let start = self.middle.start;
        self.middle.start += self.middle.len().min(count - front.len());
        let middle = start..self.middle.start;
        let back = split_front::<T>(&mut self.back, count - front.len() - middle.len());
        Self { front, middle, back, element: PhantomData }
    }

    /// Drops the elements, in order. If one panics, the rest are still dropped.
    ///
    /// # Safety
    /// See the type. The slots must hold elements that the caller owns, and uses no more.
    #[inline]
    pub(super) unsafe fn drop_all<S: Storage>(&mut self, slots: &Slots<S>) {
        struct Rest<'a, T, S: Storage>(&'a mut RunIter<T>, &'a Slots<S>);

        impl<T, S: Storage> Drop for Rest<'_, T, S> {
            #[inline]
            fn drop(&mut self) {
                // SAFETY: the elements are ours to drop, and a run is taken before it is dropped.
                unsafe {
                    while let Some(run) = self.0.next_run(End::Front, Some(self.1), usize::MAX) {
                        let after_a_panic = Rest(self.0, self.1);
                        run.drop_in_place();
                        mem::forget(after_a_panic);
                    }
                }
            }
        }

        if mem::needs_drop::<T>() {
            drop(Rest(self, slots));
        } else {
            *self = Self::EMPTY;
        }
    }
}

impl<T> Clone for RunIter<T> {
    #[inline]
    fn clone(&self) -> Self {
        Self { middle: self.middle.clone(), ..*self }
    }
}
