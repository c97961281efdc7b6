//! From a place in the root to its slot, and to the run around it.

use core::ptr::NonNull;

use super::shortcut::Shortcut;
use super::{Dims, Node, Tier};
use crate::geometry::{Sizing, wrap};
use crate::hint::select;
use crate::storage::pool::MaybePool;
use crate::storage::tables::{Rotated, SeparateLeaves, Tables};
use crate::storage::{Storage, rotated};

/// Where each place of the root has its slot. It knows nothing of which places hold elements.
pub(super) struct PlaceMap<S: Storage> {
    /// The vector's one allocation, apart from separate leaves; dangling if it has no bytes.
    /// Unless the leaves are separate, it starts with `dims.places()` slots.
    pub(super) block: NonNull<u8>,
    pub(super) dims: Dims<S>,
    /// Made for `dims` if that has nodes and the elements a size. Every offset is less than its
    /// node's size.
    pub(super) tables: S::Tables,
    /// How many tiers a translation visits: `dims.depth()`, or 0 while the map is *flat*, a plain
    /// ring over `block`. A map without tables is always flat, and one with separate leaves never.
    pub(super) walked: u8,
    /// Follows from `walked` and `dims`.
    pub(super) shortcut: Shortcut,
    /// Whether the offsets that a flat map ignores may be other than zero.
    pub(super) has_stale_offsets: bool,
}

impl<S: Storage> Copy for PlaceMap<S> {}

impl<S: Storage> Clone for PlaceMap<S> {
    fn clone(&self) -> Self {
        *self
    }
}

/// A node seen from inside, after its offset: its children, or a leaf's slots, laid end to end.
///
/// For a walk down, some neighbouring children with the handle of their parent count as a node too.
#[derive(Clone, Copy)]
pub(super) struct Ring<N> {
    pub(super) node: N,
    /// How many tiers lie below. With none, places are slots.
    pub(super) tiers: usize,
    /// The position of place 0.
    pub(super) base: usize,
    pub(super) places: usize,
}

impl<N> Ring<N> {
    /// Brings a place below twice the size back into the ring.
    #[inline(always)]
    pub(super) fn wrap(&self, place: usize) -> usize {
        wrap(place, self.places)
    }
}

/// A slot, and how far its run extends.
pub(super) struct Located {
    pub(super) slot: NonNull<u8>,
    /// How many slots of the run come before this one.
    pub(super) before: usize,
    /// How many slots the run has from this one on.
    pub(super) onward: usize,
}

impl<S: Storage> PlaceMap<S> {
    /// A flat map with no tables.
    #[inline(always)]
    pub(super) const fn row(block: NonNull<u8>, dims: Dims<S>) -> Self {
        let (tables, shortcut) = (S::Tables::NONE, Shortcut::NONE);
        Self { block, dims, tables, walked: 0, shortcut, has_stale_offsets: false }
    }

    #[inline(always)]
    pub(super) fn sizing(size: usize) -> Sizing {
        Sizing { element_size: size, separate_leaves: S::Pool::EXISTS }
    }

    /// Whether the slots are in the layout of a row.
    #[inline(always)]
    pub(super) fn is_flat(&self) -> bool {
        self.walked == 0
    }

    #[inline(always)]
    pub(super) fn has_separate_leaves(&self) -> bool {
        S::Pool::EXISTS && !self.is_flat()
    }

    #[inline(always)]
    pub(super) fn root(&self) -> Ring<Node<S>> {
        let tiers = usize::from(self.walked);
        Ring { node: self.tables.root(), tiers, base: 0, places: self.dims.places() }
    }

