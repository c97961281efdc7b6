//! Making a collection.

/// The type supplies `from_vector`, which wraps a vector that is in order.
macro_rules! constructors {
    ($Type:ident<$($P:ident),+>, vector: $($vector:ident).+, element: $Element:ty $(,)?) => {
        #[cfg(feature = "alloc")]
        impl<$($P),+> $Type<$($P),+> {
            /// An empty collection. It does not allocate.
            ///
            /// # Examples
            /// ```
            /// # use tiered_vec::*;
            #[doc = concat!("let mut sorted = ", stringify!($Type), "::new();")]
            #[doc = concat!("sorted.extend([", literals!($Type, "20" => "'b'", "10" => "'a'"), "]);")]
            /// assert_eq!(sorted.rank(&20), 1);
            /// ```
            ///
            /// Takes O(1) time.
            #[must_use]
            pub const fn new() -> Self {
                Self::new_in($crate::allocation::Global)
            }

            /// An empty collection with room reserved for `capacity` elements.
            ///
            /// # Panics
            /// If the capacity would overflow.
            ///
            /// # Examples
            /// ```
            /// # use tiered_vec::*;
            #[doc = concat!("let mut sorted = ", stringify!($Type), "::with_capacity(9);")]
            #[doc = concat!("sorted.extend([", literals!($Type, "10" => "'a'"), "]);")]
            /// assert!(sorted.capacity() >= 9);
            /// ```
            ///
            /// Takes O(`capacity`) time.
            #[must_use]
            #[track_caller]
            pub fn with_capacity(capacity: usize) -> Self {
                Self::with_capacity_in(capacity, $crate::allocation::Global)
            }
        }

        // These docs link by anchor, because their models exist only with the feature `alloc`.
        impl<$($P,)+ A: Allocator> $Type<$($P,)+ A> {
            /// As [`new`](#method.new), with memory from `alloc`.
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
            /// Takes O(`capacity`) time.
            #[must_use]
            #[track_caller]
            pub fn with_capacity_in(capacity: usize, alloc: A) -> Self {
                let mut sorted = Self::new_in(alloc);
                sorted.reserve_exact(capacity);
                sorted
            }
        }

        impl<'a, $($P),+> $Type<$($P,)+ FromBuffer<'a>, TwoTiers> {
            /// An empty collection whose only memory is `buffer`, as in
            /// [`TieredVec::in_buffer`](crate::TieredVec::in_buffer).
            ///
            /// # Examples
            /// ```
            /// # use tiered_vec::*;
            #[doc = concat!("const LEN: usize = buffer_len::<", literals!($Type, "u8" => "char"), ">(1);")]
            /// let mut buffer = [core::mem::MaybeUninit::uninit(); LEN];
            #[doc = concat!("let mut sorted = ", stringify!($Type), "::in_buffer(&mut buffer);")]
            #[doc = concat!("assert!(sorted.try_extend([", literals!($Type, "10" => "'a'"), "]).is_ok());")]
            #[doc = concat!("assert!(sorted.try_extend([", literals!($Type, "20" => "'b'"), "]).is_err());")]
            /// ```
            ///
            /// Takes O(log capacity) time.
            #[inline]
            #[must_use]
            pub const fn in_buffer(buffer: &'a mut [MaybeUninit<$Element>]) -> Self {
                Self::from_vector(TieredVec { elements: Elements::in_buffer(buffer) })
            }
        }

        impl<$($P,)+ A: Allocator, S: Storage> $Type<$($P,)+ A, S> {
            /// As [`new_in`](Self::new_in), with the storage that the type names.
            ///
            /// Takes O(1) time.
            #[must_use]
            pub const fn with_storage_in(alloc: A) -> Self {
                Self::from_vector(TieredVec::with_storage_in(alloc))
            }

            /// As [`clone`](Clone::clone), but reports a failure to allocate.
            ///
            /// # Errors
            /// If the allocator refuses.
            ///
            /// Takes O(n) time.
            #[inline]
            pub fn try_clone(&self) -> Result<Self, TryReserveError>
            where
                $($P: Clone,)+
                A: Clone,
            {
                Ok(Self::from_vector(self.$($vector).+.try_clone()?))
            }
        }
    };
}

pub(crate) use constructors;
