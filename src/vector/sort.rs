//! Sorting. One block is made contiguous and sorted as a slice.

use core::cmp::Ordering;

use allocator_api2::alloc::Allocator;

use super::{TieredVec, quicksort};
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    #[inline]
    fn sort_in_place<F: FnMut(&T, &T) -> Ordering>(
        &mut self,
        mut compare: F,
        sort_slice: impl FnOnce(&mut [T], F),
    ) {
        if self.sort_if_monotonic(&mut compare) {
            return;
        }
        match self.buffer.make_contiguous() {
            Some(elements) => sort_slice(elements, compare),
            None => quicksort::sort(self, &mut compare),
        }
    }

    /// Sorts elements that are in order, or strictly in reverse, without joining their runs.
    /// Returns whether it did. One run is left to the slice sorts, which check the same.
    #[inline]
    fn sort_if_monotonic(&mut self, compare: &mut impl FnMut(&T, &T) -> Ordering) -> bool {
        if self.slices(..).next().is_none_or(|run| run.len() == self.len()) {
            return false;
        }
        if compare(&self[1], &self[0]).is_ge() {
            return self.is_sorted_by(|a, b| compare(b, a).is_ge());
        }
        let descends = self.is_sorted_by(|a, b| compare(b, a).is_lt());
        if descends {
            self.reverse();
        }
        descends
    }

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
        let mut last = None;
        self.slices(..).all(|run| {
            let joins =
                core::mem::replace(&mut last, run.last()).is_none_or(|last| *last <= run[0]);
            joins && run.is_sorted()
        })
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
    pub fn is_sorted_by<'a, F: FnMut(&'a T, &'a T) -> bool>(&'a self, mut in_order: F) -> bool {
        let mut last = None;
        self.slices(..).all(|run| {
            let joins = core::mem::replace(&mut last, run.last())
                .is_none_or(|last| in_order(last, &run[0]));
            joins && run.is_sorted_by(&mut in_order)
        })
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
    /// and on a lazy storage also room for all the elements.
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
        if !self.sort_if_monotonic(&mut T::cmp) {
            self.with_one_slice(<[T]>::sort);
        }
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
    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        if !self.sort_if_monotonic(&mut compare) {
            self.with_one_slice(|elements| elements.sort_by(compare));
        }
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

    /// Lends the elements as one slice, through a `Vec` if they are spread over separate leaves.
    fn with_one_slice(&mut self, work: impl FnOnce(&mut [T])) {
        /// Moves the elements back, even if `work` panics.
        struct Loan<'a, T, A: Allocator, S: Storage>(
            &'a mut TieredVec<T, A, S>,
            alloc::vec::Vec<T>,
        );

        impl<T, A: Allocator, S: Storage> Drop for Loan<'_, T, A, S> {
            fn drop(&mut self) {
                // The vector has kept its capacity, so this does not allocate.
                self.0.extend(self.1.drain(..));
            }
        }

        if let Some(elements) = self.buffer.make_contiguous() {
            return work(elements);
        }
        let elements = self.buffer.take_all();
        work(&mut Loan(self, elements).1);
    }
}
