//! Binary search. Hardly a branch depends on the key, so that one search can overlap the next.
//!
//! Each function picks one of some candidates whatever `is_beyond` says, and shows it only those.

use core::ops::Range;
use core::ptr::NonNull;

use super::{Span, SpanMut};
use crate::hint::select;
use crate::moves::prefetch;
use crate::raw::{ANY_LEAVES, Leaves, Slots};
use crate::storage::Storage;
use crate::tuning::{FAVOURS_SPEED, threshold};

/// Up to this many bytes the probes are in cache, and the time goes by instructions, not by misses.
const CACHED_BYTES: usize = threshold(1 << 20, 128);
/// Candidates of this many bytes span several cache lines but mostly one run, so the probes after
/// the next can be guessed with no translation.
const GUESSED_BYTES: Range<usize> = 256..4097;

/// Picks one of `count` numbers from `first` on. It never asks about the first.
#[inline(always)]
pub(crate) fn halve(
    mut first: usize,
    mut count: usize,
    mut is_beyond: impl FnMut(usize) -> bool,
) -> usize {
    while count > 1 {
        let middle = first + count / 2;
        count -= count / 2;
        first = select(is_beyond(middle), first, middle);
    }
    first
}

/// As `halve`, and both possible next probes are on their way while each one's cache miss is served.
/// It also returns the slot of its pick. `guesses` says that neighbours mostly have adjacent slots.
#[inline(always)]
fn halve_ahead<T>(
    (mut first, mut count): (usize, usize),
    guesses: bool,
    slot: impl Fn(usize) -> NonNull<T>,
    mut is_beyond: impl FnMut(NonNull<T>) -> bool,
) -> (usize, NonNull<T>) {
    let mut probe = slot(first + count / 2);
    while count > 1 {
        let middle = first + count / 2;
        count -= count / 2;
        let (low, high) = (slot(first + count / 2), slot(middle + count / 2));
        prefetch(low.as_ptr());
        prefetch(high.as_ptr());
        if guesses && GUESSED_BYTES.contains(&(count * size_of::<T>())) {
            for next in [low.as_ptr(), high.as_ptr()] {
                prefetch(next.wrapping_sub(count / 4));
                prefetch(next.wrapping_add(count / 4));
            }
        }
        (first, probe) = select(is_beyond(probe), (first, low), (middle, high));
    }
    (first, probe)
}

/// As `halve`, and the cache misses of three probes in a row overlap.
#[inline(always)]
fn halve_by_eighths<T>(
    (mut first, mut count): (usize, usize),
    slot: impl Fn(usize) -> NonNull<T>,
    mut is_beyond: impl FnMut(NonNull<T>) -> bool,
) -> usize {
    while count > 8 {
        let eighth = count.div_ceil(8);
        // The last parts overlap, so that all have one length.
        let start = move |part: usize| first + (part * eighth).min(count - eighth);
        (1..8).for_each(|part| prefetch(slot(start(part)).as_ptr()));
        (first, count) = (start(halve(0, 8, |part| is_beyond(slot(start(part))))), eighth);
    }
    (1..count).for_each(|number| prefetch(slot(first + number).as_ptr()));
    halve(first, count, |number| is_beyond(slot(number)))
}

impl<'a, T, S: Storage> SpanMut<'a, T, S> {
    /// As [`Span::last_within`], mutably.
    #[inline]
    pub(crate) fn last_within_mut(
        self,
        mut is_beyond: impl FnMut(&T) -> bool,
    ) -> Option<&'a mut T> {
        // SAFETY: the slots hold our elements, and no reference to a probe outlives its call.
        unsafe { Some(self.shared().pick(move |slot| is_beyond(slot.as_ref()))?.1.as_mut()) }
    }
}

/// The unsafe ones return an index of the slots, and not of the span.
impl<'a, T, S: Storage> Span<'a, T, S> {
    const SIZE: usize = size_of::<T>();

