//! Adding, finding and removing by comparison.

use core::borrow::Borrow;
use core::cmp::Ordering;
use core::ops::Bound::{self, Excluded, Included, Unbounded};
use core::ops::{Range, RangeBounds};

use allocator_api2::alloc::Allocator;

use super::SortedVec;
use crate::error::InsertError;
use crate::iter::Iter;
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
        self.elements.insert(index, element);
        index
    }

    /// The form of [`insert`](Self::insert) that reports a full heap.
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. Nothing has changed, and the
    /// error holds `element`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10, 20]);
    /// assert_eq!(s.try_insert(15), Ok(1));
    /// ```
    ///
    /// Takes O(n<sup>1/h</sup>) time, amortized.
    #[inline]
    pub fn try_insert(&mut self, element: T) -> Result<usize, InsertError<T>> {
        let index = self.place_for(&element);
        self.elements.try_insert(index, element).map(|()| index)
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
        match self.end_for(&element, Ordering::is_lt).map_or_else(|| self.find(&element), Err) {
            Ok(index) => Err((index, element)),
            Err(index) => {
                self.elements.insert(index, element);
                Ok(index)
            }
        }
    }

    /// Whether any element equals `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([10, 20]);
    /// assert!(s.contains(&20) && !s.contains(&15));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn contains<Q: Ord + ?Sized>(&self, key: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.elements.binary_search_by(|element| element.borrow().cmp(key)).is_ok()
    }

    /// How many elements are less than `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([10, 20, 20]);
    /// assert_eq!((s.rank(&20), s.rank(&21)), (1, 3));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn rank<Q: Ord + ?Sized>(&self, key: &Q) -> usize
    where
        T: Borrow<Q>,
    {
        self.elements.partition_point(|element| element.borrow().cmp(key).is_lt())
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
        self.indexes(Included(key), Included(key))
    }

    /// The last element that is not above `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([10, 20]);
    /// assert_eq!((s.floor(&15), s.floor(&5)), (Some(&10), None));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn floor<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&T>
    where
        T: Borrow<Q>,
    {
        self.elements.get(self.rank_after(key).checked_sub(1)?)
    }

    /// The first element that is not below `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([10, 20]);
    /// assert_eq!((s.ceiling(&15), s.ceiling(&25)), (Some(&20), None));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn ceiling<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&T>
    where
        T: Borrow<Q>,
    {
        self.elements.get(self.rank(key))
    }

    /// The elements that lie in a range of keys, which may be empty.
    ///
    /// # Panics
    /// If the range's start is above its end.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([10, 20, 20, 30]);
    /// assert!(s.range(15..=20).eq(&[20, 20]));
    /// ```
    ///
    /// Takes O(log n) time, and O(1) for each element.
    #[inline]
    #[track_caller]
    pub fn range<Q: Ord + ?Sized, R: RangeBounds<Q>>(&self, keys: R) -> Iter<'_, T, S>
    where
        T: Borrow<Q>,
    {
        let (start, end) = (keys.start_bound(), keys.end_bound());
        if let (Included(start) | Excluded(start), Included(end) | Excluded(end)) = (start, end) {
            assert!(start.cmp(end).is_le(), "range start is greater than range end in SortedVec");
        }
        self.elements.range(self.indexes(start, end))
    }

    /// Drops the first element that equals `key`. Returns whether there was one.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10, 10]);
    /// assert!(s.remove(&10) && !s.remove(&20));
    /// assert_eq!(s.len(), 1);
    /// ```
    ///
    /// Takes O(n<sup>1/h</sup>) time.
    #[inline]
    pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.take(key).is_some()
    }

    /// Takes out the first element that equals `key`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([String::from("a")]);
    /// assert_eq!(s.take("a"), Some("a".into()));
    /// ```
    ///
    /// Takes O(n<sup>1/h</sup>) time.
    #[inline]
    pub fn take<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<T>
    where
        T: Borrow<Q>,
    {
        Some(self.elements.remove(self.find(key).ok()?))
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
        self.elements.dedup_by(|later, earlier| T::cmp(later, earlier).is_eq());
    }

    /// The index that `element` gets behind its equals.
    #[inline]
    fn place_for(&self, element: &T) -> usize {
        self.end_for(element, Ordering::is_le).unwrap_or_else(|| self.rank_after(element))
    }

    /// The length if the last element `precedes` this one, or 0 if the first is above it.
    #[inline(always)]
    fn end_for(&self, element: &T, precedes: impl FnOnce(Ordering) -> bool) -> Option<usize> {
        if self.last().is_none_or(|last| precedes(last.cmp(element))) {
            return Some(self.len());
        }
        self.first()?.cmp(element).is_gt().then_some(0)
    }

    /// How many elements are not above `key`.
    #[inline]
    fn rank_after<Q: Ord + ?Sized>(&self, key: &Q) -> usize
    where
        T: Borrow<Q>,
    {
        self.elements.partition_point(|element| element.borrow().cmp(key).is_le())
    }

    /// The index of the first element that equals `key`, or else of where one would go.
    #[inline]
    fn find<Q: Ord + ?Sized>(&self, key: &Q) -> Result<usize, usize>
    where
        T: Borrow<Q>,
    {
        let rank = self.rank(key);
        match self.elements.get(rank) {
            Some(element) if element.borrow().cmp(key).is_eq() => Ok(rank),
            _ => Err(rank),
        }
    }

    /// A valid range, whatever the comparisons say.
    #[inline]
    fn indexes<Q: Ord + ?Sized>(&self, start: Bound<&Q>, end: Bound<&Q>) -> Range<usize>
    where
        T: Borrow<Q>,
    {
        let start = match start {
            Included(key) => self.rank(key),
            Excluded(key) => self.rank_after(key),
            Unbounded => 0,
        };
        let end = match end {
            Included(key) => self.rank_after(key),
            Excluded(key) => self.rank(key),
            Unbounded => self.len(),
        };
        start..end.max(start)
    }
}
