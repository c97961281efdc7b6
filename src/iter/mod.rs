//! The iterators, a file each, over two shared macros: `borrowing` and `owning`.

mod array_windows;
mod borrowing;
mod chunks;
mod drain;
mod elements;
mod elements_mut;
mod extract_if;
mod into_iter;
mod owning;
mod slices;
mod splice;

pub use array_windows::ArrayWindows;
pub use chunks::{Chunks, ChunksMut};
pub use drain::Drain;
pub use elements::Iter;
pub use elements_mut::IterMut;
pub use extract_if::ExtractIf;
pub use into_iter::IntoIter;
pub use slices::{Slices, SlicesMut};
pub use splice::Splice;

/// Formats as `name([item, ...])`, as the standard library's iterators do.
fn debug_items<I: Iterator<Item: core::fmt::Debug> + Clone>(
    f: &mut core::fmt::Formatter<'_>,
    name: &str,
    items: I,
) -> core::fmt::Result {
    struct List<I>(I);

    impl<I: Iterator<Item: core::fmt::Debug> + Clone> core::fmt::Debug for List<I> {
        fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
            f.debug_list().entries(self.0.clone()).finish()
        }
    }

    f.debug_tuple(name).field(&List(items)).finish()
}
