//! Reading and removing, with no comparison of elements.

use core::ops::RangeBounds;

use super::{Drain, Iter, Range, SortedSet, element, into_element};
use crate::allocation::Allocator;
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> SortedSet<T, A, S> {
    /// The number of elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(SortedSet::from([1, 2, 1]).len(), 2);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn len(&self) -> usize {
        self.map.len()
    }

    /// Whether there is no element.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(!SortedSet::from([1]).is_empty());
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.map.is_empty()
    }

    /// The element with `index` others before it.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::from([10, 20, 30]);
    /// assert_eq!((s.get_index(1), s.get_index(3)), (Some(&20), None));
    /// ```
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub fn get_index(&self, index: usize) -> Option<&T> {
        self.map.entries.get(index).map(element)
    }

    /// How many elements `predicate` accepts, given that those come first.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::from([10, 20, 30]);
    /// assert_eq!(s.partition_point(|x| x * x < 500), 2);
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut predicate: P) -> usize {
        self.map.partition_point(|element, ()| predicate(element))
    }

    /// The least element.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::from([10, 20, 30]);
    /// assert_eq!(s.first(), Some(&10));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn first(&self) -> Option<&T> {
        self.map.entries.first().map(element)
    }

    /// The greatest element.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::from([10, 20, 30]);
    /// assert_eq!(s.last(), Some(&30));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn last(&self) -> Option<&T> {
        self.map.entries.last().map(element)
    }

    /// Takes out the least element.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert_eq!(s.pop_first(), Some(10));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn pop_first(&mut self) -> Option<T> {
        self.map.pop_first().map(into_element)
    }

    /// Takes out the greatest element.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert_eq!(s.pop_last(), Some(30));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn pop_last(&mut self) -> Option<T> {
        self.map.pop_last().map(into_element)
    }

    /// Takes out the element at `index`.
    ///
    /// # Panics
    /// If `index` is not below the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert_eq!(s.remove_index(1), 20);
    /// ```
    ///
    /// Takes the time of an edit.
    #[inline]
    #[track_caller]
    pub fn remove_index(&mut self, index: usize) -> T {
        into_element(self.map.remove_index(index))
    }

    /// The form of [`remove_index`](Self::remove_index) that never panics.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert_eq!(s.try_remove_index(3), None);
    /// ```
    ///
    /// Takes the time of an edit.
    #[inline]
    pub fn try_remove_index(&mut self, index: usize) -> Option<T> {
        self.map.try_remove_index(index).map(into_element)
    }

    /// The elements at these indexes.
    ///
    /// # Panics
    /// If the range is out of bounds, or ends before it starts.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedSet::from([10, 20, 30]);
    /// assert!(s.range_index(1..).eq(&[20, 30]));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each element.
    #[inline]
    #[track_caller]
    pub fn range_index<R: RangeBounds<usize>>(&self, indexes: R) -> Range<'_, T, S> {
        Range(self.map.entries.range(indexes))
    }

    /// Takes out the elements at these indexes, as [`drain`](crate::TieredVec::drain) does.
    ///
    /// # Panics
    /// If the range is out of bounds, or ends before it starts.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert!(s.drain_index(..2).eq([10, 20]));
    /// ```
    ///
    /// Takes the time of an edit of k elements.
    #[inline]
    #[track_caller]
    pub fn drain_index<R: RangeBounds<usize>>(&mut self, indexes: R) -> Drain<'_, T, A, S> {
        Drain(self.map.entries.drain(indexes))
    }

    /// The elements in order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(SortedSet::from([2, 1]).iter().eq(&[1, 2]));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each element.
    #[inline]
    pub fn iter(&self) -> Iter<'_, T, S> {
        Iter(self.map.entries.iter())
    }

    /// Drops every element that `keep` rejects. It is shown them in order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// s.retain(|&x| x != 20);
    /// assert!(s.into_iter().eq([10, 30]));
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut keep: F) {
        self.map.retain(|element, ()| keep(element));
    }

    /// Drops all elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// s.clear();
    /// assert!(s.is_empty());
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn clear(&mut self) {
        self.map.clear();
    }
}
