//! Adding, finding and removing by comparison.

use core::borrow::Borrow;
use core::marker::PhantomData;
use core::mem;
use core::ops::RangeBounds;

use super::{Drain, ExtractIf, Range, SortedSet, into_element};
use crate::allocation::Allocator;
use crate::error::{InsertError, TryReserveError};
use crate::sorted_map::Owner;
use crate::storage::Storage;

impl<T: Ord, A: Allocator, S: Storage> SortedSet<T, A, S> {
    /// Adds an element, and returns whether it is new. If the set has an equal one, that stays.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert!(s.insert(15) && !s.insert(15));
    /// ```
    ///
    /// Takes the time of a search and an edit.
    #[inline]
    #[track_caller]
    pub fn insert(&mut self, element: T) -> bool {
        self.map.insert(element, ()).is_none()
    }

    /// The form of [`insert`](Self::insert) that reports a full heap. An element that is there is no error.
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. Nothing has changed, and the error holds
    /// `element`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert_eq!((s.try_insert(15), s.try_insert(20)), (Ok(true), Ok(false)));
    /// ```
    ///
    /// Takes the time of a search and an edit.
    #[inline]
    pub fn try_insert(&mut self, element: T) -> Result<bool, InsertError<T>> {
        match self.map.try_insert(element, ()) {
            Ok(old) => Ok(old.is_none()),
            Err(error) => Err(error.map(into_element)),
        }
    }

    /// Puts `element` in the place of an equal one, and returns that. With none, inserts it.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert_eq!((s.replace(20), s.replace(25)), (Some(20), None));
    /// ```
    ///
    /// Takes the time of a search and an edit.
    #[inline]
    #[track_caller]
    pub fn replace(&mut self, element: T) -> Option<T> {
        match self.map.place_for(&element) {
            Ok((_, (old, ()))) => Some(mem::replace(old, element)),
            Err(index) => {
                self.map.entries.insert(index, (element, ()));
                None
            }
        }
    }

