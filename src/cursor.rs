//! [`CursorMut`]: edits that lie close together.

use core::fmt;

use crate::allocation::{Allocator, Global};
use crate::bounds;
use crate::error::{InsertError, TryReserveError, infallible};
use crate::geometry::End;
use crate::scope_guard::ScopeGuard;
use crate::storage::{Implicit, Storage};
use crate::typed::{Editor, Elements};

/// Stands between two elements, and edits there at the speed of a gap buffer.
///
/// [`TieredVec::cursor_mut`](crate::TieredVec::cursor_mut) makes one. It keeps a gap of empty slots
/// open at its last edit. Moving and reading move no element: the gap follows only when an edit
/// needs it. The gap uses only spare capacity, so within the vector's capacity no edit calls the
/// allocator.
///
/// Dropping the cursor closes the gap, and only then is memory given back. Leaking it may leak any
/// of the elements.
///
/// # Complexity
/// An edit next to the last one is a store or a load, but for the rare reopening of the gap: that
/// doubles its width, and costs what [`insert_slice`](crate::TieredVec::insert_slice) does. An edit
/// after a jump costs about what `insert` or `remove` does, O(n<sup>1/h</sup>) amortized.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut text: TieredVec<char> = "a, b,c".chars().collect();
/// let mut cursor = text.cursor_mut(0);
/// while let Some(&mut character) = cursor.next() {
///     if character == ',' && cursor.peek_next() != Some(&mut ' ') {
///         cursor.insert_before(' ');
///     }
/// }
/// drop(cursor);
/// assert_eq!(String::from_iter(text), "a, b, c");
/// ```
#[must_use = "a cursor does nothing by itself"]
pub struct CursorMut<'a, T, A: Allocator = Global, S: Storage = Implicit> {
    editor: Editor<'a, T, A, S>,
    /// At most the length.
    index: usize,
}

impl<'a, T, A: Allocator, S: Storage> CursorMut<'a, T, A, S> {
    #[inline]
    #[track_caller]
    pub(crate) fn new(owner: &'a mut Elements<T, A, S>, index: usize) -> Self {
        if index > owner.len() {
            bounds::beyond_the_end("cursor", index, owner.len());
        }
        Self { editor: Editor::new(owner), index }
    }

