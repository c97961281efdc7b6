//! One interface over `TieredVec`, `Vec` and `VecDeque`, each in its best form.

use std::collections::VecDeque;

use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::Storage;

/// An element with a number in it.
pub trait Element: Copy + Ord + 'static {
    fn new(number: u32) -> Self;
    fn number(self) -> u32;
}

impl Element for u8 {
    fn new(number: u32) -> Self {
        number as u8
    }

    fn number(self) -> u32 {
        self.into()
    }
}

impl Element for u32 {
    fn new(number: u32) -> Self {
        number
    }

    fn number(self) -> u32 {
        self
    }
}

impl<const N: usize> Element for [u32; N] {
    fn new(number: u32) -> Self {
        [number; N]
    }

    fn number(self) -> u32 {
        self[0]
    }
}

pub fn wrapping_sum<'a, E: Element>(elements: impl Iterator<Item = &'a E>) -> u32 {
    elements.fold(0, |sum, element| sum.wrapping_add(element.number()))
}

#[inline(always)]
fn sum_in_for_loop<'a, E: Element>(elements: impl Iterator<Item = &'a E>) -> u32 {
    let mut sum = 0_u32;
    for element in elements {
        sum = sum.wrapping_add(element.number());
    }
    sum
}

/// The provided methods are the best that a sequence with nothing but indexing can do.
pub trait Sequence: Default + std::ops::IndexMut<usize, Output = Self::Item> {
    type Item: Element;

    fn len(&self) -> usize;
    fn push(&mut self, element: Self::Item);
    fn insert(&mut self, index: usize, element: Self::Item);
    fn remove(&mut self, index: usize) -> Self::Item;

    fn sum(&self, start: usize, count: usize) -> u32 {
        wrapping_sum((start..start + count).map(|index| &self[index]))
    }

    fn sum_in_for_loop(&self, start: usize, count: usize) -> u32 {
        self.sum(start, count)
    }

    fn copy_out(&self, start: usize, target: &mut [Self::Item]) {
        target.iter_mut().zip(start..).for_each(|(target, index)| *target = self[index]);
    }

    fn gather(&self, indexes: &[usize], target: &mut [Self::Item]) {
        target.iter_mut().zip(indexes).for_each(|(target, &index)| *target = self[index]);
    }

    /// Whether a sorted sequence holds `wanted`.
    fn search(&self, wanted: Self::Item) -> bool {
        let (mut base, mut size) = (0, self.len());
        while size > 1 {
            let middle = base + size / 2;
            base = if self[middle] > wanted { base } else { middle };
            size -= size / 2;
        }
        self[base] == wanted
    }
}

/// The methods of [`Sequence`] that `$type` has under the same names.
macro_rules! inherent_edits {
    ($type:ty, $push:ident $(, $unwrap:ident)?) => {
        #[inline(always)]
        fn len(&self) -> usize {
            <$type>::len(self)
        }

        #[inline(always)]
        fn push(&mut self, element: Self::Item) {
            <$type>::$push(self, element);
        }

        #[inline(always)]
        fn insert(&mut self, index: usize, element: Self::Item) {
            <$type>::insert(self, index, element);
        }

        #[inline(always)]
        fn remove(&mut self, index: usize) -> Self::Item {
            <$type>::remove(self, index)$(.$unwrap())?
        }
    };
}
#[allow(unused_imports, reason = "only the benchmarks have more peers")]
pub(crate) use inherent_edits;

/// The methods of [`Sequence`] for a type whose `$range` iterates over a range.
macro_rules! scans_and_search {
    (|$this:ident, $range:ident| $elements:expr) => {
        fn sum(&self, start: usize, count: usize) -> u32 {
            let ($this, $range) = (self, start..start + count);
            wrapping_sum($elements)
        }

        fn sum_in_for_loop(&self, start: usize, count: usize) -> u32 {
            let ($this, $range) = (self, start..start + count);
            sum_in_for_loop($elements)
        }

        #[inline(always)]
        fn search(&self, wanted: E) -> bool {
            self.binary_search(&wanted).is_ok()
        }
    };
}

impl<E: Element, S: Storage> Sequence for TieredVec<E, Global, S> {
    type Item = E;
    inherent_edits!(Self, push);
    scans_and_search!(|vector, range| vector.range(range));

    fn copy_out(&self, start: usize, target: &mut [E]) {
        TieredVec::copy_out(self, start, target);
    }

    fn gather(&self, indexes: &[usize], target: &mut [E]) {
        TieredVec::gather(self, indexes, target);
    }
}

impl<E: Element> Sequence for Vec<E> {
    type Item = E;
    inherent_edits!(Self, push);
    scans_and_search!(|vector, range| vector[range].iter());

    fn copy_out(&self, start: usize, target: &mut [E]) {
        target.copy_from_slice(&self[start..start + target.len()]);
    }
}

impl<E: Element> Sequence for VecDeque<E> {
    type Item = E;
    inherent_edits!(Self, push_back, unwrap);
    scans_and_search!(|deque, range| deque.range(range));
}
