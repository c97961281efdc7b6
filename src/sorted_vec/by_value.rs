//! Adding, finding and removing by comparison.

use core::borrow::Borrow;
use core::cmp::Ordering;
use core::ops::Bound::Included;
use core::ops::{Range, RangeBounds};

use super::SortedVec;
use crate::allocation::Allocator;
use crate::bounds;
use crate::error::{InsertError, inserted};
use crate::iter::ExtractIf;
use crate::sorted::keys::ByKey;
use crate::storage::Storage;

impl<T: Ord, A: Allocator, S: Storage> SortedVec<T, A, S> {
    /// Inserts an element after any that are equal to it, and returns its index.
    ///
    /// It looks at both ends first, so rising or falling keys need no search.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10, 20]);
    /// assert_eq!(s.insert(10), 1);
    /// ```
    ///
    /// Takes O(n<sup>1/h</sup>) time, amortized.
    #[inline]
    #[track_caller]
    pub fn insert(&mut self, element: T) -> usize {
        let index = self.place_for(&element);
        self.vector.insert(index, element);
        index
    }

    /// The form of [`insert`](Self::insert) that reports a full heap.
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. Nothing has changed, and the
    /// error holds `element`.
    ///
    /// Takes O(n<sup>1/h</sup>) time, amortized.
    #[inline]
    pub fn try_insert(&mut self, element: T) -> Result<usize, InsertError<T>> {
        let index = self.place_for(&element);
        self.vector.try_insert(index, element).map(|()| index)
    }

    /// Inserts an element unless an equal one is there, and returns its index.
    ///
    /// # Errors
    /// If one is there. The error holds the index of the first such, and `element`.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10, 20]);
    /// assert_eq!((s.insert_unique(15), s.insert_unique(20)), (Ok(1), Err((2, 20))));
    /// ```
    ///
    /// Takes O(n<sup>1/h</sup>) time, amortized.
    #[inline]
    #[track_caller]
    pub fn insert_unique(&mut self, element: T) -> Result<usize, (usize, T)> {
        inserted(self.try_insert_unique(element))
    }

    /// As [`insert_unique`](Self::insert_unique), whose result is the inner one, but reports a failure to grow.
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. The vector is unchanged, and the
    /// error holds `element`.
    ///
    /// Takes the time of [`insert_unique`](Self::insert_unique).
    #[inline]
    pub fn try_insert_unique(
        &mut self,
        element: T,
    ) -> Result<Result<usize, (usize, T)>, InsertError<T>> {
        let keys = self.by_key::<T>();
        match keys.end_for(&element, Ordering::is_lt).map_or_else(|| keys.find_first(&element), Err)
        {
            Ok((index, _)) => Ok(Err((index, element))),
            Err(index) => self.vector.try_insert(index, element).map(|()| Ok(index)),
        }
    }

    /// The indexes of the elements that equal `key`. With none, it is empty at the rank.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([10, 20, 20]);
    /// assert_eq!((s.equal_range(&20), s.equal_range(&15)), (1..3, 1..1));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn equal_range<Q: Ord + ?Sized>(&self, key: &Q) -> Range<usize>
    where
        T: Borrow<Q>,
    {
        self.by_key().between(Included(key), Included(key))
    }

    /// Keeps only the first of equal elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([2, 1, 2]);
    /// s.dedup();
    /// assert!(s.iter().eq(&[1, 2]));
    /// ```
    ///
    /// Takes O(n) time.
    pub fn dedup(&mut self) {
        self.vector.dedup_by(|later, earlier| T::cmp(later, earlier).is_eq());
    }

    /// Puts `element` in the place of the first equal one, and returns that. With none, inserts it.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10, 20, 20, 30]);
    /// assert_eq!((s.replace(20), s.replace(25), s.len()), (Some(20), None, 5));
    /// ```
    ///
    /// Takes O(log n) time if it replaces, and else that of `insert`.
    #[inline]
    #[track_caller]
    pub fn replace(&mut self, element: T) -> Option<T> {
        match self.by_key::<T>().find_first(&element) {
            Ok((index, _)) => Some(self.vector.replace(index, element)),
            Err(index) => {
                self.vector.insert(index, element);
                None
            }
        }
    }

    /// Does [`remove_index`](Self::remove_index) and then [`insert`](Self::insert), and returns both
    /// results.
    ///
    /// # Panics
    /// If `index` is not below the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10, 20, 20, 30]);
    /// assert_eq!(s.replace_index(0, 25), (10, 2));
    /// ```
    ///
    /// Takes O(1) time if the index stays the same, and else O(n<sup>1/h</sup>).
    #[inline]
    #[track_caller]
    pub fn replace_index(&mut self, index: usize, element: T) -> (T, usize) {
        if index >= self.len() {
            bounds::bad_removal("removal", index, self.len());
        }
        let follows =
            self.get_index(index.wrapping_sub(1)).is_none_or(|it| it.cmp(&element).is_le());
        if follows && self.get_index(index + 1).is_none_or(|it| it.cmp(&element).is_gt()) {
            return (self.vector.replace(index, element), index);
        }
        // All comparisons come first, so that one that panics changes nothing.
        let place = self.place_for(&element);
        let (old, place) = (self.vector.remove(index), place - usize::from(place > index));
        self.vector.insert(place, element);
        (old, place)
    }

    /// Takes out and yields the elements in a range of keys that `filter` accepts, as
    /// [`extract_if`](crate::TieredVec::extract_if) does.
    ///
    /// # Panics
    /// If the range's start is above its end.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10, 20, 20, 30]);
    /// assert!(s.extract_if(15.., |x| x % 20 == 0).eq([20, 20]));
    /// assert!(s.into_iter().eq([10, 30]));
    /// ```
    ///
    /// Takes the time of a search, O(1) for each element in the range, and one edit of k elements.
    #[inline]
    #[track_caller]
    pub fn extract_if<F, R>(
        &mut self,
        keys: R,
        mut filter: F,
    ) -> ExtractIf<'_, T, impl FnMut(&mut T) -> bool + use<T, A, S, F, R>, A, S>
    where
        R: RangeBounds<T>,
        F: FnMut(&T) -> bool,
    {
        self.vector.extract_if(self.indexes::<T>(keys), move |element| filter(element))
    }

    #[inline]
    pub(super) fn by_key<Q: Ord + ?Sized>(&self) -> ByKey<'_, T, T, S, impl Copy + Fn(&T) -> &Q>
    where
        T: Borrow<Q>,
    {
        ByKey::new(self.vector.view(..), T::borrow)
    }

    /// The index that `element` gets behind its equals.
    #[inline]
    fn place_for(&self, element: &T) -> usize {
        let keys = self.by_key::<T>();
        keys.end_for(element, Ordering::is_le).unwrap_or_else(|| keys.rank_after(element))
    }
}
