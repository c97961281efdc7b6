//! The loops of a binary search. No branch in them depends on the key, so one search can overlap the next.
//!
//! Each function picks the last candidate that `is_beyond` rejects, or else the first. Whatever
//! `is_beyond` says, it is shown only candidates, and the pick is one of them.

use core::hint::black_box;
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

/// Whether keys of this type probably keep their contents elsewhere, as `String` and `&str` do. Such a type
/// needs dropping, or else has two words or more and a value to spare.
pub(crate) const fn is_far<K>() -> bool {
    let is_like_a_slice =
        size_of::<K>() >= size_of::<&str>() && size_of::<Option<K>>() == size_of::<K>();
    IS_FAST && (needs_drop::<K>() || is_like_a_slice)
}

/// Returns the outcome of a comparison. For far keys it does so by a branch. Their comparison waits for
/// two loads and a call, and the processor then gains by guessing the outcome and going on.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(crate) fn guess<K>(outcome: bool) -> bool {
    // `black_box` keeps the compiler from removing the branch.
    if const { is_far::<K>() } && outcome { black_box(true) } else { outcome }
}

/// Picks one of `count` numbers from `first` on. It never asks about the first.
#[cfg_attr(tiered_vec_inlines, inline(always))]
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
/// It never asks `is_beyond` about the first candidate, but may ask `slot`.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(crate) fn halve_ahead<T>(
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
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(crate) fn halve_by_eighths<T>(
    (mut first, mut count): (usize, usize),
    slot: impl Fn(usize) -> NonNull<T>,
    mut is_beyond: impl FnMut(NonNull<T>) -> bool,
) -> usize {
    // WebAssembly cannot prefetch. Behind a branch, the processor starts on the likelier probe by itself.
    while cfg!(target_arch = "wasm32") && count > 1 {
        let middle = first + count / 2;
        count -= count / 2;
        if !is_beyond(slot(middle)) {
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
