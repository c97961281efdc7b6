//! To and from other sequences. `collect` converts to the other storages and allocators.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::collections::{BinaryHeap, VecDeque};
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;

use crate::allocation::Allocator;
use crate::storage::Storage;
use crate::typed::Elements;
use crate::vector::TieredVec;

/// Takes over the `Vec`'s block. Above 4 KiB it is reallocated, to make room for the offsets, unless
/// it has just the size that [`TieredVec::into_vec`] leaves. They then take its last few slots.
impl<T> From<Vec<T>> for TieredVec<T> {
    #[inline]
    fn from(elements: Vec<T>) -> Self {
        Self { elements: Elements::from_vec(elements) }
    }
}

/// Moves the elements to a new block, in O(n) time. [`TieredVec::into_vec`] can keep the block.
impl<T, A: Allocator, S: Storage> From<TieredVec<T, A, S>> for Vec<T> {
    fn from(mut vector: TieredVec<T, A, S>) -> Self {
        vector.elements.take_all()
    }
}

/// Conversions that are `Vec`'s own, followed by the one above.
macro_rules! from_through_vec {
    ($([$($generics:tt)*] $source:ty => $element:ty;)+) => {$(
        impl<$($generics)*> From<$source> for TieredVec<$element> {
            fn from(source: $source) -> Self {
                Vec::from(source).into()
            }
        }
    )+};
}

from_through_vec! {
    [T] VecDeque<T> => T;
    [T] BinaryHeap<T> => T;
    [T] Box<[T]> => T;
    [T, const N: usize] [T; N] => T;
    [T: Clone] &[T] => T;
    [T: Clone] &mut [T] => T;
    [T: Clone, const N: usize] &[T; N] => T;
    [T: Clone, const N: usize] &mut [T; N] => T;
    [T: Clone] Cow<'_, [T]> => T;
    [] &str => u8;
    [] String => u8;
}

macro_rules! into_through_vec {
    ($($target:ty $(where T: $bound:ident)?),+) => {$(
        impl<T $(: $bound)?, A: Allocator, S: Storage> From<TieredVec<T, A, S>> for $target {
            fn from(vector: TieredVec<T, A, S>) -> Self {
                Vec::from(vector).into()
            }
        }
    )+};
}

into_through_vec!(VecDeque<T>, BinaryHeap<T> where T: Ord, Box<[T]>, Rc<[T]>);
#[cfg(target_has_atomic = "ptr")]
into_through_vec!(alloc::sync::Arc<[T]>);

/// Hands the vector back if its length is not `N`.
impl<T, A: Allocator, S: Storage, const N: usize> TryFrom<TieredVec<T, A, S>> for [T; N] {
    type Error = TieredVec<T, A, S>;

    fn try_from(vector: TieredVec<T, A, S>) -> Result<Self, Self::Error> {
        if vector.len() != N {
            return Err(vector);
        }
        let mut elements = vector.into_iter();
        Ok(core::array::from_fn(|_| elements.next().expect("the length is N")))
    }
}
