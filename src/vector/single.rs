//! Inserting and removing one element, anywhere or at an end.

use super::TieredVec;
use crate::allocation::Allocator;
use crate::bounds;
use crate::cursor::CursorMut;
use crate::error::{InsertError, infallible};
use crate::geometry::End;
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Inserts an element so that it has the index `index`.
    ///
    /// # Panics
    /// If `index` is greater than the length, or the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 3];
    /// v.insert(1, 2);
    /// assert_eq!(v, [1, 2, 3]);
    /// ```
    ///
    /// Takes O(n<sup>1/h</sup>) time, amortized.
    #[inline]
    #[track_caller]
    pub fn insert(&mut self, index: usize, element: T) {
        match self.elements.room_at(index) {
            Ok(room) => _ = room.insert(element),
            Err(kind) => kind.raise(),
        }
    }

    /// As [`insert`](Self::insert), and returns the element.
    ///
    /// # Panics
    /// If `index` is greater than the length, or the capacity would overflow.
    ///
    /// Takes O(n<sup>1/h</sup>) time, amortized.
    #[inline]
    #[track_caller]
    #[must_use = "`insert` does the same without returning a reference"]
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T {
        match self.elements.room_at(index) {
            Ok(room) => room.insert(element),
            Err(kind) => kind.raise(),
        }
    }

    /// The form of [`insert`](Self::insert) that never panics.
    ///
    /// # Errors
    /// If `index` is greater than the length, the capacity would overflow, or the allocator
    /// refuses. The vector is unchanged, and the error holds the element.
    ///
    /// Takes O(n<sup>1/h</sup>) time, amortized.
    #[inline]
    pub fn try_insert(&mut self, index: usize, element: T) -> Result<(), InsertError<T>> {
        match self.elements.room_at(index) {
            Ok(room) => _ = room.insert(element),
            Err(kind) => return Err(InsertError::new(element, kind)),
        }
        Ok(())
    }

    /// The form of [`insert`](Self::insert) that never calls the allocator, and never panics.
    ///
    /// # Errors
    /// If the vector is full or `index` is greater than the length, returns the element.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = TieredVec::with_capacity(1);
    /// assert_eq!(v.insert_within_capacity(0, 1), Ok(()));
    /// assert_eq!(v.insert_within_capacity(0, 2), Err(2));
    /// ```
    ///
    /// Takes O(n<sup>1/h</sup>) time.
    pub fn insert_within_capacity(&mut self, index: usize, element: T) -> Result<(), T> {
        if self.elements.spare() == 0 {
            return Err(element);
        }
        let Ok(room) = self.elements.room_at(index) else { return Err(element) };
        room.insert(element);
        Ok(())
    }

    /// Removes and returns the element at `index`.
    ///
    /// # Panics
    /// If `index` is out of bounds.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// assert_eq!(v.remove(1), 2);
    /// assert_eq!(v, [1, 3]);
    /// ```
    ///
    /// Takes O(n<sup>1/h</sup>) time.
    #[inline]
    #[track_caller]
    pub fn remove(&mut self, index: usize) -> T {
        match self.elements.at(index) {
            Ok(at) => at.remove(),
            Err(owner) => bounds::bad_removal("removal", index, owner.len()),
        }
    }

    /// As [`remove`](Self::remove), but returns `None` if `index` is out of bounds.
    ///
    /// Takes O(n<sup>1/h</sup>) time.
    #[inline]
    pub fn try_remove(&mut self, index: usize) -> Option<T> {
        Some(self.elements.at(index).ok()?.remove())
    }

    /// Removes and returns the element at `index`, and puts the last element in its place.
    ///
    /// # Panics
    /// If `index` is out of bounds.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// assert_eq!(v.swap_remove(0), 1);
    /// assert_eq!(v, [3, 2]);
    /// ```
    ///
    /// Takes O(1) time.
    #[track_caller]
    pub fn swap_remove(&mut self, index: usize) -> T {
        self.elements.swap_remove(index, End::Back)
    }

    /// As [`swap_remove`](Self::swap_remove), but returns `None` if `index` is out of bounds.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn swap_remove_back(&mut self, index: usize) -> Option<T> {
        if index < self.len() { Some(self.elements.swap_remove(index, End::Back)) } else { None }
    }

    /// Removes and returns the element at `index`, if any, and puts the first element in its place.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// assert_eq!(v.swap_remove_front(2), Some(3));
    /// assert_eq!(v, [2, 1]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn swap_remove_front(&mut self, index: usize) -> Option<T> {
        if index < self.len() { Some(self.elements.swap_remove(index, End::Front)) } else { None }
    }

    /// A cursor with `index` elements before it, for edits that lie close together.
    ///
    /// # Panics
    /// If `index` is greater than the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 4];
    /// let mut cursor = v.cursor_mut(1);
    /// cursor.insert_before(2);
    /// cursor.insert_before(3);
    /// drop(cursor);
    /// assert_eq!(v, [1, 2, 3, 4]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    #[track_caller]
    pub fn cursor_mut(&mut self, index: usize) -> CursorMut<'_, T, A, S> {
        CursorMut::new(&mut self.elements, index)
    }
}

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
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    #[track_caller]
    pub fn push(&mut self, value: T) {
        infallible(self.elements.room()).push(End::Back, value);
    }

    /// `VecDeque`'s name for [`push`](Self::push).
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// Takes O(1) time, amortized.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    #[track_caller]
    pub fn push_back(&mut self, value: T) {
        infallible(self.elements.room()).push(End::Back, value);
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
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    #[track_caller]
    pub fn push_front(&mut self, value: T) {
        infallible(self.elements.room()).push(End::Front, value);
    }

    /// As [`push`](Self::push), and returns the element.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// Takes O(1) time, amortized.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    #[track_caller]
    #[must_use = "`push` does the same without returning a reference"]
    pub fn push_mut(&mut self, value: T) -> &mut T {
        infallible(self.elements.room()).push(End::Back, value)
    }

    /// `VecDeque`'s name for [`push_mut`](Self::push_mut).
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// Takes O(1) time, amortized.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    #[track_caller]
    #[must_use = "`push_back` does the same without returning a reference"]
    pub fn push_back_mut(&mut self, value: T) -> &mut T {
        infallible(self.elements.room()).push(End::Back, value)
    }

    /// As [`push_front`](Self::push_front), and returns the element.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// Takes O(1) time, amortized.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    #[track_caller]
    #[must_use = "`push_front` does the same without returning a reference"]
    pub fn push_front_mut(&mut self, value: T) -> &mut T {
        infallible(self.elements.room()).push(End::Front, value)
    }

    /// The fallible form of [`push`](Self::push) and [`push_back`](Self::push_back).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses. The vector is unchanged. The error
    /// holds the value.
    ///
    /// Takes O(1) time, amortized.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub fn try_push(&mut self, value: T) -> Result<(), InsertError<T>> {
        match self.elements.room() {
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
    /// Takes O(1) time, amortized.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub fn try_push_front(&mut self, value: T) -> Result<(), InsertError<T>> {
        match self.elements.room() {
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
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub fn push_within_capacity(&mut self, value: T) -> Result<(), T> {
        if self.elements.spare() == 0 {
            return Err(value);
        }
        let Ok(room) = self.elements.room() else { return Err(value) };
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
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub fn pop(&mut self) -> Option<T> {
        self.elements.pop(End::Back)
    }

    /// `VecDeque`'s name for [`pop`](Self::pop).
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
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
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub fn pop_front(&mut self) -> Option<T> {
        self.elements.pop(End::Front)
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
