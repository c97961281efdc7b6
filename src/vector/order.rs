//! The order of the elements: searching, sorting, reversing and rotating.

use core::cmp::Ordering;

use super::TieredVec;
use crate::allocation::Allocator;
use crate::geometry::End;
use crate::storage::{OneBlock, Storage};
use crate::view::{Sortable, ViewMut};

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Returns whether an element equals `x`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(tiered_vec![1, 2].contains(&2));
    /// ```
    ///
    /// Takes O(n) time.
    pub fn contains(&self, x: &T) -> bool
    where
        T: PartialEq,
    {
        self.view(..).contains(x)
    }

    /// Returns whether the first elements equal `needle`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(tiered_vec![1, 2, 3].starts_with(&[1, 2]));
    /// ```
    ///
    /// Takes O(k) time.
    pub fn starts_with(&self, needle: &[T]) -> bool
    where
        T: PartialEq,
    {
        self.view(..).starts_with(needle)
    }

    /// Returns whether the last elements equal `needle`.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(tiered_vec![1, 2, 3].ends_with(&[2, 3]));
    /// ```
    ///
    /// Takes O(k) time.
    pub fn ends_with(&self, needle: &[T]) -> bool
    where
        T: PartialEq,
    {
        self.view(..).ends_with(needle)
    }

    /// Finds `x` in a sorted vector. If several elements match, any one may be found.
    ///
    /// # Errors
    /// If none matches, returns the index at which inserting `x` keeps the order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![10, 20, 30];
    /// assert_eq!((v.binary_search(&20), v.binary_search(&25)), (Ok(1), Err(2)));
    /// ```
    ///
    /// Takes O(log n) time.
    pub fn binary_search(&self, x: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by(|element| element.cmp(x))
    }

    /// As [`binary_search`](Self::binary_search); `compare` orders an element against the target.
    ///
    /// # Errors
    /// If none matches, returns the index at which the target belongs.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![30, 20, 10].binary_search_by(|x| 10.cmp(x)), Ok(2));
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn binary_search_by<'a, F>(&'a self, compare: F) -> Result<usize, usize>
    where
        F: FnMut(&'a T) -> Ordering,
    {
        self.view(..).binary_search_by(compare)
    }

    /// As [`binary_search`](Self::binary_search), in a vector sorted by `key`.
    ///
    /// # Errors
    /// If none matches, returns the index at which `target` belongs.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![(1, 'a'), (5, 'b')].binary_search_by_key(&5, |x| x.0), Ok(1));
    /// ```
    ///
    /// Takes O(log n) time.
    pub fn binary_search_by_key<'a, B, F>(&'a self, target: &B, key: F) -> Result<usize, usize>
    where
        F: FnMut(&'a T) -> B,
        B: Ord,
    {
        self.view(..).binary_search_by_key(target, key)
    }

    /// Returns the index of the first element that `predicate` rejects, given that all those that
    /// it accepts come first.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![1, 2, 2, 3].partition_point(|x| *x < 3), 3);
    /// ```
    ///
    /// Takes O(log n) time.
    #[inline]
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, predicate: P) -> usize {
        self.view(..).partition_point(predicate)
    }
}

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

    /// Puts at `index` the element that sorting would put there, with none greater before it and none less
    /// after it. Returns those before, that element, and those after. It does not allocate.
    ///
    /// # Panics
    /// If `index` is not below the length. It may also panic if the order is not total. All elements stay in
    /// the vector.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![4, 1, 5, 2, 3];
    /// assert_eq!(*v.select_nth_unstable(2).1, 3);
    /// ```
    ///
    /// Takes O(n) time on all but contrived input, and never more than O(n log n).
    #[inline]
    #[track_caller]
    pub fn select_nth_unstable(
        &mut self,
        index: usize,
    ) -> (ViewMut<'_, T, S>, &mut T, ViewMut<'_, T, S>)
    where
        T: Ord,
    {
        self.select_nth_unstable_by(index, T::cmp)
    }

    /// As [`select_nth_unstable`](Self::select_nth_unstable), in the order of `compare`.
    ///
    /// # Panics
    /// If `index` is not below the length. It may also panic if the order is not total. All elements stay in
    /// the vector.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![4, 1, 5, 2, 3];
    /// assert_eq!(*v.select_nth_unstable_by(1, |a, b| b.cmp(a)).1, 4);
    /// ```
    ///
    /// Takes O(n) time on all but contrived input, and never more than O(n log n).
    #[inline]
    #[track_caller]
    pub fn select_nth_unstable_by<F: FnMut(&T, &T) -> Ordering>(
        &mut self,
        index: usize,
        compare: F,
    ) -> (ViewMut<'_, T, S>, &mut T, ViewMut<'_, T, S>) {
        self.view_mut(..).into_selected(index, compare)
    }

    /// As [`select_nth_unstable`](Self::select_nth_unstable), in the order of `key`.
    ///
    /// # Panics
    /// If `index` is not below the length. It may also panic if the order is not total. All elements stay in
    /// the vector.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![4, 1, 5, 2, 3];
    /// assert_eq!(*v.select_nth_unstable_by_key(0, |x| x % 5).1, 5);
    /// ```
    ///
    /// Takes O(n) time on all but contrived input, and never more than O(n log n).
    #[inline]
    #[track_caller]
    pub fn select_nth_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(
        &mut self,
        index: usize,
        mut key: F,
    ) -> (ViewMut<'_, T, S>, &mut T, ViewMut<'_, T, S>) {
        self.select_nth_unstable_by(index, |a, b| key(a).cmp(&key(b)))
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
        self.view(..).is_sorted_by_key(key)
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
        self.elements.make_contiguous()
    }
}

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Reverses the order of the elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.reverse();
    /// assert_eq!(v, [3, 2, 1]);
    /// ```
    ///
    /// Takes O(n) time.
    pub fn reverse(&mut self) {
        self.view_mut(..).reverse();
    }

    /// Moves the first `n` elements to the back. It never calls the allocator.
    ///
    /// # Panics
    /// If `n` is greater than the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.rotate_left(1);
    /// assert_eq!(v, [2, 3, 1]);
    /// ```
    ///
    /// Takes O(min(`n`, len - `n`)) time.
    #[track_caller]
    pub fn rotate_left(&mut self, n: usize) {
        self.elements.rotate(End::Front, n);
    }

    /// Moves the last `n` elements to the front. It never calls the allocator.
    ///
    /// # Panics
    /// If `n` is greater than the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.rotate_right(1);
    /// assert_eq!(v, [3, 1, 2]);
    /// ```
    ///
    /// Takes O(min(`n`, len - `n`)) time.
    #[track_caller]
    pub fn rotate_right(&mut self, n: usize) {
        self.elements.rotate(End::Back, n);
    }
}

impl<T, A: Allocator, S: OneBlock> TieredVec<T, A, S> {
    /// Moves the elements into one slice, in place, and returns it.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![2, 3];
    /// v.push_front(1);
    /// assert_eq!(v.make_contiguous(), [1, 2, 3]);
    /// ```
    ///
    /// Takes O(n) time, or O(1) if no edit has split them since the last call.
    pub fn make_contiguous(&mut self) -> &mut [T] {
        self.elements.make_contiguous().expect("this storage keeps one block")
    }
}
