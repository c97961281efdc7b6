//! The AVX2 back end.

use core::arch::x86_64::{__m256i, _mm256_loadu_si256, _mm256_storeu_si256};
use core::mem::MaybeUninit;

use super::lane::Lane;
use super::lanes;

/// Copies `len` bytes of any kind, which may overlap.
///
/// # Safety
/// AVX2 must be available, `from` valid for reads and `to` for writes of `len` bytes.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn move_bytes(from: *const u8, to: *mut u8, len: usize) {
    // SAFETY: both ranges are valid, and `MaybeUninit` lanes carry any byte.
    unsafe { lanes::move_bytes::<MaybeUninit<__m256i>>(from, to, len) }
}

/// Copies `len` bytes, which may overlap, with the intrinsics for integers.
///
/// # Safety
/// AVX2 must be available, `from` valid for reads and `to` for writes of `len` bytes. The bytes
/// must be initialised and hold no pointer.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn move_pod_bytes(from: *const u8, to: *mut u8, len: usize) {
    // SAFETY: both ranges are valid, AVX2 is there, and the bytes are of the kind that `PodLane`
    // carries.
    unsafe { lanes::move_bytes::<PodLane>(from, to, len) }
}

/// Carries initialised, pointer-free bytes. Only `move_pod_bytes` uses it, so AVX2 is there.
#[derive(Clone, Copy)]
struct PodLane(__m256i);

impl Lane for PodLane {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: the caller vouches for 32 initialised bytes; the load needs no alignment.
        Self(unsafe { _mm256_loadu_si256(from.cast()) })
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: the caller vouches for 32 bytes; the store needs no alignment.
        unsafe { _mm256_storeu_si256(to.cast(), self.0) }
    }
}

/// Without `std`, this module is compiled only if the whole build has AVX2.
#[inline]
pub(super) fn is_available() -> bool {
    #[cfg(feature = "std")]
    return std::is_x86_feature_detected!("avx2");
    #[cfg(not(feature = "std"))]
    return cfg!(target_feature = "avx2");
}
