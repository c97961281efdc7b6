//! What the feature `__internals` exposes to this repository's tests, benchmarks and fuzzers.

use crate::allocation::Allocator;
pub use crate::moves::Backend;
use crate::storage::{Elastic, Storage};
use crate::{SortedMap, SortedSet, SortedVec, TieredVec};

/// Panics at the first invariant that does not hold.
pub fn check_invariants<T, A: Allocator, S: Storage>(vector: &TieredVec<T, A, S>) {
    vector.elements.check_invariants();
}

/// How many children an elastic root has.
pub fn children<T, A: Allocator>(vector: &TieredVec<T, A, Elastic>) -> usize {
    vector.elements.children()
}

/// Takes the elements to be in order, without looking at them.
pub fn assume_sorted<T, A: Allocator, S: Storage>(
    elements: TieredVec<T, A, S>,
) -> SortedVec<T, A, S> {
    SortedVec { vector: elements }
}

/// The vector in which a map keeps its entries.
pub fn entries<K, V, A: Allocator, S: Storage>(
    map: &SortedMap<K, V, A, S>,
) -> &TieredVec<(K, V), A, S> {
    &map.entries
}

/// As `entries`, mutably.
pub fn entries_mut<K, V, A: Allocator, S: Storage>(
    map: &mut SortedMap<K, V, A, S>,
) -> &mut TieredVec<(K, V), A, S> {
    &mut map.entries
}

/// The map in which a set keeps its elements.
pub fn map_of<T, A: Allocator, S: Storage>(
    set: &mut SortedSet<T, A, S>,
) -> &mut SortedMap<T, (), A, S> {
    &mut set.map
}
