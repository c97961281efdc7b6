//! The paper's root: a ring of children that are full, but for those at the two ends.
//!
//! With no tier below it, it is a plain ring of slots. Every storage starts as one.

#[cfg(feature = "__internals")]
mod check;
mod claim;
mod flatten;
mod read;
mod rebuild_in_place;
mod route;
mod search;
mod slide;
mod slide_one;

pub(super) use slide::One;
