//! Moves slots on a processor without a cache, where a call to `memmove` costs more than most moves.
//!
//! The elements' class picks the widest lane that is sound at their alignment. Eight lanes move at a
//! time, and then four, two and one, so no access leaves the given ranges. A compiler turns only a loop of
//! single lanes back into a call.

use core::mem::MaybeUninit;
use core::ptr::NonNull;

use super::Class;
use super::lane::{Lane, Pair};

/// Whether a word may be loaded from any address at no great cost.
const HAS_UNALIGNED_WORDS: bool = cfg!(tiered_vec_unaligned_words);

/// How many lanes an element of `size` bytes takes, if it is as aligned as its size allows.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(crate) const fn lanes_in(size: usize) -> usize {
    if HAS_UNALIGNED_WORDS { size.div_ceil(4) } else { size >> (size | 4).trailing_zeros() }
}

/// A lane that is only ever at its own alignment. `MaybeUninit` carries padding and provenance.
#[derive(Clone, Copy)]
struct Aligned<Bits: Copy>(MaybeUninit<Bits>);

impl<Bits: Copy> Lane for Aligned<Bits> {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: the caller vouches for the range and the alignment, which a debug build checks.
        Self(unsafe { *from.cast() })
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: the caller vouches for the range and the alignment, which a debug build checks.
        unsafe { *to.cast() = self.0 }
    }
}

/// Calls `$copy` with the lane for the class `C`. Its second argument says whether whole slots may
/// leave less than a lane over.
macro_rules! with_lane {
    ($copy:ident $arguments:tt) => {
        if const { C::ALIGN >= 4 } {
            $copy::<Aligned<u32>, false> $arguments
        } else if const { HAS_UNALIGNED_WORDS } {
            $copy::<MaybeUninit<u32>, true> $arguments
        } else if const { C::ALIGN == 2 } {
            $copy::<Aligned<u16>, false> $arguments
        } else {
            $copy::<Aligned<u8>, false> $arguments
        }
    };
}

/// Copies one slot of `size` bytes, with no call and, if that is a small constant, no loop.
///
/// # Safety
/// `from` and `to` must be apart, and each have the room and the alignment of an element of the class.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(super) unsafe fn one<C: Class>(from: NonNull<u8>, to: NonNull<u8>, size: usize) {
    // SAFETY: the slots are apart. They have the class's alignment, of which their size is a multiple.
    unsafe { with_lane!(ascending(from.as_ptr(), to.as_ptr(), size)) }
}

/// Copies some slots, which may overlap their target.
///
/// # Safety
/// `from` must be valid for reads, and `to` for writes, of `bytes`, which are whole slots for the
/// class `C`. `lowers` must say whether `to` lies below `from`.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(super) unsafe fn shift<C: Class>(
    from: NonNull<u8>,
    to: NonNull<u8>,
    bytes: usize,
    lowers: bool,
) {
    // Such slots are all equally far from a word's edge, and mostly on it.
    let may_take_words = const {
        C::ALIGN < 4 && !HAS_UNALIGNED_WORDS && matches!(C::SIZE, Some(size) if size % 4 == 0)
    };
    // SAFETY: both ranges are valid. They have the class's alignment, of which `bytes` is a multiple.
    unsafe {
        if may_take_words {
            return move_bytes(from.as_ptr(), to.as_ptr(), bytes);
        }
        with_lane!(overlapping(from.as_ptr(), to.as_ptr(), bytes, lowers));
    }
}

/// Copies `len` bytes of any kind and alignment, which may overlap.
///
/// # Safety
/// `from` must be valid for reads, and `to` for writes, of `len` bytes.
#[inline(never)]
pub(super) unsafe fn move_bytes(from: *const u8, to: *mut u8, len: usize) {
    let lowers = to.cast_const() < from;
    // SAFETY: both ranges are valid, and aligned words are taken only after the test.
    unsafe {
        if const { HAS_UNALIGNED_WORDS } {
            overlapping::<MaybeUninit<u32>, true>(from, to, len, lowers);
        } else if (from.addr() | to.addr() | len) % 4 == 0 {
            overlapping::<Aligned<u32>, false>(from, to, len, lowers);
        } else {
            from.copy_to(to, len);
        }
    }
}

