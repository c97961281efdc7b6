//! [`SortedMap`], with its entries and iterators.

mod batch;
mod by_index;
mod by_key;
mod capacity;
mod collect;
mod entry;
pub(crate) mod extract;
pub(crate) mod iter;
mod traits;

use core::mem::MaybeUninit;

pub(crate) use by_key::Owner;
pub use entry::{Entry, OccupiedEntry, VacantEntry};
pub use extract::ExtractIf;
pub use iter::{
    Drain, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, Range, RangeMut, Values, ValuesMut,
};

use crate::adapter::FromBuffer;
use crate::allocation::{Allocator, Global};
use crate::error::TryReserveError;
use crate::storage::{Elastic, Storage, TwoTiers};
use crate::vector::TieredVec;

/// A map with ranks: one [`TieredVec`] of pairs, in the order of their keys.
///
/// It has every stable method of `BTreeMap`, with the same results, and also finds the n-th entry in O(1)
/// and a key's rank in O(log n). An *edit*, in its methods' bounds, is one `insert` or `remove` of
/// that vector: see [`Elastic`].
///
/// [The guide](crate::guides::sorted#what-differs) lists where it differs from `BTreeMap`. For one, what
/// its entries borrow must outlive it.
///
/// An `Ord` that lies may spoil the order, and so the results, or make `collect` panic. After any
/// panic, each entry is in a map or has been dropped once. `collect` uses memory as it does for
/// [`SortedVec`](crate::SortedVec).
///
/// # Examples
/// ```
/// use tiered_vec::SortedMap;
///
/// let mut stock = SortedMap::new();
/// for (fruit, count) in [("pear", 3), ("apple", 5), ("fig", 1), ("pear", 4)] {
///     *stock.entry(fruit).or_insert(0) += count;
/// }
/// assert_eq!((stock["pear"], stock.rank("pear")), (7, 2));
/// assert_eq!(stock.get_index(1), Some((&"fig", &1)));
/// ```
///
/// Floats need a wrapper with a total order, such as that of the crate ordered-float:
/// ```
/// use ordered_float::OrderedFloat;
/// use tiered_vec::SortedMap;
///
/// let asks = SortedMap::from([(OrderedFloat(9.75), 200), (OrderedFloat(9.5), 50)]);
/// assert_eq!(asks.floor(&OrderedFloat(9.6)), Some((&OrderedFloat(9.5), &50)));
/// ```
pub struct SortedMap<K, V, A: Allocator = Global, S: Storage = Elastic> {
    pub(crate) entries: TieredVec<(K, V), A, S>,
}

#[inline(always)]
pub(crate) fn both<K, V>((key, value): &(K, V)) -> (&K, &V) {
    (key, value)
}

#[inline(always)]
pub(crate) fn both_mut<K, V>((key, value): &mut (K, V)) -> (&K, &mut V) {
    (key, value)
}

/// Drops the other part first. If that were left to the return, a panic in it would leak the result.
#[inline(always)]
fn drop_other<T, U>(kept: T, other: U) -> T {
    drop(other);
    kept
}

#[cfg(feature = "alloc")]
impl<K, V> SortedMap<K, V> {
    /// An empty map. It does not allocate.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(SortedMap::<u8, u8>::new().is_empty());
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub const fn new() -> Self {
        Self::new_in(Global)
    }

    /// An empty map with room reserved for `capacity` entries.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(SortedMap::<u8, u8>::with_capacity(9).capacity() >= 9);
    /// ```
    ///
    /// Takes O(`capacity`) time.
    #[must_use]
    #[track_caller]
    pub fn with_capacity(capacity: usize) -> Self {
        Self::with_capacity_in(capacity, Global)
    }
}

impl<K, V, A: Allocator> SortedMap<K, V, A> {
    /// An empty map whose memory will come from `alloc`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::new_in(allocator_api2::alloc::Global);
    /// assert_eq!(m.try_insert(1, 2), Ok(None));
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub const fn new_in(alloc: A) -> Self {
        Self::with_storage_in(alloc)
    }

    /// An empty map with room reserved for `capacity` entries, in memory from `alloc`.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::<u8, u8, _>::with_capacity_in(9, allocator_api2::alloc::Global);
    /// assert!(m.capacity() >= 9);
    /// ```
    ///
    /// Takes O(`capacity`) time.
    #[must_use]
    #[track_caller]
    pub fn with_capacity_in(capacity: usize, alloc: A) -> Self {
        let mut map = Self::new_in(alloc);
        map.reserve_exact(capacity);
        map
    }
}

impl<'a, K, V> SortedMap<K, V, FromBuffer<'a>, TwoTiers> {
    /// An empty map whose only memory is `buffer`, as in [`TieredVec::in_buffer`](crate::TieredVec::in_buffer).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut buffer = [core::mem::MaybeUninit::uninit(); buffer_len::<(u8, char)>(1)];
    /// let mut m = SortedMap::in_buffer(&mut buffer);
    /// assert!(m.try_insert(7, 'a').is_ok() && m.try_insert(8, 'b').is_err());
    /// ```
    ///
    /// Takes O(capacity<sup>1/2</sup>) time.
    #[inline]
    #[must_use]
    pub fn in_buffer(buffer: &'a mut [MaybeUninit<(K, V)>]) -> Self {
        Self { entries: TieredVec::in_buffer(buffer) }
    }
}

impl<K, V, A: Allocator, S: Storage> SortedMap<K, V, A, S> {
    /// As [`new_in`](SortedMap::new_in), with the storage that the type names.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// use tiered_vec::{allocator_api2::alloc::Global, storage::Implicit};
    ///
    /// assert!(SortedMap::<u8, u8, _, Implicit>::with_storage_in(Global).is_empty());
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub const fn with_storage_in(alloc: A) -> Self {
        Self { entries: TieredVec::with_storage_in(alloc) }
    }

    /// As `clone`, but reports a failure to allocate.
    ///
    /// # Errors
    /// If the allocator refuses.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a')]);
    /// assert_eq!(m.try_clone()?, m);
    /// # Ok::<(), TryReserveError>(())
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn try_clone(&self) -> Result<Self, TryReserveError>
    where
        K: Clone,
        V: Clone,
        A: Clone,
    {
        Ok(Self { entries: self.entries.try_clone()? })
    }
}