    /// The last element that `is_beyond` rejects, or else the first, with its index. Those that it
    /// accepts should all come last.
    #[inline]
    pub(crate) fn last_within(
        self,
        mut is_beyond: impl FnMut(&'a T) -> bool,
    ) -> Option<(usize, &'a T)> {
        // SAFETY: the slots hold our elements.
        unsafe {
            let (index, slot) = self.pick(move |slot| is_beyond(slot.as_ref()))?;
            Some((index, slot.as_ref()))
        }
    }

    /// As `last_within`, with slots in place of elements.
    #[inline(always)]
    fn pick(self, is_beyond: impl FnMut(NonNull<T>) -> bool) -> Option<(usize, NonNull<T>)> {
        if self.len() == 0 {
            return None;
        }
        let is_cached = FAVOURS_SPEED && self.len() * Self::SIZE <= CACHED_BYTES;
        // SAFETY: there are elements, and the candidates are their slots. Each branch has
        // the test that its call asks for.
        unsafe {
            let (slots, all) = (self.slots, self.indexes());
            let (index, slot) = if is_cached && slots.is_flat() {
                self.search_ring(is_beyond)
            } else if is_cached && slots.has_widths::<1>() {
                Self::search_leaves(slots.leaves::<1>(all, Self::SIZE), is_beyond)
            } else if is_cached && slots.has_widths::<ANY_LEAVES>() {
                Self::search_leaves(slots.leaves::<ANY_LEAVES>(all, Self::SIZE), is_beyond)
            } else if is_cached && slots.has_widths::<2>() {
                self.search_children(is_beyond)
            } else if const { Slots::<S>::IS_ELASTIC } && slots.has_children_for(self.len()) {
                self.search_elastic(is_cached, is_beyond)
            } else {
                Self::search_ahead(slots, all, is_beyond)
            };
            Some((index - self.start, slot))
        }
    }

    /// # Safety
    /// The indexes must hold elements, and not be none.
    #[inline(never)]
    unsafe fn search_ahead(
        slots: &Slots<S>,
        Range { start, end }: Range<usize>,
        is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> (usize, NonNull<T>) {
        halve_ahead(
            (start, end - start),
            true,
            #[cfg_attr(tiered_vec_inlines, inline(always))]
            // SAFETY: the candidates are the indexes.
            |index| unsafe { slots.slot(index, Self::SIZE).cast() },
            is_beyond,
        )
    }

    /// Picks a child by its first element, then a leaf, then a slot.
    ///
    /// # Safety
    /// There must be an element, and `has_children_for` the length hold.
    #[inline(always)]
    unsafe fn search_elastic(
        self,
        is_cached: bool,
        mut is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> (usize, NonNull<T>) {
        // SAFETY: the candidates are the children's numbers, and then the pieces of one. Of either,
        // all but the first start with an element.
        unsafe {
            let children = self.slots.children_with(self.indexes(), Self::SIZE);
            let (first, count) =
                (children.numbers.start, children.numbers.end - children.numbers.start);
            let first_of = |child| children.first_slot(child, Self::SIZE).cast();
            if is_cached {
                let child = halve(first, count, |child| is_beyond(first_of(child)));
                return Self::search_leaves(children.leaves(child), is_beyond);
            }
            let leaves =
                children.leaves(halve_ahead((first, count), false, first_of, &mut is_beyond).0);
            let first_of = |piece| leaves.first_slot(piece, Self::SIZE).cast();
            let pieces = (0, leaves.pieces.count());
            let piece = if self.slots.outgrows_cache(Self::SIZE) {
                halve_by_eighths(pieces, first_of, &mut is_beyond)
            } else {
                halve_ahead(pieces, false, first_of, &mut is_beyond).0
            };

            let ((slots, offset), mask) =
                (leaves.leaf(piece, Self::SIZE), (1 << leaves.pieces.bits) - 1);
            let slot = |index: usize| {
                slots
                    .cast::<T>()
                    .add(index.wrapping_sub(leaves.pieces.start(piece)).wrapping_add(offset) & mask)
            };
            let Range { start, end } = leaves.pieces.indexes(piece);
            let index = halve_by_eighths((start, end - start), slot, is_beyond);
            (index, slot(index))
        }
    }

    /// Picks a child of the root by its first element, and goes on among its leaves.
    ///
    /// # Safety
    /// There must be an element, and `has_widths::<2>()` hold.
    #[inline(always)]
    unsafe fn search_children(
        self,
        mut is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> (usize, NonNull<T>) {
        // SAFETY: each child but the first starts at one of the indexes.
        unsafe {
            let (children, slot) = self.slots.children(self.indexes(), Self::SIZE);
            let first_of = |child| slot(children.start(child)).cast();
            let child = halve(0, children.count(), |child| is_beyond(first_of(child)));
            Self::search_leaves(
                self.slots.leaves::<2>(children.indexes(child), Self::SIZE),
                is_beyond,
            )
        }
    }

    /// Picks a leaf by its first element, and then finds the slots in it by a mask.
    ///
    /// # Safety
    /// The pieces must hold elements.
    #[inline(always)]
    unsafe fn search_leaves(
        leaves: Leaves<S>,
        mut is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> (usize, NonNull<T>) {
        let pieces = &leaves.pieces;
        // SAFETY: each piece but the first starts its leaf. The one picked has the slots from the
        // leaf's offset on, round its ring, less any that it lacks.
        unsafe {
            let first_of = |piece| leaves.first_slot(piece, Self::SIZE).cast();
            let piece = halve(0, pieces.count(), |piece| is_beyond(first_of(piece)));
            let (slots, offset) = leaves.leaf(piece, Self::SIZE);
            let (start, size) = (pieces.start(piece), 1 << pieces.bits);
            if piece.wrapping_sub(1) < pieces.count().saturating_sub(2) {
                let (passed, slot) = Self::search_full_leaf(slots, offset, size, is_beyond);
                return (start + passed, slot);
            }
            let Range { start: first, end } = pieces.indexes(piece);
            let from = offset + first.wrapping_sub(start);
            let slot = |number: usize| slots.cast::<T>().add(number & (size - 1));
            let picked = halve(from, end - first, |number| is_beyond(slot(number)));
            (first + (picked - from), slot(picked))
        }
    }

    /// With a power of two of candidates, a step needs only their distance.
    ///
    /// # Safety
    /// The `size` slots must be a leaf that is full of elements, in order from `offset` on.
    #[inline(always)]
    unsafe fn search_full_leaf(
        slots: NonNull<u8>,
        offset: usize,
        size: usize,
        mut is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> (usize, NonNull<T>) {
        // Counted in bytes where a mask can wrap those, which spares each step a shift.
        let unit = if Self::SIZE.is_power_of_two() { Self::SIZE } else { 1 };
        let (mask, first, mut step) = (size * unit - 1, offset * unit, size * unit);
        // SAFETY: every place is masked, and a whole number of units.
        let slot = |place: usize| unsafe { slots.add(place * (Self::SIZE / unit)).cast::<T>() };
        let mut picked = first;
        while step != unit {
            step /= 2;
            let middle = (picked + step) & mask;
            picked = select(is_beyond(slot(middle)), picked, middle);
        }
        ((picked.wrapping_sub(first) & mask) / unit, slot(picked))
    }

    /// # Safety
    /// There must be an element, and the slots be flat.
    #[inline(always)]
    unsafe fn search_ring(
        self,
        mut is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> (usize, NonNull<T>) {
        // SAFETY: the two runs are the elements, and the numbers are below the length of one.
        unsafe {
            let [mut run, second] =
                self.slots.flat_runs(&self.indexes(), Self::SIZE).unwrap_unchecked();
            let mut start = self.start;
            if second.len != 0 {
                let beyond = is_beyond(second.first.cast());
                (start, run) = select(beyond, (start, run), (start + run.len, second));
            }
            let slot = |number| run.first.cast::<T>().add(number);
            let picked = halve(0, run.len, |number| is_beyond(slot(number)));
            (start + picked, slot(picked))
        }
    }
}
