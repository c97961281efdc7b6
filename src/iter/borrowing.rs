//! The iterators over references, and what all that borrow a vector share.

use core::fmt;

use super::debug_items;
use crate::geometry::End;
use crate::storage::{Implicit, Storage};
use crate::typed::{Lent, LentMut};

/// The iterator traits of `Iter` and `IterMut`, which keep a `Lent` in `elements`.
macro_rules! element_iterator {
    ($name:ident, $item:ty, $iter:ident) => {
        impl<'a, T, S: Storage> Iterator for $name<'a, T, S> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.elements.next(End::Front)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.elements.len(), Some(self.elements.len()))
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<$item> {
                self.elements.skip_front(n);
                self.next()
            }

            #[inline]
            fn fold<B, F: FnMut(B, $item) -> B>(mut self, mut acc: B, mut f: F) -> B {
                while let Some(run) = self.elements.next_run(End::Front) {
                    acc = run.$iter().fold(acc, &mut f);
                }
                acc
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
                self.elements.next(End::Back)
            }

            #[inline]
            fn nth_back(&mut self, n: usize) -> Option<$item> {
                self.elements.take(End::Back, n);
                self.next_back()
            }

            #[inline]
            fn rfold<B, F: FnMut(B, $item) -> B>(mut self, mut acc: B, mut f: F) -> B {
                while let Some(run) = self.elements.next_run(End::Back) {
                    acc = run.$iter().rfold(acc, &mut f);
                }
                acc
            }
        }

        impl<T, S: Storage> ExactSizeIterator for $name<'_, T, S> {}
        impl<T, S: Storage> core::iter::FusedIterator for $name<'_, T, S> {}

        impl<T, S: Storage> Default for $name<'_, T, S> {
            fn default() -> Self {
                Self { elements: Default::default() }
            }
        }

        #[cfg(feature = "rayon")]
        impl<T, S: Storage> $name<'_, T, S> {
            /// The first `count` elements, and the rest.
            pub(crate) fn split(mut self, count: usize) -> (Self, Self) {
                (Self { elements: self.elements.take(End::Front, count) }, self)
            }
        }
    };
}

/// References to elements, from [`TieredVec::iter`](crate::TieredVec::iter) and
/// [`range`](crate::TieredVec::range).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let v = tiered_vec![1, 2, 3];
/// let mut elements: Iter<'_, i32> = v.iter();
/// assert_eq!(elements.nth_back(1), Some(&2));
/// ```
#[must_use = "iterators are lazy"]
pub struct Iter<'a, T, S: Storage = Implicit> {
    elements: Lent<'a, T, S>,
}

impl<'a, T, S: Storage> Iter<'a, T, S> {
    #[inline]
    pub(crate) fn new(elements: Lent<'a, T, S>) -> Self {
        Self { elements }
    }
}

element_iterator!(Iter, &'a T, iter);

impl<T, S: Storage> Clone for Iter<'_, T, S> {
    fn clone(&self) -> Self {
        Self::new(self.elements.clone())
    }
}

impl<T: fmt::Debug, S: Storage> fmt::Debug for Iter<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "Iter", self.clone())
    }
}

/// Mutable references to elements, from [`TieredVec::iter_mut`](crate::TieredVec::iter_mut) and
/// [`range_mut`](crate::TieredVec::range_mut).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = tiered_vec![1, 2, 3];
/// let elements: IterMut<'_, i32> = v.iter_mut();
/// elements.step_by(2).for_each(|x| *x = 0);
/// assert_eq!(v, [0, 2, 0]);
/// ```
#[must_use = "iterators are lazy"]
pub struct IterMut<'a, T, S: Storage = Implicit> {
    elements: LentMut<'a, T, S>,
}

impl<'a, T, S: Storage> IterMut<'a, T, S> {
    #[inline]
    pub(crate) fn new(elements: LentMut<'a, T, S>) -> Self {
        Self { elements }
    }

    pub(crate) fn rest(&self) -> Iter<'_, T, S> {
        Iter::new(self.elements.rest())
    }
}

element_iterator!(IterMut, &'a mut T, iter_mut);

impl<T: fmt::Debug, S: Storage> fmt::Debug for IterMut<'_, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_items(f, "IterMut", self.rest())
    }
}
