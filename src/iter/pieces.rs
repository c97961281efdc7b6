//! The iterators over several elements at a time: runs, chunks and windows.

use core::iter::FusedIterator;
use core::num::NonZeroUsize;
use core::{array, fmt};

use super::{Iter, IterMut, debug_items};
use crate::geometry::End;
use crate::storage::{Implicit, Storage};
use crate::typed::{Lent, LentMut};

/// The contiguous pieces of a range, from [`TieredVec::slices`](crate::TieredVec::slices).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let v = tiered_vec![1, 2, 3];
/// let pieces: Slices<'_, i32> = v.slices(..);
/// assert_eq!(pieces.flatten().count(), 3);
/// ```
#[must_use = "iterators are lazy"]
pub struct Slices<'a, T, S: Storage = Implicit> {
    elements: Lent<'a, T, S>,
}

/// The contiguous pieces of a range, from [`TieredVec::slices_mut`](crate::TieredVec::slices_mut).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = tiered_vec![1, 2, 3];
/// let pieces: SlicesMut<'_, i32> = v.slices_mut(1..);
/// pieces.for_each(|piece| piece.fill(0));
/// assert_eq!(v, [1, 0, 0]);
/// ```
#[must_use = "iterators are lazy"]
pub struct SlicesMut<'a, T, S: Storage = Implicit> {
    elements: LentMut<'a, T, S>,
}

macro_rules! run_iterator {
    ($name:ident, $lent:ident, $item:ty) => {
        impl<'a, T, S: Storage> $name<'a, T, S> {
            #[inline]
            pub(crate) fn new(elements: $lent<'a, T, S>) -> Self {
                Self { elements }
            }
        }

        impl<'a, T, S: Storage> Iterator for $name<'a, T, S> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.elements.next_run(End::Front)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.elements.len().min(1), Some(self.elements.len()))
            }
        }

        impl<'a, T, S: Storage> DoubleEndedIterator for $name<'a, T, S> {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                self.elements.next_run(End::Back)
            }
        }

        impl<T, S: Storage> FusedIterator for $name<'_, T, S> {}

        impl<T, S: Storage> Default for $name<'_, T, S> {
            fn default() -> Self {
                Self::new(Default::default())
            }
        }
    };
}

run_iterator!(Slices, Lent, &'a [T]);
run_iterator!(SlicesMut, LentMut, &'a mut [T]);

impl<T, S: Storage> Clone for Slices<'_, T, S> {
    fn clone(&self) -> Self {
        Self::new(self.elements.clone())
    }
}

impl<T: fmt::Debug, S: Storage> fmt::Debug for Slices<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "Slices", self.clone())
    }
}

impl<T: fmt::Debug, S: Storage> fmt::Debug for SlicesMut<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "SlicesMut", Slices::new(self.elements.rest()))
    }
}

/// Iterators over a fixed number of elements each, from
/// [`TieredVec::chunks`](crate::TieredVec::chunks).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let v = tiered_vec![1, 2, 3];
/// let mut pairs: Chunks<'_, i32> = v.chunks(2);
/// assert!(pairs.next_back().unwrap().eq(&[3]));
/// ```
#[must_use = "iterators are lazy"]
pub struct Chunks<'a, T, S: Storage = Implicit> {
    elements: Lent<'a, T, S>,
    size: NonZeroUsize,
}

/// As [`Chunks`], mutably, from [`TieredVec::chunks_mut`](crate::TieredVec::chunks_mut).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = tiered_vec![1, 2, 3];
/// let pairs: ChunksMut<'_, i32> = v.chunks_mut(2);
/// assert_eq!(pairs.len(), 2);
/// ```
#[must_use = "iterators are lazy"]
pub struct ChunksMut<'a, T, S: Storage = Implicit> {
    elements: LentMut<'a, T, S>,
    size: NonZeroUsize,
}

macro_rules! chunk_iterator {
    ($name:ident, $lent:ident, $item:ident) => {
        impl<'a, T, S: Storage> $name<'a, T, S> {
            #[inline]
            #[track_caller]
            pub(crate) fn new(elements: $lent<'a, T, S>, size: usize) -> Self {
                let Some(size) = NonZeroUsize::new(size) else {
                    panic!("chunk size must be non-zero")
                };
                Self { elements, size }
            }
        }

        impl<'a, T, S: Storage> Iterator for $name<'a, T, S> {
            type Item = $item<'a, T, S>;

            #[inline]
            fn next(&mut self) -> Option<Self::Item> {
                (self.elements.len() != 0)
                    .then(|| $item::new(self.elements.split_off(End::Front, self.size.get())))
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                let len = self.elements.len().div_ceil(self.size.get());
                (len, Some(len))
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<Self::Item> {
                self.elements.split_off(End::Front, n.saturating_mul(self.size.get()));
                self.next()
            }

            fn count(self) -> usize {
                self.len()
            }

            fn last(mut self) -> Option<Self::Item> {
                self.next_back()
            }
        }

        impl<T, S: Storage> DoubleEndedIterator for $name<'_, T, S> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                let count = self.elements.len().checked_sub(1)? % self.size + 1;
                Some($item::new(self.elements.split_off(End::Back, count)))
            }

            #[inline]
            fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
                let kept = self.len().saturating_sub(n).saturating_mul(self.size.get());
                self.elements.split_off(End::Back, self.elements.len().saturating_sub(kept));
                self.next_back()
            }
        }

        impl<T, S: Storage> ExactSizeIterator for $name<'_, T, S> {}
        impl<T, S: Storage> FusedIterator for $name<'_, T, S> {}

        impl<T: fmt::Debug, S: Storage> fmt::Debug for $name<'_, T, S> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name))
                    .field("elements", &Iter::new(self.elements.rest()))
                    .field("size", &self.size)
                    .finish()
            }
        }
    };
}

