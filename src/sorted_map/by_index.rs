//! Reading, changing and removing, with no comparison of keys.

use core::ops::RangeBounds;

use super::{
    Drain, IntoKeys, IntoValues, Iter, IterMut, Keys, OccupiedEntry, Range, SortedMap, Values,
    ValuesMut, both, both_mut,
};
use crate::allocation::Allocator;
use crate::storage::Storage;

impl<K, V, A: Allocator, S: Storage> SortedMap<K, V, A, S> {
    /// The number of entries.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.len(), 3);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether there is no entry.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert!(!m.is_empty());
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The entry with `index` others before it.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.get_index(1), Some((&3, &'c')));
    /// ```
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub fn get_index(&self, index: usize) -> Option<(&K, &V)> {
        self.entries.get(index).map(both)
    }

    /// As [`get_index`](Self::get_index), with the value mutable.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// *m.get_index_mut(1).unwrap().1 = 'x';
    /// assert_eq!(m[&3], 'x');
    /// ```
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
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

    /// The entry with the least key.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.first_key_value(), Some((&1, &'a')));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn first_key_value(&self) -> Option<(&K, &V)> {
        self.entries.first().map(both)
    }

    /// The entry with the greatest key.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.last_key_value(), Some((&5, &'e')));
    /// ```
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

    /// The entry with the greatest key, to change or remove.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.last_entry().unwrap().index(), 2);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn last_entry(&mut self) -> Option<OccupiedEntry<'_, K, V, A, S>> {
        let last = self.len().wrapping_sub(1);
        Some(OccupiedEntry { at: self.entries.elements.at(last).ok()? })
    }

    /// Takes out the entry with the least key.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.pop_first(), Some((1, 'a')));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn pop_first(&mut self) -> Option<(K, V)> {
        self.entries.pop_front()
    }

    /// Takes out the entry with the greatest key.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.pop_last(), Some((5, 'e')));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn pop_last(&mut self) -> Option<(K, V)> {
        self.entries.pop()
    }

    /// Takes out the entry at `index`.
    ///
    /// # Panics
    /// If `index` is not below the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.remove_index(1), (3, 'c'));
    /// ```
    ///
    /// Takes the time of an edit.
    #[inline]
    #[track_caller]
    pub fn remove_index(&mut self, index: usize) -> (K, V) {
        self.entries.remove(index)
    }

    /// The form of [`remove_index`](Self::remove_index) that never panics.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.try_remove_index(3), None);
    /// ```
    ///
    /// Takes the time of an edit.
    #[inline]
    pub fn try_remove_index(&mut self, index: usize) -> Option<(K, V)> {
        self.entries.try_remove(index)
    }

    /// The entries at these indexes.
    ///
    /// # Panics
    /// If the range is out of bounds, or ends before it starts.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert!(m.range_index(1..).eq([(&3, &'c'), (&5, &'e')]));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each entry.
    #[inline]
    #[track_caller]
    pub fn range_index<R: RangeBounds<usize>>(&self, indexes: R) -> Range<'_, K, V, S> {
        Range(self.entries.range(indexes))
    }

    /// Takes out the entries at these indexes, as [`drain`](crate::TieredVec::drain) does.
    ///
    /// # Panics
    /// If the range is out of bounds, or ends before it starts.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert!(m.drain_index(..1).eq([(1, 'a')]));
    /// ```
    ///
    /// Takes the time of an edit of k entries.
    #[inline]
    #[track_caller]
    pub fn drain_index<R: RangeBounds<usize>>(&mut self, indexes: R) -> Drain<'_, K, V, A, S> {
        Drain(self.entries.drain(indexes))
    }

    /// The entries in order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.iter().nth(1), Some((&3, &'c')));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each entry.
    #[inline]
    pub fn iter(&self) -> Iter<'_, K, V, S> {
        Iter(self.entries.iter())
    }

    /// As [`iter`](Self::iter), with the values mutable.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// m.iter_mut().for_each(|(_, value)| *value = 'x');
    /// assert_eq!(m[&1], 'x');
    /// ```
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
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// m.values_mut().for_each(char::make_ascii_uppercase);
    /// assert_eq!(m[&1], 'A');
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each entry.
    #[inline]
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V, S> {
        ValuesMut(self.entries.iter_mut())
    }

    /// As [`keys`](Self::keys), by value.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert!(m.into_keys().eq([1, 3, 5]));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each entry.
    #[inline]
    pub fn into_keys(self) -> IntoKeys<K, V, A, S> {
        IntoKeys(self.entries.into_iter())
    }

    /// As [`values`](Self::values), by value.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert!(m.into_values().eq(['a', 'c', 'e']));
    /// ```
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

    /// Drops all entries.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// m.clear();
    /// assert!(m.is_empty());
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn clear(&mut self) {
        self.entries.clear();
    }
}
