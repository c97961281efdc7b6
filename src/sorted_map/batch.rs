//! Adding many entries at once.
//!
//! Of equal keys, the last one's value stays. So does that key in `collect`, and elsewhere the first.

use core::cmp::Ordering;
use core::mem;

use allocator_api2::alloc::Allocator;

use super::SortedMap;
use super::gather::Gatherer;
use crate::error::{InsertError, TryReserveError, infallible};
use crate::sorted::merge::{self, Equals};
use crate::sorted::sort;
use crate::storage::Storage;
use crate::vector::TieredVec;

#[inline(always)]
pub(crate) fn by_key<K: Ord, V>(a: &(K, V), b: &(K, V)) -> Ordering {
    a.0.cmp(&b.0)
}

/// Gives the earlier entry the later one's value, if their keys are equal. Returns whether they are.
#[inline(always)]
pub(crate) fn update<K: Ord, V>(earlier: &mut (K, V), later: &mut (K, V)) -> bool {
    let is_equal = by_key(earlier, later).is_eq();
    if is_equal {
        mem::swap(&mut earlier.1, &mut later.1);
    }
    is_equal
}

/// As `update`, and the later key stays too.
#[inline(always)]
pub(crate) fn replace<K: Ord, V>(earlier: &mut (K, V), later: &mut (K, V)) -> bool {
    let is_equal = by_key(earlier, later).is_eq();
    if is_equal {
        mem::swap(earlier, later);
    }
    is_equal
}

/// The entries in order, with those of equal keys made one by `update`.
pub(crate) fn gather<K: Ord, V, A: Allocator + Default, S: Storage>(
    entries: impl Iterator<Item = (K, V)>,
    update: impl Fn(&mut (K, V), &mut (K, V)) -> bool,
) -> TieredVec<(K, V), A, S> {
    let declared = entries.size_hint().0;
    let mut batch = Gatherer::new(|entries| sort::sort(entries, by_key), update);
    entries.for_each(|entry| infallible(batch.add(entry, declared)));
    batch.finish()
}

impl<K: Ord, V, A: Allocator, S: Storage> SortedMap<K, V, A, S> {
    /// Moves all entries of `other` here. Of two equal keys this map's stays, with the other's value.
    ///
    /// It makes room for them all first, and uses no memory but the allocator's. If a comparison
    /// panics, each map is in order, but either may hold entries of the other.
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
    /// Takes O(n + k) time, or for a small `other` that of k insertions. A small `self` is as cheap
    /// if the two can swap their memory, under the conditions of [`TieredVec::append`] but on any
    /// storage. If all keys of `other` are above this map's, it can hand leaves over as that does.
    #[track_caller]
    pub fn append(&mut self, other: &mut Self) {
        infallible(self.try_append(other));
    }

    /// As [`append`](Self::append), but reports a failure to allocate.
    ///
    /// # Errors
    /// If there is no room for all entries of `other`, even those whose keys are here already. Both maps
    /// are unchanged.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// m.try_append(&mut SortedMap::from([(2, 'b')]))?;
    /// assert!(m.into_keys().eq([1, 2, 3, 5]));
    /// # Ok::<(), TryReserveError>(())
    /// ```
    ///
    /// Takes the time of [`append`](Self::append).
    pub fn try_append(&mut self, other: &mut Self) -> Result<(), TryReserveError> {
        merge::append(&mut self.entries, &mut other.entries, by_key, Equals::Coalesce(update))?;
        // Equal keys have left room unused.
        self.entries.buffer.trim();
        Ok(())
    }

    /// Inserts the entries one at a time, with no memory but the allocator's. `extend` is faster for many,
    /// but sorts them on the global heap.
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. Those inserted so far stay, and the error
    /// holds the next.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.try_extend([(2, 'b'), (3, 'x')]), Ok(()));
    /// assert_eq!(String::from_iter(m.values()), "abxe");
    /// ```
    ///
    /// Takes the time of k searches and edits.
    pub fn try_extend<I: IntoIterator<Item = (K, V)>>(
        &mut self,
        entries: I,
    ) -> Result<(), InsertError<(K, V)>> {
        entries.into_iter().try_for_each(|(key, value)| self.try_insert(key, value).map(drop))
    }
}

/// Of entries with equal keys, the last stays. The memory used follows the distinct keys.
impl<K: Ord, V, A: Allocator + Default, S: Storage> FromIterator<(K, V)> for SortedMap<K, V, A, S> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        Self { entries: gather(entries.into_iter(), replace) }
    }
}

#[cfg(feature = "alloc")]
impl<K: Ord, V, const N: usize> From<[(K, V); N]> for SortedMap<K, V> {
    fn from(entries: [(K, V); N]) -> Self {
        entries.into_iter().collect()
    }
}

/// The result is that of inserting each in turn. With `alloc`, a batch is first gathered and sorted
/// on the global heap, in memory that follows its distinct keys. So if the iterator panics, none of
/// the batch goes in.
impl<K: Ord, V, A: Allocator, S: Storage> Extend<(K, V)> for SortedMap<K, V, A, S> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
        let entries = entries.into_iter();
        #[cfg(feature = "alloc")]
        if sort::sorts_on_the_heap::<A>(&entries) {
            let mut batch: TieredVec<(K, V)> = gather(entries, update);
            let precedes = |own: &(K, V), new: &(K, V)| by_key(own, new).is_le();
            infallible(merge::merge(&mut self.entries, &mut batch, precedes, update));
            return self.entries.buffer.trim();
        }
        entries.for_each(|(key, value)| _ = self.insert(key, value));
    }
}

impl<'a, K: Ord + Copy, V: Copy, A: Allocator, S: Storage> Extend<(&'a K, &'a V)>
    for SortedMap<K, V, A, S>
{
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, entries: I) {
        self.extend(entries.into_iter().map(|(&key, &value)| (key, value)));
    }
}
