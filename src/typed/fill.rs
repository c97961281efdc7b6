//! Writes elements to a run of empty slots, and adds their number to a total even on a panic.
//!
//! `MaybeUninit::write` would do, but in a debug build it keeps three more copies on the stack.

use core::mem::MaybeUninit;
use core::{ptr, slice};

use crate::raw::RawRun;

/// Counts in a register, and adds up when dropped.
struct Tally<'a> {
    total: &'a mut usize,
    count: usize,
}

impl Drop for Tally<'_> {
    #[inline]
    fn drop(&mut self) {
        *self.total += self.count;
    }
}

/// The first `limit` slots of a run, or all.
///
/// # Safety
/// They must be slots for `T` that nothing else uses for `'a`.
#[inline]
pub(super) unsafe fn empty_slots<'a, T>(run: RawRun, limit: usize) -> &'a mut [MaybeUninit<T>] {
    // SAFETY: the slots are contiguous and borrowed exclusively, and `MaybeUninit` lets them be
    // empty.
    unsafe { slice::from_raw_parts_mut(run.first.as_ptr().cast(), run.len.min(limit)) }
}

/// Returns `false` if the items ran out first.
#[inline]
pub(super) fn move_into<T>(
    slots: &mut [MaybeUninit<T>],
    items: &mut impl Iterator<Item = T>,
    total: &mut usize,
) -> bool {
    let mut filled = Tally { total, count: 0 };
    for slot in slots {
        match items.next() {
            // SAFETY: the slot is borrowed exclusively.
            Some(item) => unsafe { ptr::write(slot.as_mut_ptr(), item) },
            None => return false,
        }
        filled.count += 1;
    }
    true
}

/// As parameters the slices are known not to overlap, so for `Copy` types this becomes a `memcpy`.
#[inline]
pub(super) fn clone_into<T: Clone>(slots: &mut [MaybeUninit<T>], items: &[T], total: &mut usize) {
    let mut filled = Tally { total, count: 0 };
    for (slot, item) in slots.iter_mut().zip(items) {
        // SAFETY: the slot is borrowed exclusively.
        unsafe { ptr::write(slot.as_mut_ptr(), item.clone()) };
        filled.count += 1;
    }
}
