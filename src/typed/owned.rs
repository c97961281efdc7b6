//! Elements that are moved out of a range, while something else keeps their slots.

use core::mem;
use core::ops::RangeBounds;
use core::panic::UnwindSafe;

use super::run_iter::RunIter;
use super::{Elements, Gap, Lent};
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
unsafe impl<T, A: Allocator, S: Storage> Holder for Elements<T, A, S> {
    type Storage = S;
    const SKIPS_SINGLY: bool = false;

    #[inline(always)]
    fn slots(&self) -> &Slots<S> {
        self.slots()
    }
}

// SAFETY: the slots are borrowed.
unsafe impl<S: Storage> Holder for &Slots<S> {
    type Storage = S;
    const SKIPS_SINGLY: bool = false;

    #[inline(always)]
    fn slots(&self) -> &Slots<S> {
        self
    }
}

/// Owns the elements in some of a holder's slots, and yields them.
pub(crate) struct Owned<T, H: Holder> {
    /// Covers elements in the holder's slots that nothing else will use or drop.
    runs: RunIter<T>,
    holder: H,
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
#[inline(always)]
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
    pub(crate) fn into_owned(mut self) -> Owned<T, Self> {
        // SAFETY: the slots are this vector's.
        Owned { runs: unsafe { give_up_all(&mut self.raw.slots) }, holder: self }
    }

    /// Empties the vector into an owner that can be split among threads.
    #[cfg(feature = "rayon")]
    pub(crate) fn own_all(&mut self) -> Owned<T, &Slots<S>> {
        // SAFETY: the slots are this vector's, and the result keeps them borrowed.
        Owned { runs: unsafe { give_up_all(&mut self.raw.slots) }, holder: self.slots() }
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
        unsafe {
            Owned {
                runs: RunIter::new(self.slots(), range.clone()),
                holder: Gap::over(self, range),
            }
        }
    }
}

impl<T, H: Holder> Owned<T, H> {
    pub(crate) fn holder(&self) -> &H {
        &self.holder
    }

    /// Drops the remaining elements, which frees the holder for other work.
    #[inline]
    pub(crate) fn finish(&mut self) -> &mut H {
        // SAFETY: the runs cover our elements, and are empty afterwards.
        unsafe { self.runs.drop_all(self.holder.slots()) };
        &mut self.holder
    }

    pub(crate) fn rest(&self) -> Lent<'_, T, H::Storage> {
        // SAFETY: the runs cover our elements, which stay while `self` is borrowed.
        unsafe { Lent::new(self.holder.slots(), self.runs.clone()) }
    }

    /// Splits off the first `count` elements.
    #[cfg(feature = "rayon")]
    pub(crate) fn split_front(&mut self, count: usize) -> Self
    where
        H: Copy,
    {
        // SAFETY: the runs are those of the holder's slots, which it keeps unchanged.
        let runs = unsafe { self.runs.take(End::Front, Some(self.holder.slots()), count) };
        Self { runs, holder: self.holder }
    }

    /// How many elements a fold takes at a time. Those that a panic must not leak go singly, and so
    /// stay here to be dropped in order.
    const FOLD_STEP: usize = if mem::needs_drop::<T>() { 1 } else { usize::MAX };
}

impl<T, H: Holder> Iterator for Owned<T, H> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        // SAFETY: the runs cover our elements, and this one has just left them.
        unsafe { Some(self.runs.next_run(End::Front, Some(self.holder.slots()), 1)?.cast().read()) }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.runs.len(), Some(self.runs.len()))
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<T> {
        if const { H::SKIPS_SINGLY && mem::needs_drop::<T>() } {
            (0..n).try_for_each(|_| self.next().map(drop))?;
            return self.next();
        }
        let slots = self.holder.slots();
        // SAFETY: these elements are ours, and have just left the runs.
        unsafe { self.runs.take(End::Front, Some(slots), n).drop_all(slots) };
        self.next()
    }

    #[inline]
    fn fold<B, F: FnMut(B, T) -> B>(mut self, mut acc: B, mut f: F) -> B {
        // SAFETY: the runs cover our elements, and each is read once, after it has left them.
        unsafe {
            while let Some(run) =
                self.runs.next_run(End::Front, Some(self.holder.slots()), Self::FOLD_STEP)
            {
                acc = (0..run.len()).fold(acc, |acc, at| f(acc, run.cast::<T>().add(at).read()));
            }
        }
        acc
    }
}

impl<T, H: Holder> DoubleEndedIterator for Owned<T, H> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        // SAFETY: the runs cover our elements, and this one has just left them.
        unsafe { Some(self.runs.next_run(End::Back, Some(self.holder.slots()), 1)?.cast().read()) }
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<T> {
        if const { H::SKIPS_SINGLY && mem::needs_drop::<T>() } {
            (0..n).try_for_each(|_| self.next_back().map(drop))?;
            return self.next_back();
        }
        let slots = self.holder.slots();
        // SAFETY: these elements are ours, and have just left the runs.
        unsafe { self.runs.take(End::Back, Some(slots), n).drop_all(slots) };
        self.next_back()
    }

    #[inline]
    fn rfold<B, F: FnMut(B, T) -> B>(mut self, mut acc: B, mut f: F) -> B {
        // SAFETY: the runs cover our elements, and each is read once, after it has left them.
        unsafe {
            while let Some(run) =
                self.runs.next_run(End::Back, Some(self.holder.slots()), Self::FOLD_STEP)
            {
                acc = (0..run.len()).rfold(acc, |acc, at| f(acc, run.cast::<T>().add(at).read()));
            }
        }
        acc
    }
}

impl<T, H: Holder> ExactSizeIterator for Owned<T, H> {}

impl<T, H: Holder> Drop for Owned<T, H> {
    #[inline]
    fn drop(&mut self) {
        self.finish();
    }
}
