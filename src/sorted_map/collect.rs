//! Collects a stream of entries into a sorted batch, in memory that follows the distinct keys.
//!
//! Entries are pushed as they come. Whenever their number has grown several times over, they are
//! sorted and those with equal keys become one. So every entry is sorted a few times at most.

use core::cmp::Ordering;
use core::mem;

use super::batch::by_key;
use crate::allocation::Allocator;
use crate::sorted::sort::sort;
use crate::storage::Storage;
use crate::tuning::{FIRST_SORTED_BYTES, SEARCHED_BYTES};
use crate::vector::TieredVec;

/// A batch is sorted again once it has this many times the entries that the last sort left.
const GROWTH: usize = 4;

/// What is known about the keys that are still to come, from those that came.
#[derive(Clone, Copy)]
enum Stream {
    /// Each key so far compares like this with the next, so none has come twice.
    Monotonic(Option<Ordering>),
    Mixed,
    /// Most keys are likely to be among this many entries at the start, which are in order.
    Repeats(usize),
}

/// The entries in order. Of those with equal keys, the last stays.
pub(super) fn collect<K: Ord, V, A: Allocator + Default, S: Storage>(
    entries: impl Iterator<Item = (K, V)>,
) -> TieredVec<(K, V), A, S> {
    let declared = entries.size_hint().0;
    let mut batch = Collector {
        entries: TieredVec::default(),
        stream: Stream::Monotonic(None),
        limit: Collector::<K, V, A, S>::FIRST_LIMIT,
        has_dropped_any: false,
    };
    entries.for_each(|entry| batch.add(entry, declared));
    batch.finish()
}

/// Swaps the two entries if their keys are equal, and returns whether they are.
#[cfg_attr(tiered_vec_inlines, inline(always))]
fn replace<K: Ord, V>(earlier: &mut (K, V), later: &mut (K, V)) -> bool {
    let is_equal = by_key(earlier, later).is_eq();
    if is_equal {
        mem::swap(earlier, later);
    }
    is_equal
}

struct Collector<K, V, A: Allocator, S: Storage> {
    entries: TieredVec<(K, V), A, S>,
    stream: Stream,
    /// The length at which the entries are next sorted.
    limit: usize,
    has_dropped_any: bool,
}

impl<K: Ord, V, A: Allocator, S: Storage> Collector<K, V, A, S> {
    const FIRST_LIMIT: usize = 16 + FIRST_SORTED_BYTES / size_of::<((K, V), usize)>();

    /// Adds an entry of a stream that is said to have `declared`, which may be false.
    #[inline]
    fn add(&mut self, mut entry: (K, V), declared: usize) {
        match (self.stream, self.entries.len()) {
            (Stream::Monotonic(trend), _) => self.follow(trend, &entry),
            (_, len) if len >= self.limit => self.compact(),
            _ => {}
        }
        if let Stream::Repeats(sorted) = self.stream {
            let equal =
                self.entries.elements.find_mut::<K>(sorted, false, |known| by_key(known, &entry));
            if equal.is_ok_and(|(_, known)| replace(known, &mut entry)) {
                return;
            }
        }
        self.entries.grow_toward(declared);
        self.entries.push(entry);
    }

    /// The entries in order, each key once, with no room left over from those that were dropped.
    fn finish(mut self) -> TieredVec<(K, V), A, S> {
        match self.stream {
            Stream::Monotonic(Some(Ordering::Greater)) => self.entries.reverse(),
            Stream::Monotonic(_) => {}
            _ => self.compact(),
        }
        if self.has_dropped_any {
            // The entries are right either way.
            _ = self.entries.try_shrink_to_fit();
        }
        self.entries
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn follow(&mut self, trend: Option<Ordering>, next: &(K, V)) {
        let Some(order) = self.entries.last().map(|last| by_key(last, next)) else { return };
        let goes_on = order.is_ne() && trend.is_none_or(|trend| trend == order);
        self.stream = if goes_on { Stream::Monotonic(Some(order)) } else { Stream::Mixed };
        if !goes_on {
            self.limit = self.limit.max(self.entries.len().saturating_mul(GROWTH));
        }
    }

    #[inline(never)]
    fn compact(&mut self) {
        let collected = self.entries.len();
        sort(&mut self.entries, by_key);
        self.entries.dedup_by(|later, earlier| replace(earlier, later));
        let distinct = self.entries.len();
        self.has_dropped_any |= distinct < collected;
        self.limit = Self::FIRST_LIMIT.max(distinct.saturating_mul(GROWTH));
        let repeats = distinct < collected / 2 && distinct * size_of::<(K, V)>() <= SEARCHED_BYTES;
        if repeats {
            // Widths that suit so few entries make the searches faster. They are right either way.
            _ = self.entries.try_shrink_to_fit();
        }
        self.stream = if repeats { Stream::Repeats(distinct) } else { Stream::Mixed };
    }
}
