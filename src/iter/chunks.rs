//! Iterators over pieces of equal length.

use core::fmt;
use core::iter::FusedIterator;
use core::num::NonZeroUsize;

use super::{Iter, IterMut};
use crate::storage::{Implicit, Storage};
use crate::typed::{Lent, LentMut};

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
                    .then(|| $item::new(self.elements.take_front(self.size.get())))
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                let len = self.elements.len().div_ceil(self.size.get());
                (len, Some(len))
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<Self::Item> {
                self.elements.take_front(n.saturating_mul(self.size.get()));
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
                Some($item::new(self.elements.take_back(count)))
            }

            #[inline]
            fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
                let kept = self.len().saturating_sub(n).saturating_mul(self.size.get());
                self.elements.take_back(self.elements.len().saturating_sub(kept));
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
