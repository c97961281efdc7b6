//! Which paths that only save time are compiled in, and from what size they are taken.
//!
//! `build.rs` answers two questions about the target, and everything else follows from those.
//!
//! | question | yes for | what follows |
//! |---|---|---|
//! | Is there no cache to speak of? | 32-bit targets with no operating system, or a real-time one | Narrow leaves, and elements that move by words. |
//! | Does the build count its code? | those targets, and `opt-level` "s" or "z" | No copies of the code for the usual widths, and large functions are not forced inline. |

/// Whether a call costs what its instructions cost, as on a microcontroller.
pub(crate) const IS_CACHELESS: bool = cfg!(tiered_vec_cacheless);

/// Whether to compile fast paths that make the code larger.
pub(crate) const FAVOURS_SPEED: bool = !IS_CACHELESS && !cfg!(tiered_vec_counts_code);

/// Whether offsets may take their [`rotated`](crate::storage::rotated) form, which needs registers of
/// 64 bits. All the code for constant widths builds on that form.
pub(crate) const ROTATES_OFFSETS: bool = FAVOURS_SPEED && cfg!(tiered_vec_wide_registers);

/// A processor without a cache gets the second number.
pub(crate) const fn by_cache(with_cache: usize, cacheless: usize) -> usize {
    if IS_CACHELESS { cacheless } else { with_cache }
}

/// This repository's fuzzers get the second number, so that small vectors take every path.
pub(crate) const fn threshold(usual: usize, when_fuzzing: usize) -> usize {
    if cfg!(all(fuzzing, feature = "__internals")) { when_fuzzing } else { usual }
}
