//! Removing elements by a test.

use core::ops::RangeBounds;

use allocator_api2::alloc::Allocator;

use super::TieredVec;
use crate::iter::ExtractIf;
use crate::storage::Storage;
use crate::typed::Sieve;

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Keeps the elements that `keep` accepts, visiting each once, in order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3, 4];
    /// v.retain(|x| x % 2 == 0);
    /// assert_eq!(v, [2, 4]);
    /// ```
    ///
    /// Takes O(n) time.
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut keep: F) {
        self.retain_mut(|element| keep(element));
    }

    /// As [`retain`](Self::retain), and `keep` may change the elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.retain_mut(|x| std::mem::replace(x, 0) != 2);
    /// assert_eq!(v, [0, 0]);
    /// ```
    ///
    /// Takes O(n) time.
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, keep: F) {
        Sieve::new(&mut self.buffer, ..).retain(keep);
    }

    /// Removes each element that equals the one kept before it.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 1, 2, 1];
    /// v.dedup();
    /// assert_eq!(v, [1, 2, 1]);
    /// ```
    ///
    /// Takes O(n) time.
    pub fn dedup(&mut self)
    where
        T: PartialEq,
    {
        self.dedup_by(|a, b| a == b);
    }

    /// Removes each element whose key equals that of the one kept before it.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![10, 11, 20];
    /// v.dedup_by_key(|x| *x / 10);
    /// assert_eq!(v, [10, 20]);
    /// ```
    ///
    /// Takes O(n) time.
    pub fn dedup_by_key<F: FnMut(&mut T) -> K, K: PartialEq>(&mut self, mut key: F) {
        self.dedup_by(|a, b| key(a) == key(b));
    }

    /// Removes each element `a` for which `same_bucket(a, b)` holds, `b` being the last one kept.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 5, 6];
    /// v.dedup_by(|a, b| *a == *b + 1);
    /// assert_eq!(v, [1, 5]);
    /// ```
    ///
    /// Takes O(n) time.
    pub fn dedup_by<F: FnMut(&mut T, &mut T) -> bool>(&mut self, same_bucket: F) {
        Sieve::dedup(&mut self.buffer, same_bucket);
    }

    /// Removes and yields the elements in `range` that `filter` accepts. Those that the iterator
    /// has not reached when it is dropped stay.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3, 4];
    /// assert!(v.extract_if(.., |x| *x % 2 == 0).eq([2, 4]));
    /// assert_eq!(v, [1, 3]);
    /// ```
    ///
    /// Takes O(1) time for each element visited, and that of a [`drain`](Self::drain) to close the
    /// gap.
    #[track_caller]
    pub fn extract_if<F, R>(&mut self, range: R, filter: F) -> ExtractIf<'_, T, F, A, S>
    where
        F: FnMut(&mut T) -> bool,
        R: RangeBounds<usize>,
    {
        ExtractIf::new(Sieve::new(&mut self.buffer, range), filter)
    }
}
