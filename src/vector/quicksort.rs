//! An in-place sort for elements that are spread over separate leaves.
//!
//! It partitions until a range is one run, which the slice sort finishes. It only swaps, so a
//! comparison that panics or lies loses no element.

#![deny(unsafe_code)]

use core::cmp::Ordering;
use core::mem;
use core::ops::Range;

use allocator_api2::alloc::Allocator;

use super::TieredVec;
use crate::storage::Storage;

pub(super) fn sort<T, A: Allocator, S: Storage>(
    vector: &mut TieredVec<T, A, S>,
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) {
    // The smaller side is sorted first, so each waiting range at least halves the work in hand.
    let mut waiting = [const { (0..0, 0) }; usize::BITS as usize];
    waiting[0] = (0..vector.len(), 2 * vector.len().max(1).ilog2());
    let mut count = 1;
    while count != 0 {
        count -= 1;
        let (range, partitions_left) = waiting[count].clone();
        let Some(run) = vector.slices_mut(range.clone()).next() else { continue };
        if run.len() == range.len() {
            run.sort_unstable_by(&mut *compare);
        } else if partitions_left == 0 {
            heapsort(vector, range, compare);
        } else {
            let pivot = partition(vector, range.clone(), compare);
            let mut sides = [range.start..pivot, pivot + 1..range.end];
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

/// Partitions a range of two or more elements, and returns where the pivot ends up.
fn partition<T, A: Allocator, S: Storage>(
    vector: &mut TieredVec<T, A, S>,
    range: Range<usize>,
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) -> usize {
    let quarter = range.len() / 4;
    let mut samples = [range.start + quarter, range.start + 2 * quarter, range.end - 1 - quarter];
    samples.sort_unstable_by(|&a, &b| compare(&vector[a], &vector[b]));
    vector.swap(range.start, samples[1]);

    let mut rest = vector.range_mut(range.clone());
    let Some(pivot) = rest.next() else { return range.start };
    let mut low_end = range.start;
    // Both scans stop at elements equal to the pivot, which splits a range of equals evenly.
    while let Some(left) = rest.next() {
        if compare(left, pivot).is_ge() {
            let Some(right) = rest.rfind(|right| compare(right, pivot).is_le()) else { break };
            mem::swap(left, right);
        }
        low_end += 1;
    }
    vector.swap(range.start, low_end);
    low_end
}

/// Bounds the time when pivots keep turning out badly.
fn heapsort<T, A: Allocator, S: Storage>(
    vector: &mut TieredVec<T, A, S>,
    range: Range<usize>,
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) {
    let base = range.start;
    let mut sift_down = |vector: &mut TieredVec<T, A, S>, mut parent: usize, heap_len: usize| {
        loop {
            let children = 2 * parent + 1..heap_len.min(2 * parent + 3);
            let mut order = |a: &usize, b: &usize| compare(&vector[base + a], &vector[base + b]);
            match children.max_by(&mut order) {
                Some(child) if order(&parent, &child).is_lt() => {
                    vector.swap(base + parent, base + child);
                    parent = child;
                }
                _ => return,
            }
        }
    };
    for parent in (0..range.len()).rev() {
        sift_down(vector, parent, range.len());
    }
    for last in (1..range.len()).rev() {
        vector.swap(base, base + last);
        sift_down(vector, 0, last);
    }
}
