//! Parallel iterators. Each splits a sequential iterator by index.

use rayon::iter::plumbing::{Consumer, Producer, ProducerCallback, UnindexedConsumer, bridge};
use rayon::prelude::*;

use crate::allocation::{Allocator, Global};
use crate::iter::{Iter, IterMut};
use crate::storage::{Implicit, Storage};
use crate::typed::{Owned, Slots};
use crate::vector::TieredVec;

/// References to the elements, in parallel.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// use rayon::prelude::*;
///
/// assert_eq!(tiered_vec![1, 2, 3].par_iter().sum::<i32>(), 6);
/// ```
#[derive(Debug)]
pub struct ParIter<'a, T, S: Storage = Implicit>(pub(super) Iter<'a, T, S>);

/// Mutable references to the elements, in parallel.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// use rayon::prelude::*;
///
/// let mut v = tiered_vec![1, 2];
/// v.par_iter_mut().for_each(|x| *x *= 2);
/// assert_eq!(v, [2, 4]);
/// ```
#[derive(Debug)]
pub struct ParIterMut<'a, T, S: Storage = Implicit>(pub(super) IterMut<'a, T, S>);

/// The elements by value, in parallel.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// use rayon::prelude::*;
///
/// let v: TieredVec<_> = tiered_vec![1, 2].into_par_iter().map(|x| x + 1).collect();
/// assert_eq!(v, [2, 3]);
/// ```
#[derive(Clone, Debug)]
pub struct IntoParIter<T, A: Allocator = Global, S: Storage = Implicit>(
    pub(super) TieredVec<T, A, S>,
);

impl<T, S: Storage> Clone for ParIter<'_, T, S> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// A part of the work.
struct Part<I>(I);

/// An iterator that can be cut in two.
trait Split: DoubleEndedIterator + ExactSizeIterator + Send + Sized {
    fn split_at(self, index: usize) -> (Self, Self);
}

impl<T: Sync, S: Storage> Split for Iter<'_, T, S> {
    fn split_at(self, index: usize) -> (Self, Self) {
        self.split(index)
    }
}

impl<T: Send, S: Storage> Split for IterMut<'_, T, S> {
    fn split_at(self, index: usize) -> (Self, Self) {
        self.split(index)
    }
}

impl<T: Send, S: Storage> Split for Owned<T, &Slots<S>> {
    fn split_at(mut self, index: usize) -> (Self, Self) {
        (self.split_front(index), self)
    }
}

impl<I: Split> Producer for Part<I> {
    type Item = I::Item;
    type IntoIter = I;

    fn into_iter(self) -> I {
        self.0
    }

    fn split_at(self, index: usize) -> (Self, Self) {
        let (front, back) = self.0.split_at(index);
        (Self(front), Self(back))
    }
}

/// rayon's traits for `$name`, which `$produce` hands to the callback.
macro_rules! parallel_iterator {
    (
        [$($generics:tt)*] $name:ty: $item:ty,
        |$this:ident, $callback:ident| $produce:expr
    ) => {
        impl<$($generics)*> ParallelIterator for $name {
            type Item = $item;

            fn drive_unindexed<C: UnindexedConsumer<$item>>(self, consumer: C) -> C::Result {
                bridge(self, consumer)
            }

            fn opt_len(&self) -> Option<usize> {
                Some(self.0.len())
            }
        }

        impl<$($generics)*> IndexedParallelIterator for $name {
            fn len(&self) -> usize {
                self.0.len()
            }

            fn drive<C: Consumer<$item>>(self, consumer: C) -> C::Result {
                bridge(self, consumer)
            }

            fn with_producer<C: ProducerCallback<$item>>(self, $callback: C) -> C::Output {
                let $this = self;
                $produce
            }
        }
    };
}

parallel_iterator! {
    ['a, T: Sync, S: Storage] ParIter<'a, T, S>: &'a T,
    |this, callback| callback.callback(Part(this.0))
}

parallel_iterator! {
    ['a, T: Send, S: Storage] ParIterMut<'a, T, S>: &'a mut T,
    |this, callback| callback.callback(Part(this.0))
}

parallel_iterator! {
    [T: Send, A: Allocator + Send, S: Storage] IntoParIter<T, A, S>: T,
    |this, callback| {
        let mut vector = this.0;
        callback.callback(Part(vector.elements.own_all()))
    }
}
