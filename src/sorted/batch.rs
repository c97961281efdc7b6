//! Adding many elements at once.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use allocator_api2::alloc::Allocator;

use super::SortedVec;
use crate::error::infallible;
use crate::storage::Storage;
use crate::vector::TieredVec;

/// One insertion costs as much as passing at least this many elements in a merge.
const FEWEST_MERGE_STEPS: usize = 32;
/// An insertion shifts this many slots of a ring or a leaf in the time of one such step.
const SLOTS_PER_MERGE_STEP: usize = 128;
/// So few are inserted with no look at the rest, and so with no allocation for sorting.
#[cfg(feature = "alloc")]
const FEW: usize = 8;

impl<T: Ord, A: Allocator, S: Storage> SortedVec<T, A, S> {
    /// Moves all elements of `other` here. Among equals, those of `self` come first.
    ///
    /// It makes room for them first, and uses no memory but the allocator's.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let (mut s, mut other) = (SortedVec::from([1, 3]), SortedVec::from([2, 4]));
    /// s.append(&mut other);
    /// assert!(s.iter().eq(&[1, 2, 3, 4]) && other.is_empty());
    /// ```
    ///
    /// Takes O(n + k) time, or for a small `other` that of k insertions.
    #[track_caller]
    pub fn append(&mut self, other: &mut Self) {
        self.absorb(&mut other.elements);
    }

    /// Empties a sorted batch into this vector. An element leaves it only once its place is known.
    #[track_caller]
    fn absorb<B: Allocator, R: Storage>(&mut self, batch: &mut TieredVec<T, B, R>) {
        // A merge pops elements, which must not give the room back.
        let kept_before = infallible(self.elements.buffer.reserve_for_now(batch.len()));
        if batch.len() > self.len() / self.merge_steps_per_insertion() {
            self.merge(batch);
        }
        while let Some(index) = batch.first().map(|next| self.rank_after(next)) {
            self.elements.insert(index, batch.remove(0));
        }
        self.elements.buffer.end_reservation(kept_before);
    }

    /// An insertion crosses children on each tier, and shifts slots on the lowest.
    fn merge_steps_per_insertion(&self) -> usize {
        let shape = self.elements.shape();
        let mut widths = shape.widths().iter().copied().filter(|&width| width > 1);
        let shifted = widths.next_back().unwrap_or(0);
        (shifted / SLOTS_PER_MERGE_STEP + widths.sum::<usize>() / 2).max(FEWEST_MERGE_STEPS)
    }

    /// Uses the vector as a queue: its elements leave at the front and return at the back, with
    /// those of the batch among them. So at each comparison, every element is in a vector.
    fn merge<B: Allocator, R: Storage>(&mut self, batch: &mut TieredVec<T, B, R>) {
        /// Puts the elements that still wait at the front behind the merged ones, even on a panic.
        struct Queue<'a, T, A: Allocator, S: Storage> {
            elements: &'a mut TieredVec<T, A, S>,
            waiting: usize,
        }

        impl<T, A: Allocator, S: Storage> Drop for Queue<'_, T, A, S> {
            fn drop(&mut self) {
                // An allocator that unwinds in a pop leaves one fewer.
                self.elements.rotate_left(self.waiting.min(self.elements.len()));
            }
        }

        let Some(settled) = batch.first().map(|first| self.rank_after(first)) else { return };
        self.elements.rotate_left(settled);
        let mut queue = Queue { waiting: self.len() - settled, elements: &mut self.elements };
        while queue.waiting != 0 {
            let Some(next) = batch.first() else { return };
            let least = queue.elements.pop_front_if(|own| T::cmp(own, next).is_le());
            queue.waiting -= usize::from(least.is_some());
            queue.elements.extend(least.or_else(|| batch.pop_front()));
        }
        queue.elements.extend(batch.drain(..));
    }

    /// Sorts stably and in place, with no memory but the allocator's.
    #[cfg(any(feature = "serde", not(feature = "alloc")))]
    pub(crate) fn by_insertion(mut elements: TieredVec<T, A, S>) -> Self {
        for sorted in 1..elements.len() {
            let comes_after = |index: usize| elements[index].cmp(&elements[sorted]).is_le();
            if comes_after(sorted - 1) {
                continue;
            }
            let place = crate::typed::halve(0, sorted, 1, |place| !comes_after(place - 1));
            let element = elements.remove(sorted);
            elements.insert(place, element);
        }
        Self { elements }
    }
}

/// Sorts stably. With `alloc`, that uses the global heap.
impl<T: Ord, A: Allocator, S: Storage> From<TieredVec<T, A, S>> for SortedVec<T, A, S> {
    #[cfg(feature = "alloc")]
    fn from(mut elements: TieredVec<T, A, S>) -> Self {
        elements.sort_by(T::cmp);
        Self { elements }
    }

    #[cfg(not(feature = "alloc"))]
    fn from(elements: TieredVec<T, A, S>) -> Self {
        Self::by_insertion(elements)
    }
}

#[cfg(feature = "alloc")]
impl<T: Ord> From<Vec<T>> for SortedVec<T> {
    fn from(elements: Vec<T>) -> Self {
        TieredVec::from(elements).into()
    }
}

#[cfg(feature = "alloc")]
impl<T: Ord, const N: usize> From<[T; N]> for SortedVec<T> {
    fn from(elements: [T; N]) -> Self {
        TieredVec::from(elements).into()
    }
}

/// Sorts once, stably. With `alloc`, that uses the global heap.
impl<T: Ord, A: Allocator + Default, S: Storage> FromIterator<T> for SortedVec<T, A, S> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        TieredVec::from_iter(items).into()
    }
}

/// With `alloc`, a batch is sorted on the global heap. A large one is then merged in O(n + k) time,
/// after [reserving](SortedVec::reserve) room, and a small one is inserted singly.
impl<T: Ord, A: Allocator, S: Storage> Extend<T> for SortedVec<T, A, S> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        let items = items.into_iter();
        #[cfg(feature = "alloc")]
        if items.size_hint().1.is_none_or(|most| most > FEW) {
            return self.absorb(&mut SortedVec::<T>::from_iter(items).elements);
        }
        items.for_each(|item| _ = self.insert(item));
    }
}

impl<'a, T: Ord + Copy + 'a, A: Allocator, S: Storage> Extend<&'a T> for SortedVec<T, A, S> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
        self.extend(items.into_iter().copied());
    }
}
