//! Directions and stretches on a ring.

use crate::hint::select;
use crate::tuning::IS_MICRO;

/// Brings a place below twice `places` back onto the ring.
#[inline]
pub(crate) fn wrap(place: usize, places: usize) -> usize {
    debug_assert!(place / 2 < places.max(1));
    if IS_MICRO {
        // That is one instruction less on a Cortex-M.
        return place.checked_sub(places).unwrap_or(place);
    }
    place.min(place.wrapping_sub(places))
}

/// An end of the sequence, or the direction toward it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum End {
    Front,
    Back,
}

impl End {
    /// Of a gap with these many elements on its two sides, the nearer end and how many lie that way.
    #[inline]
    pub(crate) fn nearer(before: usize, after: usize) -> (Self, usize) {
        (if before < after { Self::Front } else { Self::Back }, before.min(after))
    }

    /// The end that a constant parameter stands for.
    #[inline]
    pub(crate) fn at_back(is_back: bool) -> Self {
        if is_back { Self::Back } else { Self::Front }
    }

    #[inline]
    pub(crate) fn opposite(self) -> Self {
        self.pick(Self::Back, Self::Front)
    }

    /// Chooses without a branch: in random edits, the direction cannot be predicted.
    #[inline]
    pub(crate) fn pick<V>(self, front: V, back: V) -> V {
        select(matches!(self, Self::Front), front, back)
    }

    /// What to add to a place on a ring of `places` to move it `distance` this way.
    #[inline]
    pub(crate) fn step(self, distance: usize, places: usize) -> usize {
        self.pick(places - distance, distance)
    }
}

/// The `len` places of a ring from `start` on, which may go round its end but not overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stretch {
    pub(crate) start: usize,
    pub(crate) len: usize,
}

impl Stretch {
    pub(crate) const EMPTY: Self = Self { start: 0, len: 0 };

    /// Without its first `count` places.
    #[inline]
    pub(crate) fn skip(self, count: usize, places: usize) -> Self {
        Self { start: wrap(self.start + count, places), len: self.len - count }
    }

    /// With `count` more places at `end`.
    #[inline]
    pub(crate) fn longer(self, end: End, count: usize, places: usize) -> Self {
        Self {
            start: wrap(self.start + end.pick(places - count, 0), places),
            len: self.len + count,
        }
    }

    /// With `count` fewer places at `end`.
    #[inline]
    pub(crate) fn shorter(self, end: End, count: usize, places: usize) -> Self {
        Self { start: wrap(self.start + end.pick(count, 0), places), len: self.len - count }
    }

    /// How far on from `start` a place lies.
    #[inline]
    fn distance_to(self, place: usize, places: usize) -> usize {
        wrap(place + places - self.start, places)
    }

    /// Whether `other` lies between this stretch's two ends.
    #[inline]
    pub(crate) fn covers(self, other: Self, places: usize) -> bool {
        self.distance_to(other.start, places) + other.len <= self.len
    }

    /// The places that `other` lacks: those after it, and those after it on the next lap.
    #[inline]
    pub(crate) fn without(self, other: Self, places: usize) -> [Self; 2] {
        let start = other.distance_to(self.start, places);
        let end = start + self.len;
        [(start.max(other.len), end.min(places)), (other.len, end.saturating_sub(places))].map(
            |(from, to)| Self {
                start: wrap(other.start + from, places),
                len: to.saturating_sub(from),
            },
        )
    }
}
