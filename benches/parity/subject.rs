//! The elements, the vectors, and the two ways to time a call on them.

use std::cell::Cell;
use std::collections::VecDeque;
use std::hash::Hash;
use std::hint::black_box;
use std::time::{Duration, Instant};

use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::Storage;

use crate::indexes::Indexes;

pub trait Element: Clone + Ord + Hash + std::fmt::Debug + Default + 'static {
    const NAME: &str;
    /// It rises with `number`, which is below `len`.
    fn new(number: usize, len: usize) -> Self;
    fn key(&self) -> u32;
}

impl Element for u8 {
    const NAME: &str = "u8";

    fn new(number: usize, len: usize) -> Self {
        (1 + number * 250 / len) as u8
    }

    fn key(&self) -> u32 {
        (*self).into()
    }
}

impl Element for u32 {
    const NAME: &str = "u32";

    fn new(number: usize, _: usize) -> Self {
        1 + number as u32
    }

    fn key(&self) -> u32 {
        *self
    }
}

impl Element for String {
    const NAME: &str = "String";

    fn new(number: usize, _: usize) -> Self {
        format!("{number:07}")
    }

    fn key(&self) -> u32 {
        self.as_bytes().last().map_or(0, |&digit| digit.into())
    }
}

pub type Large = [u64; 32];

impl Element for Large {
    const NAME: &str = "256 bytes";

    fn new(number: usize, _: usize) -> Self {
        [1 + number as u64; 32]
    }

    fn key(&self) -> u32 {
        self[0] as u32
    }
}

pub trait Container<T>: FromIterator<T> + Default {
    /// These elements, laid out as after use: any offsets are scrambled.
    fn used(elements: &[T]) -> Self;

    /// The capacity, and whether the elements lie in more runs than a ring has.
    fn fingerprint(&self) -> (usize, bool);
}

impl<T: Clone> Container<T> for Vec<T> {
    fn used(elements: &[T]) -> Self {
        elements.to_vec()
    }

    fn fingerprint(&self) -> (usize, bool) {
        (self.capacity(), false)
    }
}

impl<T: Clone> Container<T> for VecDeque<T> {
    fn used(elements: &[T]) -> Self {
        let (front, back) = elements.split_at(elements.len() / 3);
        let mut deque = Self::with_capacity(elements.len());
        deque.extend(back.iter().cloned());
        front.iter().rev().for_each(|element| deque.push_front(element.clone()));
        deque
    }

    fn fingerprint(&self) -> (usize, bool) {
        (self.capacity(), false)
    }
}

impl<T: Clone, S: Storage> Container<T> for TieredVec<T, Global, S> {
    fn used(elements: &[T]) -> Self {
        // Grows by random insertions, and then takes its values.
        let (len, mut indexes) = (elements.len(), Indexes::new(1));
        let (inserted, mut vector) = ((len / 3).min(2000), Self::default());
        vector.reserve_exact(len);
        vector.extend_from_slice(&elements[inserted..]);
        for element in &elements[..inserted] {
            vector.insert(indexes.below(vector.len()), element.clone());
        }
        vector.clone_from_slice(elements);
        vector
    }

    fn fingerprint(&self) -> (usize, bool) {
        (self.capacity(), self.slices(..).nth(2).is_some())
    }
}

/// What a case may use, besides its vector.
pub struct Inputs<'a, T, V> {
    /// The vector's elements, which are sorted.
    pub all: &'a [T],
    pub shuffled: &'a [T],
    /// Equal to the vector at first.
    pub twin: V,
    indexes: Cell<Indexes>,
}

impl<'a, T: Element, V: Container<T>> Inputs<'a, T, V> {
    pub fn new(all: &'a [T], shuffled: &'a [T]) -> Self {
        Self { all, shuffled, twin: V::used(all), indexes: Cell::new(Indexes::new(2)) }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.all.len()
    }

    #[inline(always)]
    pub fn index(&self) -> usize {
        let mut indexes = self.indexes.get();
        let index = indexes.below(self.len());
        self.indexes.set(indexes);
        index
    }

    #[inline(always)]
    pub fn one(&self) -> T {
        self.all[0].clone()
    }

    /// Four elements, a number that the compiler cannot see.
    #[inline(always)]
    pub fn few(&self) -> &'a [T] {
        &self.all[..self.len().min(4)]
    }

    /// Times calls that leave the vector fit for the next.
    #[inline(never)]
    pub fn repeated(&self, vector: &mut V, times: u64, call: impl Fn(&mut V)) -> Duration {
        let start = Instant::now();
        (0..times).for_each(|_| call(black_box(vector)));
        start.elapsed()
    }

    /// Times calls that each get a vector of their own. Making and dropping those is not timed.
    pub fn afresh(&self, elements: &[T], times: u64, call: fn(&mut V, &Self)) -> Duration {
        // As many as stay in cache.
        let batch = ((256 << 10) / (size_of_val(elements) + 256)).clamp(1, 128) as u64;
        let time_batch = |done| {
            let mut vectors: Vec<V> =
                (done..times.min(done + batch)).map(|_| V::used(elements)).collect();
            let start = Instant::now();
            vectors.iter_mut().for_each(|vector| call(vector, self));
            start.elapsed()
        };
        (0..times).step_by(batch as usize).map(time_batch).sum()
    }
}
