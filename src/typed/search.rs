//! Binary search: for a node of each tier in turn, and then within one leaf with no translation.
//!
//! Hardly a branch depends on the key, so that one search can overlap the next.

use core::ops::Range;
use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::Buffer;
use crate::hint::select;
use crate::moves::prefetch;
use crate::raw::WholeLeaf;
use crate::storage::Storage;
use crate::tuning::{FAVOURS_SPEED, threshold};

/// In a vector of fewer bytes, the probes are in cache and prefetching only adds instructions.
const PREFETCH_ABOVE_BYTES: usize = threshold(256 << 10, 128);
/// In a leaf, the probes of this many rounds are prefetched at once.
const ROUNDS_AHEAD: u32 = 3;

/// Asks whether the element in a slot lies beyond what is sought.
struct Search<F> {
    is_beyond: F,
    prefetches: bool,
}

impl<F> Search<F> {
    /// Picks one of the `count` numbers `first`, `first + stride` and so on, which wrap. `slot` is
    /// given only those after the first.
    #[inline(always)]
    fn halve<T>(
        &mut self,
        mut first: usize,
        mut count: usize,
        stride: usize,
        slot: impl Fn(usize) -> NonNull<T>,
    ) -> usize
    where
        F: FnMut(NonNull<T>) -> bool,
    {
        while count > 1 {
            let middle = first.wrapping_add(count / 2 * stride);
            count -= count / 2;
            if self.prefetches && count > 1 {
                for start in [first, middle] {
                    prefetch(slot(start.wrapping_add(count / 2 * stride)).as_ptr());
                }
            }
            first = select((self.is_beyond)(slot(middle)), first, middle);
        }
        first
    }

    /// Returns how many indexes of the leaf come before the one picked, and its slot.
    ///
    /// # Safety
    /// The leaf must be one of `T`.
    #[inline(always)]
    unsafe fn in_leaf<T>(&mut self, leaf: WholeLeaf) -> (usize, NonNull<T>)
    where
        F: FnMut(NonNull<T>) -> bool,
    {
        let (mask, mut at, mut step) = (leaf.size - 1, leaf.offset, leaf.size / 2);
        // SAFETY: the mask keeps the number within the leaf.
        let slot = |number: usize| unsafe { leaf.slots.cast::<T>().add(number & mask) };
        let mut prefetch_at = if self.prefetches { step } else { 0 };
        while step != 0 {
            if step == prefetch_at && step * size_of::<T>() >= 64 {
                prefetch_at >>= ROUNDS_AHEAD;
                let least = (2 * step) >> ROUNDS_AHEAD;
                (1..1 << ROUNDS_AHEAD).for_each(|n| prefetch(slot(at + n * least).as_ptr()));
            }
            at = select((self.is_beyond)(slot(at + step)), at, at + step);
            step /= 2;
        }
        (at - leaf.offset, slot(at))
    }
}

impl<T, A: Allocator, S: Storage> Buffer<T, A, S> {
    /// The last element that `is_beyond` rejects, or else the first, with its index. Those that it
    /// accepts should all come last.
    #[inline]
    pub(crate) fn last_within<'a>(
        &'a self,
        is_beyond: impl FnMut(&'a T) -> bool,
    ) -> Option<(usize, &'a T)> {
        // In cache, the time goes by instructions, and this copy has no other shape's.
        if FAVOURS_SPEED && self.slots().has_one_rotated_tier() && !self.outgrows_near_cache() {
            return self.search(is_beyond);
        }
        self.search_by_call(is_beyond)
    }

    #[inline(always)]
    fn outgrows_near_cache(&self) -> bool {
        self.len() * Self::SIZE > PREFETCH_ABOVE_BYTES
    }

    #[inline(never)]
    fn search_by_call<'a>(
        &'a self,
        is_beyond: impl FnMut(&'a T) -> bool,
    ) -> Option<(usize, &'a T)> {
        self.search(is_beyond)
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn search<'a>(&'a self, mut is_beyond: impl FnMut(&'a T) -> bool) -> Option<(usize, &'a T)> {
        if self.len() == 0 {
            return None;
        }
        let (slots, Range { mut start, mut end }) = (self.slots(), 0..self.len());
        // SAFETY: whatever `is_beyond` says, `start..end` only narrows and is never empty, and only
        // the slots of its indexes are read. After each tier it lies in one node of that tier.
        unsafe {
            let mut search = Search {
                is_beyond: |slot: NonNull<T>| is_beyond(slot.as_ref()),
                prefetches: FAVOURS_SPEED && self.outgrows_near_cache(),
            };
            if !FAVOURS_SPEED {
                let index = search.halve(0, end, 1, |index| self.element_unchecked(index));
                return Some((index, self.element_unchecked(index).as_ref()));
            }
            for level in (0..slots.tiers()).rev() {
                let (size, before) = slots.entry_at(level, start);
                let first = start.wrapping_sub(before);
                let picked = search.halve(
                    first,
                    slots.dims().tier(level).nodes_for(before + end - start),
                    size,
                    #[inline(always)]
                    |index| self.element_unchecked(index),
                );
                start = select(picked == first, start, picked);
                end = end.min(picked.wrapping_add(size));
            }
            if let Some(leaf) = slots.whole_leaf(start, end - start, Self::SIZE) {
                let (before, slot) = search.in_leaf(leaf);
                return Some((start + before, slot.as_ref()));
            }

            // A ring or a part of a leaf, and so at most two runs.
            let mut run = slots.first_run(start..end, Self::SIZE);
            if run.len < end - start {
                let second = slots.first_run(start + run.len..end, Self::SIZE);
                let beyond = (search.is_beyond)(second.first.cast());
                start = select(beyond, start, start + run.len);
                run = select(beyond, run, second);
            }
            let slot = |at| run.first.cast::<T>().add(at);
            let at = search.halve(0, run.len, 1, slot);
            Some((start + at, slot(at).as_ref()))
        }
    }
}
