//! The AVX2 back end, and its detection.

use core::arch::x86_64::{
    __cpuid_count, __m256i, _mm256_loadu_si256, _mm256_storeu_si256, _xgetbv,
};
use core::mem::MaybeUninit;
use core::sync::atomic::{AtomicU8, Ordering};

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
    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: the caller vouches for 32 initialised bytes; the load needs no alignment.
        Self(unsafe { _mm256_loadu_si256(from.cast()) })
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: the caller vouches for 32 bytes; the store needs no alignment.
        unsafe { _mm256_storeu_si256(to.cast(), self.0) }
    }
}

const UNKNOWN: u8 = 0;
const ABSENT: u8 = 1;
const PRESENT: u8 = 2;

/// Threads that race to fill this all store the same answer.
static DETECTED: AtomicU8 = AtomicU8::new(UNKNOWN);

#[inline]
pub(super) fn is_available() -> bool {
    cfg!(target_feature = "avx2")
        || match DETECTED.load(Ordering::Relaxed) {
            PRESENT => true,
            ABSENT => false,
            _ => detect(),
        }
}

#[cold]
fn detect() -> bool {
    const OSXSAVE_AND_AVX: u32 = 1 << 27 | 1 << 28;
    const XMM_AND_YMM_STATE: u64 = 0b110;
    const AVX2: u32 = 1 << 5;

    #[allow(unused_unsafe, reason = "older compilers call it unsafe")]
    // SAFETY: `build.rs` compiles this module only for targets that can execute `cpuid`.
    let cpuid = |leaf| unsafe { __cpuid_count(leaf, 0) };
    let present = cpuid(0).eax >= 7
        && cpuid(1).ecx & OSXSAVE_AND_AVX == OSXSAVE_AND_AVX
        // SAFETY: OSXSAVE, checked just above, says that `xgetbv` is enabled.
        && unsafe { _xgetbv(0) } & XMM_AND_YMM_STATE == XMM_AND_YMM_STATE
        && cpuid(7).ebx & AVX2 != 0;
    DETECTED.store(if present { PRESENT } else { ABSENT }, Ordering::Relaxed);
    present
}
