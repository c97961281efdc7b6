//! Merges one sorted vector into another, by any order.
//!
//! Stretches of the batch cross over, into a gap that a dense batch carries through the target:
//!
//! ```text
//! target:  | merged so far | gap | its own that remain |
//! batch:   | gap | those that remain |
//! ```
//!
//! So whenever a comparison or an allocator runs, each element is in one of the two, and both are
//! in order. Neither gives memory back before the merge is over.

use core::cmp::Ordering;
use core::mem;
use core::num::NonZeroUsize;
use core::ops::Range;

use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::halving::{halve, is_cached};
use crate::storage::Storage;
use crate::typed::{BlockPolicy, Editor};
use crate::vector::TieredVec;

/// Insertions beat one gap for all while the new elements lie at least this far apart.
const LEAST_SPARSE_DISTANCE: usize = 32;
/// Where an edit is dear they must lie further apart: by one element for this much of its cost.
const COST_PER_DISTANCE: usize = 32;

/// What becomes of equal elements.
pub(crate) enum Equals<F> {
    /// All stay, those of the target first.
    Stay,
    /// The function is shown an element of the target and then one of the batch. If they are equal,
    /// it gives the first what is to stay of the second, and accepts the second to be dropped.
    Coalesce(F),
}

/// For [`Equals::Stay`], which has no function.
pub(crate) type Never<T> = fn(&mut T, &mut T) -> bool;

/// Empties `batch` into `target`, at the cost of the shorter side if the two can swap their memory. A
/// batch that lies wholly beyond the target is appended, which may hand leaves over.
///
/// If the result fits the target's capacity, no allocator is called. If there is no room for the result,
/// nothing changes.
pub(crate) fn append<T, A: Allocator, S: Storage>(
    target: &mut TieredVec<T, A, S>,
    batch: &mut TieredVec<T, A, S>,
    compare: impl Fn(&T, &T) -> Ordering,
    equals: Equals<impl Fn(&mut T, &mut T) -> bool>,
) -> Result<(), TryReserveError> {
    const POLICY: BlockPolicy = BlockPolicy::FollowsElements;

    if target.last().zip(batch.first()).is_none_or(|(own, new)| compare(own, new).is_lt()) {
        return target.elements.append(&mut batch.elements, POLICY);
    }
    let new_ones = |own: &TieredVec<T, A, S>, new: &TieredVec<T, A, S>, limit: usize| match equals {
        Equals::Stay => new.len(),
        Equals::Coalesce(_) => count_new(own, new, limit, &compare),
    };
    let has_room = |own: &TieredVec<T, A, S>, new: &TieredVec<T, A, S>| {
        let spare = own.elements.spare();
        new.len() <= spare || new_ones(own, new, spare) <= spare
    };
    let grow = |own: &mut TieredVec<T, A, S>, new: &TieredVec<T, A, S>| {
        // Counting them all takes nearly as long as the merge, so it waits for a refusal.
        own.elements.make_room(new.len()).or_else(|_| {
            let count = new_ones(own, new, usize::MAX);
            own.elements.make_room(count)
        })
    };
    let mut swaps = false;
    if !has_room(target, batch) {
        swaps = target.elements.joins_by_swapping(&mut batch.elements, POLICY);
        if !swaps {
            grow(target, batch)?;
        } else {
            if !has_room(batch, target) {
                grow(batch, target)?;
            }
            target.elements.swap_memory(&mut batch.elements);
        }
    }
    // After a swap, the same of equal elements must stay, and in the same order.
    let new_go_first = swaps && matches!(equals, Equals::Stay);
    let precedes = |own: &T, new: &T| match compare(own, new) {
        Ordering::Equal => !new_go_first,
        order => order.is_lt(),
    };
    let coalesce = |own: &mut T, new: &mut T| match &equals {
        Equals::Stay => false,
        Equals::Coalesce(coalesce) if swaps => {
            let are_equal = coalesce(new, own);
            if are_equal {
                mem::swap(own, new);
            }
            are_equal
        }
        Equals::Coalesce(coalesce) => coalesce(own, new),
    };
    merge(target, batch, precedes, coalesce)
}

/// How many elements of `batch` have no equal in `target`. It stops counting above `limit`.
fn count_new<T, A: Allocator, S: Storage>(
    target: &TieredVec<T, A, S>,
    batch: &TieredVec<T, A, S>,
    limit: usize,
    compare: impl Fn(&T, &T) -> Ordering,
) -> usize {
    // The target's elements before this index are below all that remain of the batch.
    let mut index = 0;
    let is_new = |&(passed, next): &(usize, &T)| {
        let order = |index: usize| target.get(index).map(|own| compare(own, next));
        index += leading(target.len() - index, batch.len() - passed, |at| {
            order(index + at) == Some(Ordering::Less)
        });
        let is_there = order(index) == Some(Ordering::Equal);
        index += usize::from(is_there);
        !is_there
    };
    batch.iter().enumerate().filter(is_new).take(limit.saturating_add(1)).count()
}

/// Empties `batch` into `target`, each element behind those of the target that `precede` it. The target
/// has room for those that stay, unless the order lies.
///
/// A new element that follows one of the target's own is first shown to `coalesce`, after that one,
/// and is dropped if that accepts it.
fn merge<T, A: Allocator, S: Storage>(
    target: &mut TieredVec<T, A, S>,
    batch: &mut TieredVec<T, A, S>,
    precedes: impl Fn(&T, &T) -> bool,
    coalesce: impl Fn(&mut T, &mut T) -> bool,
) -> Result<(), TryReserveError> {
    let sparse_distance =
        LEAST_SPARSE_DISTANCE.max(target.elements.edit_cost() / COST_PER_DISTANCE);
    let is_dense = batch.len() > target.len() / sparse_distance;
    let mut batch = Editor::new(&mut batch.elements);
    if is_dense {
        let target = Editor::new(&mut target.elements);
        merge_through_one_gap(target, &mut batch, precedes, coalesce)
    } else {
        merge_by_insertions(target, &mut batch, precedes, coalesce)
    }
}