    /// The number of elements before the cursor.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn index(&self) -> usize {
        self.index
    }

    /// The number of elements in the whole sequence.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn len(&self) -> usize {
        self.editor.len()
    }

    /// Whether the sequence has no element.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Moves the cursor so that `index` elements lie before it.
    ///
    /// # Panics
    /// If `index` is greater than the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// let mut cursor = v.cursor_mut(0);
    /// cursor.seek(2);
    /// assert_eq!(cursor.next(), Some(&mut 3));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    #[track_caller]
    pub fn seek(&mut self, index: usize) {
        if index > self.len() {
            bounds::beyond_the_end("cursor", index, self.len());
        }
        self.index = index;
    }

    /// Steps over the next element, and returns it. At the end it stays.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// let mut cursor = v.cursor_mut(0);
    /// assert_eq!(cursor.next(), Some(&mut 1));
    /// assert_eq!(cursor.next(), None);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    #[allow(clippy::should_implement_trait, reason = "the result borrows the cursor")]
    pub fn next(&mut self) -> Option<&mut T> {
        let element = self.editor.neighbour(self.index)?;
        self.index += 1;
        Some(element)
    }

    /// Steps back over the previous element, and returns it. At the start it stays.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// let mut cursor = v.cursor_mut(1);
    /// assert_eq!(cursor.prev(), Some(&mut 1));
    /// assert_eq!(cursor.prev(), None);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn prev(&mut self) -> Option<&mut T> {
        self.index = self.index.checked_sub(1)?;
        self.editor.neighbour(self.index)
    }

    /// The element after the cursor.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2];
    /// let mut cursor = v.cursor_mut(1);
    /// assert_eq!(cursor.peek_next(), Some(&mut 2));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn peek_next(&mut self) -> Option<&mut T> {
        self.editor.neighbour(self.index)
    }

    /// The element before the cursor.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2];
    /// let mut cursor = v.cursor_mut(1);
    /// assert_eq!(cursor.peek_prev(), Some(&mut 1));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn peek_prev(&mut self) -> Option<&mut T> {
        self.editor.neighbour(self.index.checked_sub(1)?)
    }

    /// The element at `index` in the whole sequence.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![2];
    /// let mut cursor = v.cursor_mut(0);
    /// cursor.insert_before(1);
    /// assert_eq!((cursor.get(1), cursor.get(2)), (Some(&2), None));
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn get(&self, index: usize) -> Option<&T> {
        self.editor.get(index)
    }

    /// As [`get`](Self::get), to change the element.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        self.editor.get_mut(index)
    }

    /// Inserts an element before the cursor, as typing does: [`index`](Self::index) rises.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![3];
    /// let mut cursor = v.cursor_mut(0);
    /// cursor.insert_before(1);
    /// cursor.insert_before(2);
    /// drop(cursor);
    /// assert_eq!(v, [1, 2, 3]);
    /// ```
    ///
    /// Takes the time of [one edit](Self#complexity).
    #[inline]
    #[track_caller]
    pub fn insert_before(&mut self, element: T) {
        infallible(self.editor.open(self.index)).put(End::Front, element);
        self.index += 1;
    }

    /// Inserts an element after the cursor.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// let mut cursor = v.cursor_mut(1);
    /// cursor.insert_after(3);
    /// cursor.insert_after(2);
    /// drop(cursor);
    /// assert_eq!(v, [1, 2, 3]);
    /// ```
    ///
    /// Takes the time of [one edit](Self#complexity).
    #[inline]
    #[track_caller]
    pub fn insert_after(&mut self, element: T) {
        infallible(self.editor.open(self.index)).put(End::Back, element);
    }

    /// Inserts clones of `elements` before the cursor, in order.
    ///
    /// # Panics
    /// If the capacity would overflow. If a clone panics, the earlier ones stay before the cursor.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 4];
    /// let mut cursor = v.cursor_mut(1);
    /// cursor.insert_slice_before(&[2, 3]);
    /// drop(cursor);
    /// assert_eq!(v, [1, 2, 3, 4]);
    /// ```
    ///
    /// Takes the time of [k edits in one place](Self#complexity).
    #[inline]
    #[track_caller]
    pub fn insert_slice_before(&mut self, elements: &[T])
    where
        T: Clone,
    {
        infallible(self.paste(elements));
    }

    /// The form of [`insert_before`](Self::insert_before) that never panics.
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. Nothing has changed, and the
    /// error holds `element`.
    ///
    /// Takes the time of [one edit](Self#complexity).
    #[inline]
    pub fn try_insert_before(&mut self, element: T) -> Result<(), InsertError<T>> {
        match self.editor.open(self.index) {
            Ok(opening) => opening.put(End::Front, element),
            Err(error) => return Err(InsertError::no_room(element, error)),
        }
        self.index += 1;
        Ok(())
    }

    /// The form of [`insert_after`](Self::insert_after) that never panics.
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. Nothing has changed, and the
    /// error holds `element`.
    ///
    /// Takes the time of [one edit](Self#complexity).
    #[inline]
    pub fn try_insert_after(&mut self, element: T) -> Result<(), InsertError<T>> {
        match self.editor.open(self.index) {
            Ok(opening) => opening.put(End::Back, element),
            Err(error) => return Err(InsertError::no_room(element, error)),
        }
        Ok(())
    }

    /// The form of [`insert_slice_before`](Self::insert_slice_before) that reports a full heap.
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. Nothing has changed.
    ///
    /// Takes the time of [k edits in one place](Self#complexity).
    #[inline]
    pub fn try_insert_slice_before(&mut self, elements: &[T]) -> Result<(), InsertError<()>>
    where
        T: Clone,
    {
        self.paste(elements).map_err(|error| InsertError::no_room((), error))
    }

    /// Takes out the element after the cursor.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2];
    /// let mut cursor = v.cursor_mut(1);
    /// assert_eq!((cursor.remove_next(), cursor.remove_next()), (Some(2), None));
    /// ```
    ///
    /// Takes the time of [one edit](Self#complexity).
    #[inline]
    pub fn remove_next(&mut self) -> Option<T> {
        self.editor.remove(self.index)
    }

    /// Takes out the element before the cursor.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2];
    /// let mut cursor = v.cursor_mut(1);
    /// assert_eq!((cursor.remove_prev(), cursor.remove_prev()), (Some(1), None));
    /// ```
    ///
    /// Takes the time of [one edit](Self#complexity).
    #[inline]
    pub fn remove_prev(&mut self) -> Option<T> {
        self.index = self.index.checked_sub(1)?;
        self.editor.remove(self.index)
    }

    /// Drops the `count` elements after the cursor, in order.
    ///
    /// # Panics
    /// If there are fewer.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3, 4];
    /// let mut cursor = v.cursor_mut(1);
    /// cursor.discard_next(2);
    /// drop(cursor);
    /// assert_eq!(v, [1, 4]);
    /// ```
    ///
    /// Takes the time of [k edits in one place](Self#complexity).
    #[inline]
    #[track_caller]
    pub fn discard_next(&mut self, count: usize) {
        if count > self.len() - self.index {
            self.too_few(count, "after");
        }
        self.editor.discard(self.index..self.index + count);
    }

    /// Drops the `count` elements before the cursor, in order.
    ///
    /// # Panics
    /// If there are fewer.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3, 4];
    /// let mut cursor = v.cursor_mut(3);
    /// cursor.discard_prev(2);
    /// drop(cursor);
    /// assert_eq!(v, [1, 4]);
    /// ```
    ///
    /// Takes the time of [k edits in one place](Self#complexity).
    #[inline]
    #[track_caller]
    pub fn discard_prev(&mut self, count: usize) {
        if count > self.index {
            self.too_few(count, "before");
        }
        self.index -= count;
        self.editor.discard(self.index..self.index + count);
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn paste(&mut self, elements: &[T]) -> Result<(), TryReserveError>
    where
        T: Clone,
    {
        let index = self.index;
        let after = self.len() - index;
        // As many elements stay after the cursor, however many clones are made.
        let mut cursor = ScopeGuard::new(self, |cursor| cursor.index = cursor.len() - after);
        cursor.editor.insert_slice(index, elements)
    }

    #[cold]
    #[track_caller]
    fn too_few(&self, count: usize, side: &str) -> ! {
        let (index, len) = (self.index, self.len());
        panic!("cannot discard {count} elements {side} index {index}: the len is {len}")
    }
}

impl<T: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for CursorMut<'_, T, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CursorMut")
            .field("index", &self.index)
            .field("prev", &self.index.checked_sub(1).and_then(|index| self.get(index)))
            .field("next", &self.get(self.index))
            .finish()
    }
}
