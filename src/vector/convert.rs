//! Into the standard library's blocks.

use alloc::boxed::Box;
use alloc::vec::Vec;

use allocator_api2::alloc::Global;

use super::TieredVec;
use crate::storage::Storage;

impl<T, S: Storage> TieredVec<T, Global, S> {
    /// Turns the vector into a `Vec`. A storage of one block hands it over, where `Vec::from`, which
    /// takes any allocator, has to copy.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec![1, 2].into_vec(), vec![1, 2]);
    /// ```
    ///
    /// Takes O(n) time, or O(1) for one block that was only pushed to.
    #[inline]
    #[must_use]
    pub fn into_vec(self) -> Vec<T> {
        self.buffer.into_vec()
    }

    /// As [`into_vec`](Self::into_vec), and gives back the room that the elements do not need.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(*tiered_vec![1, 2].into_boxed_slice(), [1, 2]);
    /// ```
    ///
    /// Takes O(n) time.
    #[inline]
    #[must_use]
    pub fn into_boxed_slice(self) -> Box<[T]> {
        self.into_vec().into_boxed_slice()
    }
}
