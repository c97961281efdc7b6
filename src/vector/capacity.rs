//! Length, memory, shape and growth.

use super::TieredVec;
use crate::allocation::Allocator;
use crate::error::{ShapeError, TryReserveError, infallible};
use crate::geometry::{Growth, Shape};
use crate::storage::Storage;
use crate::typed::Fit;

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Returns the number of elements.
    ///
    /// Takes O(1) time.
    #[inline]
    pub const fn len(&self) -> usize {
        self.elements.len()
    }

    /// Returns the length that insertions, anywhere, can reach without calling the allocator.
    ///
    /// With separate leaves it counts the leaves held, so it is often less than the shape's capacity,
    /// and removals lower it as far as the largest reservation.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn capacity(&self) -> usize {
        self.elements.capacity()
    }

    /// Returns the number of bytes held from the allocator.
    ///
    /// Takes O(1) time.
    pub fn allocation_size(&self) -> usize {
        self.elements.allocation_size()
    }

    /// Returns the allocator.
    ///
    /// Takes O(1) time.
    pub const fn allocator(&self) -> &A {
        self.elements.allocator()
    }

    /// Makes room for at least `additional` more elements, and keeps it until a `shrink_to`.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// v.reserve(10);
    /// assert!(v.capacity() >= 11);
    /// ```
    ///
    /// Takes O(n + `additional`) time.
    #[track_caller]
    #[inline]
    pub fn reserve(&mut self, additional: usize) {
        infallible(self.try_reserve(additional));
    }

    /// As [`reserve`](Self::reserve), but ignores the growth factor. A large vector's capacity is
    /// still rounded up to whole children of the root.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1];
    /// v.reserve_exact(1);
    /// assert_eq!(v.capacity(), 2);
    /// ```
    ///
    /// Takes O(n + `additional`) time.
    #[track_caller]
    #[inline]
    pub fn reserve_exact(&mut self, additional: usize) {
        infallible(self.try_reserve_exact(additional));
    }

    /// The fallible form of [`reserve`](Self::reserve).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses. The vector is unchanged.
    ///
    /// Takes O(n + `additional`) time.
    #[inline]
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.elements.resizer().reserve(additional, Fit::Amortized)
    }

    /// The fallible form of [`reserve_exact`](Self::reserve_exact).
    ///
    /// # Errors
    /// If the capacity would overflow or the allocator refuses. The vector is unchanged.
    ///
    /// Takes O(n + `additional`) time.
    #[inline]
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.elements.resizer().reserve(additional, Fit::Exact)
    }

    /// Gives back as much memory as the elements allow, and cancels any reservation. If the allocator
    /// refuses the smaller memory, the vector stays as it is.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = TieredVec::with_capacity(100);
    /// v.push(1);
    /// v.shrink_to_fit();
    /// assert_eq!(v.capacity(), 1);
    /// ```
    ///
    /// Takes O(capacity) time.
    pub fn shrink_to_fit(&mut self) {
        self.shrink_to(0);
    }

    /// Lowers the capacity toward `min_capacity`, and cancels any reservation.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = TieredVec::<u8>::with_capacity(100);
    /// v.shrink_to(10);
    /// assert_eq!(v.capacity(), 10);
    /// ```
    ///
    /// Takes O(capacity) time.
    pub fn shrink_to(&mut self, min_capacity: usize) {
        // Smaller tables may take a new block, which a full heap lacks. `Vec` would not abort there.
        _ = self.try_shrink_to(min_capacity);
    }

    /// The fallible form of [`shrink_to_fit`](Self::shrink_to_fit).
    ///
    /// # Errors
    /// If the allocator refuses. The vector is unchanged.
    ///
    /// Takes O(capacity) time.
    pub fn try_shrink_to_fit(&mut self) -> Result<(), TryReserveError> {
        self.try_shrink_to(0)
    }

    /// The fallible form of [`shrink_to`](Self::shrink_to).
    ///
    /// # Errors
    /// If the allocator refuses. The vector is unchanged.
    ///
    /// Takes O(capacity) time.
    pub fn try_shrink_to(&mut self, min_capacity: usize) -> Result<(), TryReserveError> {
        self.elements.resizer().shrink_to(min_capacity)
    }

    /// Returns the present widths. A vector without slots reports a root of width 1.
    ///
    /// Takes O(1) time.
    pub fn shape(&self) -> Shape {
        self.elements.shape()
    }

    /// Rebuilds the vector with the given widths.
    ///
    /// The automatic widths are nearly always faster. Use this for tiers in a vector of under
    /// 4 KiB, or for a leaf size that an allocator needs.
    ///
    /// From then on, growing and shrinking keep them in proportion: the root's width follows the
    /// capacity, and the tiers between the root and the leaves double together with it. The leaves
    /// double too if they are the only tier under the root.
    ///
    /// # Panics
    /// With any error of [`try_reshape`](Self::try_reshape).
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.reshape(Shape::new(&[3, 2, 2, 4]).unwrap());
    /// assert_eq!(v.capacity(), 48);
    /// ```
    ///
    /// Takes O(capacity) time.
    #[track_caller]
    pub fn reshape(&mut self, shape: Shape) {
        match self.try_reshape(shape) {
            Ok(()) => {}
            Err(ShapeError::Reserve(error)) => error.raise(),
            Err(error) => panic!("{error}"),
        }
    }

    /// The fallible form of [`reshape`](Self::reshape).
    ///
    /// # Errors
    /// If the shape does not suit the storage's geometry, is too small for the elements or too
    /// large for memory, or the allocator refuses. The vector is unchanged.
    ///
    /// Takes O(capacity) time.
    pub fn try_reshape(&mut self, shape: Shape) -> Result<(), ShapeError> {
        self.elements.resizer().reshape(shape)
    }

    /// Returns how the capacity follows the length.
    ///
    /// Takes O(1) time.
    pub const fn growth(&self) -> Growth {
        self.elements.growth()
    }

    /// Sets how the capacity follows the length, from the next insertion or removal on.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![0; 10];
    /// v.set_growth(Growth::factor(3, 2).unwrap());
    /// v.push(1);
    /// assert_eq!(v.capacity(), 15);
    /// ```
    ///
    /// Takes O(1) time.
    pub fn set_growth(&mut self, growth: Growth) {
        self.elements.resizer().set_growth(growth);
    }
}
