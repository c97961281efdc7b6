//! Finding elements.

use core::cmp::Ordering;

use allocator_api2::alloc::Allocator;

use super::TieredVec;
use crate::storage::Storage;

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
