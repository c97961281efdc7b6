//! Binary search. Hardly a branch depends on the key, so that one search can overlap the next.
//!
//! Each function picks one of some candidates whatever `is_beyond` says, and shows it only those.

use core::ops::Range;
use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::Buffer;
use crate::hint::select;
use crate::moves::prefetch;
use crate::raw::OneTier;
use crate::storage::Storage;
use crate::tuning::{FAVOURS_SPEED, threshold};

/// Up to this many bytes the probes are in cache, and the time goes by instructions, not by misses.
const CACHED_BYTES: usize = threshold(256 << 10, 128);
/// Candidates of this many bytes span several cache lines but mostly one run, so the probes after
/// the next can be guessed with no translation.
const GUESSED_BYTES: Range<usize> = 256..4097;

/// Picks one of `count` numbers, `stride` apart and wrapping. It never asks about the first.
#[inline(always)]
pub(crate) fn halve(
    mut first: usize,
    mut count: usize,
    stride: usize,
    mut is_beyond: impl FnMut(usize) -> bool,
) -> usize {
    while count > 1 {
        let middle = first.wrapping_add(count / 2 * stride);
        count -= count / 2;
        first = select(is_beyond(middle), first, middle);
    }
    first
}

impl<T, A: Allocator, S: Storage> Buffer<T, A, S> {
    /// The last element that `is_beyond` rejects, or else the first, with its index. Those that it
    /// accepts should all come last.
    #[inline]
    pub(crate) fn last_within<'a>(
        &'a self,
        mut is_beyond: impl FnMut(&'a T) -> bool,
    ) -> Option<(usize, &'a T)> {
        if self.len() == 0 {
            return None;
        }
        let is_cached = FAVOURS_SPEED && self.len() * Self::SIZE <= CACHED_BYTES;
        // SAFETY: there are elements, and the candidates are their slots. A ring has two runs.
        unsafe {
            let is_beyond = move |slot: NonNull<T>| is_beyond(slot.as_ref());
            let (index, slot) = match self.slots().one_tier() {
                Some(leaves) if is_cached => self.search_leaves(leaves, is_beyond),
                _ if is_cached && self.slots().is_flat() => {
                    self.search_runs(0..self.len(), is_beyond)
                }
                _ => self.search_ahead(is_beyond),
            };
            Some((index, slot.as_ref()))
        }
    }

    /// Both possible next probes are on their way while each one's cache miss is served.
    ///
    /// # Safety
    /// There must be an element.
    #[inline(never)]
    unsafe fn search_ahead(
        &self,
        mut is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> (usize, NonNull<T>) {
        let (mut base, mut len) = (0, self.len());
        // SAFETY: the `len` candidates from `base` on are some of the indexes, and never none.
        unsafe {
            let mut probe = self.element_unchecked(len / 2);
            while len > 1 {
                let middle = base + len / 2;
                len -= len / 2;
                let low = self.element_unchecked(base + len / 2);
                let high = self.element_unchecked(middle + len / 2);
                prefetch(low.as_ptr());
                prefetch(high.as_ptr());
                if GUESSED_BYTES.contains(&(len * Self::SIZE)) {
                    for next in [low.as_ptr(), high.as_ptr()] {
                        prefetch(next.wrapping_sub(len / 4));
                        prefetch(next.wrapping_add(len / 4));
                    }
                }
                (base, probe) = select(is_beyond(probe), (base, low), (middle, high));
            }
            (base, probe)
        }
    }

    /// Picks a leaf by its first element, and then finds the slots in it by a mask.
    ///
    /// # Safety
    /// There must be an element, and `leaves` describe these slots.
    #[inline(always)]
    unsafe fn search_leaves(
        &self,
        leaves: OneTier,
        mut is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> (usize, NonNull<T>) {
        let OneTier { leaf_size, before } = leaves;
        let (first, count) = (before.wrapping_neg(), (before + self.len()).div_ceil(leaf_size));
        // SAFETY: each leaf but the first starts at an index below the length. If the elements fill
        // the one picked, all its slots hold them, from its offset on. A part of it has two runs.
        unsafe {
            let start =
                halve(first, count, leaf_size, |index| is_beyond(self.element_unchecked(index)));
            let end = start.wrapping_add(leaf_size);
            if start > end || end > self.len() {
                let start = select(start == first, 0, start);
                return self.search_runs(start..end.min(self.len()), is_beyond);
            }
            let (slots, offset) = self.slots().leaf_of(start, Self::SIZE);
            let slot = |number: usize| slots.cast::<T>().add(number & (leaf_size - 1));
            let picked = halve(offset, leaf_size, 1, |number| is_beyond(slot(number)));
            (start + (picked - offset), slot(picked))
        }
    }

    /// # Safety
    /// `range` must not be empty, and lie within the length and in one run or two.
    #[inline(always)]
    unsafe fn search_runs(
        &self,
        Range { mut start, end }: Range<usize>,
        mut is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> (usize, NonNull<T>) {
        // SAFETY: both runs lie in the range, and the numbers are below the length of one.
        unsafe {
            let mut run = self.slots().first_run(start..end, Self::SIZE);
            if run.len < end - start {
                let second = self.slots().first_run(start + run.len..end, Self::SIZE);
                let beyond = is_beyond(second.first.cast());
                (start, run) = select(beyond, (start, run), (start + run.len, second));
            }
            let slot = |number| run.first.cast::<T>().add(number);
            let picked = halve(0, run.len, 1, |number| is_beyond(slot(number)));
            (start + picked, slot(picked))
        }
    }
}
