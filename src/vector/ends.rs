//! Pushing and popping at both ends.

use allocator_api2::alloc::Allocator;

use super::TieredVec;
use crate::InsertError;
use crate::error::inserted;
use crate::raw::{End, Fit};
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    #[inline(always)]
    pub(super) fn try_push_at(&mut self, end: End, value: T) -> Result<&mut T, InsertError<T>> {
        if let Err(error) = self.raw.make_room(1, Fit::Amortized) {
            return Err(InsertError::no_room(value, error));
        }
        // SAFETY: there is room, and the new slot is filled at once.
        unsafe {
            let index = self.raw.slots.open_end(end, 1);
            let mut slot = self.slots().slot(index);
            slot.write(value);
            Ok(slot.as_mut())
        }
    }

    /// Pops, but keeps all memory.
    #[inline(always)]
    pub(super) fn take_at(&mut self, end: End) -> Option<T> {
        let last = self.len().checked_sub(1)?;
        // SAFETY: the slot holds an element, and is removed as soon as that has been read.
        unsafe {
            let value = self.slots().slot(end.pick(0, last)).read();
            self.raw.slots.close_end(end, 1);
            Some(value)
        }
    }

    #[inline(always)]
    fn pop_at(&mut self, end: End) -> Option<T> {
        let value = self.take_at(end)?;
        self.raw.trim();
        Some(value)
    }

    /// Appends an element.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// v.push(2);
    /// assert_eq!(v, [1, 2]);
    /// ```
    ///
    /// Takes O(1) time, amortized.
    #[inline]
    #[track_caller]
    pub fn push(&mut self, value: T) {
        inserted(self.try_push(value));
    }

    /// `VecDeque`'s name for [`push`](Self::push).
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// v.push_back(2);
    /// assert_eq!(v, [1, 2]);
    /// ```
    ///
    /// Takes O(1) time, amortized.
    #[inline]
    #[track_caller]
    pub fn push_back(&mut self, value: T) {
        self.push(value);
    }

    /// Prepends an element.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// v.push_front(0);
    /// assert_eq!(v, [0, 1]);
    /// ```
    ///
    /// Takes O(1) time, amortized.
    #[inline]
    #[track_caller]
    pub fn push_front(&mut self, value: T) {
        inserted(self.try_push_front(value));
    }

    /// Appends an element and returns it.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// *v.push_mut(2) += 1;
    /// assert_eq!(v, [1, 3]);
    /// ```
    ///
    /// Takes O(1) time, amortized.
    #[inline]
    #[track_caller]
    #[must_use = "`push` does the same without returning a reference"]
    pub fn push_mut(&mut self, value: T) -> &mut T {
        inserted(self.try_push_at(End::Back, value))
    }

    /// `VecDeque`'s name for [`push_mut`](Self::push_mut).
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// *v.push_back_mut(2) += 1;
    /// assert_eq!(v, [1, 3]);
    /// ```
    ///
    /// Takes O(1) time, amortized.
    #[inline]
    #[track_caller]
    #[must_use = "`push_back` does the same without returning a reference"]
    pub fn push_back_mut(&mut self, value: T) -> &mut T {
        self.push_mut(value)
    }

    /// Prepends an element and returns it.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// *v.push_front_mut(2) += 1;
    /// assert_eq!(v, [3, 1]);
    /// ```
    ///
    /// Takes O(1) time, amortized.
    #[inline]
    #[track_caller]
    #[must_use = "`push_front` does the same without returning a reference"]
    pub fn push_front_mut(&mut self, value: T) -> &mut T {
        inserted(self.try_push_at(End::Front, value))
    }

    /// The fallible form of [`push`](Self::push) and [`push_back`](Self::push_back).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses. The vector is unchanged. The error
    /// holds the value.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// v.try_push(2).unwrap();
    /// assert_eq!(v, [1, 2]);
    /// ```
    ///
    /// Takes O(1) time, amortized.
    #[inline]
    pub fn try_push(&mut self, value: T) -> Result<(), InsertError<T>> {
        self.try_push_at(End::Back, value).map(drop)
    }

    /// The fallible form of [`push_front`](Self::push_front).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses. The vector is unchanged. The error
    /// holds the value.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// v.try_push_front(0).unwrap();
    /// assert_eq!(v, [0, 1]);
    /// ```
    ///
    /// Takes O(1) time, amortized.
    #[inline]
    pub fn try_push_front(&mut self, value: T) -> Result<(), InsertError<T>> {
        self.try_push_at(End::Front, value).map(drop)
    }

    /// Appends an element, and never calls the allocator.
    ///
    /// # Errors
    /// If the vector is full, returns the value.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = TieredVec::with_capacity(1);
    /// assert_eq!(v.push_within_capacity(1), Ok(()));
    /// assert_eq!(v.push_within_capacity(2), Err(2));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn push_within_capacity(&mut self, value: T) -> Result<(), T> {
        if self.raw.spare() == 0 {
            return Err(value);
        }
        self.try_push(value).map_err(InsertError::into_inner)
    }

    /// Removes and returns the last element, if any.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![1, 2].pop(), Some(2));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        self.pop_at(End::Back)
    }

    /// `VecDeque`'s name for [`pop`](Self::pop).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![1, 2].pop_back(), Some(2));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn pop_back(&mut self) -> Option<T> {
        self.pop()
    }

    /// Removes and returns the first element, if any.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![1, 2].pop_front(), Some(1));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn pop_front(&mut self) -> Option<T> {
        self.pop_at(End::Front)
    }

    /// Removes and returns the last element if `predicate` accepts it.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2];
    /// assert_eq!(v.pop_if(|x| *x == 2), Some(2));
    /// assert_eq!(v.pop_if(|x| *x == 2), None);
    /// ```
    ///
    /// Takes O(1) time.
    pub fn pop_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.last_mut()?) { self.pop() } else { None }
    }

    /// `VecDeque`'s name for [`pop_if`](Self::pop_if).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![1, 2].pop_back_if(|x| *x == 2), Some(2));
    /// ```
    ///
    /// Takes O(1) time.
    pub fn pop_back_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        self.pop_if(predicate)
    }

    /// Removes and returns the first element if `predicate` accepts it.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![1, 2].pop_front_if(|x| *x == 1), Some(1));
    /// ```
    ///
    /// Takes O(1) time.
    pub fn pop_front_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.first_mut()?) { self.pop_front() } else { None }
    }
}
