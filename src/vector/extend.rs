//! Appending many elements.

use core::iter;
use core::ops::RangeBounds;

use allocator_api2::alloc::Allocator;

use super::{Gap, TieredVec};
use crate::error::{infallible, inserted};
use crate::storage::Storage;
use crate::{InsertError, TryReserveError, bounds};

/// How many slots to open at a time for an iterator that does not know its length.
const UNKNOWN_LENGTH_STEP: usize = 256;

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// The fallible form of `extend`.
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses. The items appended so far stay, and
    /// the error holds the one that did not fit. Pass `&mut` an iterator to keep the rest.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// v.try_extend(2..4).unwrap();
    /// assert_eq!(v, [1, 2, 3]);
    /// ```
    ///
    /// Takes O(k) time, amortized.
    pub fn try_extend<I: IntoIterator<Item = T>>(
        &mut self,
        items: I,
    ) -> Result<(), InsertError<T>> {
        let len = self.len();
        // SAFETY: the range is empty and ends at the length.
        unsafe { Gap::over(self, len..len) }.insert_all(&mut items.into_iter(), UNKNOWN_LENGTH_STEP)
    }

    /// Appends clones of the `count` elements in `runs`.
    pub(crate) fn try_extend_from_runs<'r>(
        &mut self,
        runs: impl IntoIterator<Item = &'r [T]>,
        count: usize,
    ) -> Result<(), TryReserveError>
    where
        T: Clone + 'r,
    {
        let mut gap = Gap::at_back(self, count)?;
        runs.into_iter().for_each(|run| gap.fill_from_slice(run));
        Ok(())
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
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// v.try_extend_from_slice(&[2, 3]).unwrap();
    /// assert_eq!(v, [1, 2, 3]);
    /// ```
    ///
    /// Takes O(k) time, amortized.
    pub fn try_extend_from_slice(&mut self, other: &[T]) -> Result<(), TryReserveError>
    where
        T: Clone,
    {
        self.try_extend_from_runs([other], other.len())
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
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2];
    /// v.try_extend_from_within(..).unwrap();
    /// assert_eq!(v, [1, 2, 1, 2]);
    /// ```
    ///
    /// Takes O(k) time, amortized.
    #[track_caller]
    pub fn try_extend_from_within<R>(&mut self, src: R) -> Result<(), TryReserveError>
    where
        T: Clone,
        R: RangeBounds<usize>,
    {
        let mut src = bounds::range(src, self.len());
        let mut gap = Gap::at_back(self, src.len())?;
        // SAFETY: the range holds elements and lies before the gap, which is all that is written.
        while let Some(run) = unsafe { gap.slots().next_run(&mut src).map(|run| run.as_ref()) } {
            gap.fill_from_slice(run);
        }
        Ok(())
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
    pub fn resize(&mut self, new_len: usize, value: T)
    where
        T: Clone,
    {
        inserted(self.try_resize(new_len, value));
    }

    /// The fallible form of [`resize`](Self::resize).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses. The vector is unchanged. The error
    /// holds the value.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![1].try_resize(usize::MAX, 7).unwrap_err().into_inner(), 7);
    /// ```
    ///
    /// Takes O(k) time, amortized.
    pub fn try_resize(&mut self, new_len: usize, value: T) -> Result<(), InsertError<T>>
    where
        T: Clone,
    {
        self.truncate(new_len);
        let count = new_len - self.len();
        match Gap::at_back(self, count) {
            Ok(mut gap) => gap.fill(&mut iter::repeat_n(value, count)),
            Err(error) => return Err(InsertError::no_room(value, error)),
        };
        Ok(())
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
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// v.try_resize_with(2, || 7).unwrap();
    /// assert_eq!(v, [1, 7]);
    /// ```
    ///
    /// Takes O(k) time, amortized.
    pub fn try_resize_with<F>(&mut self, new_len: usize, make: F) -> Result<(), TryReserveError>
    where
        F: FnMut() -> T,
    {
        self.truncate(new_len);
        Gap::at_back(self, new_len - self.len())?.fill(&mut iter::repeat_with(make));
        Ok(())
    }
}
