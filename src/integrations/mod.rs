//! Other crates' traits, a module each.

#[cfg(feature = "std")]
mod io;
#[cfg(feature = "rayon")]
pub(crate) mod rayon;
#[cfg(feature = "serde")]
mod serde;
