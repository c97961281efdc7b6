//! Elements that are moved out of a range, while something else keeps their slots.

use core::marker::PhantomData;
use core::mem;
use core::ops::RangeBounds;
use core::panic::UnwindSafe;
use core::ptr::NonNull;

use super::run_iter::{Run, RunIter};
use super::{Elements, Gap, Lent, Untyped};
use crate::allocation::Allocator;
use crate::bounds;
use crate::geometry::End;
use crate::raw::Slots;
use crate::storage::Storage;

/// Keeps a vector's slots alive, and where they are, until it is dropped or changed.
///
/// # Safety
/// `slots` must return the same slots each time, until then.
pub(crate) unsafe trait Holder {
    type Storage: Storage;

    /// Whether `nth` and `nth_back` drop each skipped element by itself, so that a panic stops the
    /// skipping. `Vec`'s `Drain` does so, while its `IntoIter` drops them together.
    const SKIPS_SINGLY: bool = true;

    fn slots(&self) -> &Slots<Self::Storage>;
}

// SAFETY: the vector owns the slots.
unsafe impl<A: Allocator, S: Storage> Holder for Untyped<A, S> {
    type Storage = S;
    const SKIPS_SINGLY: bool = false;

    #[inline]
    fn slots(&self) -> &Slots<S> {
        self.slots()
    }
}

// SAFETY: the slots are borrowed.
unsafe impl<S: Storage> Holder for &Slots<S> {
    type Storage = S;
    const SKIPS_SINGLY: bool = false;

    #[inline]
    fn slots(&self) -> &Slots<S> {
        self
    }
}

/// Owns the elements in some of a holder's slots, and yields them. Like a vector, it has no `Drop` that
/// mentions `T`, for the reason that `dropper` gives.
pub(crate) struct Owned<T, H: Holder> {
    remainder: Remainder<H>,
    elements: PhantomData<T>,
}

/// It takes the address of the slots. To name their storage would make the owner invariant.
type DropAll = unsafe fn(RunIter<()>, NonNull<()>);

struct Remainder<H: Holder> {
    /// Covers elements in the holder's slots that nothing else will use or drop.
    runs: RunIter<()>,
    holder: H,
    /// Drops those, as the type that they had when they were taken. None is overwritten meanwhile.
    drop_all: Option<DropAll>,
}

impl<H: Holder> Drop for Remainder<H> {
    #[inline]
    fn drop(&mut self) {
        if let Some(drop_all) = self.drop_all {
            // SAFETY: the runs cover our elements, and the function is for their type.
            unsafe { drop_all(self.runs.clone(), NonNull::from(self.holder.slots()).cast()) }
        }
    }
}

// SAFETY: the runs stand for the elements, which are owned.
unsafe impl<T: Send, H: Holder + Send> Send for Owned<T, H> {}
// SAFETY: a shared reference lends the elements and the holder only as shared.
unsafe impl<T: Sync, H: Holder + Sync> Sync for Owned<T, H> {}
impl<T: UnwindSafe, H: Holder + UnwindSafe> UnwindSafe for Owned<T, H> {}

/// Empties the slots, which must then stay as they are while the runs are in use.
///
/// # Safety
/// They must be those of a vector of `T`.
#[inline]
unsafe fn give_up_all<T, S: Storage>(slots: &mut Slots<S>) -> RunIter<T> {
    // SAFETY: the range is that of the elements, and the length only falls.
    unsafe {
        let runs = RunIter::new(slots, 0..slots.len());
        slots.set_len(0);
        runs
    }
}

impl<T, A: Allocator, S: Storage> Elements<T, A, S> {
    #[inline]
    pub(crate) fn into_owned(mut self) -> Owned<T, Untyped<A, S>> {
        // SAFETY: the slots are this vector's, which gives all its elements up.
        unsafe { Owned::new(give_up_all(&mut self.raw.slots), self.raw.into_untyped()) }
    }

    /// Empties the vector into an owner that can be split among threads.
    #[cfg(feature = "rayon")]
    pub(crate) fn own_all(&mut self) -> Owned<T, &Slots<S>> {
        // SAFETY: the slots are this vector's, and the result keeps them borrowed.
        unsafe { Owned::new(give_up_all(&mut self.raw.slots), self.slots()) }
    }

    /// Takes the elements in `range` out. As a `GapMut`, their gap can be filled once they are gone.
    #[inline]
    #[track_caller]
    pub(crate) fn drain<V>(
        &mut self,
        range: impl RangeBounds<usize>,
    ) -> Owned<T, Gap<'_, T, A, S, V>> {
        let range = bounds::range(range, self.len());
        // SAFETY: the range has been checked, and its elements pass to the result.
        unsafe { Owned::new(RunIter::new(self.slots(), range.clone()), Gap::over(self, range)) }
    }
}

