//! Single edits in a tree with one tier, in the fewest instructions. Every profile but the fast one takes
//! these in place of `slide_one`, whose picture applies here too.
//!
//! The root's children are leaves here, and any slot of a leaf that holds the gap may be moved. So the
//! gap needs no detour, and can take the shorter way round even the leaves at the ends. A place's leaf
//! depends on no offset, so a turn changes no claim.

use core::convert::identity;
use core::ptr::NonNull;

use crate::geometry::{End, wrap};
use crate::moves::{AtOnce, Class, Schedule};
use crate::raw::RawStorage;
use crate::raw::place_map::PlaceMap;
use crate::raw::shift::Slide;
use crate::tables::Tables;

impl<S: RawStorage> PlaceMap<S> {
    /// Picks the copy of `slide_toward` in which the direction is a constant.
    ///
    /// # Safety
    /// The conditions of `slide_toward` must hold.
    #[inline]
    pub(super) unsafe fn slide_among_leaves<C: Class>(
        &self,
        Slide { gap, distance, toward }: Slide,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) -> NonNull<u8> {
        // SAFETY: the same contract.
        unsafe {
            match toward {
                End::Front => self.slide_toward::<C, false>(gap, distance, removed, size),
                End::Back => self.slide_toward::<C, true>(gap, distance, removed, size),
            }
        }
    }

    /// Slides the gap at the place `gap`, after copying its bits to `removed`. Returns the slot where
    /// it ends.
    ///
    /// # Safety
    /// One tier must be in use, and no reference to an element be live. The gap and its way must fit
    /// in the root, and be backed. `removed` must have the room and the alignment of an element, and be
    /// no slot.
    #[inline(never)]
    unsafe fn slide_toward<C: Class, const BACK: bool>(
        &self,
        mut gap: usize,
        mut distance: usize,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) -> NonNull<u8> {
        debug_assert_eq!(self.walked, 1);
        let toward = End::at_back(BACK);
        let mut moves = AtOnce::<C>::new(size);
        let map = Self { dims: self.dims.assume_depth(1), ..*self };
        let dims = map.dims;
        let tier = dims.tier(0);
        let last = tier.places() - 1;
        // Turns the leaf that holds a place, or leaves it as it is. Returns the leaf's first slot, and
        // the number of the slot that the place had.
        let enter = identity(
            #[cfg_attr(tiered_vec_inlines, inline(always))]
            |place: usize, turns: bool| {
                // SAFETY: each place is one on the gap's way, so its leaf is there.
                unsafe {
                    let leaf =
                        map.tables().child(&dims, map.tables().root(), tier, tier.node(place));
                    let by = if turns { toward.step(1, tier.places()) } else { 0 };
                    let number = tier.within(place + map.tables().turn(&dims, tier, leaf, by));
                    (map.slot_in_leaf(leaf, tier.base(place), C::SIZE.unwrap_or(size)), number)
                }
            },
        );
        // The place at which the gap enters the leaf after that of `place`.
        let next_door = identity(
            #[cfg_attr(tiered_vec_inlines, inline(always))]
            |place: usize| match toward {
                End::Front => tier.base(place).checked_sub(1).unwrap_or(dims.places() - 1),
                End::Back => wrap(tier.base(place) + tier.places(), dims.places()),
            },
        );

        // The slot to which the element at the gap's next place goes.
        let mut hole = removed;
        let mut part = distance.min(toward.pick(tier.within(gap), last - tier.within(gap)));
        // SAFETY: a round slides within one leaf, and then crosses those that lie wholly on the way. The
        // second round, if any, is for the last leaf. The hole is empty, and the slot that fills it is
        // that of the next place on the way, so the two differ. A turn also moves slots that are off the
        // way, but only as bits, within one leaf, and so that each keeps its place.
        unsafe {
            loop {
                let turns = last - part < part;
                let (slots, number) = enter(gap, turns);
                if let Some(hole) = hole {
                    moves.one(slots.add(number * moves.size()), hole);
                }
                let inner = match turns {
                    true => Slide { gap: number, distance: last - part, toward: toward.opposite() },
                    false => Slide { gap: number, distance: part, toward },
                };
                let mut slot = inner.past_slots(slots, tier.places(), &mut moves);
                distance -= part;
                while distance > last {
                    gap = next_door(gap);
                    let (slots, number) = enter(gap, true);
                    let met = slots.add(number * moves.size());
                    moves.one(met, slot);
                    slot = met;
                    distance -= tier.places();
                }
                if distance == 0 {
                    return slot;
                }
                gap = next_door(gap);
                distance -= 1;
                part = distance;
                hole = Some(slot);
            }
        }
    }
}
