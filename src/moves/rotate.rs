//! Rotates bytes in place.

use core::mem::MaybeUninit;
use core::ptr::NonNull;

use super::Mover;
use crate::tuning::{FAVOURS_SPEED, threshold};

/// How much of the stack a rotation uses in a build that counts its code.
const SET_ASIDE_BYTES: usize = threshold(128, 8);

/// Exchanges the `front` bytes at `start` with the `back` bytes that follow them.
///
/// # Safety
/// All those bytes must be valid for reads and writes, and nothing else refer to them.
#[inline(never)]
pub(crate) unsafe fn rotate(mut start: NonNull<u8>, mut front: usize, mut back: usize) {
    if FAVOURS_SPEED {
        let mut bytes =
            NonNull::slice_from_raw_parts(start.cast::<MaybeUninit<u8>>(), front + back);
        // SAFETY: the bytes are ours, and `MaybeUninit` lets them hold anything.
        let bytes = unsafe { bytes.as_mut() };
        // The bound changes nothing, but shows the compiler that this cannot panic.
        return bytes.rotate_left(front.min(bytes.len()));
    }
    // The rotation in `core` takes a kilobyte, with the `memmove` that a Cortex-M3 needs for nothing else.
    let mut aside = [MaybeUninit::<u32>::uninit(); SET_ASIDE_BYTES / 4];
    let aside = NonNull::from(&mut aside).cast::<u8>();
    // SAFETY: each step stays within the `front + back` bytes from `start`, and sets no more aside
    // than there is room for.
    unsafe {
        // Saves some bytes, moves others, and puts the first ones down elsewhere.
        let pass = |saved: NonNull<u8>, from, to, count: usize, goal, saved_len: usize| {
            Mover::best().copy(saved, aside, saved_len);
            Mover::best().copy(from, to, count);
            Mover::best().copy(aside, goal, saved_len);
        };
        while front != 0 && back != 0 {
            let middle = start.add(front);
            if front <= SET_ASIDE_BYTES {
                return pass(start, middle, start, back, start.add(back), front);
            }
            if back <= SET_ASIDE_BYTES {
                return pass(middle, start, start.add(back), front, start, back);
            }
            // The first bytes of the back part reach their goal, and the rest is a smaller rotation.
            let swapped = front.min(back);
            for done in (0..swapped).step_by(SET_ASIDE_BYTES) {
                let (low, high) = (start.add(done), middle.add(done));
                let count = SET_ASIDE_BYTES.min(swapped - done);
                pass(low, high, low, count, high, count);
            }
            start = start.add(swapped);
            if front <= back { back -= swapped } else { front -= swapped }
        }
    }
}
