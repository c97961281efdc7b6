//! The iterators, a file each, over two shared cores: `borrowed` and `owned`.

mod borrowed;
mod drain;
mod elements;
mod elements_mut;
mod extract_if;
mod into_iter;
pub(crate) mod owned;
mod slices;
mod splice;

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
    let list = core::fmt::from_fn(|f| f.debug_list().entries(items.clone()).finish());
    f.debug_tuple(name).field(&list).finish()
}
