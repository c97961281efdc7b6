//! The collections that are measured, behind one trait each for sequences, maps and queues.

use alloc::boxed::Box;
use alloc::collections::{BTreeMap, VecDeque};
use alloc::vec::Vec;
use core::ops::Range;

use scapegoat::SgMap;
use tiered_vec::allocator_api2::alloc::{Allocator, Global};
use tiered_vec::storage::Storage;
use tiered_vec::{SortedMap, TieredVec};

/// An element that is made from a number, and has a number for the checksums.
pub trait Element: Copy + 'static {
    fn from_number(number: usize) -> Self;
    fn number(&self) -> u32;
}

macro_rules! integers {
    ($($integer:ty),+) => {$(
        impl Element for $integer {
            fn from_number(number: usize) -> Self {
                number as Self
            }

            fn number(&self) -> u32 {
                u32::from(*self)
            }
        }
    )+};
}

integers!(u8, u16, u32);

impl<T: Element, const N: usize> Element for [T; N] {
    fn from_number(number: usize) -> Self {
        [T::from_number(number); N]
    }

    fn number(&self) -> u32 {
        self[N - 1].number()
    }
}

pub trait Sequence<T: Element>: Default {
    fn push(&mut self, element: T);
    fn pop_front(&mut self) -> T;
    fn insert(&mut self, index: usize, element: T);
    fn remove(&mut self, index: usize) -> T;
    fn get(&self, index: usize) -> &T;
    fn iter(&self) -> impl Iterator<Item = &T>;
    fn drain(&mut self, range: Range<usize>) -> impl Iterator<Item = T>;

    /// Inserts `count` elements one after another at `index`, and then removes them singly.
    fn type_and_erase(&mut self, index: usize, count: usize) -> u32 {
        (0..count).for_each(|typed| self.insert(index + typed, T::from_number(typed)));
        (0..count).rev().map(|typed| self.remove(index + typed).number()).sum()
    }
}

/// The methods that all sequences have under one name, with `$inner` leading to the collection.
macro_rules! same_names {
    ($this:ident => $inner:expr, $collection:ty) => {
        #[inline(always)]
        fn get(&self, index: usize) -> &T {
            let $this = self;
            &($inner)[index]
        }

        fn iter(&self) -> impl Iterator<Item = &T> {
            let $this = self;
            <&$collection>::into_iter(&$inner)
        }

        fn drain(&mut self, range: Range<usize>) -> impl Iterator<Item = T> {
            let $this = self;
            <$collection>::drain(&mut $inner, range)
        }
    };
}

impl<T: Element, S: Storage> Sequence<T> for TieredVec<T, Global, S> {
    same_names!(this => *this, Self);

    fn push(&mut self, element: T) {
        self.push(element);
    }

    fn pop_front(&mut self) -> T {
        self.pop_front().unwrap()
    }

    fn insert(&mut self, index: usize, element: T) {
        self.insert(index, element);
    }

    fn remove(&mut self, index: usize) -> T {
        self.remove(index)
    }

    fn type_and_erase(&mut self, index: usize, count: usize) -> u32 {
        let mut cursor = self.cursor_mut(index);
        (0..count).for_each(|typed| cursor.insert_before(T::from_number(typed)));
        (0..count).map(|_| cursor.remove_prev().unwrap().number()).sum()
    }
}

impl<T: Element> Sequence<T> for VecDeque<T> {
    same_names!(this => *this, Self);

    fn push(&mut self, element: T) {
        self.push_back(element);
    }

    fn pop_front(&mut self) -> T {
        self.pop_front().unwrap()
    }

    fn insert(&mut self, index: usize, element: T) {
        self.insert(index, element);
    }

    fn remove(&mut self, index: usize) -> T {
        self.remove(index).unwrap()
    }
}

impl<T: Element> Sequence<T> for Vec<T> {
    same_names!(this => *this, Self);

    fn push(&mut self, element: T) {
        self.push(element);
    }

    fn pop_front(&mut self) -> T {
        self.remove(0)
    }

    fn insert(&mut self, index: usize, element: T) {
        self.insert(index, element);
    }

    fn remove(&mut self, index: usize) -> T {
        self.remove(index)
    }
}

