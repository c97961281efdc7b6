//! From a place in the root to its slot, and to the run around it.

use core::ptr::NonNull;

use super::storage::{Lookups, Memory};
use super::{Dims, Node, RawStorage, Tier};
use crate::geometry::{Sizing, wrap};
use crate::hint::select;
use crate::tables::Tables;
use crate::tables::left_aligned::Word;

/// Where each place of the root has its slot. It knows nothing of which places hold elements.
pub(crate) struct PlaceMap<S: RawStorage> {
    /// The vector's main allocation; dangling if it has no bytes. If the slots are in it, it starts
    /// with `dims.places()` of them.
    pub(super) block: NonNull<u8>,
    pub(super) dims: Dims<S>,
    /// If `has_tables`, it leads to tables for `dims`. Every offset in them is less
    /// than its node's size.
    pub(super) anchor: <S::Tables as Tables<S::Geometry>>::Anchor,
    /// How many tiers a translation visits: `dims.depth()`, or 0 while the map is *flat*, a plain
    /// ring over `block`. A map without tables is always flat.
    pub(super) walked: u8,
    /// What [`Lookups::facts`] says of `dims`, or none while the map is flat. Each fact is a bit, so that
    /// choosing among them takes a test or two and no table of jumps.
    pub(super) facts: u8,
    /// Whether there are tables. A flat map ignores any that it has, and their offsets are stale.
    pub(super) has_tables: bool,
}

impl<S: RawStorage> Copy for PlaceMap<S> {}

impl<S: RawStorage> Clone for PlaceMap<S> {
    fn clone(&self) -> Self {
        *self
    }
}

/// A node seen from inside, after its offset: its children, or a leaf's slots, laid end to end.
///
/// For a walk down, some neighbouring children with the handle of their parent count as a node too.
#[derive(Clone, Copy)]
pub(crate) struct Ring<N> {
    pub(super) node: N,
    /// How many tiers lie below. With none, places are slots.
    pub(super) tiers: usize,
    /// The position of place 0.
    pub(super) base: usize,
    pub(super) places: usize,
}

impl<N> Ring<N> {
    /// Brings a place below twice the size back into the ring.
    #[inline]
    pub(super) fn wrap(&self, place: usize) -> usize {
        wrap(place, self.places)
    }
}

/// A slot, and how far its run extends.
pub(crate) struct Located {
    pub(super) slot: NonNull<u8>,
    /// How many slots of the run come before this one.
    pub(super) before: usize,
    /// How many slots the run has from this one on.
    pub(super) onward: usize,
}

impl<S: RawStorage> PlaceMap<S> {
    /// A flat map with no tables.
    #[inline]
    pub(super) const fn row(block: NonNull<u8>, dims: Dims<S>) -> Self {
        let anchor = S::Tables::NO_ANCHOR;
        Self { block, dims, anchor, walked: 0, facts: 0, has_tables: false }
    }

    #[inline]
    pub(super) fn tables(&self) -> S::Tables {
        S::Tables::at(self.block, self.anchor)
    }

    #[inline]
    pub(super) fn sizing(size: usize) -> Sizing {
        Sizing { element_size: size, separate_leaves: !S::Memory::IS_ONE_BLOCK }
    }

    /// Whether the slots are in the layout of a row.
    #[inline]
    pub(super) fn is_flat(&self) -> bool {
        self.walked == 0
    }

    /// Whether any of these facts holds.
    #[inline]
    pub(super) fn knows(&self, facts: u8) -> bool {
        self.facts & facts != 0
    }

    #[inline]
    pub(super) fn root(&self) -> Ring<Node<S>> {
        let tiers = usize::from(self.walked);
        Ring { node: self.tables().root(), tiers, base: 0, places: self.dims.places() }
    }

    /// The place of an index that is at most the root's size.
    #[inline]
    pub(super) fn place(&self, head: usize, index: usize) -> usize {
        // `wrap`, arranged so that a loop pays three instructions for it.
        let (wrapped, wraps) = index.overflowing_add(head.wrapping_sub(self.dims.places()));
        select(wraps, wrapped, head + index)
    }

