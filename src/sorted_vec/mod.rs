//! [`SortedVec`]: safe code on top of [`TieredVec`], a file per topic.

// Rustdoc lists methods in the order of their modules, and this one has the constructors.
mod shared;

mod by_index;
mod by_value;
mod traits;

use crate::allocation::{Allocator, Global};
use crate::storage::{Implicit, Storage};
use crate::vector::TieredVec;

/// A multiset with ranks: a [`TieredVec`] that keeps itself in order.
///
/// The order is `Ord`'s, and equal elements keep the order of their insertion. The element of any
/// rank is one O(1) read away. Nothing hands out `&mut T`. To keep each element only once, use
/// [`SortedSet`](crate::SortedSet).
///
/// An *edit*, in its methods' bounds, is one `insert` or `remove` of that vector, which takes
/// O(n<sup>1/h</sup>) time. An edit of k elements takes at most k times as long.
///
/// An `Ord` that lies may spoil the order, and so the results. It may also make `collect` and `From`
/// panic, as it may for std's sorted collections. After any panic, the elements that were in a sorted
/// vector are still in one, and others have been dropped once.
///
/// With the feature `alloc`, `collect` and `From` sort on the **global** heap. Without it they sort by
/// insertion.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut scores = SortedVec::from([70, 95, 70, 40]);
/// assert_eq!(scores.insert(80), 3);
/// assert_eq!(scores[scores.len() / 2], 70); // the median
/// assert_eq!(scores.rank(&80), 3); // how many are less
/// assert!(scores.range(50..90).eq(&[70, 70, 80]));
/// ```
///
/// To sort by a key, put it first in a tuple, or implement `Ord` by it. `Reverse` turns the order
/// round:
/// ```
/// # use tiered_vec::*;
/// use std::cmp::Reverse;
///
/// let board = SortedVec::from([(Reverse(40), "b"), (Reverse(95), "a")]);
/// assert_eq!(board[0].1, "a");
/// ```
///
/// Floats need a wrapper with a total order, such as that of the crate ordered-float:
/// ```
/// # use tiered_vec::*;
/// use ordered_float::OrderedFloat;
///
/// let samples = SortedVec::from([2.5, f64::INFINITY, -1.0].map(OrderedFloat));
/// assert_eq!(samples[1], 2.5);
/// ```
pub struct SortedVec<T, A: Allocator = Global, S: Storage = Implicit> {
    pub(crate) vector: TieredVec<T, A, S>,
}

impl<T, A: Allocator, S: Storage> SortedVec<T, A, S> {
    #[inline]
    const fn from_vector(vector: TieredVec<T, A, S>) -> Self {
        Self { vector }
    }

    /// Takes over a vector that is in order, with its shape and growth.
    ///
    /// # Errors
    /// If it is not in order. The error is the vector, unchanged.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(SortedVec::from_sorted(tiered_vec![1, 1, 2]).is_ok());
    /// assert_eq!(SortedVec::from_sorted(tiered_vec![2, 1]).unwrap_err(), [2, 1]);
    /// ```
    ///
    /// Takes O(n) time.
    pub fn from_sorted(elements: TieredVec<T, A, S>) -> Result<Self, TieredVec<T, A, S>>
    where
        T: Ord,
    {
        if elements.is_sorted_by(|a, b| a.cmp(b).is_le()) {
            Ok(Self { vector: elements })
        } else {
            Err(elements)
        }
    }

    /// The elements in order, with every method of [`TieredVec`] that only reads.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([2, 1]);
    /// assert_eq!(s.as_tiered().to_vec(), [1, 2]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn as_tiered(&self) -> &TieredVec<T, A, S> {
        &self.vector
    }

    /// As [`as_tiered`](Self::as_tiered), by value.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn into_tiered(self) -> TieredVec<T, A, S> {
        self.vector
    }
}

#[cfg(feature = "alloc")]
impl<T, S: Storage> SortedVec<T, Global, S> {
    /// As [`TieredVec::into_vec`](crate::TieredVec::into_vec).
    ///
    /// Takes O(n) time.
    #[inline]
    #[must_use]
    pub fn into_vec(self) -> alloc::vec::Vec<T> {
        self.vector.into_vec()
    }
}
