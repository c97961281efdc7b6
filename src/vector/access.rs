//! References to elements: those that only the vector has, and indexing.

use core::mem;
use core::ops::{Index, IndexMut, RangeBounds};

use super::TieredVec;
use crate::allocation::Allocator;
use crate::bounds;
use crate::iter::{ArrayWindows, Iter, IterMut};
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Returns the element at `index`, or `None` if that is out of bounds.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![7, 8];
    /// assert_eq!((v.get(1), v.get(2)), (Some(&8), None));
    /// ```
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub fn get(&self, index: usize) -> Option<&T> {
        self.elements.get(index)
    }

    /// As [`get`](Self::get), mutably.
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        self.elements.get_mut(index)
    }

    /// Returns the element at `index`, without a bounds check.
    ///
    /// # Safety
    /// `index` must be less than the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![7, 8];
    /// assert_eq!(unsafe { v.get_unchecked(1) }, &8);
    /// ```
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[allow(unsafe_code)]
    pub unsafe fn get_unchecked(&self, index: usize) -> &T {
        // SAFETY: the slot holds an element, which is borrowed with the vector.
        unsafe { self.elements.element_unchecked(index).as_ref() }
    }

    /// As [`get_unchecked`](Self::get_unchecked), mutably.
    ///
    /// # Safety
    /// `index` must be less than the length.
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[allow(unsafe_code)]
    pub unsafe fn get_unchecked_mut(&mut self, index: usize) -> &mut T {
        // SAFETY: the slot holds an element, which is borrowed exclusively with the vector.
        unsafe { self.elements.get_unchecked_mut(index) }
    }

    /// Returns several elements mutably at once. It needs Rust 1.86, which brought the error type.
    ///
    /// # Errors
    /// If an index is out of bounds or occurs twice.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// let [a, b] = v.get_disjoint_mut([0, 2]).unwrap();
    /// *a += *b;
    /// assert_eq!(v, [4, 2, 3]);
    /// ```
    ///
    /// Takes O(`N`<sup>2</sup>) time.
    #[cfg(tiered_vec_rust_1_86)]
    #[inline]
    pub fn get_disjoint_mut<const N: usize>(
        &mut self,
        indexes: [usize; N],
    ) -> Result<[&mut T; N], core::slice::GetDisjointMutError> {
        self.elements.get_disjoint_mut(indexes)
    }

    /// Puts `value` at `index` and returns the element that was there.
    ///
    /// # Panics
    /// If `index` is out of bounds.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![7, 8];
    /// assert_eq!(v.replace(0, 1), 7);
    /// assert_eq!(v, [1, 8]);
    /// ```
    ///
    /// Takes O(1) time.
    #[track_caller]
    pub fn replace(&mut self, index: usize, value: T) -> T {
        mem::replace(&mut self[index], value)
    }

    /// `VecDeque`'s name for [`first`](Self::first).
    ///
    /// Takes O(1) time.
    pub fn front(&self) -> Option<&T> {
        self.first()
    }

    /// `VecDeque`'s name for [`first_mut`](Self::first_mut).
    ///
    /// Takes O(1) time.
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.first_mut()
    }

    /// `VecDeque`'s name for [`last`](Self::last).
    ///
    /// Takes O(1) time.
    pub fn back(&self) -> Option<&T> {
        self.last()
    }

    /// `VecDeque`'s name for [`last_mut`](Self::last_mut).
    ///
    /// Takes O(1) time.
    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.last_mut()
    }

    /// Iterates over the elements in `range`.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(tiered_vec![1, 2, 3].range(1..).eq(&[2, 3]));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each element.
    #[inline]
    #[track_caller]
    pub fn range<R: RangeBounds<usize>>(&self, range: R) -> Iter<'_, T, S> {
        Iter::new(self.span().part(range).lend())
    }

    /// As [`range`](Self::range), mutably.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// Takes O(1) time, and O(1) for each element.
    #[inline]
    #[track_caller]
    pub fn range_mut<R: RangeBounds<usize>>(&mut self, range: R) -> IterMut<'_, T, S> {
        IterMut::new(self.span_mut().part(range).lend_mut())
    }

    /// Iterates over every `N` neighbouring elements.
    ///
    /// A window need not be contiguous, so unlike a slice's it is an array of references.
    ///
    /// # Panics
    /// If `N` is zero.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(tiered_vec![1, 3, 6].array_windows().map(|[a, b]| b - a).eq([2, 3]));
    /// ```
    ///
    /// Takes O(`N`<sup>2</sup>) time, and O(`N`) for each window.
    #[inline]
    #[track_caller]
    pub fn array_windows<const N: usize>(&self) -> ArrayWindows<'_, T, N, S> {
        ArrayWindows::new(self.span().lend())
    }
}

impl<T, A: Allocator, S: Storage> Index<usize> for TieredVec<T, A, S> {
    type Output = T;

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[track_caller]
    fn index(&self, index: usize) -> &T {
        let Some(element) = self.elements.get(index) else { bounds::bad_index(index, self.len()) };
        element
    }
}

impl<T, A: Allocator, S: Storage> IndexMut<usize> for TieredVec<T, A, S> {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[track_caller]
    fn index_mut(&mut self, index: usize) -> &mut T {
        let len = self.len();
        let Some(element) = self.elements.get_mut(index) else { bounds::bad_index(index, len) };
        element
    }
}
