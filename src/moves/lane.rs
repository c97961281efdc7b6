//! The values in which bytes travel from one slot to another.

use core::mem::MaybeUninit;

/// A register's worth of bytes.
pub(super) trait Lane: Copy {
    /// Reads one lane.
    ///
    /// # Safety
    /// `from` must be valid for reading one lane of bytes that it can carry, at an alignment
    /// that suits it.
    unsafe fn load(from: *const u8) -> Self;

    /// Writes one lane.
    ///
    /// # Safety
    /// `to` must be valid for writing one lane, at an alignment that suits it.
    unsafe fn store(self, to: *mut u8);
}

/// Carries padding and provenance, which a bare integer or vector would not. Any alignment suits it.
impl<Bits: Copy> Lane for MaybeUninit<Bits> {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: the caller vouches for the range, and any bytes are a valid `MaybeUninit`.
        unsafe { from.cast::<Self>().read_unaligned() }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: the caller vouches for the range.
        unsafe { to.cast::<Self>().write_unaligned(self) }
    }
}

/// Two lanes side by side, which are both loaded before either is stored.
#[derive(Clone, Copy)]
pub(super) struct Pair<L>(L, L);

impl<L: Lane> Lane for Pair<L> {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: the caller vouches for both.
        unsafe { Self(L::load(from), L::load(from.add(size_of::<L>()))) }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: the caller vouches for both.
        unsafe {
            self.0.store(to);
            self.1.store(to.add(size_of::<L>()));
        }
    }
}
