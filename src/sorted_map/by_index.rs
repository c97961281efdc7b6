//! Reading, changing and removing, with no comparison of keys.

use super::{
    IntoKeys, IntoValues, IterMut, Keys, OccupiedEntry, SortedMap, Values, ValuesMut, both,
    both_mut,
};
use crate::allocation::Allocator;
use crate::storage::Storage;

impl<K, V, A: Allocator, S: Storage> SortedMap<K, V, A, S> {
    /// As [`get_index`](Self::get_index), with the value mutable.
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub fn get_index_mut(&mut self, index: usize) -> Option<(&K, &mut V)> {
        self.entries.get_mut(index).map(both_mut)
    }

    /// How many entries `predicate` accepts, given that those come first.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.partition_point(|key, _| key * key < 10), 2);
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn partition_point<P: FnMut(&K, &V) -> bool>(&self, mut predicate: P) -> usize {
        self.entries.partition_point(|(key, value)| predicate(key, value))
    }

    /// The entry with the least key, which [`get_index`](Self::get_index) finds at 0.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn first_key_value(&self) -> Option<(&K, &V)> {
        self.entries.first().map(both)
    }

    /// As [`first_key_value`](Self::first_key_value), but with the greatest key.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn last_key_value(&self) -> Option<(&K, &V)> {
        self.entries.last().map(both)
    }

    /// The entry with the least key, to change or remove.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.first_entry().unwrap().remove(), 'a');
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn first_entry(&mut self) -> Option<OccupiedEntry<'_, K, V, A, S>> {
        Some(OccupiedEntry { at: self.entries.elements.at(0).ok()? })
    }

    /// As [`first_entry`](Self::first_entry), but with the greatest key.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn last_entry(&mut self) -> Option<OccupiedEntry<'_, K, V, A, S>> {
        let last = self.len().wrapping_sub(1);
        Some(OccupiedEntry { at: self.entries.elements.at(last).ok()? })
    }

    /// As [`iter`](Self::iter), with the values mutable.
    ///
    /// Takes O(1) time, and O(1) for each entry.
    #[inline]
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V, S> {
        IterMut(self.entries.iter_mut())
    }

    /// The keys in order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert!(m.keys().eq(&[1, 3, 5]));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each entry.
    #[inline]
    pub fn keys(&self) -> Keys<'_, K, V, S> {
        Keys(self.entries.iter())
    }

    /// The values in the order of their keys.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(String::from_iter(m.values()), "ace");
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each entry.
    #[inline]
    pub fn values(&self) -> Values<'_, K, V, S> {
        Values(self.entries.iter())
    }

    /// As [`values`](Self::values), mutably.
    ///
    /// Takes O(1) time, and O(1) for each entry.
    #[inline]
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V, S> {
        ValuesMut(self.entries.iter_mut())
    }

    /// As [`keys`](Self::keys), by value.
    ///
    /// Takes O(1) time, and O(1) for each entry.
    #[inline]
    pub fn into_keys(self) -> IntoKeys<K, V, A, S> {
        IntoKeys(self.entries.into_iter())
    }

    /// As [`values`](Self::values), by value.
    ///
    /// Takes O(1) time, and O(1) for each entry.
    #[inline]
    pub fn into_values(self) -> IntoValues<K, V, A, S> {
        IntoValues(self.entries.into_iter())
    }

    /// Drops every entry that `keep` rejects. It is shown them in order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// m.retain(|&key, _| key != 3);
    /// assert_eq!(m.len(), 2);
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut keep: F) {
        self.entries.retain_mut(|(key, value)| keep(key, value));
    }
}
