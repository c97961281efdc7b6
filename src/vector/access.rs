//! References to elements: one at a time, by range, as a view or in pieces.

use core::mem;
use core::ops::{Index, IndexMut, RangeBounds};

use super::TieredVec;
use crate::allocation::Allocator;
use crate::bounds;
use crate::iter::{ArrayWindows, Chunks, ChunksMut, Iter, IterMut, Slices, SlicesMut};
use crate::storage::Storage;
use crate::view::{View, ViewMut, Windows};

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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub fn get(&self, index: usize) -> Option<&T> {
        self.elements.get(index)
    }

    /// As [`get`](Self::get), mutably.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![7, 8];
    /// *v.get_mut(1).unwrap() = 9;
    /// assert_eq!(v, [7, 9]);
    /// ```
    ///
    /// Takes O(1) time.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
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
    #[inline(always)]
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
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![7, 8];
    /// unsafe { *v.get_unchecked_mut(1) = 9 };
    /// assert_eq!(v, [7, 9]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub unsafe fn get_unchecked_mut(&mut self, index: usize) -> &mut T {
        // SAFETY: the slot holds an element, which is borrowed exclusively with the vector.
        unsafe { self.elements.element_unchecked(index).as_mut() }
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

    /// Returns the first element, if any.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![7, 8].first(), Some(&7));
    /// ```
    ///
    /// Takes O(1) time.
    pub fn first(&self) -> Option<&T> {
        self.get(0)
    }

    /// Returns the first element mutably, if any.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![7, 8].first_mut(), Some(&mut 7));
    /// ```
    ///
    /// Takes O(1) time.
    pub fn first_mut(&mut self) -> Option<&mut T> {
        self.get_mut(0)
    }

    /// Returns the last element, if any.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![7, 8].last(), Some(&8));
    /// ```
    ///
    /// Takes O(1) time.
    pub fn last(&self) -> Option<&T> {
        self.get(self.len().wrapping_sub(1))
    }

    /// Returns the last element mutably, if any.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![7, 8].last_mut(), Some(&mut 8));
    /// ```
    ///
    /// Takes O(1) time.
    pub fn last_mut(&mut self) -> Option<&mut T> {
        self.get_mut(self.len().wrapping_sub(1))
    }

    /// `VecDeque`'s name for [`first`](Self::first).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![7, 8].front(), Some(&7));
    /// ```
    ///
    /// Takes O(1) time.
    pub fn front(&self) -> Option<&T> {
        self.first()
    }

    /// `VecDeque`'s name for [`first_mut`](Self::first_mut).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![7, 8].front_mut(), Some(&mut 7));
    /// ```
    ///
    /// Takes O(1) time.
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.first_mut()
    }

    /// `VecDeque`'s name for [`last`](Self::last).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![7, 8].back(), Some(&8));
    /// ```
    ///
    /// Takes O(1) time.
    pub fn back(&self) -> Option<&T> {
        self.last()
    }

    /// `VecDeque`'s name for [`last_mut`](Self::last_mut).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![7, 8].back_mut(), Some(&mut 8));
    /// ```
    ///
    /// Takes O(1) time.
    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.last_mut()
    }

    /// Iterates over the elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![1, 2, 3].iter().sum::<i32>(), 6);
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each element.
    #[inline]
    pub fn iter(&self) -> Iter<'_, T, S> {
        self.range(..)
    }

    /// As [`iter`](Self::iter), mutably.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2];
    /// v.iter_mut().for_each(|x| *x *= 10);
    /// assert_eq!(v, [10, 20]);
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each element.
    #[inline]
    pub fn iter_mut(&mut self) -> IterMut<'_, T, S> {
        self.range_mut(..)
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
        Iter::new(self.elements.span().part(range).lend())
    }

    /// As [`range`](Self::range), mutably.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.range_mut(1..).for_each(|x| *x = 0);
    /// assert_eq!(v, [1, 0, 0]);
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each element.
    #[inline]
    #[track_caller]
    pub fn range_mut<R: RangeBounds<usize>>(&mut self, range: R) -> IterMut<'_, T, S> {
        IterMut::new(self.elements.span_mut().part(range).lend_mut())
    }

    /// Iterates over the contiguous pieces of `range`, in order. None is empty. Where one ends and
    /// the next starts is unspecified.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![1, 2, 3];
    /// assert_eq!(v.slices(1..).collect::<Vec<_>>().concat(), [2, 3]);
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each piece.
    #[inline]
    #[track_caller]
    pub fn slices<R: RangeBounds<usize>>(&self, range: R) -> Slices<'_, T, S> {
        Slices::new(self.elements.span().part(range).lend())
    }

    /// As [`slices`](Self::slices), mutably.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.slices_mut(..2).for_each(|piece| piece.fill(0));
    /// assert_eq!(v, [0, 0, 3]);
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each piece.
    #[inline]
    #[track_caller]
    pub fn slices_mut<R: RangeBounds<usize>>(&mut self, range: R) -> SlicesMut<'_, T, S> {
        SlicesMut::new(self.elements.span_mut().part(range).lend_mut())
    }
}

impl<T, A: Allocator, S: Storage> Index<usize> for TieredVec<T, A, S> {
    type Output = T;

