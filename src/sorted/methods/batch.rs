//! Adding many elements at once.

/// `insert` takes an element apart into the arguments of the type's `insert`. The comment before
/// `try_append` tells the user what becomes of equal elements.
macro_rules! batch_methods {
    (
        $Type:ident<$($P:ident),+>,
        key: $Key:ident,
        element: $Element:ty,
        insert: $item:pat => ($($argument:ident),+),
        $(#[$equals:meta])+
        try_append: |$this:ident, $other:ident| $try_append:expr,
    ) => {
        impl<$($P,)+ A: Allocator, S: Storage> $Type<$($P,)+ A, S>
        where
            $Key: Ord,
        {
            /// Moves all elements of `other` here.
            $(#[$equals])+
            ///
            /// It makes room for the new elements first, and uses no memory but the allocator's. If a
            /// comparison panics, both collections are in order, but either may hold elements of the other.
            ///
            /// # Panics
            /// If the capacity would overflow.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            #[doc = concat!("let mut other = ", stringify!($Type), "::from([", literals!($Type, "15" => "'x'"), "]);")]
            /// sorted.append(&mut other);
            /// assert_eq!((sorted.get_index_of(&15), other.len()), (Some(1), 0));
            /// ```
            ///
            /// Takes O(n + k) time, or for a small `other` that of k insertions. A small `self` is as cheap
            /// if the two can swap their memory, under the conditions of
            /// [`TieredVec::append`](crate::TieredVec::append) but on any storage. If all of `other` lies
            /// above `self`, it can hand leaves over as that method does. With s elements on the smaller
            /// side and l on the larger, it makes O(s log(l / s)) comparisons.
            #[track_caller]
            pub fn append(&mut self, other: &mut Self) {
                infallible(self.try_append(other));
            }

            /// As [`append`](Self::append), but reports a failure to allocate.
            ///
            /// # Errors
            /// If there is no room for the result. Both collections are unchanged.
            ///
            /// Takes the time of [`append`](Self::append).
            pub fn try_append(&mut self, $other: &mut Self) -> Result<(), TryReserveError> {
                let $this = self;
                $try_append
            }

            /// As [`extend`](Extend::extend), but reports a failure to allocate.
            ///
            /// # Errors
            /// If the capacity would overflow, or the allocator refuses. The elements inserted so far stay,
            /// and the error holds the next.
            ///
            /// Takes the time of k insertions.
            pub fn try_extend<I: IntoIterator<Item = $Element>>(
                &mut self,
                items: I,
            ) -> Result<(), InsertError<$Element>> {
                items.into_iter().try_for_each(|$item| self.try_insert($($argument),+).map(drop))
            }
        }

        /// Inserts each item in turn. For many in no order, `collect` and [`append`](Self::append) are faster.
        impl<$($P,)+ A: Allocator, S: Storage> Extend<$Element> for $Type<$($P,)+ A, S>
        where
            $Key: Ord,
        {
            fn extend<I: IntoIterator<Item = $Element>>(&mut self, items: I) {
                items.into_iter().for_each(|$item| _ = self.insert($($argument),+));
            }
        }
    };
}

pub(crate) use batch_methods;
