//! Equality and order.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::ControlFlow::{Break, Continue};

use allocator_api2::alloc::Allocator;

use crate::storage::Storage;
use crate::vector::TieredVec;
use crate::vector::pairs::{runs_equal, try_for_each_pair};

impl<T: PartialEq<U>, U, A: Allocator, B: Allocator, S: Storage, R: Storage>
    PartialEq<TieredVec<U, B, R>> for TieredVec<T, A, S>
{
    fn eq(&self, other: &TieredVec<U, B, R>) -> bool {
        self.len() == other.len() && runs_equal(self.slices(..), other.slices(..))
    }
}

impl<T: Eq, A: Allocator, S: Storage> Eq for TieredVec<T, A, S> {}

/// Equality, both ways round, with a type that is a slice of `U`.
macro_rules! equals_slice {
    ($other:ty $(, const $n:ident)?) => {
        impl<T: PartialEq<U>, U, A: Allocator, S: Storage $(, const $n: usize)?> PartialEq<$other>
            for TieredVec<T, A, S>
        {
            fn eq(&self, other: &$other) -> bool {
                self.len() == other.len() && runs_equal(self.slices(..), [&other[..]])
            }
        }

        impl<T, U: PartialEq<T>, A: Allocator, S: Storage $(, const $n: usize)?>
            PartialEq<TieredVec<T, A, S>> for $other
        {
            fn eq(&self, other: &TieredVec<T, A, S>) -> bool {
                self.len() == other.len() && runs_equal([&self[..]], other.slices(..))
            }
        }
    };
}

equals_slice!([U]);
equals_slice!(&[U]);
equals_slice!(&mut [U]);
equals_slice!([U; N], const N);
equals_slice!(&[U; N], const N);
equals_slice!(&mut [U; N], const N);
#[cfg(feature = "alloc")]
equals_slice!(Vec<U>);

impl<T: PartialOrd, A: Allocator, B: Allocator, S: Storage, R: Storage>
    PartialOrd<TieredVec<T, B, R>> for TieredVec<T, A, S>
{
    fn partial_cmp(&self, other: &TieredVec<T, B, R>) -> Option<Ordering> {
        let differing =
            try_for_each_pair(self.slices(..), other.slices(..), |a, b| match a.partial_cmp(b) {
                Some(Ordering::Equal) => Continue(()),
                order => Break(order),
            });
        differing.break_value().unwrap_or(Some(self.len().cmp(&other.len())))
    }
}

impl<T: Ord, A: Allocator, S: Storage> Ord for TieredVec<T, A, S> {
    fn cmp(&self, other: &Self) -> Ordering {
        let differing =
            try_for_each_pair(self.slices(..), other.slices(..), |a, b| match a.cmp(b) {
                Ordering::Equal => Continue(()),
                order => Break(order),
            });
        differing.break_value().unwrap_or(self.len().cmp(&other.len()))
    }
}
