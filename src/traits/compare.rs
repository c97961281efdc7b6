//! Equality and order. Everything compares as its runs do.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::ControlFlow::{Break, Continue};

use crate::allocation::Allocator;
use crate::storage::Storage;
use crate::vector::TieredVec;
use crate::view::pairs::{runs_equal, try_for_each_pair};
use crate::view::{View, ViewMut};

/// The runs of a sequence, by the kind of its type.
macro_rules! runs {
    (slice $it:ident) => {
        [&$it[..]]
    };
    (tiered $it:ident) => {
        $it.slices(..)
    };
}

/// Equality of a sequence of `T` with one of `U`.
macro_rules! equals {
    ([$($generics:tt)*] $left_kind:ident $left:ty, $right_kind:ident $right:ty) => {
        impl<T: PartialEq<U>, U, $($generics)*> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                self.len() == other.len()
                    && runs_equal(runs!($left_kind self), runs!($right_kind other))
            }
        }
    };
}

/// Equality, both ways round, of our types with one that is a slice, given for `T` and for `U`.
macro_rules! equals_slice {
    ($of_t:ty, $of_u:ty $(, const $n:ident)?) => {
        equals!([A: Allocator, S: Storage $(, const $n: usize)?] tiered TieredVec<T, A, S>, slice $of_u);
        equals!([A: Allocator, S: Storage $(, const $n: usize)?] slice $of_t, tiered TieredVec<U, A, S>);
        equals!([S: Storage $(, const $n: usize)?] tiered View<'_, T, S>, slice $of_u);
        equals!([S: Storage $(, const $n: usize)?] slice $of_t, tiered View<'_, U, S>);
        equals!([S: Storage $(, const $n: usize)?] tiered ViewMut<'_, T, S>, slice $of_u);
        equals!([S: Storage $(, const $n: usize)?] slice $of_t, tiered ViewMut<'_, U, S>);
    };
}

equals_slice!([T], [U]);
equals_slice!(&[T], &[U]);
equals_slice!(&mut [T], &mut [U]);
equals_slice!([T; N], [U; N], const N);
equals_slice!(&[T; N], &[U; N], const N);
equals_slice!(&mut [T; N], &mut [U; N], const N);
#[cfg(feature = "alloc")]
equals_slice!(Vec<T>, Vec<U>);

equals!([A: Allocator, B: Allocator, S: Storage, R: Storage] tiered TieredVec<T, A, S>, tiered TieredVec<U, B, R>);
equals!([A: Allocator, S: Storage, R: Storage] tiered TieredVec<T, A, S>, tiered View<'_, U, R>);
equals!([B: Allocator, S: Storage, R: Storage] tiered View<'_, T, S>, tiered TieredVec<U, B, R>);
equals!([S: Storage, R: Storage] tiered View<'_, T, S>, tiered View<'_, U, R>);

impl<T: Eq, A: Allocator, S: Storage> Eq for TieredVec<T, A, S> {}
impl<T: Eq, S: Storage> Eq for View<'_, T, S> {}

impl<T: PartialOrd, S: Storage, R: Storage> PartialOrd<View<'_, T, R>> for View<'_, T, S> {
    #[inline]
    fn partial_cmp(&self, other: &View<'_, T, R>) -> Option<Ordering> {
        let differing =
            try_for_each_pair(self.slices(..), other.slices(..), |a, b| match a.partial_cmp(b) {
                Some(Ordering::Equal) => Continue(()),
                order => Break(order),
            });
        differing.break_value().unwrap_or(Some(self.len().cmp(&other.len())))
    }
}

impl<T: Ord, S: Storage> Ord for View<'_, T, S> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let differing =
            try_for_each_pair(self.slices(..), other.slices(..), |a, b| match a.cmp(b) {
                Ordering::Equal => Continue(()),
                order => Break(order),
            });
        differing.break_value().unwrap_or(self.len().cmp(&other.len()))
    }
}

impl<T: PartialOrd, A: Allocator, B: Allocator, S: Storage, R: Storage>
    PartialOrd<TieredVec<T, B, R>> for TieredVec<T, A, S>
{
    fn partial_cmp(&self, other: &TieredVec<T, B, R>) -> Option<Ordering> {
        self.view(..).partial_cmp(&other.view(..))
    }
}

impl<T: Ord, A: Allocator, S: Storage> Ord for TieredVec<T, A, S> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.view(..).cmp(&other.view(..))
    }
}
