//! The iterators that move a range of elements out.

use core::fmt;

use super::{Iter, Slices, debug_items};
use crate::allocation::{Allocator, Global};
use crate::error::infallible;
use crate::storage::{Implicit, Storage};
use crate::typed::{Elements, Gap, Owned};

/// The iterator traits of a type that keeps an `Owned` in `elements`. `Vec`'s iterators differ in
/// how they drop what they skip, so the methods behind `nth` and `nth_back` are arguments, and
/// further methods of `Iterator` may follow.
macro_rules! owning_iterator {
    ($name:ty, $nth:ident, $nth_back:ident $(, $method:item)*) => {
        impl<T, A: Allocator, S: Storage> $name {
            pub(crate) fn rest(&self) -> Iter<'_, T, S> {
                Iter::new(self.elements.rest())
            }
        }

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

            #[inline]
            fn nth(&mut self, n: usize) -> Option<T> {
                self.elements.$nth(n)
            }

            #[inline]
            fn fold<B, F: FnMut(B, T) -> B>(self, init: B, f: F) -> B {
                self.elements.fold(init, f)
            }

            $($method)*

            fn count(self) -> usize {
                self.len()
            }
        }

        impl<T, A: Allocator, S: Storage> DoubleEndedIterator for $name {
            #[inline]
            fn next_back(&mut self) -> Option<T> {
                self.elements.next_back()
            }

            #[inline]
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

/// The elements of a vector, by value.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let elements: IntoIter<i32> = tiered_vec![1, 2].into_iter();
/// assert!(elements.rev().eq([2, 1]));
/// ```
pub struct IntoIter<T, A: Allocator = Global, S: Storage = Implicit> {
    elements: Owned<T, Elements<T, A, S>>,
}

impl<T, A: Allocator, S: Storage> IntoIter<T, A, S> {
    #[inline]
    pub(crate) fn new(owner: Elements<T, A, S>) -> Self {
        Self { elements: owner.into_owned() }
    }
}

owning_iterator!(
    IntoIter<T, A, S>,
    nth,
    nth_back,
    fn last(mut self) -> Option<T> {
        self.next_back()
    }
);

impl<T: Clone, A: Allocator + Clone, S: Storage> Clone for IntoIter<T, A, S> {
    fn clone(&self) -> Self {
        let mut copy = Elements::new(self.elements.holder().allocator().clone());
        infallible(copy.make_exact_room(self.len()));
        infallible(copy.extend_from_runs(Slices::new(self.elements.rest()), self.len()));
        Self::new(copy)
    }
}

impl<T, A: Allocator + Default, S: Storage> Default for IntoIter<T, A, S> {
    fn default() -> Self {
        Self::new(Elements::new(A::default()))
    }
}

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for IntoIter<T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "IntoIter", self.rest())
    }
}

/// The elements that [`TieredVec::drain`](crate::TieredVec::drain) removes.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = tiered_vec![1, 2, 3];
/// let removed: Drain<'_, i32> = v.drain(1..);
/// assert_eq!(removed.len(), 2);
/// ```
pub struct Drain<'a, T, A: Allocator = Global, S: Storage = Implicit> {
    elements: Owned<T, Gap<'a, T, A, S>>,
}

impl<'a, T, A: Allocator, S: Storage> Drain<'a, T, A, S> {
    #[inline]
    pub(crate) fn new(elements: Owned<T, Gap<'a, T, A, S>>) -> Self {
        Self { elements }
    }
}

owning_iterator!(Drain<'_, T, A, S>, nth_singly, nth_back_singly);

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for Drain<'_, T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "Drain", self.rest())
    }
}
