//! Adding many entries at once.
//!
//! Of equal keys, the last one's value stays. So does that key in `collect`, and elsewhere the first.

use core::cmp::Ordering;
use core::mem;

use super::SortedMap;
use super::collect::collect;
use crate::allocation::Allocator;
use crate::error::{InsertError, TryReserveError, infallible};
use crate::sorted::merge::{self, Equals};
use crate::storage::Storage;

#[inline(always)]
pub(crate) fn by_key<K: Ord, V>(a: &(K, V), b: &(K, V)) -> Ordering {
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
    /// It makes room for the new keys first, and uses no memory but the allocator's. If a comparison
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
    /// if the two can swap their memory, under the conditions of [`TieredVec::append`](crate::TieredVec::append) but on any
    /// storage. If all keys of `other` are above this map's, it can hand leaves over as that does.
    #[track_caller]
    pub fn append(&mut self, other: &mut Self) {
        infallible(self.try_append(other));
    }

    /// As [`append`](Self::append), but reports a failure to allocate.
    ///
    /// # Errors
    /// If there is no room for the result. Both maps are unchanged.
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
        self.entries.elements.trim();
        Ok(())
    }

    /// The fallible form of `extend`.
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
        Self { entries: collect(entries.into_iter()) }
    }
}

#[cfg(feature = "alloc")]
impl<K: Ord, V, const N: usize> From<[(K, V); N]> for SortedMap<K, V> {
    fn from(entries: [(K, V); N]) -> Self {
        entries.into_iter().collect()
    }
}

/// Inserts each entry in turn. For many in no order, `collect` and [`append`](SortedMap::append) are faster.
impl<K: Ord, V, A: Allocator, S: Storage> Extend<(K, V)> for SortedMap<K, V, A, S> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
        entries.into_iter().for_each(|(key, value)| _ = self.insert(key, value));
    }
}

impl<'a, K: Ord + Copy, V: Copy, A: Allocator, S: Storage> Extend<(&'a K, &'a V)>
    for SortedMap<K, V, A, S>
{
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, entries: I) {
        self.extend(entries.into_iter().map(|(&key, &value)| (key, value)));
    }
}