    /// Walks from `ring` to the leaf that holds `place`, showing `visit` the position at which it
    /// enters each node. Returns the leaf and the position before the leaf's own offset.
    ///
    /// # Safety
    /// `ring` must be a node of this map with tiers below it, and `place` inside it.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn find_leaf(
        &self,
        ring: Ring<Node<S>>,
        place: usize,
        mut visit: impl FnMut(Tier<S>, usize),
    ) -> (Node<S>, usize) {
        debug_assert!(place < ring.places && ring.tiers != 0);
        let (tables, dims) = (self.tables(), &self.dims);
        let (mut node, mut position) = (ring.node, ring.base + place);
        // SAFETY: there are tiers, so there are tables. The position starts inside `ring`, and
        // `advance` keeps it inside each child that it enters.
        unsafe {
            for level in (1..Dims::<S>::walk_bound(ring.tiers)).rev() {
                if level < ring.tiers {
                    let tier = dims.tier(level);
                    visit(tier, position);
                    node = tables.child(dims, node, tier, tier.node(position));
                    position = tier.advance(position, tables.offset(dims, tier, node));
                }
            }
            visit(dims.tier(0), position);
            (tables.child(dims, node, dims.tier(0), dims.tier(0).node(position)), position)
        }
    }

    /// Adds each node's offset on the way down from `ring`, and so finds the slot of `place` and
    /// its run. This is the plain form of every translation.
    ///
    /// # Safety
    /// `ring` must be a node of this map whose children are full. `place` must be inside it, and
    /// backed.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(super) unsafe fn walk(&self, ring: Ring<Node<S>>, place: usize, size: usize) -> Located {
        debug_assert!(place < ring.places);
        let (mut before, mut onward) = (place, ring.places - place);
        // SAFETY: the place is backed, so its leaf has slots, and the position
        // that the walk ends with lies in that leaf.
        unsafe {
            if ring.tiers == 0 {
                return Located {
                    slot: self.first_slot(ring, size).add(place * size),
                    before,
                    onward,
                };
            }
            // Neighbouring indexes part only where a node's places end, or a leaf's slots do.
            let mut cut = |tier: Tier<S>, position| {
                before = before.min(tier.within(position));
                onward = onward.min(tier.places() - tier.within(position));
            };
            let (leaf, position) = self.find_leaf(ring, place, &mut cut);
            let leaves = self.dims.tier(0);
            let position = leaves.advance(position, self.tables().offset(&self.dims, leaves, leaf));
            cut(leaves, position);
            Located { slot: self.slot_in_leaf(leaf, position, size), before, onward }
        }
    }

    /// The slot of a position that has been through every offset.
    ///
    /// # Safety
    /// `position` must lie in `leaf`, which must have a backed place.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn slot_in_leaf(
        &self,
        leaf: Node<S>,
        position: usize,
        size: usize,
    ) -> NonNull<u8> {
        debug_assert!(position < self.dims.places());
        // SAFETY: the leaf has a slot for each place in it. In a block, a position is the number of
        // its slot.
        unsafe {
            match self.tables().own_slots(leaf) {
                Some(slots) => slots.add(self.dims.tier(0).within(position) * size),
                None => self.block.add(position * size),
            }
        }
    }

    /// The slot of place 0 in a leaf or a row.
    ///
    /// # Safety
    /// `ring` must be a node of this map with no tier below it, and some place in it backed.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn first_slot(&self, ring: Ring<Node<S>>, size: usize) -> NonNull<u8> {
        // SAFETY: unless the map is flat, the ring is a leaf with a backed place. It has slots of its own,
        // or else lies in the block.
        unsafe {
            let own = if self.is_flat() { None } else { self.tables().own_slots(ring.node) };
            own.unwrap_or_else(|| self.block.add(ring.base * size))
        }
    }
}

/// Changing the state, and translating by left-aligned offsets.
impl<S: RawStorage> PlaceMap<S> {
    /// Gives the map tables in which every offset is zero.
    ///
    /// # Safety
    /// `memory` must be zeroed, and be the part of the block that the footprint has for the tables.
    pub(super) unsafe fn set_up_tables(&mut self, memory: NonNull<u8>) {
        // SAFETY: the memory fits the tables, and is zeroed as `init` needs.
        unsafe {
            self.anchor = S::Tables::anchor(memory, &self.dims);
            self.tables().init(&self.dims);
        }
        self.has_tables = true;
    }

    /// Makes translations visit every tier from now on.
    ///
    /// # Safety
    /// There must be tables, whose offsets leave each element in its slot.
    pub(super) unsafe fn walk_all_tiers(&mut self, size: usize) {
        self.walked = self.dims.depth() as u8;
        self.facts = S::Root::facts(self, size);
    }

    /// Makes translations ignore the offsets from now on.
    ///
    /// # Safety
    /// The slots must be in the block, and each element in the slot that has its place's number.
    #[inline]
    pub(super) unsafe fn walk_no_tier(&mut self) {
        debug_assert!(S::Memory::IS_ONE_BLOCK || self.is_flat());
        (self.walked, self.facts) = (0, 0);
    }

    /// Translates a word through the lowest `tiers`. Returns the first slot of the block or of a
    /// leaf, and how many slots further on the word's own lies.
    ///
    /// # Safety
    /// The offsets must be left-aligned, and `dims.has_short_numbers()` hold. `tiers` must be from 1 to
    /// `walked`, and the word a backed position before the offsets of those tiers.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(super) unsafe fn descend(&self, tiers: usize, mut word: Word) -> (NonNull<u8>, usize) {
        let (tables, dims) = (self.tables(), &self.dims);
        debug_assert!(dims.has_short_numbers() && (1..=self.walked.into()).contains(&tiers));
        // SAFETY: by fact 1 the word describes a node of each tier in turn. Its number is exactly the
        // low half, because it is short, and by fact 2 the place stays in the high half. Such tables
        // find a node by its number, whatever the parent.
        unsafe {
            for level in (0..Dims::<S>::walk_bound(tiers)).rev() {
                if level == 0 || level < tiers {
                    let tier = dims.tier(level);
                    word = word.split(tier.bits());
                    word = word.plus(tables.entry(dims, tier, word.number()));
                }
            }
            match tables.own_slots(tables.child(dims, tables.root(), dims.tier(0), word.number())) {
                Some(slots) => (slots, dims.tier(0).within(word.position())),
                None => (self.block, word.position()),
            }
        }
    }
}
