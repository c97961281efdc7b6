//! Takes entries out of a range as a filter accepts them.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::mem;
use core::ops::Range;

use allocator_api2::alloc::Allocator;
#[cfg(feature = "alloc")]
use allocator_api2::alloc::Global;

use super::both;
use crate::iter::IterMut;
use crate::storage::{Elastic, Storage};
use crate::tuning::threshold;
use crate::typed::{Buffer, Sieve};

/// So many entries are removed one at a time. That moves nothing else in the range, and leaves the map
/// whole after each.
const SINGLE_REMOVALS: usize = threshold(16, 2);

/// The entries that [`SortedMap::extract_if`](super::SortedMap::extract_if) removes.
///
/// The first 16 are removed one by one, so leaking the iterator until then loses nothing. For the others it
/// carries a gap through the range, and closes that when it ends or is dropped. If it is leaked with the gap open,
/// the map keeps only the entries that came before the sixteenth.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
/// assert_eq!(m.extract_if(.., |&key, _| key > 1).next(), Some((3, 'c')));
/// assert!(m.into_keys().eq([1, 5]));
/// ```
#[must_use = "iterators are lazy; `retain` removes entries without yielding them"]
pub struct ExtractIf<
    'a,
    K,
    V,
    R,
    F,
    #[cfg(feature = "alloc")] A: Allocator = Global,
    #[cfg(not(feature = "alloc"))] A: Allocator,
    S: Storage = Elastic,
> {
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
    stage: Stage<'a, T, A, S>,
    /// It is set while the filter runs. So after a panic there, nothing more is yielded, as in std.
    is_over: bool,
}

enum Stage<'a, T, A: Allocator, S: Storage> {
    Singly {
        entries: &'a mut Buffer<T, A, S>,
        unjudged: Range<usize>,
        removals_left: usize,
    },
    ThroughGap(Sieve<'a, T, A, S>),
    /// The borrow is passing from one of those to the other, or is needed no more.
    Released,
}

impl<'a, T, A: Allocator, S: Storage> Extraction<'a, T, A, S> {
    pub(super) fn new(entries: &'a mut Buffer<T, A, S>, unjudged: Range<usize>) -> Self {
        Self {
            stage: Stage::Singly { entries, unjudged, removals_left: SINGLE_REMOVALS },
            is_over: false,
        }
    }

    pub(crate) fn unjudged(&self) -> usize {
        match &self.stage {
            Stage::Singly { unjudged, .. } if !self.is_over => unjudged.len(),
            Stage::ThroughGap(sieve) if !self.is_over => sieve.unjudged(),
            _ => 0,
        }
    }

    pub(crate) fn peek(&self) -> Option<&T> {
        match &self.stage {
            _ if self.unjudged() == 0 => None,
            Stage::Singly { entries, unjudged, .. } => entries.get(unjudged.start),
            Stage::ThroughGap(sieve) => sieve.peek(),
            Stage::Released => None,
        }
    }

    #[inline]
    pub(crate) fn next(&mut self, mut filter: impl FnMut(&mut T) -> bool) -> Option<T> {
        if mem::replace(&mut self.is_over, true) {
            return None;
        }
        if let Stage::Singly { removals_left: 0, .. } = self.stage {
            self.open_gap();
        }
        let entry = match &mut self.stage {
            Stage::Singly { entries, unjudged, removals_left } => {
                let mut rest = IterMut::new(entries.span_mut().part(unjudged.clone()).lend_mut());
                *unjudged = unjudged.start + rest.position(filter)?..unjudged.end - 1;
                *removals_left -= 1;
                entries.at(unjudged.start).ok()?.remove()
            }
            Stage::ThroughGap(sieve) => {
                let Some(entry) = sieve.next_rejected(|entry| !filter(entry)) else {
                    // This closes the gap, so that leaking an exhausted iterator loses nothing.
                    self.stage = Stage::Released;
                    return None;
                };
                entry
            }
            Stage::Released => return None,
        };
        self.is_over = false;
        Some(entry)
    }

    #[cold]
    fn open_gap(&mut self) {
        if let Stage::Singly { entries, unjudged, .. } =
            mem::replace(&mut self.stage, Stage::Released)
        {
            self.stage = Stage::ThroughGap(Sieve::new(entries, unjudged));
        }
    }
}
