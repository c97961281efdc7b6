//! An overlapping copy, written once over the type that carries the bytes.
//!
//! No access leaves the given ranges: a length that is no multiple of the lane is covered by
//! lanes that overlap each other.

use core::mem::MaybeUninit;

/// A register's worth of bytes.
pub(super) trait Lane: Copy {
    /// # Safety
    /// `from` must be valid for reading one lane, at any alignment, of bytes that it can carry.
    unsafe fn load(from: *const u8) -> Self;

    /// # Safety
    /// `to` must be valid for writing one lane, at any alignment.
    unsafe fn store(self, to: *mut u8);
}

/// Carries padding and provenance, which a bare integer or vector would not.
impl<Bits: Copy> Lane for MaybeUninit<Bits> {
    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: the caller vouches for the range, and any bytes are a valid `MaybeUninit`.
        unsafe { from.cast::<Self>().read_unaligned() }
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: the caller vouches for the range.
        unsafe { to.cast::<Self>().write_unaligned(self) }
    }
}

/// Two lanes side by side are a lane of twice the width.
#[derive(Clone, Copy)]
struct Two<L>(L, L);

type Four<L> = Two<Two<L>>;

impl<L: Lane> Lane for Two<L> {
    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: the caller vouches for both halves.
        unsafe { Self(L::load(from), L::load(from.add(size_of::<L>()))) }
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: the caller vouches for both halves.
        unsafe {
            self.0.store(to);
            self.1.store(to.add(size_of::<L>()));
        }
    }
}

/// Copies `len` bytes, with lanes of 16 or 32 bytes.
///
/// # Safety
/// `from` must be valid for reads, and `to` for writes, of `len` bytes that `L` can carry.
#[inline(always)]
pub(super) unsafe fn move_bytes<L: Lane>(from: *const u8, to: *mut u8, len: usize) {
    let lane = size_of::<L>();
    // SAFETY: the caller vouches for the ranges, and each branch establishes the bounds on `len`
    // and the overlap that its callee asks for.
    unsafe {
        if len > 8 * lane {
            if to.addr().wrapping_sub(from.addr()) >= len {
                move_ascending::<L>(from, to, len);
            } else {
                move_descending::<L>(from, to, len);
            }
        } else if len > 2 * lane {
            if len > 4 * lane {
                move_both_ends::<Four<L>>(from, to, len);
            } else {
                move_both_ends::<Two<L>>(from, to, len);
            }
        } else if len >= lane {
            move_both_ends::<L>(from, to, len);
        } else if len >= 16 {
            move_both_ends::<MaybeUninit<u128>>(from, to, len);
        } else if len >= 8 {
            move_both_ends::<MaybeUninit<u64>>(from, to, len);
        } else if len >= 4 {
            move_both_ends::<MaybeUninit<u32>>(from, to, len);
        } else if len >= 2 {
            move_both_ends::<MaybeUninit<u16>>(from, to, len);
        } else if len == 1 {
            MaybeUninit::<u8>::load(from).store(to);
        }
    }
}

/// # Safety
/// As [`move_bytes`], and `len` must be from one to two lanes.
#[inline(always)]
unsafe fn move_both_ends<L: Lane>(from: *const u8, to: *mut u8, len: usize) {
    let last = len - size_of::<L>();
    // SAFETY: both lanes lie within `len`. Both are loaded before either is stored.
    unsafe {
        let (front, back) = (L::load(from), L::load(from.add(last)));
        front.store(to);
        back.store(to.add(last));
    }
}

/// # Safety
/// As [`move_bytes`]; `len` must be over eight lanes, and `to` must not lie inside the source.
#[inline(always)]
unsafe fn move_ascending<L: Lane>(from: *const u8, to: *mut u8, len: usize) {
    let lane = size_of::<L>();
    let last = len - 4 * lane;
    // SAFETY: four lanes from `at <= last` lie within `len`. A store overwrites only source bytes
    // below the next load, and the ends, which the aligned loop leaves out, are loaded first.
    unsafe {
        let (front, back) = (L::load(from), Four::<L>::load(from.add(last)));
        let mut at = lane - to.addr() % lane;
        while at < last {
            Four::<L>::load(from.add(at)).store(to.add(at));
            at += 4 * lane;
        }
        back.store(to.add(last));
        front.store(to);
    }
}

/// # Safety
/// As [`move_bytes`]; `len` must be over eight lanes, and `to` must not lie below `from`.
#[inline(always)]
unsafe fn move_descending<L: Lane>(from: *const u8, to: *mut u8, len: usize) {
    let lane = size_of::<L>();
    let last = len - lane;
    // SAFETY: `at` starts within `len` and never passes zero. A store overwrites only source bytes
    // above the next load, and the ends, which the aligned loop leaves out, are loaded first.
    unsafe {
        let (front, back) = (Four::<L>::load(from), L::load(from.add(last)));
        let mut at = len - (to.addr() + len) % lane;
        while at > 4 * lane {
            at -= 4 * lane;
            Four::<L>::load(from.add(at)).store(to.add(at));
        }
        front.store(to);
        back.store(to.add(last));
    }
}
