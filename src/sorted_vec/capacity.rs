//! Room for elements.

use super::SortedVec;
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::Growth;
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> SortedVec<T, A, S> {
    /// As [`TieredVec::capacity`](crate::TieredVec::capacity).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let s = SortedVec::from([2, 1]);
    /// assert!(s.capacity() >= 2);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn capacity(&self) -> usize {
        self.vector.capacity()
    }

    /// As [`TieredVec::reserve`](crate::TieredVec::reserve).
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([2, 1]);
    /// s.reserve(10);
    /// assert!(s.capacity() >= 12);
    /// ```
    ///
    /// Takes O(n + `additional`) time.
    #[inline]
    #[track_caller]
    pub fn reserve(&mut self, additional: usize) {
        self.vector.reserve(additional);
    }

    /// As [`TieredVec::try_reserve`](crate::TieredVec::try_reserve).
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. The elements are unchanged.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([2, 1]);
    /// assert!(s.try_reserve(usize::MAX).is_err());
    /// ```
    ///
    /// Takes O(n + `additional`) time.
    #[inline]
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.vector.try_reserve(additional)
    }

    /// As [`TieredVec::reserve_exact`](crate::TieredVec::reserve_exact).
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([2, 1]);
    /// s.reserve_exact(10);
    /// assert!(s.capacity() >= 12);
    /// ```
    ///
    /// Takes O(n + `additional`) time.
    #[inline]
    #[track_caller]
    pub fn reserve_exact(&mut self, additional: usize) {
        self.vector.reserve_exact(additional);
    }

    /// As [`TieredVec::try_reserve_exact`](crate::TieredVec::try_reserve_exact).
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. The elements are unchanged.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([2, 1]);
    /// assert!(s.try_reserve_exact(usize::MAX).is_err());
    /// ```
    ///
    /// Takes O(n + `additional`) time.
    #[inline]
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.vector.try_reserve_exact(additional)
    }

    /// As [`TieredVec::shrink_to_fit`](crate::TieredVec::shrink_to_fit).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([2, 1]);
    /// s.pop_last();
    /// s.shrink_to_fit();
    /// assert_eq!(s.capacity(), 1);
    /// ```
    ///
    /// Takes O(capacity) time.
    #[inline]
    pub fn shrink_to_fit(&mut self) {
        self.vector.shrink_to_fit();
    }

    /// As [`TieredVec::try_shrink_to_fit`](crate::TieredVec::try_shrink_to_fit).
    ///
    /// # Errors
    /// If the allocator refuses. The elements are unchanged.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([2, 1]);
    /// assert!(s.try_shrink_to_fit().is_ok());
    /// ```
    ///
    /// Takes O(capacity) time.
    #[inline]
    pub fn try_shrink_to_fit(&mut self) -> Result<(), TryReserveError> {
        self.vector.try_shrink_to_fit()
    }

    /// As [`TieredVec::growth`](crate::TieredVec::growth).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(SortedVec::<u8>::new().growth(), Growth::default());
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn growth(&self) -> Growth {
        self.vector.growth()
    }

    /// As [`TieredVec::set_growth`](crate::TieredVec::set_growth).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedVec::from([10, 20, 20, 30]);
    /// s.set_growth(Growth::default().shrinking(true));
    /// assert_ne!(s.growth(), Growth::default());
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn set_growth(&mut self, growth: Growth) {
        self.vector.set_growth(growth);
    }
}
