//! Adds one number to many.
//!
//! How many is random, so the cost is in mispredicted branches. Hence whole blocks, of which the
//! last adds zero where it reaches too far.

use core::slice;

use crate::tuning::MARKS_IN_BLOCK;

/// How many numbers a block has.
pub(crate) const BLOCK: usize = if cfg!(tiered_vec_lanes) { MARKS_IN_BLOCK } else { 1 };

type Block = [u32; BLOCK];

/// Adds `change` to the `count` numbers from `first` on, wrapping.
///
/// # Safety
/// `count` must not be zero. Those numbers and `BLOCK - 1` more must be initialised, and nothing
/// else refer to them.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(crate) unsafe fn add_to_all(first: *mut u32, count: usize, change: u32) {
    let whole = (count - 1) / BLOCK;
    // SAFETY: the whole blocks and the last lie within those numbers and their excess, which
    // nothing else refers to.
    let (blocks, last) = unsafe {
        let first = first.cast::<Block>();
        (slice::from_raw_parts_mut(first, whole), &mut *first.add(whole))
    };
    let in_last = (count - whole * BLOCK) as i32;
    for (number, at) in last.iter_mut().zip(0..) {
        *number = number.wrapping_add(change & u32::from(at < in_last).wrapping_neg());
    }
    if whole != 0 {
        add_to_blocks(blocks, change);
    }
}

#[inline(never)]
fn add_to_blocks(blocks: &mut [Block], change: u32) {
    #[inline]
    fn add(blocks: &mut [Block], change: u32) {
        for block in blocks {
            *block = block.map(|number| number.wrapping_add(change));
        }
    }

    #[cfg(tiered_vec_avx2)]
    if super::avx2::is_available() {
        #[target_feature(enable = "avx2")]
        unsafe fn add_with_avx2(blocks: &mut [Block], change: u32) {
            add(blocks, change);
        }
        // SAFETY: just checked.
        return unsafe { add_with_avx2(blocks, change) };
    }
    add(blocks, change);
}
