//! Pushing and popping at both ends.

use allocator_api2::alloc::Allocator;

use super::TieredVec;
use crate::error::{InsertError, infallible};
use crate::geometry::End;
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[track_caller]
    pub fn push(&mut self, value: T) {
        infallible(self.buffer.room()).push(End::Back, value);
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[track_caller]
    pub fn push_back(&mut self, value: T) {
        infallible(self.buffer.room()).push(End::Back, value);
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[track_caller]
    pub fn push_front(&mut self, value: T) {
        infallible(self.buffer.room()).push(End::Front, value);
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[track_caller]
    #[must_use = "`push` does the same without returning a reference"]
    pub fn push_mut(&mut self, value: T) -> &mut T {
        infallible(self.buffer.room()).push(End::Back, value)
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[track_caller]
    #[must_use = "`push_back` does the same without returning a reference"]
    pub fn push_back_mut(&mut self, value: T) -> &mut T {
        infallible(self.buffer.room()).push(End::Back, value)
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[track_caller]
    #[must_use = "`push_front` does the same without returning a reference"]
    pub fn push_front_mut(&mut self, value: T) -> &mut T {
        infallible(self.buffer.room()).push(End::Front, value)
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub fn try_push(&mut self, value: T) -> Result<(), InsertError<T>> {
        match self.buffer.room() {
            Ok(room) => _ = room.push(End::Back, value),
            Err(error) => return Err(InsertError::no_room(value, error)),
        }
        Ok(())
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub fn try_push_front(&mut self, value: T) -> Result<(), InsertError<T>> {
        match self.buffer.room() {
            Ok(room) => _ = room.push(End::Front, value),
            Err(error) => return Err(InsertError::no_room(value, error)),
        }
        Ok(())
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub fn push_within_capacity(&mut self, value: T) -> Result<(), T> {
        if self.buffer.spare() == 0 {
            return Err(value);
        }
        let Ok(room) = self.buffer.room() else { return Err(value) };
        room.push(End::Back, value);
        Ok(())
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub fn pop(&mut self) -> Option<T> {
        self.buffer.pop(End::Back)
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub fn pop_front(&mut self) -> Option<T> {
        self.buffer.pop(End::Front)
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