    /// The place of an index that is at most the root's size.
    #[inline(always)]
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
    #[inline(always)]
    pub(super) unsafe fn find_leaf(
        &self,
        ring: Ring<Node<S>>,
        place: usize,
        mut visit: impl FnMut(Tier<S>, usize),
    ) -> (Node<S>, usize) {
        debug_assert!(place < ring.places && ring.tiers != 0);
        let Self { tables, dims, .. } = self;
        let (mut node, mut position) = (ring.node, ring.base + place);
        // SAFETY: there are tiers, so there are tables. The position starts inside `ring`, and
        // `rotate` keeps it inside each child that it enters.
        unsafe {
            for level in (1..Dims::<S>::walk_bound(ring.tiers)).rev() {
                if level < ring.tiers {
                    let tier = dims.tier(level);
                    visit(tier, position);
                    node = tables.child(dims, node, tier, tier.node(position));
                    position = tier.rotate(position, tables.offset(dims, tier, node));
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
    /// `ring` must be a node of this map, but no elastic root. `place` must be inside it, and
    /// backed.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn walk(&self, ring: Ring<Node<S>>, place: usize, size: usize) -> Located {
        debug_assert!(place < ring.places);
        let (mut before, mut onward) = (place, ring.places - place);
        // SAFETY: the place is backed, so its leaf is attached or part of the block, and the
        // position that the walk ends with lies in that leaf.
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
            let position = leaves.rotate(position, self.tables.offset(&self.dims, leaves, leaf));
            cut(leaves, position);
            Located { slot: self.slot_in_leaf(leaf, position, size), before, onward }
        }
    }

    /// The slot of a position that has been through every offset.
    ///
    /// # Safety
    /// `position` must lie in `leaf`, which must be attached if it is separate.
    #[inline(always)]
    pub(super) unsafe fn slot_in_leaf(
        &self,
        leaf: Node<S>,
        position: usize,
        size: usize,
    ) -> NonNull<u8> {
        debug_assert!(position < self.dims.places());
        // SAFETY: a separate leaf is attached, and has a slot for each place in it. In a block, a
        // position is the number of its slot.
        unsafe {
            match self.tables.leaves() {
                Some(leaves) => {
                    leaves.first_slot(leaf).add(self.dims.tier(0).within(position) * size)
                }
                None => self.block.add(position * size),
            }
        }
    }

    /// The slot of place 0 in a leaf or a row.
    ///
    /// # Safety
    /// `ring` must be a node of this map with no tier below it, and some place in it backed.
    #[inline(always)]
    pub(super) unsafe fn first_slot(&self, ring: Ring<Node<S>>, size: usize) -> NonNull<u8> {
        // SAFETY: a ring with a backed place is an attached leaf, or else lies in the block.
        unsafe {
            match self.tables.leaves().filter(|_| !self.is_flat()) {
                Some(leaves) => leaves.first_slot(ring.node),
                None => self.block.add(ring.base * size),
            }
        }
    }
}

/// Changing the state, and translating by rotated offsets.
impl<S: Storage> PlaceMap<S> {
    /// Makes translations visit every tier from now on.
    ///
    /// # Safety
    /// There must be tables, whose offsets leave each element in its slot.
    pub(super) unsafe fn walk_all_tiers(&mut self, size: usize) {
        self.walked = self.dims.depth() as u8;
        self.shortcut = self.best_shortcut(size);
    }

    /// Makes translations ignore the offsets from now on.
    ///
    /// # Safety
    /// The slots must be in the block, and each element in the slot that has its place's number.
    #[inline]
    pub(super) unsafe fn walk_no_tier(&mut self) {
        debug_assert!(!self.has_separate_leaves());
        self.has_stale_offsets |= !self.is_flat();
        (self.walked, self.shortcut) = (0, Shortcut::NONE);
    }

    /// Translates a word through the lowest `tiers`. Returns the first slot of the block or of a
    /// leaf, and how many slots further on the word's own lies.
    ///
    /// # Safety
    /// The map must have the shortcut `ROTATED`. `tiers` must be from 1 to the depth, and the word
    /// a backed position before the offsets of those tiers.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn descend(&self, tiers: usize, word: rotated::Word) -> (NonNull<u8>, usize) {
        debug_assert!(self.shortcut.has(Shortcut::ROTATED));
        // SAFETY: only rotated tables get that shortcut, and only with short numbers. The word is
        // backed, so a separate leaf is attached.
        unsafe {
            let tables = self.tables.rotated().unwrap_unchecked();
            let (leaf, position) = rotated::descend(tables, &self.dims, tiers, word);
            debug_assert!(position < self.dims.places());
            match tables.separate_leaf(leaf) {
                Some(slots) => (slots, self.dims.tier(0).within(position)),
                None => (self.block, position),
            }
        }
    }
}