/// Room for the longest sequence, and for what is typed into it.
type Fixed<T> = heapless::Vec<T, 16_016>;

#[derive(Debug)]
pub struct Heapless<T>(Box<Fixed<T>>);

impl<T> Default for Heapless<T> {
    fn default() -> Self {
        Self(Box::default())
    }
}

impl<T: Element> Sequence<T> for Heapless<T> {
    same_names!(this => *this.0, Fixed<T>);

    fn push(&mut self, element: T) {
        assert!(self.0.push(element).is_ok());
    }

    fn pop_front(&mut self) -> T {
        self.0.remove(0)
    }

    fn insert(&mut self, index: usize, element: T) {
        assert!(self.0.insert(index, element).is_ok());
    }

    fn remove(&mut self, index: usize) -> T {
        self.0.remove(index)
    }
}

pub trait Map {
    fn insert(&mut self, key: u32, value: u32) -> Option<u32>;
    fn remove(&mut self, key: u32) -> Option<u32>;
    fn get(&self, key: u32) -> Option<&u32>;
}

macro_rules! map_methods {
    () => {
        fn insert(&mut self, key: u32, value: u32) -> Option<u32> {
            self.insert(key, value)
        }

        fn remove(&mut self, key: u32) -> Option<u32> {
            self.remove(&key)
        }

        fn get(&self, key: u32) -> Option<&u32> {
            self.get(&key)
        }
    };
}

impl Map for BTreeMap<u32, u32> {
    map_methods!();
}

impl<A: Allocator, S: Storage> Map for SortedMap<u32, u32, A, S> {
    map_methods!();
}

impl<const N: usize> Map for SgMap<u32, u32, N> {
    map_methods!();
}

impl Map for heapless::linear_map::LinearMapView<u32, u32> {
    fn insert(&mut self, key: u32, value: u32) -> Option<u32> {
        self.insert(key, value).unwrap()
    }

    fn remove(&mut self, key: u32) -> Option<u32> {
        self.remove(&key)
    }

    fn get(&self, key: u32) -> Option<&u32> {
        self.get(&key)
    }
}

/// Entries in the order of their keys, found by binary search.
pub struct SortedArray<'a>(pub &'a mut heapless::VecView<(u32, u32)>);

impl SortedArray<'_> {
    #[inline(always)]
    fn search(&self, key: u32) -> Result<usize, usize> {
        self.0.binary_search_by_key(&key, |entry| entry.0)
    }
}

impl Map for SortedArray<'_> {
    fn insert(&mut self, key: u32, value: u32) -> Option<u32> {
        match self.search(key) {
            Ok(index) => Some(core::mem::replace(&mut self.0[index].1, value)),
            Err(index) => {
                self.0.insert(index, (key, value)).unwrap();
                None
            }
        }
    }

    fn remove(&mut self, key: u32) -> Option<u32> {
        self.search(key).ok().map(|index| self.0.remove(index).1)
    }

    fn get(&self, key: u32) -> Option<&u32> {
        self.search(key).ok().map(|index| &self.0[index].1)
    }
}

/// A priority queue. The greatest key leaves first, which is the cheap end of a sorted array.
pub trait Queue {
    fn push(&mut self, key: u32, value: u32);
    fn pop(&mut self) -> Option<(u32, u32)>;
}

impl<A: Allocator, S: Storage> Queue for SortedMap<u32, u32, A, S> {
    fn push(&mut self, key: u32, value: u32) {
        self.insert(key, value);
    }

    fn pop(&mut self) -> Option<(u32, u32)> {
        self.pop_last()
    }
}

impl Queue for SortedArray<'_> {
    fn push(&mut self, key: u32, value: u32) {
        self.insert(key, value);
    }

    fn pop(&mut self) -> Option<(u32, u32)> {
        self.0.pop()
    }
}

impl Queue for heapless::binary_heap::BinaryHeapView<(u32, u32), heapless::binary_heap::Max> {
    fn push(&mut self, key: u32, value: u32) {
        self.push((key, value)).unwrap();
    }

    fn pop(&mut self) -> Option<(u32, u32)> {
        self.pop()
    }
}
