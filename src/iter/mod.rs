//! The vector's iterators.

mod borrowing;
mod editing;
mod forward;
mod owning;
mod pieces;

pub use borrowing::{Iter, IterMut};
pub use editing::{ExtractIf, Splice};
pub(crate) use forward::{forward, keep_one};
pub use owning::{Drain, IntoIter};
pub use pieces::{ArrayWindows, Chunks, ChunksMut, Slices, SlicesMut};

/// Formats as `name([item, ...])`, as the standard library's iterators do.
pub(crate) fn debug_items<I: Iterator<Item: core::fmt::Debug> + Clone>(
    f: &mut core::fmt::Formatter<'_>,
    name: &str,
    items: I,
) -> core::fmt::Result {
    f.debug_tuple(name).field(&List(items)).finish()
}

/// Formats as `[item, ...]`.
pub(crate) struct List<I>(pub(crate) I);

impl<I: Iterator<Item: core::fmt::Debug> + Clone> core::fmt::Debug for List<I> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_list().entries(self.0.clone()).finish()
    }
}
