//! Rotates bytes in place. The rotation in `core` would link a panic, and a kilobyte of flash.

use core::mem::MaybeUninit;
use core::ptr::{self, NonNull};

use super::Backend;
use crate::tuning::{IS_FAST, ROTATION_BYTES};

/// Exchanges the first `front` items with the rest. It does nothing if there are fewer.
#[inline]
pub(crate) fn rotate_slice<T>(items: &mut [T], front: usize) {
    debug_assert!(front <= items.len());
    let Some(back) = items.len().checked_sub(front) else { return };
    // SAFETY: the items are borrowed exclusively, and each ends up whole in one of their slots.
    unsafe { rotate(NonNull::from(items).cast(), front * size_of::<T>(), back * size_of::<T>()) }
}

/// Exchanges the `front` bytes at `start` with the `back` bytes that follow them.
///
/// # Safety
/// All those bytes must be valid for reads and writes, and nothing else refer to them.
#[inline(never)]
pub(crate) unsafe fn rotate(mut start: NonNull<u8>, mut front: usize, mut back: usize) {
    let mut aside = [MaybeUninit::<u32>::uninit(); ROTATION_BYTES / 4];
    let aside = NonNull::from(&mut aside).cast::<u8>();
    // SAFETY: each step stays within the `front + back` bytes from `start`, and sets no more aside
    // than there is room for.
    unsafe {
        // Saves some bytes, moves others, and puts the first ones down elsewhere.
        let pass = |saved: NonNull<u8>, from, to, count: usize, goal, saved_len: usize| {
            Backend::best().copy(saved, aside, saved_len);
            Backend::best().copy(from, to, count);
            Backend::best().copy(aside, goal, saved_len);
        };
        while front != 0 && back != 0 {
            let middle = start.add(front);
            if front <= ROTATION_BYTES {
                return pass(start, middle, start, back, start.add(back), front);
            }
            if back <= ROTATION_BYTES {
                return pass(middle, start, start.add(back), front, start, back);
            }
            // The first bytes of the back part reach their goal, and the rest is a smaller rotation.
            let swapped = front.min(back);
            let mut done = 0;
            if IS_FAST {
                let [low, high] =
                    [start, middle].map(|bytes| bytes.cast::<MaybeUninit<u8>>().as_ptr());
                ptr::swap_nonoverlapping(low, high, swapped);
                done = swapped;
            }
            while done != swapped {
                let count = ROTATION_BYTES.min(swapped - done);
                let [low, high] = [start.add(done), middle.add(done)];
                pass(low, high, low, count, high, count);
                done += count;
            }
            start = start.add(swapped);
            if front <= back { back -= swapped } else { front -= swapped }
        }
    }
}
