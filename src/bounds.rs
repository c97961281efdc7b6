//! Checks indexes and ranges, and panics as `Vec` does.

use core::ops::{Bound, Range, RangeBounds};

/// Reads each bound once, so a `RangeBounds` that changes its answers gains nothing.
#[inline]
#[track_caller]
pub(crate) fn range(bounds: impl RangeBounds<usize>, len: usize) -> Range<usize> {
    let end = match bounds.end_bound() {
        Bound::Unbounded => len,
        Bound::Excluded(&end) if end <= len => end,
        Bound::Included(&end) if end < len => end + 1,
        Bound::Included(&end) | Bound::Excluded(&end) => bad_bound("end", end, len),
    };
    let start = match bounds.start_bound() {
        Bound::Unbounded => 0,
        Bound::Included(&start) if start <= len => start,
        Bound::Excluded(&start) if start < len => start + 1,
        Bound::Included(&start) | Bound::Excluded(&start) => bad_bound("start", start, len),
    };
    if start > end {
        bad_order(start, end);
    }
    start..end
}

/// The `count` indexes from `start` on.
#[inline]
#[track_caller]
pub(crate) fn counted(start: usize, count: usize, len: usize) -> Range<usize> {
    match start.checked_add(count) {
        Some(end) => range(start..end, len),
        None => bad_bound("start", start, len),
    }
}

#[cold]
#[track_caller]
fn bad_bound(which: &str, index: usize, len: usize) -> ! {
    panic!("range {which} index {index} out of range for slice of length {len}")
}

#[cold]
#[track_caller]
fn bad_order(start: usize, end: usize) -> ! {
    panic!("slice index starts at {start} but ends at {end}")
}

#[cold]
#[track_caller]
pub(crate) fn bad_index(index: usize, len: usize) -> ! {
    panic!("index out of bounds: the len is {len} but the index is {index}")
}

#[cold]
#[track_caller]
pub(crate) fn bad_removal(what: &str, index: usize, len: usize) -> ! {
    panic!("{what} index (is {index}) should be < len (is {len})")
}

#[cold]
#[track_caller]
pub(crate) fn beyond_the_end(what: &str, index: usize, len: usize) -> ! {
    panic!("{what} index (is {index}) should be <= len (is {len})")
}
