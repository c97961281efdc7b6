//! Room for elements.

macro_rules! capacity_methods {
    ($Type:ident<$($P:ident),+>, vector: $($vector:ident).+ $(,)?) => {
        impl<$($P,)+ A: Allocator, S: Storage> $Type<$($P,)+ A, S> {
            /// As [`TieredVec::capacity`](crate::TieredVec::capacity).
            ///
            /// Takes O(1) time.
            #[inline]
            pub fn capacity(&self) -> usize {
                self.$($vector).+.capacity()
            }

            /// As [`TieredVec::allocator`](crate::TieredVec::allocator).
            ///
            /// Takes O(1) time.
            #[inline]
            pub const fn allocator(&self) -> &A {
                self.$($vector).+.allocator()
            }

            /// As [`TieredVec::reserve`](crate::TieredVec::reserve).
            ///
            /// # Panics
            /// If the capacity would overflow.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            /// sorted.reserve(10);
            /// assert!(sorted.capacity() >= 13);
            /// ```
            ///
            /// Takes O(n + `additional`) time.
            #[inline]
            #[track_caller]
            pub fn reserve(&mut self, additional: usize) {
                self.$($vector).+.reserve(additional);
            }

            /// As [`reserve`](Self::reserve), but reports a failure to allocate.
            ///
            /// # Errors
            /// If the capacity would overflow, or the allocator refuses. The elements are unchanged.
            ///
            /// Takes O(n + `additional`) time.
            #[inline]
            pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
                self.$($vector).+.try_reserve(additional)
            }

            /// As [`TieredVec::reserve_exact`](crate::TieredVec::reserve_exact).
            ///
            /// # Panics
            /// If the capacity would overflow.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            /// sorted.reserve_exact(10);
            /// assert!(sorted.capacity() >= 13);
            /// ```
            ///
            /// Takes O(n + `additional`) time.
            #[inline]
            #[track_caller]
            pub fn reserve_exact(&mut self, additional: usize) {
                self.$($vector).+.reserve_exact(additional);
            }

            /// As [`reserve_exact`](Self::reserve_exact), but reports a failure to allocate.
            ///
            /// # Errors
            /// If the capacity would overflow, or the allocator refuses. The elements are unchanged.
            ///
            /// Takes O(n + `additional`) time.
            #[inline]
            pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
                self.$($vector).+.try_reserve_exact(additional)
            }

            /// As [`TieredVec::shrink_to_fit`](crate::TieredVec::shrink_to_fit).
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            /// sorted.pop_last();
            /// sorted.shrink_to_fit();
            /// assert_eq!(sorted.capacity(), 2);
            /// ```
            ///
            /// Takes O(capacity) time.
            #[inline]
            pub fn shrink_to_fit(&mut self) {
                self.$($vector).+.shrink_to_fit();
            }

            /// As [`shrink_to_fit`](Self::shrink_to_fit), but reports a failure to allocate.
            ///
            /// # Errors
            /// If the allocator refuses. The elements are unchanged.
            ///
            /// Takes O(capacity) time.
            #[inline]
            pub fn try_shrink_to_fit(&mut self) -> Result<(), TryReserveError> {
                self.$($vector).+.try_shrink_to_fit()
            }

            /// As [`TieredVec::shrink_to`](crate::TieredVec::shrink_to).
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            /// sorted.reserve(100);
            /// sorted.shrink_to(10);
            /// assert_eq!(sorted.capacity(), 10);
            /// ```
            ///
            /// Takes O(capacity) time.
            #[inline]
            pub fn shrink_to(&mut self, min_capacity: usize) {
                self.$($vector).+.shrink_to(min_capacity);
            }

            /// As [`shrink_to`](Self::shrink_to), but reports a failure to allocate.
            ///
            /// # Errors
            /// If the allocator refuses. The elements are unchanged.
            ///
            /// Takes O(capacity) time.
            #[inline]
            pub fn try_shrink_to(&mut self, min_capacity: usize) -> Result<(), TryReserveError> {
                self.$($vector).+.try_shrink_to(min_capacity)
            }

            /// As [`TieredVec::growth`](crate::TieredVec::growth).
            ///
            /// Takes O(1) time.
            #[inline]
            pub const fn growth(&self) -> Growth {
                self.$($vector).+.growth()
            }

            /// As [`TieredVec::set_growth`](crate::TieredVec::set_growth).
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            /// sorted.set_growth(Growth::default().shrinking(true));
            /// assert_ne!(sorted.growth(), Growth::default());
            /// ```
            ///
            /// Takes O(1) time.
            #[inline]
            pub fn set_growth(&mut self, growth: Growth) {
                self.$($vector).+.set_growth(growth);
            }
        }
    };
}

pub(crate) use capacity_methods;
