//! Adding many entries at once.
//!
//! Of equal keys, the last one's value stays. So does that key in `collect`, and elsewhere the first.

use core::cmp::Ordering;
use core::mem;

use super::SortedMap;
use super::collect::collect;
use crate::allocation::Allocator;
use crate::storage::Storage;

#[inline]
pub(crate) fn by_key<K: Ord, V>(a: &(K, V), b: &(K, V)) -> Ordering {
    a.0.cmp(&b.0)
}

/// Gives the earlier entry the later one's value, if their keys are equal. Returns whether they are.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(super) fn update<K: Ord, V>(earlier: &mut (K, V), later: &mut (K, V)) -> bool {
    let is_equal = by_key(earlier, later).is_eq();
    if is_equal {
        mem::swap(&mut earlier.1, &mut later.1);
    }
    is_equal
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

impl<'a, K: Ord + Copy, V: Copy, A: Allocator, S: Storage> Extend<(&'a K, &'a V)>
    for SortedMap<K, V, A, S>
{
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, entries: I) {
        self.extend(entries.into_iter().map(|(&key, &value)| (key, value)));
    }
}
