//! Inserting and removing many elements, by range or by a test.

use core::ops::RangeBounds;

use super::TieredVec;
use crate::allocation::Allocator;
use crate::error::{InsertError, TryReserveError, infallible, inserted};
use crate::iter::{Drain, ExtractIf, Splice};
use crate::storage::Storage;
use crate::typed::{BlockPolicy, Sieve};

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Drops the elements from index `len` on, in order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.truncate(1);
    /// assert_eq!(v, [1]);
    /// ```
    ///
    /// Takes O(k) time.
    #[inline]
    pub fn truncate(&mut self, len: usize) {
        self.elements.truncate(len);
    }

    /// Drops all elements, in order.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.clear();
    /// assert!(v.is_empty());
    /// ```
    ///
    /// Takes O(n) time.
    pub fn clear(&mut self) {
        self.truncate(0);
    }

    /// Removes the elements in `range` and yields them. Dropping the iterator drops the rest.
    ///
    /// If the iterator is leaked, the vector keeps only the elements before the range.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3, 4];
    /// assert!(v.drain(1..3).eq([2, 3]));
    /// assert_eq!(v, [1, 4]);
    /// ```
    ///
    /// Takes O(k n<sup>1/h</sup>) time.
    #[inline]
    #[track_caller]
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T, A, S> {
        Drain::new(self.elements.drain(range))
    }

    /// Yields the elements in `range` and, when dropped, puts those of `replace_with` in their place.
    ///
    /// With an exact size hint, a gap slides once if there is room, and in one block twice if the
    /// vector has to grow. Otherwise the gap doubles until the items end.
    ///
    /// # Panics
    /// If the range starts after it ends or ends after the length, or the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// assert!(v.splice(1..2, [7, 8]).eq([2]));
    /// assert_eq!(v, [1, 7, 8, 3]);
    /// ```
    ///
    /// Takes O(k n<sup>1/h</sup>) time, amortized.
    #[inline]
    #[track_caller]
    pub fn splice<R, I>(&mut self, range: R, replace_with: I) -> Splice<'_, I::IntoIter, A, S>
    where
        R: RangeBounds<usize>,
        I: IntoIterator<Item = T>,
    {
        Splice::new(self.elements.drain(range), replace_with.into_iter())
    }

    /// Inserts clones of `elements` so that the first has the index `index`.
    ///
    /// # Panics
    /// If `index` is greater than the length, or the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 4];
    /// v.insert_slice(1, &[2, 3]);
    /// assert_eq!(v, [1, 2, 3, 4]);
    /// ```
    ///
    /// Takes O(k n<sup>1/h</sup>) time, amortized.
    #[inline]
    #[track_caller]
    pub fn insert_slice(&mut self, index: usize, elements: &[T])
    where
        T: Clone,
    {
        inserted(self.try_insert_slice(index, elements));
    }

    /// The fallible form of [`insert_slice`](Self::insert_slice).
    ///
    /// # Errors
    /// If `index` is greater than the length, the capacity would overflow, or the allocator
    /// refuses. The vector is unchanged.
    ///
    /// Takes O(k n<sup>1/h</sup>) time, amortized.
    pub fn try_insert_slice(&mut self, index: usize, elements: &[T]) -> Result<(), InsertError<()>>
    where
        T: Clone,
    {
        self.elements.insert_slice(index, elements).map_err(|kind| InsertError::new((), kind))
    }

    /// Moves all elements of `other` to the end of `self`.
    ///
    /// With separate leaves and a zero-sized allocator, a short `self` swaps its memory for that of a
    /// long `other`, and only its own elements move. Each vector keeps its reservation. So they do not
    /// swap if `other` has reserved more than `self`, nor if it is under a quarter full, has other
    /// widths from `reshape`, or fits the room that `self` has.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let (mut v, mut other) = (tiered_vec![1], tiered_vec![2, 3]);
    /// v.append(&mut other);
    /// assert_eq!(v, [1, 2, 3]);
    /// assert!(other.is_empty());
    /// ```
    ///
    /// Takes O(k) time, amortized. [`Elastic`](crate::storage::Elastic) can hand leaves over instead.
    #[track_caller]
    pub fn append(&mut self, other: &mut Self) {
        infallible(self.try_append(other));
    }

    /// The fallible form of [`append`](Self::append).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses. Both vectors are unchanged.
    ///
    /// Takes O(k) time, amortized.
    pub fn try_append(&mut self, other: &mut Self) -> Result<(), TryReserveError> {
        self.elements.append(&mut other.elements, BlockPolicy::Stays)
    }

    /// Moves the elements from `at` on into a new vector, which grows as this one does.
    ///
    /// A vector in one block keeps its capacity, as a `Vec` does. With separate leaves, or if the
    /// vector is set to shrink, the longer part takes the memory with it, and only the shorter one
    /// moves. `self` still keeps room for its reservation.
    ///
    /// # Panics
    /// If `at` is greater than the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// assert_eq!(v.split_off(1), [2, 3]);
    /// assert_eq!(v, [1]);
    /// ```
    ///
    /// Takes O(k) time. [`Elastic`](crate::storage::Elastic) hands leaves over instead.
    #[must_use = "`truncate` drops the other half"]
    #[track_caller]
    pub fn split_off(&mut self, at: usize) -> Self
    where
        A: Clone,
    {
        Self { elements: infallible(self.elements.split_off(at, BlockPolicy::Stays)) }
    }

    /// The fallible form of [`split_off`](Self::split_off).
    ///
    /// # Errors
    /// If the allocator refuses. The vector is unchanged.
    ///
    /// # Panics
    /// If `at` is greater than the length.
    ///
    /// Takes O(k) time.
    #[track_caller]
    pub fn try_split_off(&mut self, at: usize) -> Result<Self, TryReserveError>
    where
        A: Clone,
    {
        Ok(Self { elements: self.elements.split_off(at, BlockPolicy::Stays)? })
    }
}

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
    /// Takes O(n) time.
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, keep: F) {
        Sieve::retain(&mut self.elements, keep);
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

    /// As [`dedup`](Self::dedup), but compares the keys that `key` gives the elements.
    ///
    /// Takes O(n) time.
    pub fn dedup_by_key<F: FnMut(&mut T) -> K, K: PartialEq>(&mut self, mut key: F) {
        self.dedup_by(|a, b| key(a) == key(b));
    }

    /// As [`dedup`](Self::dedup), but removes each element `a` for which `same_bucket(a, b)` holds,
    /// `b` being the last one kept.
    ///
    /// Takes O(n) time.
    pub fn dedup_by<F: FnMut(&mut T, &mut T) -> bool>(&mut self, same_bucket: F) {
        Sieve::dedup(&mut self.elements, same_bucket);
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
        ExtractIf::new(Sieve::new(&mut self.elements, range), filter)
    }
}
