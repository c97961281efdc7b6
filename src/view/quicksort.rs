//! An in-place sort, and a selection, for elements that are spread over several runs.
//!
//! It partitions until a range is one run, which the slice's method finishes. It only swaps, so a
//! comparison that panics or lies loses no element.

use core::cmp::Ordering;
use core::mem;
use core::ops::Range;

use super::{Sortable, ViewMut};
use crate::iter::SlicesMut;
use crate::storage::Storage;

/// Up to this size, swapping every element costs less than the branch that would avoid it.
const MOST_BYTES_TO_SWAP_ALWAYS: usize = 96;

pub(super) fn sort<T, S: Storage>(
    view: &mut ViewMut<'_, T, S>,
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) {
    // The smaller side is sorted first, so each waiting range at least halves the work in hand.
    let mut waiting = [const { (0..0, 0) }; usize::BITS as usize];
    waiting[0] = (0..view.len(), most_partitions(view.len()));
    let mut count = 1;
    while count != 0 {
        count -= 1;
        let (range, partitions_left) = waiting[count].clone();
        let Some(run) = view.slices_mut(range.clone()).next() else { continue };
        if run.len() == range.len() {
            run.sort_unstable_by(&mut *compare);
        } else if partitions_left == 0 {
            heapsort(view, range, compare);
        } else {
            let mut sides = partition(view, range, compare);
            if sides[0].len() < sides[1].len() {
                sides.reverse();
            }
            for side in sides {
                waiting[count] = (side, partitions_left - 1);
                count += 1;
            }
        }
    }
}

/// Sorts only as far as is needed to put the element of rank `index` in its place.
pub(super) fn select<T, S: Storage>(
    view: &mut ViewMut<'_, T, S>,
    index: usize,
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) {
    let mut range = 0..view.len();
    for _ in 0..most_partitions(view.len()) {
        if let Some(run) = view.view_mut(range.clone()).one_slice() {
            run.select_nth_unstable_by(index - range.start, compare);
            return;
        }
        match partition(view, range, compare).into_iter().find(|side| side.contains(&index)) {
            Some(side) => range = side,
            None => return,
        }
    }
    heapsort(view, range, compare);
}

/// An element that has been through this many partitions has met bad pivots too often.
fn most_partitions(len: usize) -> u32 {
    2 * len.max(1).ilog2()
}

/// Partitions a range of two or more elements. Returns the two parts that are still to be sorted.
fn partition<T, S: Storage>(
    view: &mut ViewMut<'_, T, S>,
    range: Range<usize>,
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) -> [Range<usize>; 2] {
    let Range { start, end } = range;
    let pivot = median(view, range.clone(), 3, compare);
    view.swap(start, pivot);
    // No element here is less than the one before the range. So if the pivot equals that, its
    // equals can all be finished at once.
    if start != 0 && compare(&view[start - 1], &view[start]).is_ge() {
        let equals =
            split(view.slices_mut(range), |element, pivot| compare(element, pivot).is_le());
        return [start..start, start + equals + 1..end];
    }
    let pivot =
        start + split(view.slices_mut(range), |element, pivot| compare(element, pivot).is_lt());
    view.swap(start, pivot);
    [start..pivot, pivot + 1..end]
}

/// The index of a median of medians of three, to this depth, each from a different element.
fn median<T, S: Storage>(
    view: &ViewMut<'_, T, S>,
    range: Range<usize>,
    depth: u32,
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) -> usize {
    let third = range.len() / 3;
    if third == 0 || depth == 0 {
        return range.start + range.len() / 2;
    }
    let [a, b, c] = [0, 1, 2].map(|part| {
        let start = range.start + part * third;
        median(view, start..start + third, depth - 1, compare)
    });
    let mut is_less = |x: usize, y: usize| compare(&view[x], &view[y]).is_lt();
    match (is_less(a, b), is_less(a, c)) {
        (below_b, below_c) if below_b != below_c => a,
        (a_is_least, _) if is_less(b, c) == a_is_least => b,
        _ => c,
    }
}

/// Takes the first element as the pivot, and moves the others that are low in front of those that
/// are not. Returns how many are low.
///
/// Each run is split by itself, from both ends inward. Then the high elements of a front run and
/// the low ones of a back run change places, and what is left of either lies next to the middle.
fn split<T, S: Storage>(
    mut runs: SlicesMut<'_, T, S>,
    mut is_low: impl FnMut(&T, &T) -> bool,
) -> usize {
    let Some((pivot, first)) = runs.next().and_then(<[T]>::split_first_mut) else { return 0 };
    let mut total = 0;
    let mut split_next = |run| {
        let (low, high) = split_run(run, |element| is_low(element, pivot));
        total += low.len();
        (low, high)
    };
    let (mut high, mut low): (_, &mut [T]) = (split_next(first).1, &mut []);
    loop {
        if high.is_empty() {
            let Some(run) = runs.next() else { break };
            high = split_next(run).1;
        } else {
            let Some(run) = runs.next_back() else { break };
            low = split_next(run).0;
        }
        let count = high.len().min(low.len());
        let (outer_high, outer_low);
        (outer_high, high) = high.split_at_mut(count);
        (low, outer_low) = low.split_at_mut(low.len() - count);
        outer_high.swap_with_slice(outer_low);
    }
    total
}

/// Returns the low elements and the others.
#[inline]
fn split_run<T>(run: &mut [T], mut is_low: impl FnMut(&T) -> bool) -> (&mut [T], &mut [T]) {
    let mut low = 0;
    if size_of::<T>() <= MOST_BYTES_TO_SWAP_ALWAYS {
        for at in 0..run.len() {
            let counts = is_low(&run[at]);
            run.swap(low, at);
            low += usize::from(counts);
        }
    } else {
        let mut rest = run.iter_mut();
        while let Some(left) = rest.next() {
            if !is_low(left) {
                let Some(right) = rest.rfind(|right| is_low(right)) else { break };
                mem::swap(left, right);
            }
            low += 1;
        }
    }
    run.split_at_mut(low)
}

/// Bounds the time when pivots keep turning out badly.
fn heapsort<T, S: Storage>(
    view: &mut ViewMut<'_, T, S>,
    range: Range<usize>,
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) {
    let base = range.start;
    let mut sift_down = |view: &mut ViewMut<'_, T, S>, mut parent: usize, heap_len: usize| {
        loop {
            let children = 2 * parent + 1..heap_len.min(2 * parent + 3);
            let mut order = |a: &usize, b: &usize| compare(&view[base + a], &view[base + b]);
            match children.max_by(&mut order) {
                Some(child) if order(&parent, &child).is_lt() => {
                    view.swap(base + parent, base + child);
                    parent = child;
                }
                _ => return,
            }
        }
    };
    for parent in (0..range.len()).rev() {
        sift_down(view, parent, range.len());
    }
    for last in (1..range.len()).rev() {
        view.swap(base, base + last);
        sift_down(view, 0, last);
    }
}