    /// Whether an element equals `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::from([10, 20, 30]);
    /// assert!(s.contains(&20) && !s.contains(&25));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn contains<Q: Ord + ?Sized>(&self, key: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.map.contains_key(key)
    }

    /// The element that equals `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::from([String::from("ab")]);
    /// assert_eq!(s.get("ab").map(String::len), Some(2));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.get_key_value(key)?.0)
    }

    /// The index of the element that equals `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::from([10, 20, 30]);
    /// assert_eq!((s.get_index_of(&20), s.get_index_of(&25)), (Some(1), None));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn get_index_of<Q: Ord + ?Sized>(&self, key: &Q) -> Option<usize>
    where
        T: Borrow<Q>,
    {
        self.map.get_index_of(key)
    }

    /// How many elements are less than `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::from([10, 20, 30]);
    /// assert_eq!((s.rank(&20), s.rank(&25)), (1, 2));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn rank<Q: Ord + ?Sized>(&self, key: &Q) -> usize
    where
        T: Borrow<Q>,
    {
        self.map.rank(key)
    }

    /// The last element that is not above `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::from([10, 20, 30]);
    /// assert_eq!((s.floor(&25), s.floor(&5)), (Some(&20), None));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn floor<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.floor(key)?.0)
    }

    /// The first element that is not below `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::from([10, 20, 30]);
    /// assert_eq!((s.ceiling(&25), s.ceiling(&35)), (Some(&30), None));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn ceiling<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.ceiling(key)?.0)
    }

    /// Drops the element that equals `key`. Returns whether there was one.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert!(s.remove(&20) && !s.remove(&20));
    /// ```
    ///
    /// Takes the time of a search and an edit.
    #[inline]
    pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.take(key).is_some()
    }

    /// Takes out the element that equals `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert_eq!((s.take(&20), s.take(&20)), (Some(20), None));
    /// ```
    ///
    /// Takes the time of a search and an edit.
    #[inline]
    pub fn take<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<T>
    where
        T: Borrow<Q>,
    {
        self.map.remove_entry(key).map(into_element)
    }

    /// The elements in a range of keys.
    ///
    /// # Panics
    /// If the range's start is above its end, or both are the same key and excluded. As in `BTreeSet`, an
    /// empty set may let that pass.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::from([10, 20, 30]);
    /// assert!(s.range(15..).eq(&[20, 30]));
    /// ```
    ///
    /// Takes O(log n) time, and O(1) for each element.
    #[inline]
    #[track_caller]
    pub fn range<Q: Ord + ?Sized, R: RangeBounds<Q>>(&self, keys: R) -> Range<'_, T, S>
    where
        T: Borrow<Q>,
    {
        self.range_index(self.map.indexes(keys, Owner::Set))
    }

    /// Takes out the elements in a range of keys, as [`drain`](crate::TieredVec::drain) does.
    ///
    /// # Panics
    /// As [`range`](Self::range) does.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert!(s.drain(15..30).eq([20]));
    /// ```
    ///
    /// Takes the time of a search and an edit of k elements.
    #[inline]
    #[track_caller]
    pub fn drain<Q: Ord + ?Sized, R: RangeBounds<Q>>(&mut self, keys: R) -> Drain<'_, T, A, S>
    where
        T: Borrow<Q>,
    {
        self.drain_index(self.map.indexes(keys, Owner::Set))
    }

    /// Takes out and yields the elements in a range of keys that `filter` accepts, as
    /// [`SortedMap::extract_if`](crate::SortedMap::extract_if) does.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert!(s.extract_if(15.., |x| x % 20 != 0).eq([30]));
    /// assert!(s.into_iter().eq([10, 20]));
    /// ```
    ///
    /// Takes the time of a search, O(1) for each element in the range, and k edits.
    #[inline]
    pub fn extract_if<F, R>(&mut self, keys: R, filter: F) -> ExtractIf<'_, T, R, F, A, S>
    where
        R: RangeBounds<T>,
        F: FnMut(&T) -> bool,
    {
        ExtractIf { extraction: self.map.extraction(keys), filter, keys: PhantomData }
    }

    /// Splits off the elements from the first that is not below `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert!(s.split_off(&20).into_iter().eq([20, 30]));
    /// ```
    ///
    /// Takes the time of [`SortedMap::split_off`](crate::SortedMap::split_off).
    #[inline]
    pub fn split_off<Q: Ord + ?Sized>(&mut self, key: &Q) -> Self
    where
        T: Borrow<Q>,
        A: Clone,
    {
        Self { map: self.map.split_off(key) }
    }

    /// As [`split_off`](Self::split_off), but reports a failure to allocate.
    ///
    /// # Errors
    /// If the allocator refuses. The set is unchanged.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert!(s.try_split_off(&20)?.into_iter().eq([20, 30]));
    /// # Ok::<(), TryReserveError>(())
    /// ```
    ///
    /// Takes the time of [`split_off`](Self::split_off).
    #[inline]
    pub fn try_split_off<Q: Ord + ?Sized>(&mut self, key: &Q) -> Result<Self, TryReserveError>
    where
        T: Borrow<Q>,
        A: Clone,
    {
        Ok(Self { map: self.map.try_split_off(key)? })
    }

    /// Moves all elements of `other` here. Of two equal elements, this set's stays.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// s.append(&mut SortedSet::from([15, 20]));
    /// assert!(s.into_iter().eq([10, 15, 20, 30]));
    /// ```
    ///
    /// Takes the time of [`SortedMap::append`](crate::SortedMap::append).
    #[inline]
    #[track_caller]
    pub fn append(&mut self, other: &mut Self) {
        self.map.append(&mut other.map);
    }

    /// As [`append`](Self::append), but reports a failure to allocate.
    ///
    /// # Errors
    /// If there is no room for the result. Both sets are unchanged.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// s.try_append(&mut SortedSet::from([15]))?;
    /// assert!(s.into_iter().eq([10, 15, 20, 30]));
    /// # Ok::<(), TryReserveError>(())
    /// ```
    ///
    /// Takes the time of [`append`](Self::append).
    #[inline]
    pub fn try_append(&mut self, other: &mut Self) -> Result<(), TryReserveError> {
        self.map.try_append(&mut other.map)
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
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert_eq!(s.try_extend([15, 20]), Ok(()));
    /// assert!(s.into_iter().eq([10, 15, 20, 30]));
    /// ```
    ///
    /// Takes the time of k searches and edits.
    #[inline]
    pub fn try_extend<I: IntoIterator<Item = T>>(
        &mut self,
        items: I,
    ) -> Result<(), InsertError<T>> {
        self.map
            .try_extend(items.into_iter().map(|item| (item, ())))
            .map_err(|error| error.map(into_element))
    }
}
