//! A range of indexes that lies in one node, cut at the edges of that node's children.
//!
//! ```text
//! children:  | . . a b | c d e f | g h i j | k . . . |
//! pieces:          0     1         2         3
//! ```
//!
//! Every piece but the first starts its child, so a search can pick among them by arithmetic.

use core::ops::Range;
use core::ptr::NonNull;

use super::place_map::{PlaceMap, Ring};
use super::search::Pick;
use super::{Dims, Node, RawStorage, Tier};
use crate::geometry::wrap;
use crate::halving::{Verdict, halve, halve_ahead, halve_by_eighths};
use crate::hint::select;
use crate::tables::Tables;
use crate::tables::left_aligned::Word;
use crate::tuning::IS_FAST;

/// The unsafe methods require that each `piece` is below `count()`, and that `T` is the elements'
/// type.
pub(super) struct Pieces<S: RawStorage> {
    map: PlaceMap<S>,
    parent: Ring<Node<S>>,
    /// The place in `parent` of the first index.
    place: usize,
    indexes: Range<usize>,
}

impl<S: RawStorage> Pieces<S> {
    /// Cuts `indexes` at the edges of the children of `parent`.
    ///
    /// # Safety
    /// `parent` must be a node of `map` whose children are full. `indexes` must
    /// be backed and not empty, and lie round that node from `place` on. If the storage's offsets
    /// are left-aligned, `dims.has_short_numbers()` must hold.
    #[inline]
    pub(super) unsafe fn new(
        map: PlaceMap<S>,
        parent: Ring<Node<S>>,
        place: usize,
        indexes: Range<usize>,
    ) -> Self {
        debug_assert!(place < parent.places && (1..=parent.places).contains(&indexes.len()));
        Self { map, parent, place, indexes }
    }

    /// The children's tier.
    #[inline]
    fn tier(&self) -> Tier<S> {
        self.map.dims.tier(self.parent.tiers - 1)
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) fn count(&self) -> usize {
        let last = self.tier().within(self.place) + (self.indexes.end - self.indexes.start) - 1;
        self.tier().node(last) + 1
    }

