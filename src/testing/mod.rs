//! Code that exists only for this repository's tests. An audit can skip this folder.

#[cfg(doctest)]
#[doc = include_str!("../../tests/compile_fail.md")]
mod compile_fail {}
#[cfg(feature = "__internals")]
pub(crate) mod hooks;
#[cfg(test)]
pub(crate) mod tally;
