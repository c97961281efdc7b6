//! Moves contiguous slots, with the best back end that the processor has.

pub(crate) mod add_to_all;
#[cfg(tiered_vec_avx2)]
mod avx2;
mod class;
mod lane;
#[cfg(tiered_vec_lanes)]
mod lanes;
mod portable;
mod queue;
mod rotate;
mod schedule;
mod words;

use core::ptr::NonNull;

pub(crate) use class::{AnySize, Bytes, Class, Like};
pub(crate) use queue::Queue;
pub(crate) use rotate::{rotate, rotate_slice};
pub(crate) use schedule::{AtOnce, Schedule};
pub(crate) use words::lanes_in;

/// A back end's routine. An operation picks one when it starts and uses it for every run.
#[derive(Clone, Copy, Debug)]
pub struct Backend {
    /// With only one back end there is no choice to keep, and the calls are direct.
    #[cfg(tiered_vec_avx2)]
    routine: unsafe fn(*const u8, *mut u8, usize),
}

impl Backend {
    /// The scalar back end.
    pub const PORTABLE: Self = Self {
        #[cfg(tiered_vec_avx2)]
        routine: portable::move_bytes,
    };

    /// The fastest routine for any bytes, padding and pointers included.
    #[inline]
    pub fn best() -> Self {
        #[cfg(tiered_vec_avx2)]
        if avx2::is_available() {
            return Self { routine: avx2::move_bytes };
        }
        Self::PORTABLE
    }

    /// The fastest routine for bytes that are all initialised and hold no pointer.
    ///
    /// # Safety
    /// The result must move only such bytes.
    #[inline]
    pub unsafe fn best_for_pod() -> Self {
        #[cfg(tiered_vec_avx2)]
        if avx2::is_available() {
            return Self { routine: avx2::move_pod_bytes };
        }
        Self::PORTABLE
    }

    /// Copies `count` slots as [`core::ptr::copy`] does: untyped, and the two may overlap.
    ///
    /// # Safety
    /// `from` must be valid for reads, and `to` for writes, of `count` slots.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub unsafe fn copy<T>(self, from: NonNull<T>, to: NonNull<T>, count: usize) {
        #[cfg(tiered_vec_avx2)]
        let routine = self.routine;
        #[cfg(not(tiered_vec_avx2))]
        let routine = portable::move_bytes;
        // SAFETY: the caller vouches for both ranges, so their size cannot overflow. An AVX2
        // routine gets into a `Backend` only after detection.
        unsafe { routine(from.as_ptr().cast(), to.as_ptr().cast(), count * size_of::<T>()) }
    }
}

/// Names the back end that moves elements on this processor: `"avx2"` or `"scalar"`.
///
/// Without the feature `std`, it is `"avx2"` only in a build that enables AVX2 throughout.
///
/// # Examples
/// ```
/// assert!(["avx2", "scalar"].contains(&tiered_vec::backend()));
/// ```
///
/// Takes O(1) time.
#[must_use]
pub fn backend() -> &'static str {
    #[cfg(tiered_vec_avx2)]
    if avx2::is_available() {
        return "avx2";
    }
    "scalar"
}

/// Asks for the cache line at `address`, which need not be valid.
#[inline]
pub(crate) fn prefetch<T>(address: *const T) {
    #[cfg(tiered_vec_prefetches)]
    // SAFETY: `build.rs` sets this cfg only on targets with SSE2, and a prefetch never faults.
    unsafe {
        core::arch::x86_64::_mm_prefetch::<{ core::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
    #[cfg(not(tiered_vec_prefetches))]
    let _ = address;
}
