//! The public surface, used as a caller would use it.

#[path = "../support/mod.rs"]
mod support;

mod allocators;
mod buffer;
mod bytes;
mod conversions;
mod errors;
mod io;
mod iterators;
mod map;
mod memory;
mod neighbours;
mod panics;
mod parallel;
mod serialization;
mod set;
mod sorted;
mod sorting;
mod stack;
mod statics;
mod views;

/// Picks the first size, or the second under Miri.
const fn scaled(native: usize, miri: usize) -> usize {
    if cfg!(miri) { miri } else { native }
}
