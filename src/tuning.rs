//! Which paths that only save time are compiled in, and from what size they are taken.

/// Smaller processors count their flash.
pub(crate) const FAVOURS_SPEED: bool = usize::BITS >= 64;

/// This repository's fuzzers get the second number, so that small vectors take every path.
pub(crate) const fn threshold(usual: usize, when_fuzzing: usize) -> usize {
    if cfg!(all(fuzzing, feature = "__internals")) { when_fuzzing } else { usual }
}
