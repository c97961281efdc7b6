//! An overlapping copy, written once over the type that carries the bytes.
//!
//! No access leaves the given ranges: a length that is no multiple of the lane is covered by
//! lanes that overlap each other.

use core::mem::MaybeUninit;

use super::lane::{Lane, Pair};
use crate::hint::select;

/// Copies `len` bytes, with lanes of 16 or 32 bytes.
///
/// Length and direction are random in a leaf, so the cost is in mispredicted branches. Hence the
/// few, wide classes of length, and one loop for both directions.
///
/// # Safety
/// `from` must be valid for reads, and `to` for writes, of `len` bytes that `L` can carry.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(super) unsafe fn move_bytes<L: Lane>(from: *const u8, to: *mut u8, len: usize) {
    let lane = size_of::<L>();
    // SAFETY: the caller vouches for the ranges, and each branch establishes the bounds on `len`
    // that its callee asks for.
    unsafe {
        if len > 8 * lane {
            move_in_blocks::<L>(from, to, len);
        } else if len >= lane {
            move_at_once::<L, 8>(from, to, len);
        } else if len >= 16 {
            move_at_once::<MaybeUninit<u128>, 2>(from, to, len);
        } else if len >= 4 {
            move_at_once::<MaybeUninit<u32>, 4>(from, to, len);
        } else if len != 0 {
            move_at_once::<MaybeUninit<u8>, 3>(from, to, len);
        }
    }
}

/// Loads `N` lanes and then stores them. Lanes that a short move does not need all fall on its last
/// one.
///
/// # Safety
/// `from` must be valid for reads, and `to` for writes, of `len` bytes that `L` can carry. `len`
/// must be from 1 to `N` lanes.
#[cfg_attr(tiered_vec_inlines, inline(always))]
unsafe fn move_at_once<L: Lane, const N: usize>(from: *const u8, to: *mut u8, len: usize) {
    debug_assert!((size_of::<L>()..=N * size_of::<L>()).contains(&len));
    let start = |lane: usize| (lane * size_of::<L>()).min(len - size_of::<L>());
    let mut lanes = [MaybeUninit::<L>::uninit(); N];
    // SAFETY: every lane lies within `len`, and all are loaded before any is stored.
    unsafe {
        for (number, lane) in lanes.iter_mut().enumerate() {
            lane.write(L::load(from.add(start(number))));
        }
        for (number, lane) in lanes.iter().enumerate() {
            lane.assume_init().store(to.add(start(number)));
        }
    }
}

/// Four lanes side by side.
type Block<L> = Pair<Pair<L>>;

/// Moves the blocks that are aligned in the target, and then the ragged ends.
///
/// # Safety
/// `from` must be valid for reads, and `to` for writes, of `len` bytes that `L` can carry. `len`
/// must be over eight lanes.
#[cfg_attr(tiered_vec_inlines, inline(always))]
unsafe fn move_in_blocks<L: Lane>(from: *const u8, to: *mut u8, len: usize) {
    debug_assert!(len > 8 * size_of::<L>());
    let (lane, block) = (size_of::<L>(), size_of::<Block<L>>());
    let first = lane - to.addr() % lane;
    let blocks = (len - first) / block;
    let descends = to.addr().wrapping_sub(from.addr()) < len;
    let last = first + (blocks - 1) * block;
    let (mut at, stop) = (select(descends, last, first), select(descends, first, last));
    let step = select(descends, block.wrapping_neg(), block);
    // SAFETY: the blocks and both ends lie within `len`. The loop runs away from the overlap, so a
    // store overwrites only source bytes that have been loaded; the ends are loaded first.
    unsafe {
        let (front, back) = (L::load(from), Block::<L>::load(from.add(len - block)));
        // Not counted, or it would be unrolled, with one more random branch for an odd count.
        loop {
            Block::<L>::load(from.add(at)).store(to.add(at));
            if at == stop {
                break;
            }
            at = at.wrapping_add(step);
        }
        back.store(to.add(len - block));
        front.store(to);
    }
}