    /// The indexes in a piece, and how many places of its child come before them.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn indexes(&self, piece: usize) -> (Range<usize>, usize) {
        let lacking = self.tier().within(self.place);
        let before = select(piece == 0, lacking, 0);
        let start = self.indexes.start + piece * self.tier().places() + before - lacking;
        (start..self.indexes.end.min(start + self.tier().places() - before), before)
    }

    /// The number of a piece's child in its tier.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn number(&self, piece: usize) -> usize {
        let tier = self.tier();
        let width = tier.node(self.parent.places);
        let child = tier.node(self.place) + piece;
        let has_mask = Dims::<S>::POWERS_OF_TWO && !tier.is_top();
        tier.node(self.parent.base)
            + if has_mask { child & (width - 1) } else { wrap(child, width) }
    }

    /// The slot of the first place in a piece's child. But for the first piece, that place has an index.
    ///
    /// # Safety
    /// See the type. The piece must not be the first, unless the children are leaves.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn first_slot<T>(&self, piece: usize) -> NonNull<T> {
        // SAFETY: `first_place` asks for what this function does, and counts the slots from where
        // it says.
        unsafe {
            let (slots, number) = self.first_place::<T>(piece);
            slots.add(number)
        }
    }

    /// Translates the first place in a piece's child. Returns the first slot of the block or of a
    /// leaf, and how many slots further on that place has its own.
    ///
    /// # Safety
    /// See the type. The piece must not be the first, unless the children are leaves.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn first_place<T>(&self, piece: usize) -> (NonNull<T>, usize) {
        let tier = self.tier();
        // SAFETY: the place is backed, as it has an index or shares a leaf with one.
        unsafe {
            if const { S::Tables::IS_LEFT_ALIGNED } {
                // The root's children have two laps of entries, which spares each probe the wrap.
                let number =
                    if tier.is_top() { tier.node(self.place) + piece } else { self.number(piece) };
                let word = Word::within(tier, number, 0);
                let (slots, number) = self.map.descend(self.parent.tiers, word);
                return (slots.cast(), number);
            }
            if tier.level == 0 {
                let (leaf, offset) = self.child(piece);
                return (
                    self.map.slot_in_leaf(leaf.node, leaf.base, size_of::<T>()).cast(),
                    offset,
                );
            }
            let child = Ring {
                base: self.number(piece) * tier.places(),
                places: tier.places(),
                ..self.parent
            };
            (self.map.walk(child, 0, size_of::<T>()).slot.cast(), 0)
        }
    }

    /// A piece's child as a ring, and its offset.
    ///
    /// # Safety
    /// See the type.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn child(&self, piece: usize) -> (Ring<Node<S>>, usize) {
        let (dims, tables) = (&self.map.dims, self.map.tables());
        let tier = self.tier();
        let number = self.number(piece);
        // SAFETY: the number is that of a child of the parent. It has a backed place.
        unsafe {
            let node = tables.child(dims, self.parent.node, tier, number);
            let ring = Ring {
                node,
                tiers: tier.level,
                base: number * tier.places(),
                places: tier.places(),
            };
            (ring, tables.offset(dims, tier, node))
        }
    }

    /// The slots of a piece's leaf, and its offset.
    ///
    /// # Safety
    /// See the type. The children must be leaves.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn leaf<T>(&self, piece: usize) -> (NonNull<T>, usize) {
        // SAFETY: a leaf's first place lies as far into its slots as the offset says.
        unsafe {
            let (slots, number) = self.first_place::<T>(piece);
            let offset = self.tier().within(number);
            (slots.add(number - offset), offset)
        }
    }

    /// The same pieces, in a form from which the compiler learns the children's level.
    #[inline]
    pub(super) fn at_level(self, level: usize) -> Self {
        debug_assert_eq!(self.tier().level, level);
        Self { parent: Ring { tiers: level + 1, ..self.parent }, ..self }
    }

    /// The last piece whose first slot `is_beyond` rejects, or else the first piece.
    ///
    /// # Safety
    /// See the type.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn pick<T, V: Verdict>(&self, mut is_beyond: impl FnMut(NonNull<T>) -> V) -> usize {
        halve(
            0,
            self.count(),
            #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
            // SAFETY: `halve` asks only about pieces, and never about the first.
            |piece| is_beyond(unsafe { self.first_slot(piece) }),
        )
    }

    /// Picks a piece, and cuts it at the edges of its own child's children.
    ///
    /// # Safety
    /// See the type. The children must not be leaves.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn descend<T, V: Verdict>(
        self,
        is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Self {
        // SAFETY: the piece's indexes lie round its child, from where the offset takes the first.
        unsafe {
            let piece = self.pick(is_beyond);
            let (indexes, before) = self.indexes(piece);
            let (child, offset) = self.child(piece);
            Self::new(self.map, child, self.tier().within(before + offset), indexes)
        }
    }

    /// Picks a leaf, and then a slot in it.
    ///
    /// # Safety
    /// See the type. The children must be leaves.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn search_leaves<T, V: Verdict>(
        self,
        mut is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T> {
        let leaves = self.map.dims.tier(0);
        // SAFETY: the piece has the slots round its leaf from `from` on, and those are the
        // candidates. A piece that is neither the first nor the last fills its leaf.
        unsafe {
            let piece = self.pick(&mut is_beyond);
            let (slots, offset) = self.leaf::<T>(piece);
            let is_full = piece.wrapping_sub(1) < self.count().saturating_sub(2);
            if const { IS_FAST && !V::IS_FAR && Dims::<S>::POWERS_OF_TWO } && is_full {
                let start =
                    self.indexes.start + piece * leaves.places() - leaves.within(self.place);
                let (passed, slot) = search_full_leaf(slots, offset, leaves.places(), is_beyond);
                return (start + passed, slot);
            }
            let (Range { start, end }, before) = self.indexes(piece);
            let from = offset + before;
            let slot = |place: usize| slots.add(leaves.within(place));
            let picked = halve(from, end - start, |place| is_beyond(slot(place)));
            (start + (picked - from), slot(picked))
        }
    }

    /// Picks a slot in a piece's leaf, and asks for probes ahead of time: for seven at once if the leaf
    /// `is_distant`, and so probably in no cache.
    ///
    /// # Safety
    /// See the type. The children must be leaves.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn search_leaf_ahead<T, V: Verdict>(
        self,
        piece: usize,
        is_distant: bool,
        is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T> {
        let (Range { start, end }, before) = self.indexes(piece);
        // SAFETY: the piece has the slots round its leaf from `from` on, and those are the candidates.
        unsafe {
            let (slots, offset) = self.leaf::<T>(piece);
            let from = offset + before;
            let leaves = self.map.dims.tier(0);
            let slot = |place: usize| slots.add(leaves.within(place));
            let picked = match is_distant {
                true => halve_by_eighths((from, end - start), slot, is_beyond),
                false => halve_ahead((from, end - start), true, slot, is_beyond).0,
            };
            (start + (picked - from), slot(picked))
        }
    }
}

/// Searches a full leaf, and returns how many elements come before the pick. With a power of two
/// of candidates, a step needs only their distance.
///
/// # Safety
/// `slots` must start a leaf of `width` slots, which is a power of two above `offset`.
#[cfg_attr(tiered_vec_inlines, inline(always))]
unsafe fn search_full_leaf<T, V: Verdict>(
    slots: NonNull<T>,
    offset: usize,
    width: usize,
    mut is_beyond: impl FnMut(NonNull<T>) -> V,
) -> (usize, NonNull<T>) {
    // Counted in bytes where a mask can wrap those, which spares each step a shift.
    let unit = if size_of::<T>().is_power_of_two() { size_of::<T>() } else { 1 };
    let mask = width * unit - 1;
    let first = offset * unit;
    // SAFETY: every place is masked, and a whole number of units.
    let slot = |place: usize| unsafe { slots.byte_add(place * (size_of::<T>() / unit)) };
    let mut step = width * unit;
    let mut picked = first;
    while step != unit {
        step /= 2;
        let middle = (picked + step) & mask;
        picked = select(is_beyond(slot(middle)).is_beyond(), picked, middle);
    }
    ((picked.wrapping_sub(first) & mask) / unit, slot(picked))
}