/// Copies away from the overlap.
///
/// # Safety
/// `from` must be valid for reads, and `to` for writes, of `len` bytes, and both suit the lane's
/// alignment. Unless `RAGGED`, `len` must be whole lanes. If it is, a lane must be an unaligned word.
/// `lowers` must say whether `to` lies below `from`.
#[cfg_attr(tiered_vec_inlines, inline(always))]
unsafe fn overlapping<L: Lane, const RAGGED: bool>(
    from: *const u8,
    to: *mut u8,
    len: usize,
    lowers: bool,
) {
    debug_assert_eq!(lowers, to.cast_const() < from);
    // SAFETY: either way a store overwrites only source bytes that have been loaded.
    unsafe {
        if lowers {
            out_of_line::<L, RAGGED, false>(from, to, len);
        } else {
            out_of_line::<L, RAGGED, true>(from.add(len), to.add(len), len);
        }
    }
}

/// `Copier::copy`, which all element types with one lane share.
///
/// # Safety
/// The conditions of `Copier::copy` must hold.
#[inline(never)]
unsafe fn out_of_line<L: Lane, const RAGGED: bool, const DESCENDS: bool>(
    from: *const u8,
    to: *mut u8,
    len: usize,
) {
    // SAFETY: the same contract.
    unsafe { Copier::<DESCENDS> { from, to }.copy::<L, RAGGED>(len) }
}

/// Copies the lowest bytes first.
///
/// # Safety
/// The conditions of `Copier::copy` must hold.
#[cfg_attr(tiered_vec_inlines, inline(always))]
unsafe fn ascending<L: Lane, const RAGGED: bool>(from: *const u8, to: *mut u8, len: usize) {
    // SAFETY: `len` bytes lie above both addresses.
    unsafe { Copier::<false> { from, to }.copy::<L, RAGGED>(len) }
}

/// The edge between what has been copied and what has not, in the source and in the target.
struct Copier<const DESCENDS: bool> {
    from: *const u8,
    to: *mut u8,
}

impl<const DESCENDS: bool> Copier<DESCENDS> {
    /// Copies the next `len` bytes.
    ///
    /// # Safety
    /// Both ranges must be valid and suit the lane, as for `overlapping`. If `DESCENDS`, they end at the
    /// two edges, and the target must not start below a source that it overlaps. Otherwise they start
    /// at the edges, and the target must not start above such a source.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn copy<L: Lane, const RAGGED: bool>(mut self, len: usize) {
        let lane = size_of::<L>();
        debug_assert!(RAGGED || len % lane == 0);
        // SAFETY: the steps are the binary digits of `len`, and so add up to it.
        unsafe {
            for _ in 0..len / (8 * lane) {
                self.step::<Pair<Pair<L>>>();
                self.step::<Pair<Pair<L>>>();
            }
            if len & (4 * lane) != 0 {
                self.step::<Pair<Pair<L>>>();
            }
            if len & (2 * lane) != 0 {
                self.step::<Pair<L>>();
            }
            if len & lane != 0 {
                self.step::<L>();
            }
            if RAGGED && len & 2 != 0 {
                self.step::<MaybeUninit<u16>>();
            }
            if RAGGED && len & 1 != 0 {
                self.step::<MaybeUninit<u8>>();
            }
        }
    }

    /// Loads the next lane, and then stores it.
    ///
    /// # Safety
    /// Both ranges must have that many bytes left, at an alignment that suits the lane.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn step<L: Lane>(&mut self) {
        let lane = size_of::<L>();
        // SAFETY: the lane lies below both edges if they descend, and else above them.
        unsafe {
            if DESCENDS {
                self.from = opaque(self.from.sub(lane).cast_mut());
                self.to = opaque(self.to.sub(lane));
            }
            L::load(self.from).store(self.to);
            if !DESCENDS {
                self.from = self.from.add(lane);
                self.to = self.to.add(lane);
            }
        }
    }
}

/// The same pointer, of which the compiler no longer knows how it was computed.
///
/// A Cortex-M0 cannot subtract an offset as it loads. Left to itself, the compiler computes each address
/// of a descending copy from the one before the step, which doubles the instructions.
#[cfg_attr(tiered_vec_inlines, inline(always))]
fn opaque(pointer: *mut u8) -> *mut u8 {
    #[cfg(all(target_arch = "arm", tiered_vec_words, not(tiered_vec_unaligned_words)))]
    let pointer = pointer.map_addr(|mut address| {
        // SAFETY: the assembly is only a comment.
        unsafe { core::arch::asm!("/* {} */", inout(reg) address, options(pure, nomem, nostack, preserves_flags)) };
        address
    });
    pointer
}
