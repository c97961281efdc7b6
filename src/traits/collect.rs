//! To and from iterators.

use crate::allocation::Allocator;
use crate::error::inserted;
use crate::iter::{IntoIter, Iter, IterMut};
use crate::storage::Storage;
use crate::vector::TieredVec;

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

impl<'a, T, A: Allocator, S: Storage> IntoIterator for &'a TieredVec<T, A, S> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T, S>;

    #[inline]
    fn into_iter(self) -> Iter<'a, T, S> {
        self.iter()
    }
}

impl<'a, T, A: Allocator, S: Storage> IntoIterator for &'a mut TieredVec<T, A, S> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T, S>;

    #[inline]
    fn into_iter(self) -> IterMut<'a, T, S> {
        self.iter_mut()
    }
}
