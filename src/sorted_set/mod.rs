//! [`SortedSet`], with its iterators.
//!
//! # Two sets
//! Each operation on two sets is a lazy walk through both, in order. With s elements in the smaller set and
//! l in the larger, it makes O(s + l) comparisons or O(s log l), whichever is less. It takes O(1) time for
//! each comparison and for each element that it yields.

// Rustdoc lists methods in the order of their modules, and this one has the constructors.
mod shared;

mod by_value;
mod extract;
mod iter;
mod operations;
mod traits;
mod walk;

pub use extract::ExtractIf;
pub use iter::{Drain, IntoIter, Iter, Range};
pub use operations::{Difference, Intersection, SymmetricDifference, Union};

use crate::allocation::{Allocator, Global};
use crate::sorted_map::SortedMap;
use crate::storage::{Elastic, Storage};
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

impl<T, A: Allocator, S: Storage> SortedSet<T, A, S> {
    #[inline]
    const fn from_vector(entries: TieredVec<(T, ()), A, S>) -> Self {
        Self { map: SortedMap { entries } }
    }
}

/// The element in one of the map's entries.
#[inline]
pub(crate) fn element<T>((element, ()): &(T, ())) -> &T {
    element
}

/// As `element`, by value.
#[inline]
pub(crate) fn into_element<T>((element, ()): (T, ())) -> T {
    element
}
