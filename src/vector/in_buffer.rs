//! A vector that lives in a borrowed buffer, with no heap.

use core::mem::MaybeUninit;

use super::TieredVec;
use crate::adapter::FromBuffer;
use crate::storage::TwoTiers;
use crate::typed::{self, Elements};

/// A length of buffer in which [`TieredVec::in_buffer`] has room for at least `capacity` elements. Any
/// longer buffer has that room too.
///
/// A small buffer needs only its elements. A larger one is rounded up to whole leaves and has a table
/// behind them, which from 256 elements on adds at most a quarter. For a map, `T` is `(K, V)`.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut buffer = [core::mem::MaybeUninit::uninit(); buffer_len::<u32>(5000)];
/// assert!(buffer.len() <= 6250);
/// assert!(TieredVec::<u32, _, _>::in_buffer(&mut buffer).capacity() >= 5000);
/// ```
///
/// Takes O(1) time.
#[must_use]
pub const fn buffer_len<T>(capacity: usize) -> usize {
    typed::slots_for(capacity, size_of::<T>())
}

impl<'a, T> TieredVec<T, FromBuffer<'a>, TwoTiers> {
    /// An empty vector whose only memory is `buffer`. It needs no allocator, and accepts any buffer.
    /// [`buffer_len`] gives the length for a capacity.
    ///
    /// The capacity is all the room that the buffer gives, and only `reshape` changes it. When the vector
    /// is full, the fallible calls return an error that says so, and the others panic. The calls that need a second block, such as `clone`, do not exist.
    ///
    /// # Examples
    /// ```
    /// use core::mem::MaybeUninit;
    /// use tiered_vec::{TieredVec, buffer_len};
    ///
    /// let mut buffer = [MaybeUninit::uninit(); buffer_len::<char>(2)];
    /// let mut v = TieredVec::in_buffer(&mut buffer);
    /// assert!(v.try_push('b').is_ok() && v.try_insert(0, 'a').is_ok());
    /// assert_eq!(v.try_push('c').map_err(|full| full.into_inner()), Err('c'));
    /// assert_eq!(v, ['a', 'b']);
    /// ```
    ///
    /// Takes O(log capacity) time, and does not touch the buffer.
    #[inline]
    #[must_use]
    pub const fn in_buffer(buffer: &'a mut [MaybeUninit<T>]) -> Self {
        Self { elements: Elements::in_buffer(buffer) }
    }
}
