//! [`SortedVec`]: safe code on top of [`TieredVec`], a file per topic.

mod batch;
mod by_index;
mod by_value;
mod capacity;
mod traits;

use core::mem::MaybeUninit;

use crate::adapter::FromBuffer;
use crate::allocation::{Allocator, Global};
use crate::error::TryReserveError;
use crate::storage::{Implicit, Storage, TwoTiers};
use crate::vector::TieredVec;

/// A multiset with ranks: a [`TieredVec`] that keeps itself in order.
///
/// The order is `Ord`'s, and equal elements keep the order of their insertion. The element of any
/// rank is one O(1) read away. Nothing hands out `&mut T`. To keep each element only once, use
/// [`SortedSet`](crate::SortedSet).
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

#[cfg(feature = "alloc")]
impl<T> SortedVec<T> {
    /// An empty one. It does not allocate.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::new();
    /// assert_eq!(s.insert(7), 0);
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub const fn new() -> Self {
        Self::new_in(Global)
    }

    /// As [`TieredVec::with_capacity`](crate::TieredVec::with_capacity).
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(SortedVec::<u8>::with_capacity(9).capacity() >= 9);
    /// ```
    ///
    /// Takes O(`capacity`) time.
    #[must_use]
    #[track_caller]
    pub fn with_capacity(capacity: usize) -> Self {
        Self::with_capacity_in(capacity, Global)
    }
}

impl<T, A: Allocator> SortedVec<T, A> {
    /// An empty one whose memory will come from `alloc`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::new_in(allocator_api2::alloc::Global);
    /// assert_eq!(s.insert(7), 0);
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub const fn new_in(alloc: A) -> Self {
        Self::with_storage_in(alloc)
    }

    /// As [`TieredVec::with_capacity_in`](crate::TieredVec::with_capacity_in).
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::<u8, _>::with_capacity_in(9, allocator_api2::alloc::Global);
    /// assert!(s.capacity() >= 9);
    /// ```
    ///
    /// Takes O(`capacity`) time.
    #[must_use]
    #[track_caller]
    pub fn with_capacity_in(capacity: usize, alloc: A) -> Self {
        Self { vector: TieredVec::with_capacity_in(capacity, alloc) }
    }
}

impl<'a, T> SortedVec<T, FromBuffer<'a>, TwoTiers> {
    /// An empty sorted vector whose only memory is `buffer`, as in [`TieredVec::in_buffer`](crate::TieredVec::in_buffer).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut buffer = [core::mem::MaybeUninit::uninit(); buffer_len::<u8>(1)];
    /// let mut s = SortedVec::in_buffer(&mut buffer);
    /// assert!(s.try_insert(7).is_ok() && s.try_insert(8).is_err());
    /// ```
    ///
    /// Takes O(capacity<sup>1/2</sup>) time.
    #[inline]
    #[must_use]
    pub fn in_buffer(buffer: &'a mut [MaybeUninit<T>]) -> Self {
        Self { vector: TieredVec::in_buffer(buffer) }
    }
}

impl<T, A: Allocator, S: Storage> SortedVec<T, A, S> {
    /// As [`new_in`](SortedVec::new_in), with the storage that the type names.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::<_, _, storage::Lazy>::with_storage_in(allocator_api2::alloc::Global);
    /// assert_eq!(s.insert(7), 0);
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub const fn with_storage_in(alloc: A) -> Self {
        Self { vector: TieredVec::with_storage_in(alloc) }
    }

    /// As `clone`, but reports a failure to allocate.
    ///
    /// # Errors
    /// If the allocator refuses.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([10, 20]);
    /// assert_eq!(s.try_clone()?, s);
    /// # Ok::<(), TryReserveError>(())
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn try_clone(&self) -> Result<Self, TryReserveError>
    where
        T: Clone,
        A: Clone,
    {
        Ok(Self { vector: self.vector.try_clone()? })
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

    /// The elements in order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([2, 1]);
    /// assert_eq!(s.into_tiered(), [1, 2]);
    /// ```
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
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(SortedVec::from([2, 1]).into_vec(), [1, 2]);
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    #[must_use]
    pub fn into_vec(self) -> alloc::vec::Vec<T> {
        self.vector.into_vec()
    }
}
