//! Appending many elements.

use core::ops::RangeBounds;

use super::TieredVec;
use crate::allocation::Allocator;
use crate::error::{InsertError, TryReserveError, infallible};
use crate::geometry::End;
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// The fallible form of [`extend`](Extend::extend).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses. The items appended so far stay, and
    /// the error holds the one that did not fit. Pass `&mut` an iterator to keep the rest.
    ///
    /// Takes O(k) time, amortized.
    #[inline]
    pub fn try_extend<I: IntoIterator<Item = T>>(
        &mut self,
        items: I,
    ) -> Result<(), InsertError<T>> {
        self.elements.extend(items.into_iter())
    }

    /// Appends clones of `other`.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// v.extend_from_slice(&[2, 3]);
    /// assert_eq!(v, [1, 2, 3]);
    /// ```
    ///
    /// Takes O(k) time, amortized.
    #[track_caller]
    #[inline]
    pub fn extend_from_slice(&mut self, other: &[T])
    where
        T: Clone,
    {
        infallible(self.try_extend_from_slice(other));
    }

    /// The fallible form of [`extend_from_slice`](Self::extend_from_slice).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses. The vector is unchanged.
    ///
    /// Takes O(k) time, amortized.
    #[inline]
    pub fn try_extend_from_slice(&mut self, other: &[T]) -> Result<(), TryReserveError>
    where
        T: Clone,
    {
        self.elements.extend_from_slice(other)
    }

    /// Appends clones of the elements in `src`.
    ///
    /// # Panics
    /// If the range starts after it ends or ends after the length, or the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.extend_from_within(..2);
    /// assert_eq!(v, [1, 2, 3, 1, 2]);
    /// ```
    ///
    /// Takes O(k) time, amortized.
    #[track_caller]
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R)
    where
        T: Clone,
    {
        infallible(self.try_extend_from_within(src));
    }

    /// The fallible form of [`extend_from_within`](Self::extend_from_within).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses. The vector is unchanged.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// Takes O(k) time, amortized.
    #[track_caller]
    pub fn try_extend_from_within<R>(&mut self, src: R) -> Result<(), TryReserveError>
    where
        T: Clone,
        R: RangeBounds<usize>,
    {
        self.elements.extend_from_within(src)
    }

    /// Truncates to `new_len`, or appends clones of `value` up to it.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// v.resize(3, 0);
    /// assert_eq!(v, [1, 0, 0]);
    /// ```
    ///
    /// Takes O(k) time, amortized.
    #[track_caller]
    #[inline]
    pub fn resize(&mut self, new_len: usize, value: T)
    where
        T: Clone,
    {
        if infallible(self.resize_but_for_one(new_len, &value)) {
            infallible(self.elements.room()).push(End::Back, value);
        }
    }

    /// The fallible form of [`resize`](Self::resize).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses. The vector is unchanged. The error
    /// holds the value.
    ///
    /// Takes O(k) time, amortized.
    pub fn try_resize(&mut self, new_len: usize, value: T) -> Result<(), InsertError<T>>
    where
        T: Clone,
    {
        match self.resize_but_for_one(new_len, &value) {
            Ok(true) => self.try_push(value),
            Ok(false) => Ok(()),
            Err(error) => Err(InsertError::no_room(value, error)),
        }
    }

    /// Returns whether the last element is still to be pushed, for which there is then room.
    #[inline]
    fn resize_but_for_one(&mut self, new_len: usize, value: &T) -> Result<bool, TryReserveError>
    where
        T: Clone,
    {
        self.truncate(new_len);
        let Some(clones) = (new_len - self.len()).checked_sub(1) else { return Ok(false) };
        self.elements.make_room(clones + 1)?;
        self.elements.extend_with(clones, || value.clone()).map(|()| true)
    }

    /// Truncates to `new_len`, or appends the results of `make` up to it.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// v.resize_with(3, Default::default);
    /// assert_eq!(v, [1, 0, 0]);
    /// ```
    ///
    /// Takes O(k) time, amortized.
    #[track_caller]
    pub fn resize_with<F: FnMut() -> T>(&mut self, new_len: usize, make: F) {
        infallible(self.try_resize_with(new_len, make));
    }

    /// The fallible form of [`resize_with`](Self::resize_with).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses. The vector is unchanged.
    ///
    /// Takes O(k) time, amortized.
    #[inline]
    pub fn try_resize_with<F>(&mut self, new_len: usize, make: F) -> Result<(), TryReserveError>
    where
        F: FnMut() -> T,
    {
        self.truncate(new_len);
        self.elements.extend_with(new_len - self.len(), make)
    }
}

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Prepares for one more element of a stream that is said to have `declared`, which may be false. A
    /// full vector tries to double its room, but not beyond that length.
    #[inline]
    pub(crate) fn grow_toward(&mut self, declared: usize) {
        if self.elements.spare() == 0 {
            self.elements.resizer().grow_toward(declared);
        }
    }
}
