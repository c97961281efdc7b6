//! What the iterators that move elements out share.

use core::mem;

use allocator_api2::alloc::Allocator;

use super::Slices;
use crate::raw::{Cursor, RawVec, Run, Slots};
use crate::storage::Storage;
use crate::vector::Gap;

/// Drops the elements that `cursor` covers, in order. If one panics, the rest are still dropped.
///
/// # Safety
/// The cursor must cover elements of `slots` that the caller owns, and uses no more.
#[inline]
pub(crate) unsafe fn drop_all<T, S: Storage>(cursor: &mut Cursor<T>, slots: &Slots<T, S>) {
    struct Rest<'a, T, S: Storage>(&'a mut Cursor<T>, &'a Slots<T, S>);

    impl<T, S: Storage> Rest<'_, T, S> {
        fn drop_runs(&mut self) {
            // SAFETY: the outer contract. A run leaves the cursor before it is dropped.
            unsafe {
                while let Some(run) = self.0.next_run(Some(self.1), usize::MAX) {
                    run.drop_in_place();
                }
            }
        }
    }

    impl<T, S: Storage> Drop for Rest<'_, T, S> {
        fn drop(&mut self) {
            self.drop_runs();
        }
    }

    if mem::needs_drop::<T>() {
        Rest(cursor, slots).drop_runs();
    } else {
        *cursor = Cursor::new(0..0);
    }
}

/// Keeps a vector's slots alive, and where they are, until it is dropped or changed.
///
/// # Safety
/// `slots` must return the same slots each time, until then.
pub(crate) unsafe trait Holder<T> {
    type Storage: Storage;
    fn slots(&self) -> &Slots<T, Self::Storage>;
}

// SAFETY: the buffer owns the slots.
unsafe impl<T, A: Allocator, S: Storage> Holder<T> for RawVec<T, A, S> {
    type Storage = S;

    #[inline(always)]
    fn slots(&self) -> &Slots<T, S> {
        &self.slots
    }
}

// SAFETY: the guard has borrowed the slots exclusively.
unsafe impl<T, A: Allocator, S: Storage> Holder<T> for Gap<'_, T, A, S> {
    type Storage = S;

    #[inline(always)]
    fn slots(&self) -> &Slots<T, S> {
        self.slots()
    }
}

/// Owns the elements in some of a holder's slots, and yields them.
pub(crate) struct Owned<T, H: Holder<T>> {
    cursor: Cursor<T>,
    holder: H,
}

// SAFETY: the cursor stands for the elements, which are owned.
unsafe impl<T: Send, H: Holder<T> + Send> Send for Owned<T, H> {}
// SAFETY: as above.
unsafe impl<T: Sync, H: Holder<T> + Sync> Sync for Owned<T, H> {}
impl<T: core::panic::UnwindSafe, H: Holder<T> + core::panic::UnwindSafe> core::panic::UnwindSafe
    for Owned<T, H>
{
}

impl<T, H: Holder<T>> Owned<T, H> {
    /// # Safety
    /// The cursor must cover elements in the holder's slots that nothing else will use or drop.
    #[inline]
    pub(crate) unsafe fn new(holder: H, cursor: Cursor<T>) -> Self {
        Self { cursor, holder }
    }

    pub(super) fn holder(&self) -> &H {
        &self.holder
    }

    /// Drops the remaining elements, which frees the holder for other work.
    pub(super) fn finish(&mut self) -> &mut H {
        // SAFETY: the cursor covers our elements, and is empty afterwards.
        unsafe { drop_all(&mut self.cursor, self.holder.slots()) };
        &mut self.holder
    }

    pub(super) fn rest(&self) -> Slices<'_, T, H::Storage> {
        // SAFETY: the cursor covers our elements, which stay while `self` is borrowed.
        unsafe { Slices::over(self.holder.slots(), &self.cursor) }
    }

    /// As `nth_back`, but drops the skipped elements from the back.
    pub(super) fn nth_back_in_reverse(&mut self, n: usize) -> Option<T> {
        if !mem::needs_drop::<T>() {
            return self.nth_back(n);
        }
        for _ in 0..n {
            self.next_back()?;
        }
        self.next_back()
    }

    /// Splits off the first `count` elements.
    #[cfg(feature = "rayon")]
    pub(crate) fn split_front(&mut self, count: usize) -> Self
    where
        H: Copy,
    {
        Self { cursor: self.cursor.take_front(count), holder: self.holder }
    }
}

/// The elements of one run. Those that a panic leaves behind are dropped with it.
struct OwnedRun<T>(Run<T>);

