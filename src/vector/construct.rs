//! Making a vector, and turning it into one of the standard library's blocks.

#[cfg(feature = "alloc")]
use alloc::boxed::Box;
#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use super::TieredVec;
use crate::allocation::Allocator;
#[cfg(feature = "alloc")]
use crate::allocation::Global;
use crate::error::TryReserveError;
use crate::storage::Storage;
use crate::typed::Elements;

#[cfg(feature = "alloc")]
impl<T> TieredVec<T> {
    /// Makes an empty vector, without allocating.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let v: TieredVec<u32> = TieredVec::new();
    /// assert_eq!(v.allocation_size(), 0);
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub const fn new() -> Self {
        Self::new_in(Global)
    }

    /// Makes an empty vector with room for at least `capacity` elements.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(TieredVec::<u32>::with_capacity(10).capacity() >= 10);
    /// ```
    ///
    /// Takes O(`capacity`) time, for the offsets only.
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn with_capacity(capacity: usize) -> Self {
        Self::with_capacity_in(capacity, Global)
    }

    /// The fallible form of [`with_capacity`](Self::with_capacity).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses.
    ///
    /// Takes O(`capacity`) time, for the offsets only.
    pub fn try_with_capacity(capacity: usize) -> Result<Self, TryReserveError> {
        Self::try_with_capacity_in(capacity, Global)
    }
}

impl<T, A: Allocator> TieredVec<T, A> {
    /// As [`new`](#method.new), for a vector that will allocate from `alloc`.
    ///
    /// Takes O(1) time.
    #[must_use]
    pub const fn new_in(alloc: A) -> Self {
        Self::with_storage_in(alloc)
    }

    /// As [`with_capacity`](#method.with_capacity), with memory from `alloc`.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// Takes O(`capacity`) time, for the offsets only.
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn with_capacity_in(capacity: usize, alloc: A) -> Self {
        let mut vector = Self::new_in(alloc);
        vector.reserve_exact(capacity);
        vector
    }

    /// The fallible form of [`with_capacity_in`](Self::with_capacity_in).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses.
    ///
    /// Takes O(`capacity`) time, for the offsets only.
    #[inline]
    pub fn try_with_capacity_in(capacity: usize, alloc: A) -> Result<Self, TryReserveError> {
        let mut vector = Self::new_in(alloc);
        vector.try_reserve_exact(capacity)?;
        Ok(vector)
    }
}

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Makes an empty vector on any storage, without allocating.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// use allocator_api2::alloc::Global;
    ///
    /// let mut v = TieredVec::<_, _, storage::Lazy>::with_storage_in(Global);
    /// v.push(1);
    /// assert_eq!(v, [1]);
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub const fn with_storage_in(alloc: A) -> Self {
        Self { elements: Elements::new(alloc) }
    }

    /// The fallible form of [`clone`](Clone::clone). The copy has the same growth, and any widths
    /// that were chosen with [`reshape`](Self::reshape), scaled to its length.
    ///
    /// # Errors
    /// If the allocator refuses.
    ///
    /// Takes O(n) time.
    #[inline]
    pub fn try_clone(&self) -> Result<Self, TryReserveError>
    where
        T: Clone,
        A: Clone,
    {
        let mut copy = self.empty_like();
        copy.fill_exactly_from(self).map(|()| copy)
    }

    /// An empty vector with the same allocator, growth and, if the user chose them, widths.
    #[inline]
    pub(crate) fn empty_like(&self) -> Self
    where
        A: Clone,
    {
        Self { elements: self.elements.empty_like(self.allocator().clone()) }
    }

    /// The work of cloning. It returns no vector, which a `Result` would copy in odd pieces.
    #[inline]
    pub(crate) fn fill_exactly_from(&mut self, source: &Self) -> Result<(), TryReserveError>
    where
        T: Clone,
    {
        self.elements.make_exact_room(source.len())?;
        self.elements.extend_from_runs(source.slices(..), source.len())
    }
}

#[cfg(feature = "alloc")]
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
        self.elements.into_vec()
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
