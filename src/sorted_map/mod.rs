//! [`SortedMap`], with its entries and iterators.

// Rustdoc lists methods in the order of their modules, and this one has the constructors.
mod shared;

mod batch;
mod by_index;
mod by_key;
mod collect;
mod entry;
pub(crate) mod extract;
pub(crate) mod iter;
mod traits;

pub use entry::{Entry, OccupiedEntry, VacantEntry};
pub use extract::ExtractIf;
pub use iter::{
    Drain, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, Range, RangeMut, Values, ValuesMut,
};

use crate::allocation::{Allocator, Global};
use crate::storage::{Elastic, Storage};
use crate::vector::TieredVec;

/// A map with ranks: one [`TieredVec`] of pairs, in the order of their keys.
///
/// It has every stable method of `BTreeMap`, with the same results, and also finds the n-th entry in O(1)
/// and a key's rank in O(log n). An *edit*, in its methods' bounds, is one `insert` or `remove` of
/// that vector: see [`Elastic`]. An *element* is an entry, and compares as its key does.
///
/// [The guide](crate::guides::sorted#what-differs) lists where it differs from `BTreeMap`.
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

impl<K, V, A: Allocator, S: Storage> SortedMap<K, V, A, S> {
    #[inline]
    const fn from_vector(entries: TieredVec<(K, V), A, S>) -> Self {
        Self { entries }
    }
}

#[inline]
pub(crate) fn both<K, V>((key, value): &(K, V)) -> (&K, &V) {
    (key, value)
}

#[inline]
pub(crate) fn both_mut<K, V>((key, value): &mut (K, V)) -> (&K, &mut V) {
    (key, value)
}

/// Drops the other part first. If that were left to the return, a panic in it would leak the result.
#[inline]
fn drop_other<T, U>(kept: T, other: U) -> T {
    drop(other);
    kept
}