impl<T, H: Holder> Owned<T, H> {
    /// # Safety
    /// The runs must cover elements in the holder's slots, which nothing else will use or drop.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn new(runs: RunIter<T>, holder: H) -> Self {
        // SAFETY: it is called with these runs, or what is left of them, and the holder's slots.
        let drop_all: DropAll = |mut runs, slots| unsafe {
            RunIter::<T>::retyped(&mut runs).drop_all::<H::Storage>(slots.cast().as_ref());
        };
        let drop_all = mem::needs_drop::<T>().then_some(drop_all);
        Self {
            remainder: Remainder { runs: runs.untyped(), holder, drop_all },
            elements: PhantomData,
        }
    }

    /// The runs, which cover our elements, and the slots that they are in.
    #[inline]
    fn parts(&mut self) -> (&mut RunIter<T>, &Slots<H::Storage>) {
        // SAFETY: `new` took the runs for `T`.
        (unsafe { RunIter::retyped(&mut self.remainder.runs) }, self.remainder.holder.slots())
    }

    pub(crate) fn holder(&self) -> &H {
        &self.remainder.holder
    }

    /// Drops the remaining elements, which frees the holder for other work.
    #[inline]
    pub(crate) fn finish(&mut self) -> &mut H {
        let (runs, slots) = self.parts();
        // SAFETY: the runs cover our elements, and are empty afterwards.
        unsafe { runs.drop_all(slots) };
        &mut self.remainder.holder
    }

    pub(crate) fn rest(&self) -> Lent<'_, T, H::Storage> {
        let mut runs = self.remainder.runs.clone();
        // SAFETY: the runs are for `T`, and cover our elements, which stay while `self` is borrowed.
        unsafe { Lent::new(self.holder().slots(), RunIter::<T>::retyped(&mut runs).clone()) }
    }

    /// Splits off the first `count` elements.
    #[cfg(feature = "rayon")]
    pub(crate) fn split_front(&mut self, count: usize) -> Self
    where
        H: Copy,
    {
        let (runs, slots) = self.parts();
        // SAFETY: those elements are ours, and leave the runs for the result.
        unsafe { Self::new(runs.take(End::Front, Some(slots), count), *self.holder()) }
    }

    /// Takes up to `limit` elements that lie together at `end`. They pass to the caller.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn next_run(&mut self, end: End, limit: usize) -> Option<Run<T>> {
        let (runs, slots) = self.parts();
        // SAFETY: the runs are those of these slots, which the holder keeps unchanged.
        unsafe { runs.next_run(end, Some(slots), limit) }
    }

    /// Drops `count` elements at `end`, and takes the next.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn skip_and_take(&mut self, end: End, count: usize) -> Option<T> {
        if const { H::SKIPS_SINGLY && mem::needs_drop::<T>() } {
            (0..count).try_for_each(|_| self.take_one(end).map(drop))?;
        } else {
            let (runs, slots) = self.parts();
            // SAFETY: these elements are ours, and have just left the runs.
            unsafe { runs.take(end, Some(slots), count).drop_all(slots) };
        }
        self.take_one(end)
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn take_one(&mut self, end: End) -> Option<T> {
        // SAFETY: the element is ours, and has just left the runs.
        Some(unsafe { self.next_run(end, 1)?.cast().read() })
    }

    /// How many elements a fold takes at a time. Those that a panic must not leak go singly, and so
    /// stay here to be dropped in order.
    const FOLD_STEP: usize = if mem::needs_drop::<T>() { 1 } else { usize::MAX };
}

impl<T, H: Holder> Iterator for Owned<T, H> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.take_one(End::Front)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remainder.runs.len(), Some(self.remainder.runs.len()))
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<T> {
        self.skip_and_take(End::Front, n)
    }

    #[inline]
    fn fold<B, F: FnMut(B, T) -> B>(mut self, mut acc: B, mut f: F) -> B {
        while let Some(run) = self.next_run(End::Front, Self::FOLD_STEP) {
            // SAFETY: each element is read once, after it has left the runs.
            let read = |at| unsafe { run.cast::<T>().add(at).read() };
            acc = (0..run.len()).fold(acc, |acc, at| f(acc, read(at)));
        }
        acc
    }
}

impl<T, H: Holder> DoubleEndedIterator for Owned<T, H> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        self.take_one(End::Back)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<T> {
        self.skip_and_take(End::Back, n)
    }

    #[inline]
    fn rfold<B, F: FnMut(B, T) -> B>(mut self, mut acc: B, mut f: F) -> B {
        while let Some(run) = self.next_run(End::Back, Self::FOLD_STEP) {
            // SAFETY: each element is read once, after it has left the runs.
            let read = |at| unsafe { run.cast::<T>().add(at).read() };
            acc = (0..run.len()).rfold(acc, |acc, at| f(acc, read(at)));
        }
        acc
    }
}

impl<T, H: Holder> ExactSizeIterator for Owned<T, H> {}
