//! Room for entries.

use super::SortedMap;
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::Growth;
use crate::storage::Storage;

impl<K, V, A: Allocator, S: Storage> SortedMap<K, V, A, S> {
    /// As [`TieredVec::capacity`](crate::TieredVec::capacity).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert!(m.capacity() >= 3);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn capacity(&self) -> usize {
        self.entries.capacity()
    }

    /// As [`TieredVec::reserve`](crate::TieredVec::reserve).
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// m.reserve(10);
    /// assert!(m.capacity() >= 13);
    /// ```
    ///
    /// Takes O(n + `additional`) time.
    #[inline]
    #[track_caller]
    pub fn reserve(&mut self, additional: usize) {
        self.entries.reserve(additional);
    }

    /// As [`TieredVec::try_reserve`](crate::TieredVec::try_reserve).
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. The entries are unchanged.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert!(m.try_reserve(usize::MAX).is_err());
    /// ```
    ///
    /// Takes O(n + `additional`) time.
    #[inline]
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.entries.try_reserve(additional)
    }

    /// As [`TieredVec::shrink_to_fit`](crate::TieredVec::shrink_to_fit).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// m.shrink_to_fit();
    /// assert_eq!(m.capacity(), 3);
    /// ```
    ///
    /// Takes O(capacity) time.
    #[inline]
    pub fn shrink_to_fit(&mut self) {
        self.entries.shrink_to_fit();
    }

    /// As [`TieredVec::try_shrink_to_fit`](crate::TieredVec::try_shrink_to_fit).
    ///
    /// # Errors
    /// If the allocator refuses. The entries are unchanged.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.try_shrink_to_fit(), Ok(()));
    /// ```
    ///
    /// Takes O(capacity) time.
    #[inline]
    pub fn try_shrink_to_fit(&mut self) -> Result<(), TryReserveError> {
        self.entries.try_shrink_to_fit()
    }

    /// As [`TieredVec::reserve_exact`](crate::TieredVec::reserve_exact).
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c')]);
    /// m.reserve_exact(10);
    /// assert!(m.capacity() >= 12);
    /// ```
    ///
    /// Takes O(n + `additional`) time.
    #[inline]
    #[track_caller]
    pub fn reserve_exact(&mut self, additional: usize) {
        self.entries.reserve_exact(additional);
    }

    /// As [`TieredVec::try_reserve_exact`](crate::TieredVec::try_reserve_exact).
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. The entries are unchanged.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c')]);
    /// assert!(m.try_reserve_exact(usize::MAX).is_err());
    /// ```
    ///
    /// Takes O(n + `additional`) time.
    #[inline]
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.entries.try_reserve_exact(additional)
    }

    /// As [`TieredVec::growth`](crate::TieredVec::growth).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(SortedMap::<u8, u8>::new().growth(), Growth::default());
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn growth(&self) -> Growth {
        self.entries.growth()
    }

    /// As [`TieredVec::set_growth`](crate::TieredVec::set_growth).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// m.set_growth(Growth::default().shrinking(true));
    /// assert_ne!(m.growth(), Growth::default());
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn set_growth(&mut self, growth: Growth) {
        self.entries.set_growth(growth);
    }
}
