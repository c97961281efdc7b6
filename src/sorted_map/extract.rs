//! Takes entries out of a range as a filter accepts them.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::mem;
use core::ops::Range;

use super::both;
use crate::allocation::{Allocator, Global};
use crate::iter::IterMut;
use crate::storage::{Elastic, Storage};
use crate::typed::Elements;

/// The entries that [`SortedMap::extract_if`](super::SortedMap::extract_if) removes.
///
/// The map is whole after each removal, so dropping or leaking the iterator loses nothing.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
/// assert_eq!(m.extract_if(.., |&key, _| key > 1).next(), Some((3, 'c')));
/// assert!(m.into_keys().eq([1, 5]));
/// ```
#[must_use = "iterators are lazy; `retain` removes entries without yielding them"]
pub struct ExtractIf<'a, K, V, R, F, A: Allocator = Global, S: Storage = Elastic> {
    pub(super) extraction: Extraction<'a, (K, V), A, S>,
    pub(super) filter: F,
    /// The range has become indexes. The parameter is there because std's type has it.
    pub(super) keys: PhantomData<fn() -> R>,
}

impl<K, V, R, F: FnMut(&K, &mut V) -> bool, A: Allocator, S: Storage> Iterator
    for ExtractIf<'_, K, V, R, F, A, S>
{
    type Item = (K, V);

    #[inline]
    fn next(&mut self) -> Option<(K, V)> {
        self.extraction.next(|(key, value)| (self.filter)(key, value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.extraction.unjudged()))
    }
}

impl<K, V, R, F: FnMut(&K, &mut V) -> bool, A: Allocator, S: Storage> FusedIterator
    for ExtractIf<'_, K, V, R, F, A, S>
{
}

impl<K: fmt::Debug, V: fmt::Debug, R, F, A: Allocator, S: Storage> fmt::Debug
    for ExtractIf<'_, K, V, R, F, A, S>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let peek = self.extraction.peek().map(both);
        f.debug_struct("ExtractIf").field("peek", &peek).finish_non_exhaustive()
    }
}

/// What the map's and the set's `ExtractIf` share: all but the filter.
pub(crate) struct Extraction<'a, T, A: Allocator, S: Storage> {
    entries: &'a mut Elements<T, A, S>,
    unjudged: Range<usize>,
}

impl<'a, T, A: Allocator, S: Storage> Extraction<'a, T, A, S> {
    pub(super) fn new(entries: &'a mut Elements<T, A, S>, unjudged: Range<usize>) -> Self {
        Self { entries, unjudged }
    }

    pub(crate) fn unjudged(&self) -> usize {
        self.unjudged.len()
    }

    pub(crate) fn peek(&self) -> Option<&T> {
        self.entries.get(self.unjudged.clone().next()?)
    }

    #[inline]
    pub(crate) fn next(&mut self, filter: impl FnMut(&mut T) -> bool) -> Option<T> {
        // It is empty while the filter runs. So after a panic there, nothing more is yielded, as in std.
        let Range { start, end } = mem::take(&mut self.unjudged);
        let mut rest = IterMut::new(self.entries.span_mut().part(start..end).lend_mut());
        let index = start + rest.position(filter)?;
        self.unjudged = index..end - 1;
        Some(self.entries.at(index).ok()?.remove())
    }
}
