//! Adding, finding and removing by key.

use core::borrow::Borrow;
use core::cmp::Ordering;
use core::marker::PhantomData;
use core::mem;
use core::ops::Bound::Excluded;
use core::ops::{self, RangeBounds};

use super::extract::Extraction;
use super::{Drain, Entry, ExtractIf, Range, RangeMut, SortedMap, both, drop_other};
use crate::allocation::Allocator;
use crate::error::{InsertError, TryReserveError, infallible};
use crate::sorted::keys::{ByKey, order_of_bounds};
use crate::sorted::split_off;
use crate::storage::Storage;
use crate::typed::Found;

/// The type that a panic names.
#[derive(Clone, Copy)]
pub(crate) enum Owner {
    Map,
    Set,
}

#[inline(always)]
fn key_of<K: Borrow<Q>, V, Q: ?Sized>((key, _): &(K, V)) -> &Q {
    key.borrow()
}

/// How an entry compares with `key`. Lookups and edits share this type, and so their search's code.
#[inline(always)]
fn compared_with<K: Borrow<Q>, V, Q: Ord + ?Sized>(key: &Q) -> impl Fn(&(K, V)) -> Ordering {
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
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.try_insert(3, 'x'), Ok(Some('c')));
    /// ```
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
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// *m.get_mut(&3).unwrap() = 'x';
    /// assert_eq!(m[&3], 'x');
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn get_mut<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<&mut V>
    where
        K: Borrow<Q>,
    {
        let (_, entry) = self.entries.elements.span_mut().find_mut(compared_with(key)).ok()?;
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
        Some(both(self.entries.elements.span().find(compared_with(key)).ok()?.1))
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

    /// The index of `key`, if the map has it.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!((m.get_index_of(&3), m.get_index_of(&4)), (Some(1), None));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn get_index_of<Q: Ord + ?Sized>(&self, key: &Q) -> Option<usize>
    where
        K: Borrow<Q>,
    {
        Some(self.entries.elements.span().find(compared_with(key)).ok()?.0)
    }

    /// How many keys are less than `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!((m.rank(&3), m.rank(&4)), (1, 2));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn rank<Q: Ord + ?Sized>(&self, key: &Q) -> usize
    where
        K: Borrow<Q>,
    {
        self.by_key().rank(key)
    }

    /// The last entry whose key is not above `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.floor(&4), Some((&3, &'c')));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn floor<Q: Ord + ?Sized>(&self, key: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
    {
        self.by_key().floor(key).map(both)
    }

    /// The first entry whose key is not below `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.ceiling(&4), Some((&5, &'e')));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn ceiling<Q: Ord + ?Sized>(&self, key: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
    {
        self.by_key().ceiling(key).map(both)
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
        let (index, _) = self.entries.elements.find_to_edit(compared_with(key)).ok()?;
        self.entries.try_remove(index)
    }

    /// The entries in a range of keys.
    ///
    /// # Panics
    /// If the range's start is above its end, or both are the same key and excluded. As in
    /// `BTreeMap`, an empty map may let that pass.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.range(2..).len(), 2);
    /// ```
    ///
    /// Takes O(log n) time, and O(1) for each entry.
    #[inline]
    #[track_caller]
    pub fn range<Q: Ord + ?Sized, R: RangeBounds<Q>>(&self, keys: R) -> Range<'_, K, V, S>
    where
        K: Borrow<Q>,
    {
        self.range_index(self.indexes(keys, Owner::Map))
    }

    /// As [`range`](Self::range), with the values mutable.
    ///
    /// # Panics
    /// As [`range`](Self::range) does.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// m.range_mut(..=3).for_each(|(_, value)| *value = 'x');
    /// assert_eq!(String::from_iter(m.values()), "xxe");
    /// ```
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
        RangeMut(self.entries.range_mut(self.indexes(keys, Owner::Map)))
    }

    /// Takes out the entries in a range of keys, as [`drain`](crate::TieredVec::drain) does.
    ///
    /// # Panics
    /// As [`range`](Self::range) does.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert!(m.drain(2..5).eq([(3, 'c')]));
    /// ```
    ///
    /// Takes the time of a search and an edit of k entries.
    #[inline]
    #[track_caller]
    pub fn drain<Q: Ord + ?Sized, R: RangeBounds<Q>>(&mut self, keys: R) -> Drain<'_, K, V, A, S>
    where
        K: Borrow<Q>,
    {
        self.drain_index(self.indexes(keys, Owner::Map))
    }

    /// Takes out and yields the entries in a range of keys that `filter` accepts. It is shown them in order.
    ///
    /// If the iterator is dropped early or leaked, or `filter` panics, the entries not yet yielded stay. A range that ends
    /// before it starts is empty.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert!(m.extract_if(2.., |_, value| *value != 'e').eq([(3, 'c')]));
    /// assert!(m.into_keys().eq([1, 5]));
    /// ```
    ///
    /// Takes the time of a search, O(1) for each entry in the range, and k edits.
    /// [`retain`](Self::retain) and [`drain`](Self::drain) are faster for many.
    #[inline]
    pub fn extract_if<F, R>(&mut self, keys: R, filter: F) -> ExtractIf<'_, K, V, R, F, A, S>
    where
        R: RangeBounds<K>,
        F: FnMut(&K, &mut V) -> bool,
    {
        ExtractIf { extraction: self.extraction(keys), filter, keys: PhantomData }
    }

    /// Splits off the entries from the first whose key is not below `key`. The longer part takes the
    /// memory with it, but `self` keeps room for its reservation.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert!(m.split_off(&3).into_keys().eq([3, 5]));
    /// ```
    ///
    /// Takes the time of a search and of copying the shorter part, amortized. A reservation counts
    /// toward the first part. [`Elastic`](crate::storage::Elastic) can hand leaves over instead.
    pub fn split_off<Q: Ord + ?Sized>(&mut self, key: &Q) -> Self
    where
        K: Borrow<Q>,
        A: Clone,
    {
        infallible(self.try_split_off(key))
    }

    /// As [`split_off`](Self::split_off), but reports a failure to allocate.
    ///
    /// # Errors
    /// If the allocator refuses. The map is unchanged.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert!(m.try_split_off(&3)?.into_keys().eq([3, 5]));
    /// # Ok::<(), TryReserveError>(())
    /// ```
    ///
    /// Takes the time of [`split_off`](Self::split_off).
    pub fn try_split_off<Q: Ord + ?Sized>(&mut self, key: &Q) -> Result<Self, TryReserveError>
    where
        K: Borrow<Q>,
        A: Clone,
    {
        let rank = self.rank(key);
        Ok(Self { entries: split_off(&mut self.entries, rank)? })
    }

    #[inline(always)]
    #[expect(clippy::type_complexity, reason = "an alias cannot hold the `impl`")]
    fn by_key<Q: Ord + ?Sized>(&self) -> ByKey<'_, (K, V), S, impl Fn(&(K, V)) -> &Q>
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
        self.entries.elements.find_to_edit(compared_with::<K, V, K>(key))
    }

    #[inline]
    pub(crate) fn extraction(&mut self, keys: impl RangeBounds<K>) -> Extraction<'_, (K, V), A, S> {
        let indexes = self.by_key::<K>().between(keys.start_bound(), keys.end_bound());
        Extraction::new(&mut self.entries.elements, indexes)
    }

    /// The indexes of a range of keys. It panics as `range` does.
    #[inline]
    #[track_caller]
    pub(crate) fn indexes<Q: Ord + ?Sized>(
        &self,
        keys: impl RangeBounds<Q>,
        owner: Owner,
    ) -> ops::Range<usize>
    where
        K: Borrow<Q>,
    {
        let (start, end) = (keys.start_bound(), keys.end_bound());
        match (order_of_bounds(start, end), start, end) {
            _ if self.is_empty() => 0..0,
            (Some(Ordering::Equal), Excluded(_), Excluded(_)) => match owner {
                Owner::Map => panic!("range start and end are equal and excluded in SortedMap"),
                Owner::Set => panic!("range start and end are equal and excluded in SortedSet"),
            },
            (Some(Ordering::Greater), ..) => match owner {
                Owner::Map => panic!("range start is greater than range end in SortedMap"),
                Owner::Set => panic!("range start is greater than range end in SortedSet"),
            },
            _ => self.by_key().between(start, end),
        }
    }
}
