//! Inserting and removing one element, anywhere.

use allocator_api2::alloc::Allocator;

use super::TieredVec;
use crate::cursor::CursorMut;
use crate::error::InsertError;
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
        match self.buffer.room_at(index) {
            Ok(room) => _ = room.insert(element),
            Err(kind) => kind.raise(),
        }
    }

    /// As [`insert`](Self::insert), and returns the element.
    ///
    /// # Panics
    /// If `index` is greater than the length, or the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 3];
    /// *v.insert_mut(1, 0) += 2;
    /// assert_eq!(v, [1, 2, 3]);
    /// ```
    ///
    /// Takes O(n<sup>1/h</sup>) time, amortized.
    #[inline]
    #[track_caller]
    #[must_use = "`insert` does the same without returning a reference"]
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T {
        match self.buffer.room_at(index) {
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
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 3];
    /// assert!(v.try_insert(1, 2).is_ok());
    /// assert_eq!(v.try_insert(9, 4).unwrap_err().into_inner(), 4);
    /// ```
    ///
    /// Takes O(n<sup>1/h</sup>) time, amortized.
    #[inline]
    pub fn try_insert(&mut self, index: usize, element: T) -> Result<(), InsertError<T>> {
        match self.buffer.room_at(index) {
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
        if self.buffer.spare() == 0 {
            return Err(element);
        }
        let Ok(room) = self.buffer.room_at(index) else { return Err(element) };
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
        self.buffer.remove(index)
    }

    /// Removes and returns the element at `index`, or returns `None` if that is out of bounds.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2];
    /// assert_eq!((v.try_remove(1), v.try_remove(1)), (Some(2), None));
    /// ```
    ///
    /// Takes O(n<sup>1/h</sup>) time.
    #[inline]
    pub fn try_remove(&mut self, index: usize) -> Option<T> {
        if index < self.len() { Some(self.buffer.remove(index)) } else { None }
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
        self.buffer.swap_remove(index, End::Back)
    }

    /// As [`swap_remove`](Self::swap_remove), but returns `None` if `index` is out of bounds.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// assert_eq!(v.swap_remove_back(0), Some(1));
    /// assert_eq!(v, [3, 2]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn swap_remove_back(&mut self, index: usize) -> Option<T> {
        if index < self.len() { Some(self.buffer.swap_remove(index, End::Back)) } else { None }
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
        if index < self.len() { Some(self.buffer.swap_remove(index, End::Front)) } else { None }
    }

    /// Exchanges the elements at `i` and `j`.
    ///
    /// # Panics
    /// If either index is out of bounds.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.swap(0, 2);
    /// assert_eq!(v, [3, 2, 1]);
    /// ```
    ///
    /// Takes O(1) time.
    #[track_caller]
    #[inline]
    pub fn swap(&mut self, i: usize, j: usize) {
        self.buffer.span_mut().swap(i, j);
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
        CursorMut::new(&mut self.buffer, index)
    }
}