    #[inline(always)]
    #[track_caller]
    fn index(&self, index: usize) -> &T {
        let Some(element) = self.elements.get(index) else { bounds::bad_index(index, self.len()) };
        element
    }
}

impl<T, A: Allocator, S: Storage> IndexMut<usize> for TieredVec<T, A, S> {
    #[inline(always)]
    #[track_caller]
    fn index_mut(&mut self, index: usize) -> &mut T {
        let len = self.len();
        let Some(element) = self.elements.get_mut(index) else { bounds::bad_index(index, len) };
        element
    }
}

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Borrows the elements in `range`, as `&v[range]` does for a `Vec`.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert_eq!(v.view(1..3), [1, 2]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline(always)]
    #[track_caller]
    pub fn view<R: RangeBounds<usize>>(&self, range: R) -> View<'_, T, S> {
        View::new(self.elements.span().part(range))
    }

    /// As [`view`](Self::view), mutably.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// v.view_mut(1..).reverse();
    /// assert_eq!(v, [0, 3, 2, 1]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline(always)]
    #[track_caller]
    pub fn view_mut<R: RangeBounds<usize>>(&mut self, range: R) -> ViewMut<'_, T, S> {
        ViewMut::new(self.elements.span_mut().part(range))
    }

    /// Borrows the elements before `mid`, and those from there on.
    ///
    /// # Panics
    /// If `mid` exceeds the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// let (front, back) = v.split_at(1);
    /// assert!(front == [0] && back == [1, 2, 3]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    #[track_caller]
    pub fn split_at(&self, mid: usize) -> (View<'_, T, S>, View<'_, T, S>) {
        self.view(..).split_at(mid)
    }

    /// As [`split_at`](Self::split_at), but returns `None` if `mid` exceeds the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(tiered_vec![0, 1].split_at_checked(3).is_none());
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn split_at_checked(&self, mid: usize) -> Option<(View<'_, T, S>, View<'_, T, S>)> {
        self.view(..).split_at_checked(mid)
    }

    /// Returns the first element and the rest, unless the vector is empty.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// let (first, rest) = v.split_first().unwrap();
    /// assert!(*first == 0 && rest == [1, 2, 3]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn split_first(&self) -> Option<(&T, View<'_, T, S>)> {
        self.view(..).split_first()
    }

    /// Returns the last element and the rest, unless the vector is empty.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// let (last, rest) = v.split_last().unwrap();
    /// assert!(*last == 3 && rest == [0, 1, 2]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn split_last(&self) -> Option<(&T, View<'_, T, S>)> {
        self.view(..).split_last()
    }

    /// As [`split_at`](Self::split_at), mutably. The halves may go to two threads.
    ///
    /// # Panics
    /// If `mid` exceeds the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0, 1, 2, 3];
    /// let (mut front, mut back) = v.split_at_mut(2);
    /// std::thread::scope(|scope| {
    ///     scope.spawn(|| front.fill(7));
    ///     back.reverse();
    /// });
    /// assert_eq!(v, [7, 7, 3, 2]);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    #[track_caller]
    pub fn split_at_mut(&mut self, mid: usize) -> (ViewMut<'_, T, S>, ViewMut<'_, T, S>) {
        self.view_mut(..).into_split_at(mid)
    }

    /// Iterates over a view of every `size` neighbouring elements.
    ///
    /// Each access through a view translates an index. For a small constant size,
    /// [`array_windows`](Self::array_windows) is faster.
    ///
    /// # Panics
    /// If `size` is zero.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![0, 1, 2, 3];
    /// assert!(v.windows(3).eq([[0, 1, 2], [1, 2, 3]]));
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each window.
    #[inline]
    #[track_caller]
    pub fn windows(&self, size: usize) -> Windows<'_, T, S> {
        self.view(..).windows(size)
    }
}

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Iterates over `chunk_size` elements at a time, and then over any that are left.
    ///
    /// A chunk need not be contiguous, so unlike a slice's it is an [`Iter`](crate::Iter).
    ///
    /// # Panics
    /// If `chunk_size` is zero.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let sums: Vec<i32> = tiered_vec![1, 2, 3].chunks(2).map(Iterator::sum).collect();
    /// assert_eq!(sums, [3, 3]);
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each chunk.
    #[inline]
    #[track_caller]
    pub fn chunks(&self, chunk_size: usize) -> Chunks<'_, T, S> {
        Chunks::new(self.elements.span().lend(), chunk_size)
    }

    /// As [`chunks`](Self::chunks), mutably. Each chunk is an [`IterMut`](crate::IterMut).
    ///
    /// # Panics
    /// If `chunk_size` is zero.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.chunks_mut(2).for_each(|mut chunk| *chunk.next().unwrap() = 0);
    /// assert_eq!(v, [0, 2, 0]);
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each chunk.
    #[inline]
    #[track_caller]
    pub fn chunks_mut(&mut self, chunk_size: usize) -> ChunksMut<'_, T, S> {
        ChunksMut::new(self.elements.span_mut().lend_mut(), chunk_size)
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
        ArrayWindows::new(self.elements.span().lend())
    }
}
