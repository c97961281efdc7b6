//! The standard traits.

mod collect;
mod compare;
#[cfg(feature = "alloc")]
mod convert;
mod value;