impl<T> OwnedRun<T> {
    #[inline(always)]
    fn take(&mut self, from_back: bool) -> Option<T> {
        let (first, rest) = (self.0.cast::<T>(), self.0.len().checked_sub(1)?);
        // SAFETY: the run is not empty, and the element leaves it as it is read.
        unsafe {
            self.0 = Run::slice_from_raw_parts(first.add(usize::from(!from_back)), rest);
            Some(first.add(if from_back { rest } else { 0 }).read())
        }
    }
}

impl<T> Drop for OwnedRun<T> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: what is left of the run is owned.
        unsafe { self.0.drop_in_place() }
    }
}

impl<T, H: Holder<T>> Iterator for Owned<T, H> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        // SAFETY: the cursor covers our elements, and this one has just left it.
        unsafe { Some(self.cursor.next_run(Some(self.holder.slots()), 1)?.cast().read()) }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.cursor.len(), Some(self.cursor.len()))
    }

    fn nth(&mut self, n: usize) -> Option<T> {
        // SAFETY: these elements are ours, and have just left the cursor.
        unsafe { drop_all(&mut self.cursor.take_front(n), self.holder.slots()) };
        self.next()
    }

    #[inline]
    fn fold<B, F: FnMut(B, T) -> B>(mut self, mut acc: B, mut f: F) -> B {
        // SAFETY: the cursor covers our elements, and each run passes to its guard.
        while let Some(run) = unsafe { self.cursor.next_run(Some(self.holder.slots()), usize::MAX) }
        {
            let mut run = OwnedRun(run);
            while let Some(element) = run.take(false) {
                acc = f(acc, element);
            }
        }
        acc
    }
}

impl<T, H: Holder<T>> DoubleEndedIterator for Owned<T, H> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        // SAFETY: the cursor covers our elements, and this one has just left it.
        unsafe { Some(self.cursor.next_run_back(Some(self.holder.slots()), 1)?.cast().read()) }
    }

    fn nth_back(&mut self, n: usize) -> Option<T> {
        // SAFETY: these elements are ours, and have just left the cursor.
        unsafe { drop_all(&mut self.cursor.take_back(n), self.holder.slots()) };
        self.next_back()
    }

    #[inline]
    fn rfold<B, F: FnMut(B, T) -> B>(mut self, mut acc: B, mut f: F) -> B {
        if mem::needs_drop::<T>() {
            // After a panic, a run's guard would drop its elements ahead of earlier ones.
            while let Some(element) = self.next_back() {
                acc = f(acc, element);
            }
            return acc;
        }
        while let Some(run) =
            // SAFETY: the cursor covers our elements, and each run passes to its guard.
            unsafe { self.cursor.next_run_back(Some(self.holder.slots()), usize::MAX) }
        {
            let mut run = OwnedRun(run);
            while let Some(element) = run.take(true) {
                acc = f(acc, element);
            }
        }
        acc
    }
}

impl<T, H: Holder<T>> ExactSizeIterator for Owned<T, H> {}

impl<T, H: Holder<T>> Drop for Owned<T, H> {
    #[inline]
    fn drop(&mut self) {
        self.finish();
    }
}

/// The iterator traits of a type that keeps an [`Owned`] in `elements`. The second argument names
/// the method behind `nth_back`: `Vec`'s iterators differ in the order that it drops elements.
macro_rules! owning_iterator {
    ($name:ty, $nth_back:ident) => {
        impl<T, A: Allocator, S: Storage> Iterator for $name {
            type Item = T;

            #[inline]
            fn next(&mut self) -> Option<T> {
                self.elements.next()
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.elements.size_hint()
            }

            fn nth(&mut self, n: usize) -> Option<T> {
                self.elements.nth(n)
            }

            #[inline]
            fn fold<B, F: FnMut(B, T) -> B>(self, init: B, f: F) -> B {
                self.elements.fold(init, f)
            }

            fn count(self) -> usize {
                self.len()
            }
        }

        impl<T, A: Allocator, S: Storage> DoubleEndedIterator for $name {
            #[inline]
            fn next_back(&mut self) -> Option<T> {
                self.elements.next_back()
            }

            fn nth_back(&mut self, n: usize) -> Option<T> {
                self.elements.$nth_back(n)
            }

            #[inline]
            fn rfold<B, F: FnMut(B, T) -> B>(self, init: B, f: F) -> B {
                self.elements.rfold(init, f)
            }
        }

        impl<T, A: Allocator, S: Storage> ExactSizeIterator for $name {}
        impl<T, A: Allocator, S: Storage> core::iter::FusedIterator for $name {}
    };
}
pub(super) use owning_iterator;
