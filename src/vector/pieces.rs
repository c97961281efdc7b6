//! Several neighbouring elements at a time.

use allocator_api2::alloc::Allocator;

use super::TieredVec;
use crate::iter::{ArrayWindows, Chunks, ChunksMut};
use crate::storage::Storage;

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
        Chunks::new(self.buffer.span().lend(), chunk_size)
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
        ChunksMut::new(self.buffer.span_mut().lend_mut(), chunk_size)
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
        ArrayWindows::new(self.buffer.span().lend())
    }
}
