//! Equality and order.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cmp::Ordering;

use allocator_api2::alloc::Allocator;

use crate::TieredVec;
use crate::storage::Storage;

/// Compares two sequences of equal length, a common piece at a time, however each is split.
pub(crate) fn runs_equal<'a, T: PartialEq<U> + 'a, U: 'a>(
    left: impl IntoIterator<Item = &'a [T]>,
    right: impl IntoIterator<Item = &'a [U]>,
) -> bool {
    let (mut right_runs, mut right): (_, &[U]) = (right.into_iter(), &[]);
    for mut left in left {
        while !left.is_empty() {
            if right.is_empty() {
                let Some(run) = right_runs.next() else { return false };
                right = run;
            }
            let count = left.len().min(right.len());
            if left[..count] != right[..count] {
                return false;
            }
            (left, right) = (&left[count..], &right[count..]);
        }
    }
    true
}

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
        self.iter().partial_cmp(other)
    }
}

impl<T: Ord, A: Allocator, S: Storage> Ord for TieredVec<T, A, S> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.iter().cmp(other)
    }
}
