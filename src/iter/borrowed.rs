//! What the iterators that borrow a vector share.

use core::ptr::NonNull;

use crate::raw::{Cursor, Run, Slots};
use crate::storage::Storage;

/// A cursor with its vector. It yields each slot once; its holder decides what may be done to it.
pub(super) struct Walk<'a, T, S: Storage> {
    slots: Option<&'a Slots<T, S>>,
    /// Covers backed indexes of `slots`, which cannot change while it is borrowed.
    cursor: Cursor<T>,
}

// SAFETY: a walk reads only the tables, which do not change while it lives. Its holders add a
// `PhantomData` for the references that they hand out.
unsafe impl<T, S: Storage> Send for Walk<'_, T, S> {}
// SAFETY: as above.
unsafe impl<T, S: Storage> Sync for Walk<'_, T, S> {}

impl<'a, T, S: Storage> Walk<'a, T, S> {
    /// # Safety
    /// The cursor must cover backed indexes of `slots`.
    #[inline]
    pub(super) unsafe fn new(slots: &'a Slots<T, S>, cursor: Cursor<T>) -> Self {
        Self { slots: Some(slots), cursor }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.cursor.len()
    }

    #[inline(always)]
    pub(super) fn next_run(&mut self) -> Option<Run<T>> {
        // SAFETY: see the fields.
        unsafe { self.cursor.next_run(self.slots, usize::MAX) }
    }

    #[inline(always)]
    pub(super) fn next_run_back(&mut self) -> Option<Run<T>> {
        // SAFETY: see the fields.
        unsafe { self.cursor.next_run_back(self.slots, usize::MAX) }
    }

    #[inline(always)]
    pub(super) fn next_slot(&mut self) -> Option<NonNull<T>> {
        // SAFETY: see the fields.
        unsafe { self.cursor.next_run(self.slots, 1).map(Run::cast) }
    }

    #[inline(always)]
    pub(super) fn next_slot_back(&mut self) -> Option<NonNull<T>> {
        // SAFETY: see the fields.
        unsafe { self.cursor.next_run_back(self.slots, 1).map(Run::cast) }
    }

    #[inline]
    pub(super) fn take_front(&mut self, count: usize) -> Self {
        Self { slots: self.slots, cursor: self.cursor.take_front(count) }
    }

    #[inline]
    pub(super) fn take_back(&mut self, count: usize) -> Self {
        Self { slots: self.slots, cursor: self.cursor.take_back(count) }
    }
}

impl<T, S: Storage> Clone for Walk<'_, T, S> {
    fn clone(&self) -> Self {
        Self { slots: self.slots, cursor: self.cursor.clone() }
    }
}

impl<T, S: Storage> Default for Walk<'_, T, S> {
    fn default() -> Self {
        Self { slots: None, cursor: Cursor::new(0..0) }
    }
}

/// The iterator traits of `Iter` and `IterMut`, which wrap the matching slices in `runs`.
macro_rules! element_iterator {
    ($name:ident, $item:ty, $lend:ident, $iter:ident, $split_at:ident) => {
        impl<'a, T, S: Storage> Iterator for $name<'a, T, S> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                #[allow(unused_mut)]
                let mut slot = self.runs.walk.next_slot()?;
                // SAFETY: `runs` may lend this element in this way, and the walk yields it once.
                Some(unsafe { slot.$lend() })
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.runs.walk.len(), Some(self.runs.walk.len()))
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<$item> {
                self.runs.walk.take_front(n);
                self.next()
            }

            #[inline]
            fn fold<B, F: FnMut(B, $item) -> B>(self, init: B, mut f: F) -> B {
                let (mut left, step) = (self.len(), crate::moves::scan::step::<T>());
                self.runs.fold(init, |mut acc, mut run| {
                    while run.len() >= step {
                        crate::moves::scan::prefetch_ahead(run.as_ptr(), left);
                        let now;
                        (now, run) = run.$split_at(step);
                        acc = now.$iter().fold(acc, &mut f);
                        left -= step;
                    }
                    left -= run.len();
                    run.$iter().fold(acc, &mut f)
                })
            }

            fn count(self) -> usize {
                self.len()
            }

            fn last(mut self) -> Option<$item> {
                self.next_back()
            }
        }

        impl<'a, T, S: Storage> DoubleEndedIterator for $name<'a, T, S> {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                #[allow(unused_mut)]
                let mut slot = self.runs.walk.next_slot_back()?;
                // SAFETY: as in `next`.
                Some(unsafe { slot.$lend() })
            }

            #[inline]
            fn nth_back(&mut self, n: usize) -> Option<$item> {
                self.runs.walk.take_back(n);
                self.next_back()
            }

            #[inline]
            fn rfold<B, F: FnMut(B, $item) -> B>(self, init: B, mut f: F) -> B {
                self.runs.rfold(init, |acc, run| run.$iter().rfold(acc, &mut f))
            }
        }

        impl<T, S: Storage> ExactSizeIterator for $name<'_, T, S> {}
        impl<T, S: Storage> core::iter::FusedIterator for $name<'_, T, S> {}

        impl<T, S: Storage> Default for $name<'_, T, S> {
            fn default() -> Self {
                Self { runs: Default::default() }
            }
        }

        #[cfg(feature = "rayon")]
        impl<T, S: Storage> $name<'_, T, S> {
            /// The first `count` elements, and the rest.
            pub(crate) fn split(mut self, count: usize) -> (Self, Self) {
                let mut front = Self::default();
                front.runs.walk = self.runs.walk.take_front(count);
                (front, self)
            }
        }
    };
}
pub(super) use element_iterator;
