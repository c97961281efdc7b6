//! The loops of a binary search. But for far keys, no branch depends on the key, so one search can
//! overlap the next.
//!
//! Each function picks the last candidate that `is_beyond` rejects, or else the first. Whatever
//! `is_beyond` says, it is shown only candidates, and the pick is one of them.

use core::hint::black_box;
use core::marker::PhantomData;
use core::mem::needs_drop;
use core::ops::Range;
use core::ptr::NonNull;

use crate::hint::select;
use crate::moves::prefetch;
use crate::tuning::{CACHED_BYTES, IS_FAST};

/// Candidates of this many bytes span several cache lines but mostly one run, so the probes after
/// the next can be guessed with no translation.
const GUESSED_BYTES: Range<usize> = 256..4097;

/// Whether a search among this many elements is better off without prefetching.
#[inline]
pub(crate) fn is_cached<T>(count: usize) -> bool {
    count * size_of::<T>() <= CACHED_BYTES
}

/// The outcome of a search's test, whose type says how the search is best made.
pub(crate) trait Verdict {
    /// Whether the test has to follow a pointer, as a comparison of text does.
    const IS_FAR: bool;
    fn is_beyond(&self) -> bool;
}

impl Verdict for bool {
    const IS_FAR: bool = false;

    #[inline]
    fn is_beyond(&self) -> bool {
        *self
    }
}

/// The outcome of comparing two keys of the type `K`.
pub(crate) struct Of<K>(pub(crate) bool, pub(crate) PhantomData<K>);

impl<K> Verdict for Of<K> {
    /// A key probably keeps its contents elsewhere if it needs dropping, as a `String` does, or has the size
    /// of a `&str` or more, and like that a value to spare.
    const IS_FAR: bool = IS_FAST
        && (needs_drop::<K>()
            || size_of::<K>() >= size_of::<&str>() && size_of::<Option<K>>() == size_of::<K>());

    #[inline]
    fn is_beyond(&self) -> bool {
        self.0
    }
}

/// Picks one of `count` numbers from `first` on. It never asks about the first.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(crate) fn halve<V: Verdict>(
    mut first: usize,
    mut count: usize,
    mut is_beyond: impl FnMut(usize) -> V,
) -> usize {
    // A far comparison takes so long that the processor must be allowed to run ahead. It rightly guesses
    // that this scan goes on, and so is wrong once in three halvings, where it would be every second time.
    while const { V::IS_FAR } && count > 1 {
        let (end, eighth) = (first + count, count.div_ceil(8));
        while eighth < end - first && !is_beyond(first + eighth).is_beyond() {
            first += eighth;
        }
        count = eighth.min(end - first);
    }
    while count > 1 {
        let middle = first + count / 2;
        count -= count / 2;
        first = select(is_beyond(middle).is_beyond(), first, middle);
    }
    first
}

/// As `halve`, and both possible next probes are on their way while each one's cache miss is served.
/// It also returns the slot of its pick. `guesses` says that neighbours mostly have adjacent slots.
/// It never asks `is_beyond` about the first candidate, but may ask `slot`.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(crate) fn halve_ahead<T, V: Verdict>(
    (mut first, mut count): (usize, usize),
    guesses: bool,
    slot: impl Fn(usize) -> NonNull<T>,
    mut is_beyond: impl FnMut(NonNull<T>) -> V,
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
        (first, probe) = select(is_beyond(probe).is_beyond(), (first, low), (middle, high));
    }
    (first, probe)
}

/// As `halve`, and the cache misses of three probes in a row overlap.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(crate) fn halve_by_eighths<T, V: Verdict>(
    (mut first, mut count): (usize, usize),
    slot: impl Fn(usize) -> NonNull<T>,
    mut is_beyond: impl FnMut(NonNull<T>) -> V,
) -> usize {
    // WebAssembly cannot prefetch. Behind a branch, the processor starts on the likelier probe by itself.
    while cfg!(target_arch = "wasm32") && count > 1 {
        let middle = first + count / 2;
        count -= count / 2;
        if !is_beyond(slot(middle)).is_beyond() {
            // This keeps the compiler from removing the branch.
            first = black_box(middle);
        }
    }
    while count > 8 {
        let eighth = count.div_ceil(8);
        // The last parts overlap, so that all have one length.
        let start = move |part: usize| first + (part * eighth).min(count - eighth);
        for part in 1..8 {
            prefetch(slot(start(part)).as_ptr());
        }
        first = start(halve(
            0,
            8,
            #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
            |part| is_beyond(slot(start(part))),
        ));
        count = eighth;
    }
    for number in 1..count {
        prefetch(slot(first + number).as_ptr());
    }
    halve(
        first,
        count,
        #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
        |number| is_beyond(slot(number)),
    )
}
