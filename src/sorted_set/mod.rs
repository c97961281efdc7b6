//! [`SortedSet`], with its iterators.
//!
//! # Two sets
//! Each operation on two sets is a lazy walk through both, in order. With s elements in the smaller set and
//! l in the larger, it makes O(s + l) comparisons or O(s log l), whichever is less. It takes O(1) time for
//! each comparison and for each element that it yields.

mod by_index;
mod by_value;
mod capacity;
mod iter;
mod operations;
mod traits;
mod walk;

use core::mem::MaybeUninit;

pub use iter::{Drain, ExtractIf, IntoIter, Iter, Range};
pub use operations::{Difference, Intersection, SymmetricDifference, Union};

use crate::adapter::FromBuffer;
use crate::allocation::{Allocator, Global};
use crate::error::TryReserveError;
use crate::sorted_map::SortedMap;
use crate::storage::{Elastic, Storage, TwoTiers};
use crate::typed::Elements;
use crate::vector::TieredVec;

/// A set with ranks: a [`SortedMap`] whose values are `()`.
///
/// It has every stable method and operator of `BTreeSet`, with the same results, and also finds the n-th
/// element in O(1) and an element's rank in O(log n). What [`SortedMap`] says about edits, memory and an
/// `Ord` that lies holds here too. [The guide](crate::guides::sorted#what-differs) lists where it differs
/// from `BTreeSet`.
///
/// # Examples
/// ```
/// use tiered_vec::SortedSet;
///
/// let mut primes = SortedSet::from([7, 2, 5]);
/// assert!(primes.insert(3) && !primes.insert(5));
/// assert_eq!((primes.get_index(2), primes.rank(&6)), (Some(&5), 3));
/// assert_eq!(&primes & &(1..4).collect(), SortedSet::from([2, 3]));
/// ```
pub struct SortedSet<T, A: Allocator = Global, S: Storage = Elastic> {
    pub(crate) map: SortedMap<T, (), A, S>,
}

/// The element in one of the map's entries.
#[inline(always)]
pub(crate) fn element<T>((element, ()): &(T, ())) -> &T {
    element
}

/// As `element`, by value.
#[inline(always)]
pub(crate) fn into_element<T>((element, ()): (T, ())) -> T {
    element
}

#[cfg(feature = "alloc")]
impl<T> SortedSet<T> {
    /// An empty set. It does not allocate.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(SortedSet::<u8>::new().is_empty());
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub const fn new() -> Self {
        Self::new_in(Global)
    }

    /// An empty set with room reserved for `capacity` elements.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(SortedSet::<u8>::with_capacity(9).capacity() >= 9);
    /// ```
    ///
    /// Takes O(`capacity`) time.
    #[must_use]
    #[track_caller]
    pub fn with_capacity(capacity: usize) -> Self {
        Self::with_capacity_in(capacity, Global)
    }
}

impl<T, A: Allocator> SortedSet<T, A> {
    /// An empty set whose memory will come from `alloc`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::new_in(allocator_api2::alloc::Global);
    /// assert_eq!(s.try_insert(1), Ok(true));
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub const fn new_in(alloc: A) -> Self {
        Self::with_storage_in(alloc)
    }

    /// An empty set with room reserved for `capacity` elements, in memory from `alloc`.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::<u8, _>::with_capacity_in(9, allocator_api2::alloc::Global);
    /// assert!(s.capacity() >= 9);
    /// ```
    ///
    /// Takes O(`capacity`) time.
    #[must_use]
    #[track_caller]
    pub fn with_capacity_in(capacity: usize, alloc: A) -> Self {
        Self { map: SortedMap::with_capacity_in(capacity, alloc) }
    }
}

impl<'a, T> SortedSet<T, FromBuffer<'a>, TwoTiers> {
    /// An empty set whose only memory is `buffer`, as in [`TieredVec::in_buffer`](crate::TieredVec::in_buffer).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut buffer = [core::mem::MaybeUninit::uninit(); buffer_len::<u8>(1)];
    /// let mut s = SortedSet::in_buffer(&mut buffer);
    /// assert!(s.try_insert(7).is_ok() && s.try_insert(8).is_err());
    /// ```
    ///
    /// Takes O(capacity<sup>1/2</sup>) time.
    #[inline]
    #[must_use]
    pub fn in_buffer(buffer: &'a mut [MaybeUninit<T>]) -> Self {
        Self { map: SortedMap { entries: TieredVec { elements: Elements::in_buffer(buffer) } } }
    }
}

impl<T, A: Allocator, S: Storage> SortedSet<T, A, S> {
    /// As [`new_in`](SortedSet::new_in), with the storage that the type names.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::<u8, _, storage::Implicit>::with_storage_in(allocator_api2::alloc::Global);
    /// assert!(s.is_empty());
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub const fn with_storage_in(alloc: A) -> Self {
        Self { map: SortedMap::with_storage_in(alloc) }
    }

    /// As `clone`, but reports a failure to allocate.
    ///
    /// # Errors
    /// If the allocator refuses.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::from([10, 20, 30]);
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
        Ok(Self { map: self.map.try_clone()? })
    }
}