fn merge_through_one_gap<T, A: Allocator, S: Storage>(
    mut target: Editor<'_, T, A, S>,
    batch: &mut Editor<'_, T, A, S>,
    precedes: impl Fn(&T, &T) -> bool,
    coalesce: impl Fn(&mut T, &mut T) -> bool,
) -> Result<(), TryReserveError> {
    // The elements before this index precede all that remain of the batch.
    let mut index = 0;
    let mut is_open = false;
    while let Some(next) = batch.get(0) {
        index += leading(target.len() - index, batch.len(), |at| {
            target.get(index + at).is_some_and(|own| precedes(own, next))
        });
        if drop_if_coalesced(target.get_mut(index.wrapping_sub(1)), batch, &coalesce) {
            continue;
        }
        let count = stretch(target.get(index), target.len() - index, batch, &precedes);
        match mem::replace(&mut is_open, true) {
            false => target.make_room(index, batch.len().min(target.spare()))?,
            true => target.carry_gap(index),
        }
        target.take_from(index, batch, count)?;
        index = after_stretch(index, count, target.len());
    }
    Ok(())
}

fn merge_by_insertions<T, A: Allocator, S: Storage>(
    target: &mut TieredVec<T, A, S>,
    batch: &mut Editor<'_, T, A, S>,
    precedes: impl Fn(&T, &T) -> bool,
    coalesce: impl Fn(&mut T, &mut T) -> bool,
) -> Result<(), TryReserveError> {
    // A search of the whole target has its first probes in cache and prefetches the rest, so it is
    // faster than strides. It is used while it makes at most two or four times their comparisons.
    let factor = if is_cached::<T>(target.len()) { 2 } else { 4 };
    let searches_all = (target.len() / batch.len().max(1)).saturating_pow(factor) >= target.len();
    let mut index = 0;
    while let Some(next) = batch.get(0) {
        let mut candidates = 0..target.len();
        if !searches_all {
            let test = |at: usize| precedes(&target[index + at], next);
            let Range { start, end } = bracket(target.len() - index, batch.len(), test);
            candidates = index + start..index + end;
        }
        index =
            candidates.start + target.view(candidates).partition_point(|own| precedes(own, next));
        if drop_if_coalesced(target.get_mut(index.wrapping_sub(1)), batch, &coalesce) {
            continue;
        }
        let count = stretch(target.get(index), target.len() - index, batch, &precedes);
        if count == NonZeroUsize::MIN {
            target.elements.make_room(1)?;
            target.insert(index, batch.remove(0).expect("the batch has a next element"));
        } else {
            Editor::new(&mut target.elements).take_from(index, batch, count)?;
        }
        index = after_stretch(index, count, target.len());
    }
    Ok(())
}

/// Drops the batch's next element if it coalesces with the target's `own` that it would follow.
#[cfg_attr(tiered_vec_inlines, inline(always))]
fn drop_if_coalesced<T, A: Allocator, S: Storage>(
    own: Option<&mut T>,
    batch: &mut Editor<'_, T, A, S>,
    coalesce: impl Fn(&mut T, &mut T) -> bool,
) -> bool {
    let has_coalesced = own.zip(batch.get_mut(0)).is_some_and(|(own, new)| coalesce(own, new));
    if has_coalesced {
        batch.discard(0..1);
    }
    has_coalesced
}

/// How many of the batch go before `bound`, given that the first does. The target has `own`
/// elements from the bound on.
#[cfg_attr(tiered_vec_inlines, inline(always))]
fn stretch<T, A: Allocator, S: Storage>(
    bound: Option<&T>,
    own: usize,
    batch: &Editor<'_, T, A, S>,
    precedes: impl Fn(&T, &T) -> bool,
) -> NonZeroUsize {
    let rest = batch.len() - 1;
    NonZeroUsize::MIN.saturating_add(bound.map_or(rest, |bound| {
        leading(rest, own, |at| batch.get(1 + at).is_some_and(|new| !precedes(bound, new)))
    }))
}

/// Where to search on from. A stretch ends because the element behind it precedes the next new one.
#[inline]
fn after_stretch(index: usize, count: NonZeroUsize, len: usize) -> usize {
    (index + count.get()).saturating_add(1).min(len)
}

/// How many of `0..len` pass `test`, given that those come first and that `others` elements are
/// still to be placed among them.
#[cfg_attr(tiered_vec_inlines, inline(always))]
fn leading(len: usize, others: usize, mut test: impl FnMut(usize) -> bool) -> usize {
    let untested = bracket(len, others, &mut test);
    halve(untested.start, untested.len() + 1, |count| !test(count - 1))
}

/// The first part of `leading`. It returns the numbers between the last that passed and the first
/// that failed.
///
/// The first stride is their mean distance, and each further one twice the last. So a merge takes
/// O(small * log(large / small)) comparisons, and a stretch of any length only its logarithm.
#[cfg_attr(tiered_vec_inlines, inline(always))]
fn bracket(len: usize, others: usize, mut test: impl FnMut(usize) -> bool) -> Range<usize> {
    let mut passed = 0;
    let mut stride = if len / 2 < others { 1 } else { len / others.max(1) };
    while passed != len {
        let probe = passed + stride.min(len - passed) - 1;
        if !test(probe) {
            return passed..probe;
        }
        passed = probe + 1;
        stride = stride.saturating_mul(2);
    }
    len..len
}
