//! Searches by key, for the sorted types.

use core::cmp::Ordering;
use core::marker::PhantomData;
use core::ops::Bound::{self, Excluded, Included, Unbounded};
use core::ops::Range;

use crate::storage::Storage;
use crate::view::View;

/// Elements that are in the order of their keys, and the way from one to its key.
pub(crate) struct ByKey<'a, T, K, S: Storage, F> {
    elements: View<'a, T, S>,
    key_of: F,
    /// The type in which the elements hold their keys.
    key: PhantomData<K>,
}

impl<'a, T, K, S: Storage, Q: Ord + ?Sized, F: Fn(&T) -> &Q> ByKey<'a, T, K, S, F> {
    #[inline]
    pub(crate) fn new(elements: View<'a, T, S>, key_of: F) -> Self {
        Self { elements, key_of, key: PhantomData }
    }

    #[inline]
    fn order(&self, element: &T, key: &Q) -> Ordering {
        (self.key_of)(element).cmp(key)
    }

    /// How many elements are below `key`.
    #[inline]
    pub(crate) fn rank(&self, key: &Q) -> usize {
        self.elements.span().partition_point::<K>(|element| self.order(element, key).is_lt())
    }

    /// How many elements are not above `key`.
    #[inline]
    pub(crate) fn rank_after(&self, key: &Q) -> usize {
        self.elements.span().partition_point::<K>(|element| self.order(element, key).is_le())
    }

    /// The first element that equals `key`, with its index, or else where one would go.
    #[inline]
    pub(crate) fn find_first(&self, key: &Q) -> Result<(usize, &'a T), usize> {
        let rank = self.rank(key);
        match self.elements.get(rank) {
            Some(element) if self.order(element, key).is_eq() => Ok((rank, element)),
            _ => Err(rank),
        }
    }

    #[inline]
    pub(crate) fn floor(&self, key: &Q) -> Option<&'a T> {
        self.elements.get(self.rank_after(key).checked_sub(1)?)
    }

    #[inline]
    pub(crate) fn ceiling(&self, key: &Q) -> Option<&'a T> {
        self.elements.get(self.rank(key))
    }

    /// The length if the last element `precedes` the key, or 0 if the first is above it. So rising
    /// or falling keys need no search.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn end_for(
        &self,
        key: &Q,
        precedes: impl FnOnce(Ordering) -> bool,
    ) -> Option<usize> {
        if self.elements.last().is_none_or(|last| precedes(self.order(last, key))) {
            return Some(self.elements.len());
        }
        self.order(self.elements.first()?, key).is_gt().then_some(0)
    }

    /// The indexes between two bounds: a valid range, whatever the comparisons say.
    #[inline]
    pub(crate) fn between(&self, start: Bound<&Q>, end: Bound<&Q>) -> Range<usize> {
        let start = match start {
            Included(key) => self.rank(key),
            Excluded(key) => self.rank_after(key),
            Unbounded => 0,
        };
        let end = match end {
            Included(key) => self.rank_after(key),
            Excluded(key) => self.rank(key),
            Unbounded => self.elements.len(),
        };
        start..end.max(start)
    }
}

/// How a range's start compares with its end, if it has both.
#[inline]
pub(crate) fn order_of_bounds<Q: Ord + ?Sized>(
    start: Bound<&Q>,
    end: Bound<&Q>,
) -> Option<Ordering> {
    match (start, end) {
        (Included(start) | Excluded(start), Included(end) | Excluded(end)) => Some(start.cmp(end)),
        _ => None,
    }
}
