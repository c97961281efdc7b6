//! Offsets in the form that translates in three instructions a tier.
//!
//! A position travels as one word, with its place in the node at the very top. An entry holds the
//! node's offset there too, so their sum wraps round the node by itself:
//!
//! ```text
//! word:   | place  | 0 ... 0 | the node's number |
//! entry:  | offset | 0 ... 0 | 0                 |
//! ```
//!
//! Rotating the sum left by the node's width moves the child's digit from the place to the number,
//! and the word then describes the child. After the leaf it is the number of the slot.
//!
//! The root's children have two laps of entries. Those of the second also subtract the root's
//! width from the number, so the root needs no wrap.

use crate::geometry::{Tier, Tiering};
use crate::tuning::LEFT_ALIGNS;

/// Whether the offsets of `G` take this form.
#[inline]
pub(super) const fn left_aligns<G: Tiering>() -> bool {
    LEFT_ALIGNS && G::POWERS_OF_TWO
}

/// The entry for an offset. One of the node's full size wraps to zero.
#[inline]
pub(crate) fn entry<G: Tiering>(tier: Tier<G>, offset: usize) -> u64 {
    (offset as u64) << (tier.bits().wrapping_neg() % u64::BITS)
}

/// The offset in an entry of the first lap.
#[inline]
pub(super) fn offset<G: Tiering>(tier: Tier<G>, entry: u64) -> usize {
    (entry >> (tier.bits().wrapping_neg() % u64::BITS)) as usize
}

/// The entry on the second lap of a root of `width`, for the one on the first.
#[inline]
pub(super) fn second_lap(entry: u64, width: usize) -> u64 {
    entry.wrapping_sub(width as u64)
}

/// A position on its way down.
#[derive(Clone, Copy)]
pub(crate) struct Word {
    value: u64,
    /// How many bits at the top are the place.
    place_bits: u32,
}

impl Word {
    /// For a place in the root, on either lap.
    #[inline]
    pub(crate) fn at(place: usize) -> Self {
        Self { value: place as u64, place_bits: 0 }
    }

    /// For `place` in the node with this number.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn within<G: Tiering>(tier: Tier<G>, number: usize, place: usize) -> Self {
        Self { value: entry(tier, place) + number as u64, place_bits: tier.bits() }
    }

    /// The same position, with this many bits as the place.
    #[inline]
    pub(crate) fn split(self, place_bits: u32) -> Self {
        Self { value: self.value.rotate_left(self.place_bits.wrapping_sub(place_bits)), place_bits }
    }

    /// The node's number, if that fits 32 bits.
    #[inline]
    pub(crate) fn number(self) -> usize {
        self.value as u32 as usize
    }

    /// The position after the offset in a node's entry.
    #[inline]
    pub(crate) fn plus(self, entry: u64) -> Self {
        Self { value: self.value.wrapping_add(entry), ..self }
    }

    /// The position as a plain number.
    #[inline]
    pub(crate) fn position(self) -> usize {
        self.split(0).value as usize
    }
}
