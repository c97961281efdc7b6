//! The paper's storages that exist to be compared with the others. An audit of `Implicit`, `Lazy` or
//! `Elastic` can skip this folder: nothing outside it depends on anything here.

#[cfg(feature = "paper")]
pub(super) mod optimized_original;
#[cfg(feature = "paper")]
pub(super) mod original;
#[cfg(feature = "paper")]
pub(super) mod packed_implicit;
pub(super) mod packed_lazy;
#[cfg(feature = "paper")]
mod pointer_tree;
