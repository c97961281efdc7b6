//! Element types of awkward sizes, alignments and contents.

use std::hash::Hash;

use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::{Allocator, Global};
use tiered_vec::storage::Storage;

use super::copies::Copying;
use super::pair::Pair;
use crate::support::{TestAllocator, Tracked, TrackedUnit};

/// The vector under test.
pub type Tiered<T, S> = TieredVec<T, <T as Element>::Heap, S>;

pub trait Heap: Allocator + Clone + Default {
    /// Whether its calls show in the accounts that it was made from.
    const KEEPS_ACCOUNTS: bool;
    fn with(accounts: &TestAllocator) -> Self;
}

impl Heap for TestAllocator {
    const KEEPS_ACCOUNTS: bool = true;

    fn with(accounts: &TestAllocator) -> Self {
        accounts.clone()
    }
}

impl Heap for Global {
    const KEEPS_ACCOUNTS: bool = false;

    fn with(_: &TestAllocator) -> Self {
        Self
    }
}

pub trait Element: Clone + Ord + Hash {
    type Heap: Heap;

    /// Whether the ledger counts it. Only such elements are leaked on purpose: they own no memory.
    const IS_TRACKED: bool = false;

    fn new(value: u32) -> Self;

    /// What is left of the value. Panics if the element is damaged.
    fn key(&self) -> u32;

    /// Applies an operation that only plain data has.
    fn copy<S: Storage>(_: Copying, _: &mut Pair<Self, S>) {}
}

/// The keys of some elements, which are dropped on the way.
pub fn into_keys<T: Element>(elements: impl IntoIterator<Item = T>) -> Vec<u32> {
    elements.into_iter().map(|element| element.key()).collect()
}

pub fn keys<'a, T: Element + 'a>(elements: impl IntoIterator<Item = &'a T>) -> Vec<u32> {
    elements.into_iter().map(T::key).collect()
}

/// One number for several keys and their order.
pub fn digest(keys: impl IntoIterator<Item = u32>) -> u32 {
    keys.into_iter().fold(1, |digest, key| digest.wrapping_mul(31).wrapping_add(key))
}

impl Element for Tracked {
    type Heap = TestAllocator;

    const IS_TRACKED: bool = true;

    fn new(value: u32) -> Self {
        Self::new(value)
    }

    fn key(&self) -> u32 {
        self.value()
    }
}

impl Element for TrackedUnit {
    type Heap = TestAllocator;

    const IS_TRACKED: bool = true;

    fn new(_: u32) -> Self {
        Self::new()
    }

    fn key(&self) -> u32 {
        0
    }
}

impl Element for u8 {
    type Heap = TestAllocator;

    fn new(value: u32) -> Self {
        value as u8
    }

    fn key(&self) -> u32 {
        u32::from(*self)
    }

    fn copy<S: Storage>(operation: Copying, pair: &mut Pair<Self, S>) {
        match operation {
            Copying::Io(operation) => operation.apply(pair),
            operation => operation.apply(pair),
        }
    }
}

/// With `Implicit`, this makes the type that most users have.
impl Element for u32 {
    type Heap = Global;

    fn new(value: u32) -> Self {
        value
    }

    fn key(&self) -> u32 {
        *self
    }

    fn copy<S: Storage>(operation: Copying, pair: &mut Pair<Self, S>) {
        operation.apply(pair);
    }
}

/// Two bytes of key, and then bytes that depend on it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Bytes<const N: usize>([u8; N]);

// SAFETY: it is an array of bytes, so all zeros are a valid value.
unsafe impl<const N: usize> bytemuck::Zeroable for Bytes<N> {}
// SAFETY: it is an array of bytes, so it has no padding and every pattern is a valid value.
unsafe impl<const N: usize> bytemuck::Pod for Bytes<N> {}

impl<const N: usize> Element for Bytes<N> {
    type Heap = TestAllocator;

    fn new(value: u32) -> Self {
        let mut bytes = [!value as u8; N];
        (bytes[0], bytes[1]) = ((value >> 8) as u8, value as u8);
        Self(bytes)
    }

    fn key(&self) -> u32 {
        let key = u32::from(self.0[0]) << 8 | u32::from(self.0[1]);
        assert_eq!(self.0, Self::new(key).0, "a torn element");
        key
    }

    fn copy<S: Storage>(operation: Copying, pair: &mut Pair<Self, S>) {
        operation.apply(pair);
    }
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(align(256))]
pub struct Aligned(u32);

impl Element for Aligned {
    type Heap = TestAllocator;

    fn new(value: u32) -> Self {
        Self(value)
    }

    fn key(&self) -> u32 {
        assert!(std::hint::black_box(std::ptr::from_ref(self)).is_aligned());
        self.0
    }
}

/// Holds padding and a pointer, which a typed copy could lose.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(dead_code, reason = "a quick test leaves it out")]
pub struct Padded(Box<u32>, u8);

impl Element for Padded {
    type Heap = TestAllocator;

    fn new(value: u32) -> Self {
        Self(Box::new(value), value as u8)
    }

    fn key(&self) -> u32 {
        assert_eq!(*self.0 as u8, self.1, "a torn element");
        *self.0
    }
}