chunk_iterator!(Chunks, Lent, Iter);
chunk_iterator!(ChunksMut, LentMut, IterMut);

impl<T, S: Storage> Clone for Chunks<'_, T, S> {
    fn clone(&self) -> Self {
        Self { elements: self.elements.clone(), size: self.size }
    }
}

/// Every `N` neighbouring elements, from
/// [`TieredVec::array_windows`](crate::TieredVec::array_windows).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let v = tiered_vec![1, 2, 3];
/// let mut pairs: ArrayWindows<'_, i32, 2> = v.array_windows();
/// assert_eq!(pairs.next_back(), Some([&2, &3]));
/// ```
#[must_use = "iterators are lazy"]
pub struct ArrayWindows<'a, T, const N: usize, S: Storage = Implicit> {
    /// How many windows are left.
    len: usize,
    /// The windows just before and just after those, or `None` if there never was one. Their
    /// outermost elements are never shown, so any will do for them at the start.
    around: Option<[[&'a T; N]; 2]>,
    /// The elements that follow the window before.
    ahead: Lent<'a, T, S>,
    /// The elements that precede the window after.
    behind: Lent<'a, T, S>,
}

impl<'a, T, const N: usize, S: Storage> ArrayWindows<'a, T, N, S> {
    #[inline]
    #[track_caller]
    pub(crate) fn new(elements: Lent<'a, T, S>) -> Self {
        assert!(N != 0, "window size must be non-zero");
        let (len, any) = (elements.len().saturating_sub(N - 1), elements.clone().next());
        let around = any.filter(|_| len != 0).map(|any| [[any; N]; 2]);
        let mut windows = Self { len, around, ahead: elements.clone(), behind: elements };
        for _ in 1..N {
            windows.step();
            windows.step_back();
        }
        windows
    }

    #[inline]
    fn step(&mut self) -> Option<[&'a T; N]> {
        let ([window, _], last) = (self.around.as_mut()?, self.ahead.next()?);
        *window = array::from_fn(|at| window.get(at + 1).copied().unwrap_or(last));
        Some(*window)
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn step_back(&mut self) -> Option<[&'a T; N]> {
        let ([_, window], first) = (self.around.as_mut()?, self.behind.next_back()?);
        *window = array::from_fn(|at| at.checked_sub(1).map_or(first, |before| window[before]));
        Some(*window)
    }

    /// Counts `n` windows and one more as gone. Returns how many of them need not be stepped
    /// through, because none of their elements is in the last.
    #[inline]
    fn pass(&mut self, n: usize) -> Option<usize> {
        let left = self.len.saturating_sub(n).checked_sub(1);
        self.len = left.unwrap_or(0);
        left.map(|_| n.saturating_sub(N - 1))
    }
}

impl<'a, T, const N: usize, S: Storage> Iterator for ArrayWindows<'a, T, N, S> {
    type Item = [&'a T; N];

    #[inline]
    fn next(&mut self) -> Option<[&'a T; N]> {
        self.len = self.len.checked_sub(1)?;
        self.step()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<[&'a T; N]> {
        let skipped = self.pass(n)?;
        self.ahead.split_off(End::Front, skipped);
        (skipped..=n).fold(None, |_, _| self.step())
    }

    fn count(self) -> usize {
        self.len
    }

    fn last(mut self) -> Option<[&'a T; N]> {
        self.next_back()
    }
}

impl<'a, T, const N: usize, S: Storage> DoubleEndedIterator for ArrayWindows<'a, T, N, S> {
    #[inline]
    fn next_back(&mut self) -> Option<[&'a T; N]> {
        self.len = self.len.checked_sub(1)?;
        self.step_back()
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<[&'a T; N]> {
        let skipped = self.pass(n)?;
        self.behind.split_off(End::Back, skipped);
        (skipped..=n).fold(None, |_, _| self.step_back())
    }
}

impl<T, const N: usize, S: Storage> ExactSizeIterator for ArrayWindows<'_, T, N, S> {}
impl<T, const N: usize, S: Storage> FusedIterator for ArrayWindows<'_, T, N, S> {}

impl<T, const N: usize, S: Storage> Clone for ArrayWindows<'_, T, N, S> {
    fn clone(&self) -> Self {
        Self { ahead: self.ahead.clone(), behind: self.behind.clone(), ..*self }
    }
}

impl<T: fmt::Debug, const N: usize, S: Storage> fmt::Debug for ArrayWindows<'_, T, N, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "ArrayWindows", self.clone())
    }
}
