//! Adding, finding and removing by key.

use core::borrow::Borrow;
use core::cmp::Ordering;
use core::mem;
use core::ops::RangeBounds;

use super::{Entry, RangeMut, SortedMap, both, drop_other};
use crate::allocation::Allocator;
use crate::error::InsertError;
use crate::sorted::keys::ByKey;
use crate::storage::Storage;
use crate::typed::Found;

#[inline]
fn key_of<K: Borrow<Q>, V, Q: ?Sized>((key, _): &(K, V)) -> &Q {
    key.borrow()
}

/// How an entry compares with `key`. Lookups and edits share this type, and so their search's code.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(super) fn compared_with<K: Borrow<Q>, V, Q: Ord + ?Sized>(
    key: &Q,
) -> impl Fn(&(K, V)) -> Ordering {
    move |entry| key_of::<K, V, Q>(entry).cmp(key)
}

impl<K: Ord, V, A: Allocator, S: Storage> SortedMap<K, V, A, S> {
    /// Gives `key` this value, and returns its old one. If the map has an equal key, that stays.
    ///
    /// It looks at both ends first, so rising or falling keys need no search.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!((m.insert(2, 'b'), m.insert(2, 'x')), (None, Some('b')));
    /// ```
    ///
    /// Takes the time of a search and an edit.
    #[inline]
    #[track_caller]
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        match self.place_for(&key) {
            Ok((_, entry)) => Some(drop_other(mem::replace(&mut entry.1, value), key)),
            Err(index) => {
                self.entries.insert(index, (key, value));
                None
            }
        }
    }

    /// The form of [`insert`](Self::insert) that reports a full heap. A key that is there is no error.
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. Nothing has changed, and the
    /// error holds `key` and `value`.
    ///
    /// Takes the time of a search and an edit.
    #[inline]
    pub fn try_insert(&mut self, key: K, value: V) -> Result<Option<V>, InsertError<(K, V)>> {
        match self.place_for(&key) {
            Ok((_, entry)) => Ok(Some(drop_other(mem::replace(&mut entry.1, value), key))),
            Err(index) => self.entries.try_insert(index, (key, value)).map(|()| None),
        }
    }

    /// The place of `key`, to read, change, fill or remove with no further search.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(*m.entry(4).or_insert('d'), 'd');
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V, A, S> {
        let found = self.place_for(&key).map(|(index, _)| index);
        Entry::new(&mut self.entries.elements, found, key)
    }

    /// The value of `key`. `m[key]` panics where this returns `None`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!((m.get(&3), m.get(&4)), (Some(&'c'), None));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        Some(self.get_key_value(key)?.1)
    }

    /// As [`get`](Self::get), mutably.
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn get_mut<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<&mut V>
    where
        K: Borrow<Q>,
    {
        let (_, entry) =
            self.entries.elements.find_mut::<K>(usize::MAX, false, compared_with(key)).ok()?;
        Some(&mut entry.1)
    }

    /// The entry whose key equals `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.get_key_value(&3), Some((&3, &'c')));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn get_key_value<Q: Ord + ?Sized>(&self, key: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
    {
        Some(both(self.entries.elements.span().find::<K>(compared_with(key)).ok()?.1))
    }

    /// Whether the map has `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert!(m.contains_key(&3) && !m.contains_key(&4));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn contains_key<Q: Ord + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.get_index_of(key).is_some()
    }

    /// Takes out the entry of `key`, and returns its value.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!((m.remove(&3), m.remove(&3)), (Some('c'), None));
    /// ```
    ///
    /// Takes the time of a search and an edit.
    #[inline]
    pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        self.remove_entry(key).map(|(key, value)| drop_other(value, key))
    }

    /// Takes out the entry of `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.remove_entry(&3), Some((3, 'c')));
    /// ```
    ///
    /// Takes the time of a search and an edit.
    #[inline]
    pub fn remove_entry<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
    {
        let (index, _) =
            self.entries.elements.find_mut::<K>(usize::MAX, true, compared_with(key)).ok()?;
        self.entries.try_remove(index)
    }

    /// As [`range`](Self::range), with the values mutable.
    ///
    /// # Panics
    /// As [`range`](Self::range) does.
    ///
    /// Takes O(log n) time, and O(1) for each entry.
    #[inline]
    #[track_caller]
    pub fn range_mut<Q: Ord + ?Sized, R: RangeBounds<Q>>(
        &mut self,
        keys: R,
    ) -> RangeMut<'_, K, V, S>
    where
        K: Borrow<Q>,
    {
        RangeMut(self.entries.range_mut(self.indexes(keys)))
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[expect(clippy::type_complexity, reason = "an alias cannot hold the `impl`")]
    pub(crate) fn by_key<Q: Ord + ?Sized>(&self) -> ByKey<'_, (K, V), K, S, impl Fn(&(K, V)) -> &Q>
    where
        K: Borrow<Q>,
    {
        ByKey::new(self.entries.view(..), key_of::<K, V, Q>)
    }

    /// The entry of `key` with its index, or else where it would go.
    #[inline]
    pub(crate) fn place_for(&mut self, key: &K) -> Found<&mut (K, V)> {
        if let Some(end) = self.by_key::<K>().end_for(key, Ordering::is_lt) {
            return Err(end);
        }
        self.entries.elements.find_mut::<K>(usize::MAX, true, compared_with::<K, V, K>(key))
    }
}
