//! Overwriting and copying out many elements, as such or as the bytes that `bytemuck` allows.

use core::iter::FusedIterator;
use core::ops::RangeBounds;

use bytemuck::{Pod, Zeroable};

use super::TieredVec;
use crate::allocation::Allocator;
#[cfg(feature = "alloc")]
use crate::allocation::Global;
use crate::error::{TryReserveError, infallible};
use crate::storage::Storage;
use crate::typed::Elements;

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Overwrites the elements from `start` on with `source`.
    ///
    /// # Panics
    /// If the vector ends first.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.copy_in(1, &[8, 9]);
    /// assert_eq!(v, [1, 8, 9]);
    /// ```
    ///
    /// Takes O(k) time.
    #[track_caller]
    #[inline]
    pub fn copy_in(&mut self, start: usize, source: &[T])
    where
        T: Copy,
    {
        self.span_mut().copy_in(start, source);
    }

    /// Sets each `target[i]` to `self[indexes[i]]`. It translates and prefetches a batch of indexes
    /// before it reads them, which beats indexing once the vector has outgrown the cache.
    ///
    /// # Panics
    /// If the slices' lengths differ or an index is out of bounds. `target` may then be written in part.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut found = [0; 3];
    /// tiered_vec![10, 11, 12].gather(&[2, 0, 2], &mut found);
    /// assert_eq!(found, [12, 10, 12]);
    /// ```
    ///
    /// Takes O(k) time.
    #[track_caller]
    pub fn gather(&self, indexes: &[usize], target: &mut [T])
    where
        T: Clone,
    {
        let (wanted, room) = (indexes.len(), target.len());
        assert!(wanted == room, "gather: {wanted} indexes for a target of length {room}");
        self.elements.gather(indexes, target);
    }
}

#[cfg(feature = "alloc")]
impl<T: Zeroable> TieredVec<T> {
    /// Makes a vector of `len` zeroed elements, from memory that the allocator has zeroed.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(TieredVec::<u32>::zeroed(3), [0, 0, 0]);
    /// ```
    ///
    /// Takes O(n) time, less where the allocator has zeroed pages ready.
    #[must_use]
    #[track_caller]
    pub fn zeroed(len: usize) -> Self {
        Self::zeroed_in(len, Global)
    }

    /// The fallible form of [`zeroed`](Self::zeroed).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses.
    ///
    /// Takes O(n) time.
    pub fn try_zeroed(len: usize) -> Result<Self, TryReserveError> {
        Self::try_zeroed_in(len, Global)
    }
}

impl<T: Zeroable, A: Allocator> TieredVec<T, A> {
    /// As [`zeroed`](#method.zeroed), from memory that `alloc` has zeroed.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// Takes O(n) time.
    #[must_use]
    #[track_caller]
    pub fn zeroed_in(len: usize, alloc: A) -> Self {
        infallible(Self::try_zeroed_in(len, alloc))
    }

    /// The fallible form of [`zeroed_in`](Self::zeroed_in).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses.
    ///
    /// Takes O(n) time.
    pub fn try_zeroed_in(len: usize, alloc: A) -> Result<Self, TryReserveError> {
        Ok(Self { elements: Elements::zeroed(len, alloc)? })
    }
}

impl<T: Pod, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// As [`slices`](Self::slices), with each piece as its bytes. `range` counts elements.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v = tiered_vec![1_u32, 2, 3];
    /// assert_eq!(v.byte_slices(1..).map(<[u8]>::len).sum::<usize>(), 8);
    /// ```
    ///
    /// Takes O(1) time, and O(1) for each piece.
    #[track_caller]
    pub fn byte_slices<R: RangeBounds<usize>>(
        &self,
        range: R,
    ) -> impl DoubleEndedIterator<Item = &[u8]> + FusedIterator + Clone {
        self.slices(range).map(bytemuck::cast_slice)
    }

    /// As [`byte_slices`](Self::byte_slices), mutably.
    ///
    /// # Panics
    /// If the range starts after it ends, or ends after the length.
    ///
    /// Takes O(1) time, and O(1) for each piece.
    #[track_caller]
    pub fn byte_slices_mut<R: RangeBounds<usize>>(
        &mut self,
        range: R,
    ) -> impl DoubleEndedIterator<Item = &mut [u8]> + FusedIterator {
        self.slices_mut(range).map(bytemuck::cast_slice_mut)
    }

    /// Fills `target`, of any alignment, with the bytes of the elements from index `start` on.
    ///
    /// # Panics
    /// If `target` is not a whole number of elements long, or the vector ends first.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut bytes = [0; 2];
    /// tiered_vec![1_u16, 2].copy_out_bytes(1, &mut bytes);
    /// assert_eq!(bytes, 2_u16.to_ne_bytes());
    /// ```
    ///
    /// Takes O(k) time.
    #[track_caller]
    pub fn copy_out_bytes(&self, start: usize, target: &mut [u8]) {
        self.elements.copy_out_bytes(start, target);
    }

    /// Overwrites the elements from index `start` on with `source`, of any alignment.
    ///
    /// # Panics
    /// If `source` is not a whole number of elements long, or the vector ends first.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1_u16, 2];
    /// v.copy_in_bytes(1, &7_u16.to_ne_bytes());
    /// assert_eq!(v, [1, 7]);
    /// ```
    ///
    /// Takes O(k) time.
    #[track_caller]
    pub fn copy_in_bytes(&mut self, start: usize, source: &[u8]) {
        self.elements.copy_in_bytes(start, source);
    }
}

#[cfg(any(feature = "std", feature = "embedded-io-07"))]
impl<A: Allocator, S: Storage> TieredVec<u8, A, S> {
    /// Moves as many bytes from the front as fit, and returns their number.
    #[inline]
    pub(crate) fn dequeue_into(&mut self, target: &mut [u8]) -> usize {
        let count = target.len().min(self.len());
        self.copy_out(0, &mut target[..count]);
        self.drain(..count);
        count
    }

    /// Appends as many bytes as there is memory for, and returns their number. It fails only if there
    /// is none for the first.
    #[inline]
    pub(crate) fn enqueue(&mut self, source: &[u8]) -> Result<usize, TryReserveError> {
        if self.elements.make_room(source.len()).is_err() {
            // A full vector may still be able to grow by less.
            self.elements.make_room(1)?;
        }
        let count = source.len().min(self.elements.spare());
        self.try_extend_from_slice(&source[..count]).map(|()| count)
    }
}
