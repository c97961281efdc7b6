//! Adding many entries at once.
//!
//! Of equal keys, the last one's value stays. So does that key in `collect`, and elsewhere the first.

use core::cmp::Ordering;
use core::mem;

use allocator_api2::alloc::Allocator;

use super::SortedMap;
use crate::error::infallible;
use crate::sorted::{merge, sort};
use crate::storage::Storage;
use crate::vector::TieredVec;

#[inline(always)]
fn by_key<K: Ord, V>(a: &(K, V), b: &(K, V)) -> Ordering {
    a.0.cmp(&b.0)
}

/// Gives the earlier entry the later one's value, if their keys are equal. Returns whether they are.
#[inline(always)]
fn update<K: Ord, V>(earlier: &mut (K, V), later: &mut (K, V)) -> bool {
    let is_equal = by_key(earlier, later).is_eq();
    if is_equal {
        mem::swap(&mut earlier.1, &mut later.1);
    }
    is_equal
}

impl<K: Ord, V, A: Allocator, S: Storage> SortedMap<K, V, A, S> {
    /// Moves all entries of `other` here. Of two equal keys this map's stays, with the other's value.
    ///
    /// It makes room for them all first, and uses no memory but the allocator's.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// m.append(&mut SortedMap::from([(2, 'b'), (3, 'x')]));
    /// assert_eq!(String::from_iter(m.values()), "abxe");
    /// ```
    ///
    /// Takes O(n + k) time, or for a small `other` that of k insertions. If all its keys are above
    /// this map's, it is [`TieredVec::append`].
    #[track_caller]
    pub fn append(&mut self, other: &mut Self) {
        infallible(merge::append(&mut self.entries, &mut other.entries, by_key, update));
        // Equal keys have left room unused.
        self.entries.buffer.trim();
    }

    /// The result of inserting the entries in turn, with no memory but the allocator's.
    #[cfg(feature = "serde")]
    pub(crate) fn sorted_in_own_heap(mut entries: TieredVec<(K, V), A, S>) -> Self {
        sort::sort_in_own_heap(&mut entries, by_key);
        entries.dedup_by(|later, earlier| update(earlier, later));
        Self { entries }
    }

    /// The result of collecting the entries.
    pub(crate) fn collected(mut entries: TieredVec<(K, V), A, S>) -> Self {
        sort::sort(&mut entries, by_key);
        entries.dedup_by(|later, earlier| {
            let is_equal = update(earlier, later);
            if is_equal {
                mem::swap(&mut earlier.0, &mut later.0);
            }
            is_equal
        });
        Self { entries }
    }
}

/// Sorts once. Of entries with equal keys, the last stays.
impl<K: Ord, V, A: Allocator + Default, S: Storage> FromIterator<(K, V)> for SortedMap<K, V, A, S> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        Self::collected(entries.into_iter().collect())
    }
}

#[cfg(feature = "alloc")]
impl<K: Ord, V, const N: usize> From<[(K, V); N]> for SortedMap<K, V> {
    fn from(entries: [(K, V); N]) -> Self {
        entries.into_iter().collect()
    }
}

/// The result is that of inserting each in turn. With `alloc`, a batch is first gathered and sorted
/// on the global heap, so if the iterator panics, none of it goes in.
impl<K: Ord, V, A: Allocator, S: Storage> Extend<(K, V)> for SortedMap<K, V, A, S> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
        let insert = |(key, value)| _ = self.insert(key, value);
        #[cfg(not(feature = "alloc"))]
        entries.into_iter().for_each(insert);
        #[cfg(feature = "alloc")]
        if let Some(mut batch) = sort::batch_or_insert(entries.into_iter(), by_key, insert) {
            batch.dedup_by(|later, earlier| update(earlier, later));
            infallible(merge::merge(&mut self.entries, &mut batch, by_key, update));
            self.entries.buffer.trim();
        }
    }
}

impl<'a, K: Ord + Copy, V: Copy, A: Allocator, S: Storage> Extend<(&'a K, &'a V)>
    for SortedMap<K, V, A, S>
{
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, entries: I) {
        self.extend(entries.into_iter().map(|(&key, &value)| (key, value)));
    }
}
