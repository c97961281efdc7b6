//! The standard traits, each as on the elements in order.

/// `compares_with` is the right side of `==` and `<`, after the type parameters that it adds.
macro_rules! standard_traits {
    (
        $Type:ident<$($P:ident),+>,
        vector: $($vector:ident).+,
        element: $Element:ty,
        borrowed: $Borrowed:ty,
        $(#[$comparison:meta])*
        compares_with: [$($parameters:tt)*] $Other:ty,
        $(wrappers: [$into_iter:ident],)?
    ) => {
        impl<$($P: Clone,)+ A: Allocator + Clone, S: Storage> Clone for $Type<$($P,)+ A, S> {
            fn clone(&self) -> Self {
                Self::from_vector(self.$($vector).+.clone())
            }

            /// Keeps the memory and the reservation. It empties `self` first, so that a clone that panics
            /// leaves it in order.
            fn clone_from(&mut self, source: &Self) {
                self.$($vector).+.clear();
                self.$($vector).+.clone_from(&source.$($vector).+);
            }
        }

        impl<$($P,)+ A: Allocator + Default, S: Storage> Default for $Type<$($P,)+ A, S> {
            fn default() -> Self {
                Self::with_storage_in(A::default())
            }
        }

        $(#[$comparison])*
        impl<$($P: PartialEq,)+ A: Allocator, S: Storage, $($parameters)*> PartialEq<$Other>
            for $Type<$($P,)+ A, S>
        {
            fn eq(&self, other: &$Other) -> bool {
                self.$($vector).+ == other.$($vector).+
            }
        }

        impl<$($P: Eq,)+ A: Allocator, S: Storage> Eq for $Type<$($P,)+ A, S> {}

        impl<$($P: PartialOrd,)+ A: Allocator, S: Storage, $($parameters)*> PartialOrd<$Other>
            for $Type<$($P,)+ A, S>
        {
            fn partial_cmp(&self, other: &$Other) -> Option<Ordering> {
                self.$($vector).+.partial_cmp(&other.$($vector).+)
            }
        }

        impl<$($P: Ord,)+ A: Allocator, S: Storage> Ord for $Type<$($P,)+ A, S> {
            fn cmp(&self, other: &Self) -> Ordering {
                self.$($vector).+.cmp(&other.$($vector).+)
            }
        }

        impl<$($P: Hash,)+ A: Allocator, S: Storage> Hash for $Type<$($P,)+ A, S> {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.$($vector).+.hash(state);
            }
        }

        impl<$($P,)+ A: Allocator, S: Storage> IntoIterator for $Type<$($P,)+ A, S> {
            type Item = $Element;
            type IntoIter = IntoIter<$($P,)+ A, S>;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                $($into_iter)?(self.$($vector).+.into_iter())
            }
        }

        impl<'a, $($P,)+ A: Allocator, S: Storage> IntoIterator for &'a $Type<$($P,)+ A, S> {
            type Item = $Borrowed;
            type IntoIter = Iter<'a, $($P,)+ S>;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }
    };
}

pub(crate) use standard_traits;
