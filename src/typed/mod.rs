//! Gives slots a type and an owner, and offers safe calls on them.
//!
//! Every call into `raw` from here passes the size or the layout of `T`, which is the part of each
//! safety contract that the comments leave out.

mod access;
mod bytes;
mod cached_run;
mod cursor_gap;
mod dropper;
mod editor;
mod elements;
mod extend;
mod fill;
mod gap;
mod lent;
mod owned;
mod run_iter;
mod search;
mod sieve;
mod single;
mod span;
mod transfer;
#[cfg(feature = "alloc")]
mod vec;

pub(crate) use dropper::Untyped;
pub(crate) use editor::Editor;
pub(crate) use elements::Elements;
pub(crate) use gap::{Gap, GapMut};
pub(crate) use lent::{Lent, LentMut};
pub(crate) use owned::Owned;
pub(crate) use search::Found;
pub(crate) use sieve::Sieve;
pub(crate) use single::At;
pub(crate) use span::{Span, SpanMut};

#[cfg(feature = "rayon")]
pub(crate) use crate::raw::Slots;
pub(crate) use crate::raw::{BlockPolicy, Fit, slots_for};
