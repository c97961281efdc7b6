//! To and from iterators.

use crate::allocation::Allocator;
use crate::error::inserted;
use crate::iter::{IntoIter, Iter, IterMut};
use crate::storage::Storage;
use crate::vector::TieredVec;
use crate::view::{View, ViewMut};

impl<T, A: Allocator, S: Storage> Extend<T> for TieredVec<T, A, S> {
    #[inline]
    #[track_caller]
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        inserted(self.try_extend(items));
    }
}

impl<'a, T: Copy + 'a, A: Allocator, S: Storage> Extend<&'a T> for TieredVec<T, A, S> {
    #[inline]
    #[track_caller]
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
        self.extend(items.into_iter().copied());
    }
}

impl<T, A: Allocator + Default, S: Storage> FromIterator<T> for TieredVec<T, A, S> {
    #[inline]
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut vector = Self::default();
        vector.extend(items);
        vector
    }
}

impl<T, A: Allocator, S: Storage> IntoIterator for TieredVec<T, A, S> {
    type Item = T;
    type IntoIter = IntoIter<T, A, S>;

    #[inline]
    fn into_iter(self) -> IntoIter<T, A, S> {
        IntoIter::new(self.elements)
    }
}

/// `IntoIterator` for types that already have the iterator as a method.
macro_rules! iterates_by_method {
    ($([$($generics:tt)*] $source:ty => $method:ident: $iter:ident of $item:ty;)+) => {$(
        impl<'a, T, $($generics)*> IntoIterator for $source {
            type Item = $item;
            type IntoIter = $iter<'a, T, S>;

            #[inline]
            fn into_iter(self) -> $iter<'a, T, S> {
                self.$method()
            }
        }
    )+};
}

iterates_by_method! {
    [A: Allocator, S: Storage] &'a TieredVec<T, A, S> => iter: Iter of &'a T;
    [A: Allocator, S: Storage] &'a mut TieredVec<T, A, S> => iter_mut: IterMut of &'a mut T;
    [S: Storage] View<'a, T, S> => iter: Iter of &'a T;
    [S: Storage] &View<'a, T, S> => iter: Iter of &'a T;
    [S: Storage] &'a ViewMut<'_, T, S> => iter: Iter of &'a T;
    [S: Storage] &'a mut ViewMut<'_, T, S> => iter_mut: IterMut of &'a mut T;
}
