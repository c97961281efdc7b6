//! Sorting. One block is made contiguous and sorted as a slice.

use core::cmp::Ordering;

use allocator_api2::alloc::Allocator;

use super::TieredVec;
use crate::storage::Storage;
use crate::view::{Sortable, ViewMut};

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Sorts without allocating. Equal elements may change places.
    ///
    /// # Panics
    /// It may, if the order is not total. All elements stay in the vector.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![3, 1, 2];
    /// v.sort_unstable();
    /// assert_eq!(v, [1, 2, 3]);
    /// ```
    ///
    /// Takes O(n log n) time.
    pub fn sort_unstable(&mut self)
    where
        T: Ord,
    {
        self.sort_in_place(T::cmp, |elements, _| elements.sort_unstable());
    }

    /// As [`sort_unstable`](Self::sort_unstable), in the order of `compare`.
    ///
    /// # Panics
    /// It may, if the order is not total. All elements stay in the vector.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![3, 1, 2];
    /// v.sort_unstable_by(|a, b| b.cmp(a));
    /// assert_eq!(v, [3, 2, 1]);
    /// ```
    ///
    /// Takes O(n log n) time.
    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) {
        self.sort_in_place(compare, |elements, compare| elements.sort_unstable_by(compare));
    }

    /// As [`sort_unstable`](Self::sort_unstable), in the order of `key`.
    ///
    /// # Panics
    /// It may, if the order is not total. All elements stay in the vector.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![-3_i32, 1, 2];
    /// v.sort_unstable_by_key(|x| x.abs());
    /// assert_eq!(v, [1, 2, -3]);
    /// ```
    ///
    /// Takes O(n log n) time.
    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut key: F) {
        self.sort_unstable_by(|a, b| key(a).cmp(&key(b)));
    }

    /// Returns whether no element is greater than, or incomparable with, the next.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(tiered_vec![1, 2, 2].is_sorted());
    /// ```
    ///
    /// Takes O(n) time.
    pub fn is_sorted(&self) -> bool
    where
        T: PartialOrd,
    {
        self.view(..).is_sorted()
    }

    /// Returns whether `in_order` accepts each element and the next.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(tiered_vec![3, 2, 1].is_sorted_by(|a, b| a > b));
    /// ```
    ///
    /// Takes O(n) time.
    pub fn is_sorted_by<'a, F: FnMut(&'a T, &'a T) -> bool>(&'a self, in_order: F) -> bool {
        self.view(..).is_sorted_by(in_order)
    }

    /// Returns whether the elements' keys are sorted.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(tiered_vec!["b", "aa"].is_sorted_by_key(|x| x.len()));
    /// ```
    ///
    /// Takes O(n) time.
    pub fn is_sorted_by_key<'a, F: FnMut(&'a T) -> K, K: PartialOrd>(&'a self, key: F) -> bool {
        self.iter().is_sorted_by_key(key)
    }
}

#[cfg(feature = "alloc")]
impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Sorts, keeping equal elements in order. It takes scratch space from the global allocator,
    /// and with separate leaves also room for all the elements.
    ///
    /// # Panics
    /// It may, if the order is not total. All elements stay in the vector.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![3, 1, 2];
    /// v.sort();
    /// assert_eq!(v, [1, 2, 3]);
    /// ```
    ///
    /// Takes O(n log n) time.
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        self.sort_stably(T::cmp, |elements, _| elements.sort());
    }

    /// As [`sort`](Self::sort), in the order of `compare`.
    ///
    /// # Panics
    /// It may, if the order is not total. All elements stay in the vector.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![3, 1, 2];
    /// v.sort_by(|a, b| b.cmp(a));
    /// assert_eq!(v, [3, 2, 1]);
    /// ```
    ///
    /// Takes O(n log n) time.
    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) {
        self.sort_stably(compare, |elements, compare| elements.sort_by(compare));
    }

    /// As [`sort`](Self::sort), in the order of `key`.
    ///
    /// # Panics
    /// It may, if the order is not total. All elements stay in the vector.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![21, 12, 11];
    /// v.sort_by_key(|x| x / 10);
    /// assert_eq!(v, [12, 11, 21]);
    /// ```
    ///
    /// Takes O(n log n) time.
    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut key: F) {
        self.sort_by(|a, b| key(a).cmp(&key(b)));
    }

    /// As [`sort_by_key`](Self::sort_by_key), and computes each key once.
    ///
    /// # Panics
    /// It may, if the order is not total. All elements stay in the vector.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![9, 10];
    /// v.sort_by_cached_key(|x| x.to_string());
    /// assert_eq!(v, [10, 9]);
    /// ```
    ///
    /// Takes O(n log n) time.
    pub fn sort_by_cached_key<K: Ord, F: FnMut(&T) -> K>(&mut self, key: F) {
        self.with_one_slice(|elements| elements.sort_by_cached_key(key));
    }
}

impl<T, A: Allocator, S: Storage> Sortable<T, S> for TieredVec<T, A, S> {
    #[inline(always)]
    fn all(&mut self) -> ViewMut<'_, T, S> {
        self.view_mut(..)
    }

    #[inline(always)]
    fn one_slice(&mut self) -> Option<&mut [T]> {
        self.buffer.make_contiguous()
    }
}
