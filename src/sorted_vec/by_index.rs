//! Reading and removing, with no comparison.

use core::ops::{Index, RangeBounds};

use super::SortedVec;
use crate::allocation::Allocator;
use crate::error::{TryReserveError, infallible};
use crate::iter::{Drain, Iter};
use crate::sorted::split_off;
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> SortedVec<T, A, S> {
    /// The number of elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([2, 2]);
    /// assert_eq!(s.len(), 2);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn len(&self) -> usize {
        self.vector.len()
    }

    /// Whether there is no element.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(SortedVec::<u8>::new().is_empty());
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.vector.is_empty()
    }

    /// The element with `index` others before it. `s[index]` panics where this returns `None`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([30, 10, 20]);
    /// assert_eq!((s.get_index(1), s.get_index(3)), (Some(&20), None));
    /// ```
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub fn get_index(&self, index: usize) -> Option<&T> {
        self.vector.get(index)
    }

    /// The least element.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([2, 1]);
    /// assert_eq!(s.first(), Some(&1));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn first(&self) -> Option<&T> {
        self.vector.first()
    }

    /// The greatest element.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([2, 1]);
    /// assert_eq!(s.last(), Some(&2));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn last(&self) -> Option<&T> {
        self.vector.last()
    }

    /// The elements in order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([2, 1]);
    /// assert!(s.iter().eq(&[1, 2]));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each element.
    #[inline]
    pub fn iter(&self) -> Iter<'_, T, S> {
        self.vector.iter()
    }

    /// The elements at these indexes.
    ///
    /// # Panics
    /// If the range is out of bounds, or ends before it starts.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([30, 10, 20]);
    /// assert!(s.range_index(1..).eq(&[20, 30]));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each element.
    #[inline]
    #[track_caller]
    pub fn range_index<R: RangeBounds<usize>>(&self, indexes: R) -> Iter<'_, T, S> {
        self.vector.range(indexes)
    }

    /// Takes out the element at `index`.
    ///
    /// # Panics
    /// If `index` is not below the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([30, 10, 20]);
    /// assert_eq!(s.remove_index(1), 20);
    /// ```
    ///
    /// Takes O(n<sup>1/h</sup>) time.
    #[inline]
    #[track_caller]
    pub fn remove_index(&mut self, index: usize) -> T {
        self.vector.remove(index)
    }

    /// The form of [`remove_index`](Self::remove_index) that never panics.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10]);
    /// assert_eq!((s.try_remove_index(1), s.try_remove_index(0)), (None, Some(10)));
    /// ```
    ///
    /// Takes O(n<sup>1/h</sup>) time.
    #[inline]
    pub fn try_remove_index(&mut self, index: usize) -> Option<T> {
        self.vector.try_remove(index)
    }

    /// Takes out the elements at these indexes, as [`drain`](crate::TieredVec::drain) does.
    ///
    /// # Panics
    /// If the range is out of bounds, or ends before it starts.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([2, 1, 2, 3]);
    /// assert!(s.drain_index(s.equal_range(&2)).eq([2, 2]));
    /// assert!(s.iter().eq(&[1, 3]));
    /// ```
    ///
    /// Takes O(k n<sup>1/h</sup>) time.
    #[inline]
    #[track_caller]
    pub fn drain_index<R: RangeBounds<usize>>(&mut self, indexes: R) -> Drain<'_, T, A, S> {
        self.vector.drain(indexes)
    }

    /// Takes out the least element.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([2, 1]);
    /// assert_eq!(s.pop_first(), Some(1));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn pop_first(&mut self) -> Option<T> {
        self.vector.pop_front()
    }

    /// Takes out the least element, if `predicate` accepts it.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([2, 1]);
    /// assert_eq!(s.pop_first_if(|&due| due <= 1), Some(1));
    /// assert_eq!(s.pop_first_if(|&due| due <= 1), None);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn pop_first_if(&mut self, predicate: impl FnOnce(&T) -> bool) -> Option<T> {
        self.vector.pop_front_if(|first| predicate(first))
    }

    /// Takes out the greatest element.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([2, 1]);
    /// assert_eq!(s.pop_last(), Some(2));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn pop_last(&mut self) -> Option<T> {
        self.vector.pop()
    }

    /// How many elements `predicate` accepts, given that those come first.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([10, 20, 20, 30]);
    /// assert_eq!(s.partition_point(|x| x / 10 < 3), 3);
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, predicate: P) -> usize {
        self.vector.partition_point(predicate)
    }

    /// Drops every element that `keep` rejects.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([3, 2, 1]);
    /// s.retain(|&x| x != 2);
    /// assert!(s.iter().eq(&[1, 3]));
    /// ```
    ///
    /// Takes O(n) time.
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, keep: F) {
        self.vector.retain(keep);
    }

    /// Drops all elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([2, 1]);
    /// s.clear();
    /// assert!(s.is_empty());
    /// ```
    ///
    /// Takes O(n) time.
    pub fn clear(&mut self) {
        self.vector.clear();
    }

    /// Drops all but the `len` least elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10, 20, 20, 30]);
    /// s.truncate(1);
    /// assert_eq!(s.last(), Some(&10));
    /// ```
    ///
    /// Takes O(k) time.
    #[inline]
    pub fn truncate(&mut self, len: usize) {
        self.vector.truncate(len);
    }

    /// Splits off the elements from `index` on. The longer part takes the memory with it, but
    /// `self` keeps room for its reservation.
    ///
    /// # Panics
    /// If `index` exceeds the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10, 20, 20, 30]);
    /// assert!(s.split_off_index(2).into_iter().eq([20, 30]));
    /// ```
    ///
    /// Takes time in proportion to the shorter part, amortized. A reservation counts toward the first
    /// part.
    #[must_use = "`truncate` drops the other half"]
    #[track_caller]
    pub fn split_off_index(&mut self, index: usize) -> Self
    where
        A: Clone,
    {
        infallible(self.try_split_off_index(index))
    }

    /// As [`split_off_index`](Self::split_off_index), but reports a failure to allocate.
    ///
    /// # Errors
    /// If the allocator refuses. The vector is unchanged.
    ///
    /// # Panics
    /// If `index` is above the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10, 20, 30]);
    /// assert!(s.try_split_off_index(2)?.into_iter().eq([30]));
    /// # Ok::<(), TryReserveError>(())
    /// ```
    ///
    /// Takes the time of [`split_off_index`](Self::split_off_index).
    #[track_caller]
    pub fn try_split_off_index(&mut self, index: usize) -> Result<Self, TryReserveError>
    where
        A: Clone,
    {
        Ok(Self { vector: split_off(&mut self.vector, index)? })
    }
}

impl<T, A: Allocator, S: Storage> Index<usize> for SortedVec<T, A, S> {
    type Output = T;

    #[inline(always)]
    #[track_caller]
    fn index(&self, index: usize) -> &T {
        &self.vector[index]
    }
}
