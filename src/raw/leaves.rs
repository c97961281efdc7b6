//! The leaves of one node, among which a search needs next to no translation.

use core::ops::Range;
use core::ptr::NonNull;

use super::map::Map;
use super::shortcut::Shortcut;
use super::{Dims, Slots};
use crate::storage::Storage;
use crate::storage::rotated::Word;
use crate::storage::tables::Tables;

/// Some indexes, in pieces of one size. The first lacks `before` of them, and the last may be short.
pub(crate) struct Pieces {
    indexes: Range<usize>,
    /// The logarithm of the size.
    pub(crate) bits: u32,
    before: usize,
}

impl Pieces {
    #[inline(always)]
    pub(crate) fn count(&self) -> usize {
        ((self.before + (self.indexes.end - self.indexes.start) - 1) >> self.bits) + 1
    }

    /// The first index of a piece. For the first, it counts what that lacks, and may wrap.
    #[inline(always)]
    pub(crate) fn start(&self, piece: usize) -> usize {
        (self.indexes.start + (piece << self.bits)).wrapping_sub(self.before)
    }

    #[inline(always)]
    pub(crate) fn indexes(&self, piece: usize) -> Range<usize> {
        let start = (piece << self.bits).saturating_sub(self.before);
        self.indexes.start + start..self.start(piece + 1).min(self.indexes.end)
    }
}

/// Indexes that lie in order among the leaves of one node: a piece in each.
pub(crate) struct Leaves<S: Storage> {
    pub(crate) pieces: Pieces,
    map: Map<S>,
    /// The first piece's leaf has the number `base + first`, and the others follow round the mask.
    base: usize,
    first: usize,
    mask: usize,
}

/// In place of the number of some usual widths: one tier, of any width.
pub(crate) const ANY_LEAVES: usize = 0;

/// In these, `WIDTHS` is 1 or 2 for the usual widths of that number, or `ANY_LEAVES`.
impl<S: Storage> Slots<S> {
    #[inline(always)]
    pub(crate) fn has_widths<const WIDTHS: usize>(&self) -> bool {
        match WIDTHS {
            ANY_LEAVES => S::Tables::ROTATES && self.map.shortcut.has(Shortcut::ONE_TIER),
            _ => self.map.is_usual::<WIDTHS>(),
        }
    }

    /// Some indexes, a piece in each child of the root, and the slot of an index.
    ///
    /// # Safety
    /// `has_widths::<2>()` must hold. `indexes` must be backed and not empty, and the function be
    /// given only those.
    #[inline(always)]
    pub(crate) unsafe fn children(
        &self,
        indexes: Range<usize>,
        size: usize,
    ) -> (Pieces, impl Fn(usize) -> NonNull<u8>) {
        let (map, head) = (self.map.knowing_usual(2, size), self.head);
        let child = map.dims.tier(1);
        // SAFETY: the caller's promise, and the usual widths are rotated.
        let slot = move |index: usize| unsafe {
            let (slots, number) = map.descend(2, Word::at(head + index));
            slots.add(number * size)
        };
        (Pieces { before: child.within(head + indexes.start), indexes, bits: child.bits() }, slot)
    }

    /// # Safety
    /// `has_widths::<WIDTHS>()` must hold. `indexes` must be backed, not empty, and with two tiers
    /// lie in one of the `children`.
    #[inline(always)]
    pub(crate) unsafe fn leaves<const WIDTHS: usize>(
        &self,
        indexes: Range<usize>,
        size: usize,
    ) -> Leaves<S> {
        let map = match WIDTHS {
            ANY_LEAVES => Map::<S> { dims: self.dims().knowing_depth(1), ..self.map },
            _ => self.map.knowing_usual(WIDTHS, size),
        };
        if WIDTHS != 2 {
            // The root's children have two laps of numbers, and so need no mask.
            return Leaves::new(map, self.head + indexes.start, indexes, usize::MAX);
        }
        let (child, place) = (map.dims.tier(1), map.place(self.head, indexes.start));
        // SAFETY: the place lies in that child of the root.
        let offset =
            unsafe { map.tables.offset(&map.dims, child, S::Tables::numbered(child.node(place))) };
        Leaves::in_ring(map, indexes, child.rotate(place, offset))
    }
}

impl<S: Storage> Leaves<S> {
    #[inline(always)]
    fn new(map: Map<S>, position: usize, indexes: Range<usize>, mask: usize) -> Self {
        let leaf = map.dims.tier(0);
        let pieces = Pieces { indexes, bits: leaf.bits(), before: leaf.within(position) };
        let number = leaf.node(position);
        Self { pieces, map, base: number & !mask, first: number & mask, mask }
    }

    /// For indexes that lie from `position` on, round a node just above the leaves.
    #[inline(always)]
    pub(super) fn in_ring(map: Map<S>, indexes: Range<usize>, position: usize) -> Self {
        Self::new(map, position, indexes, map.dims.tier(0).node(map.dims.tier(1).size()) - 1)
    }

    /// The first slot of a piece's leaf, and the number of the slot where a whole piece starts.
    ///
    /// # Safety
    /// `piece` must be one of the pieces.
    #[inline(always)]
    pub(crate) unsafe fn leaf(&self, piece: usize, size: usize) -> (NonNull<u8>, usize) {
        // SAFETY: the same contract, and the slot lies that far into its leaf.
        unsafe {
            let (slots, number) = self.start(piece);
            let offset = self.map.dims.tier(0).within(number);
            (slots.add((number - offset) * size), offset)
        }
    }

    /// # Safety
    /// As for `leaf`.
    #[inline(always)]
    pub(crate) unsafe fn first_slot(&self, piece: usize, size: usize) -> NonNull<u8> {
        // SAFETY: the same contract.
        unsafe {
            let (slots, number) = self.start(piece);
            slots.add(number * size)
        }
    }

    /// # Safety
    /// As for `leaf`.
    #[inline(always)]
    unsafe fn start(&self, piece: usize) -> (NonNull<u8>, usize) {
        let number = self.base + ((self.first + piece) & self.mask);
        let (Map { dims, tables, .. }, leaf) = (&self.map, S::Tables::numbered(number));
        // SAFETY: the piece is backed, so its leaf is there. The paper's root has come with the
        // shortcut `ROTATED`.
        unsafe {
            if const { Dims::<S>::IS_ELASTIC } {
                return (tables.leaf(leaf), tables.offset(dims, dims.tier(0), leaf));
            }
            self.map.descend(1, Word::within(dims.tier(0), number, 0))
        }
    }
}
