//! The operations on two sets: lazy iterators, tests and operators.

use core::fmt::{self, Debug};
use core::iter::FusedIterator;
use core::ops::{BitAnd, BitOr, BitXor, Sub};

use super::SortedSet;
use super::walk::{LOPSIDED, Walk, Yields};
use crate::allocation::Allocator;
use crate::iter::List;
use crate::storage::{Elastic, Storage};
use crate::vector::TieredVec;

impl<T: Ord, A: Allocator, S: Storage> SortedSet<T, A, S> {
    /// The elements that `self` has and `other` lacks, in order. `&a - &b` collects them.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let (a, b) = (SortedSet::from([1, 2, 3]), SortedSet::from([2, 3, 4]));
    /// assert!(a.difference(&b).eq(&[1]));
    /// ```
    ///
    /// Takes the time of a [walk](crate::sorted_set#two-sets).
    #[inline]
    pub fn difference<'a>(&'a self, other: &'a Self) -> Difference<'a, T, S> {
        Difference(self.beside(other))
    }

    /// The elements that exactly one of the sets has, in order. `&a ^ &b` collects them.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let (a, b) = (SortedSet::from([1, 2, 3]), SortedSet::from([2, 3, 4]));
    /// assert!(a.symmetric_difference(&b).eq(&[1, 4]));
    /// ```
    ///
    /// Takes the time of a [walk](crate::sorted_set#two-sets).
    #[inline]
    pub fn symmetric_difference<'a>(&'a self, other: &'a Self) -> SymmetricDifference<'a, T, S> {
        SymmetricDifference(self.beside(other))
    }

    /// The elements that both sets have, in order. `&a & &b` collects them.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let (a, b) = (SortedSet::from([1, 2, 3]), SortedSet::from([2, 3, 4]));
    /// assert!(a.intersection(&b).eq(&[2, 3]));
    /// ```
    ///
    /// Takes the time of a [walk](crate::sorted_set#two-sets).
    #[inline]
    pub fn intersection<'a>(&'a self, other: &'a Self) -> Intersection<'a, T, S> {
        // `BTreeSet` yields the elements of a much smaller `other`, unless the sets only meet at their ends.
        let ends_at_start = |low: &Self, high: &Self| low.last().cmp(&high.first()).is_eq();
        let yields_other = other.len() <= self.len() / LOPSIDED
            && !ends_at_start(self, other)
            && !ends_at_start(other, self);
        Intersection(if yields_other { other.beside(self) } else { self.beside(other) })
    }

    /// The elements that either set has, in order and each once. `&a | &b` collects them.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let (a, b) = (SortedSet::from([1, 2, 3]), SortedSet::from([2, 3, 4]));
    /// assert!(a.union(&b).eq(&[1, 2, 3, 4]));
    /// ```
    ///
    /// Takes the time of a [walk](crate::sorted_set#two-sets).
    #[inline]
    pub fn union<'a>(&'a self, other: &'a Self) -> Union<'a, T, S> {
        Union(self.beside(other))
    }

    /// Whether the sets have no element in common.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let (a, b) = (SortedSet::from([1, 2, 3]), SortedSet::from([2, 3, 4]));
    /// assert!(!a.is_disjoint(&b));
    /// ```
    ///
    /// Takes the time of a [walk](crate::sorted_set#two-sets).
    #[must_use]
    pub fn is_disjoint(&self, other: &Self) -> bool {
        // An empty set's ends are `None`, which is less than any element.
        let precedes = |low: &Self, high: &Self| low.last().cmp(&high.first()).is_lt();
        precedes(self, other)
            || precedes(other, self)
            || Intersection(self.beside(other)).next().is_none()
    }

    /// Whether `other` has every element of `self`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let (a, b) = (SortedSet::from([1, 2, 3]), SortedSet::from([2, 3, 4]));
    /// assert!((&a & &b).is_subset(&a) && !a.is_subset(&b));
    /// ```
    ///
    /// Takes the time of a [walk](crate::sorted_set#two-sets).
    #[must_use]
    pub fn is_subset(&self, other: &Self) -> bool {
        // The walk would find a last element that is too great only at its end.
        self.len() <= other.len()
            && self.last().cmp(&other.last()).is_le()
            && self.difference(other).next().is_none()
    }

    /// Whether `self` has every element of `other`: [`is_subset`](Self::is_subset) with the sets exchanged.
    ///
    /// Takes the time of a [walk](crate::sorted_set#two-sets).
    #[must_use]
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    #[inline]
    fn beside<'a>(&'a self, other: &'a Self) -> Walk<'a, T, S> {
        Walk::new(self.map.entries.view(..), other.map.entries.view(..))
    }
}

/// The iterator `$name` that `$method` returns, and the operator that collects it. `$hint` makes its size
/// hint from the numbers of elements that the two sides have left.
macro_rules! operation {
    (
        $(#[$doc:meta])* $name:ident from $method:ident, $operator:ident::$call:ident,
        $yields:expr, |$left:ident, $right:ident| $hint:expr
    ) => {
        $(#[$doc])*
        #[must_use = "iterators are lazy, and this changes neither set"]
        pub struct $name<'a, T, S: Storage = Elastic>(Walk<'a, T, S>);

        impl<'a, T: Ord, S: Storage> Iterator for $name<'a, T, S> {
            type Item = &'a T;

            #[inline]
            fn next(&mut self) -> Option<&'a T> {
                self.0.next($yields)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                let ($left, $right) = (self.0.left.len(), self.0.right.len());
                $hint
            }

            fn min(mut self) -> Option<&'a T> {
                self.next()
            }
        }

        impl<T: Ord, S: Storage> FusedIterator for $name<'_, T, S> {}

        impl<T, S: Storage> Clone for $name<'_, T, S> {
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }

        /// Shows what is left of both sets.
        impl<T: Debug, S: Storage> Debug for $name<'_, T, S> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name))
                    .field(&List(self.0.left.remaining()))
                    .field(&List(self.0.right.remaining()))
                    .finish()
            }
        }

        /// The result has the allocator and the growth of the left set.
        impl<T: Ord + Clone, A: Allocator + Clone, S: Storage> $operator<&SortedSet<T, A, S>>
            for &SortedSet<T, A, S>
        {
            type Output = SortedSet<T, A, S>;

            fn $call(self, other: &SortedSet<T, A, S>) -> SortedSet<T, A, S> {
                let own = &self.map.entries.elements;
                let mut entries = TieredVec { elements: own.empty_like(own.allocator().clone()) };
                entries.extend(self.$method(other).map(|element| (element.clone(), ())));
                SortedSet::from_vector(entries)
            }
        }
    };
}

operation! {
    /// The elements that only the first set has, from [`SortedSet::difference`].
    Difference from difference, Sub::sub,
    Yields { only_left: true, common: false, only_right: false },
    |left, right| (left.saturating_sub(right), Some(left))
}

operation! {
    /// The elements that only one set has, from [`SortedSet::symmetric_difference`].
    SymmetricDifference from symmetric_difference, BitXor::bitxor,
    Yields { only_left: true, common: false, only_right: true },
    |left, right| (0, left.checked_add(right))
}

operation! {
    /// The elements that both sets have, from [`SortedSet::intersection`].
    Intersection from intersection, BitAnd::bitand,
    Yields { only_left: false, common: true, only_right: false },
    |left, right| (0, Some(left.min(right)))
}

operation! {
    /// The elements that either set has, from [`SortedSet::union`].
    Union from union, BitOr::bitor,
    Yields { only_left: true, common: true, only_right: true },
    |left, right| (left.max(right), left.checked_add(right))
}
