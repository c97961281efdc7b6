//! From an index to its slot, and to the run around it.

use core::ops::Range;
use core::ptr::NonNull;

use super::{Dims, Node, Slots};
use crate::geometry::Tier;
use crate::moves::Mover;
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::storage::tables::Tables;

/// Contiguous slots whose indexes are consecutive.
pub(crate) type Run<T> = NonNull<[T]>;

/// A node seen from inside, after its offset: its children, or a leaf's slots, laid end to end.
/// A *place* in the ring is less than `size`.
#[derive(Clone, Copy)]
pub(super) struct Ring<N> {
    pub(super) node: N,
    /// How many tiers lie below. With none, places are slots.
    pub(super) tiers: usize,
    /// The position of place 0.
    pub(super) base: usize,
    pub(super) size: usize,
}

impl<N> Ring<N> {
    /// Brings a place below twice the size back into the ring.
    #[inline(always)]
    pub(super) fn wrap(&self, place: usize) -> usize {
        place.min(place.wrapping_sub(self.size))
    }
}

/// A slot, and how far its run extends.
pub(super) struct Located<T> {
    pub(super) slot: NonNull<T>,
    /// How many slots of the run come before this one.
    pub(super) before: usize,
    /// How many slots the run has from this one on.
    pub(super) onward: usize,
}

impl<T, S: Storage> Slots<T, S> {
    #[inline(always)]
    pub(super) fn root(&self) -> Ring<Node<S>> {
        Ring { node: self.tables.root(), tiers: self.walked, base: 0, size: self.dims.capacity() }
    }

    /// The place in the root of an index that is at most the root's size.
    #[inline(always)]
    pub(super) fn place(&self, index: usize) -> usize {
        // `wrap`, arranged so that a loop pays three instructions for it.
        let (wrapped, wraps) = index.overflowing_add(self.head.wrapping_sub(self.dims.capacity()));
        core::hint::select_unpredictable(wraps, wrapped, self.head + index)
    }

    /// Walks from `ring` to the leaf that holds `place`, showing `visit` the position at which it
    /// enters each node. Returns the leaf and the position before the leaf's own offset.
    ///
    /// # Safety
    /// `ring` must be a node of this vector with tiers below it, `place` inside it, and
    /// `dims` equal to its own.
    #[inline(always)]
    pub(super) unsafe fn find_leaf(
        &self,
        dims: &Dims<S>,
        ring: Ring<Node<S>>,
        place: usize,
        mut visit: impl FnMut(Tier<S::Geometry>, usize),
    ) -> (Node<S>, usize) {
        let tables = &self.tables;
        let (mut node, mut position) = (ring.node, ring.base + place);
        // SAFETY: there are tiers, so there are tables. The position starts inside `ring`, and
        // `rotate` keeps it inside each child that it enters.
        unsafe {
            for tier in (1..Dims::<S>::walk_bound(ring.tiers)).rev() {
                if tier < ring.tiers {
                    visit(dims.tier(tier), position);
                    node = tables.child(dims, node, tier, position);
                    position = dims.tier(tier).rotate(position, tables.offset(dims, tier, node));
                }
            }
            visit(dims.tier(0), position);
            (tables.child(dims, node, 0, position), position)
        }
    }

    /// # Safety
    /// `ring` must be a node of this vector, and `place` inside it and backed.
    #[inline(always)]
    pub(super) unsafe fn locate(&self, ring: Ring<Node<S>>, place: usize) -> Located<T> {
        // SAFETY: the same contract.
        unsafe { self.locate_with(&self.dims, ring, place) }
    }

    /// # Safety
    /// As for `locate`, and `dims` must equal the vector's own.
    #[inline(always)]
    unsafe fn locate_with(&self, dims: &Dims<S>, ring: Ring<Node<S>>, place: usize) -> Located<T> {
        let (mut before, mut onward) = (place, ring.size - place);
        // SAFETY: the place is backed, so its leaf is attached or part of the block, and the
        // position that the walk ends with lies in that leaf.
        unsafe {
            if ring.tiers == 0 {
                return Located { slot: self.first_slot(ring).add(place), before, onward };
            }
            // Neighbouring indexes part only where a node's indexes end, or a leaf's slots do.
            let mut cut = |tier: Tier<S::Geometry>, position| {
                before = before.min(tier.within(position));
                onward = onward.min(tier.size() - tier.within(position));
            };
            let (leaf, position) = self.find_leaf(dims, ring, place, &mut cut);
            let leaves = dims.tier(0);
            let position = leaves.rotate(position, self.tables.offset(dims, 0, leaf));
            cut(leaves, position);
            let slot = if S::Pool::EXISTS {
                self.tables.leaf(leaf).cast::<T>().add(leaves.within(position))
            } else {
                self.block.add(position)
            };
            Located { slot, before, onward }
        }
    }

    /// # Safety
    /// `ring` must be a node of this vector with no tier below it, and some place in it backed.
    #[inline(always)]
    pub(super) unsafe fn first_slot(&self, ring: Ring<Node<S>>) -> NonNull<T> {
        // SAFETY: a ring with a backed place is an attached leaf, or else lies in the block.
        unsafe {
            if self.has_leaves() {
                self.tables.leaf(ring.node).cast()
            } else {
                self.block.add(ring.base)
            }
        }
    }

    /// # Safety
    /// `index` must be backed.
    #[inline(always)]
    unsafe fn locate_index(&self, index: usize) -> Located<T> {
        if Self::ZERO_SIZED {
            return Located { slot: self.block, before: index, onward: usize::MAX - index };
        }
        // SAFETY: a backed index is below the root's size.
        unsafe { self.locate(self.root(), self.place(index)) }
    }

    /// # Safety
    /// `index` must be backed.
    #[inline(always)]
    pub(crate) unsafe fn slot(&self, index: usize) -> NonNull<T> {
        // SAFETY: the same contract.
        unsafe { self.locate_index(index).slot }
    }

    /// As `slot`, for the reads that users put in their hottest loops.
    ///
    /// How many such reads overlap depends on their instruction count. So the usual widths are
    /// constants here, and any others are left to a call, which keeps them out of the registers.
    ///
    /// # Safety
    /// `index` must be backed.
    #[inline(always)]
    pub(crate) unsafe fn slot_fast(&self, index: usize) -> NonNull<T> {
        if Self::ZERO_SIZED || !Self::SPECIALISES_READS {
            // SAFETY: the same contract.
            return unsafe { self.slot(index) };
        }
        let (dims, place) = (self.dims.with_usual_widths(size_of::<T>()), self.place(index));
        // SAFETY: the same contract. Unless `usual_walk` is 0, it equals `walked` and the two
        // dimensions are equal. With no tier to walk, the root is a ring over the block.
        unsafe {
            let walk = |tiers| self.locate_with(&dims, Ring { tiers, ..self.root() }, place).slot;
            if self.usual_walk >= 3 {
                walk(usize::from(self.usual_walk))
            } else if self.walked == 0 {
                self.block.add(place)
            } else if self.usual_walk & 1 != 0 {
                walk(1)
            } else if self.usual_walk != 0 {
                walk(2)
            } else {
                core::hint::cold_path();
                self.slot_by_call(index)
            }
        }
    }

    /// # Safety
    /// `index` must be backed.
    #[inline(never)]
    unsafe fn slot_by_call(&self, index: usize) -> NonNull<T> {
        // SAFETY: the same contract.
        unsafe { self.slot(index) }
    }

    /// Takes the first run off `range`.
    ///
    /// # Safety
    /// The indexes in `range` must be backed.
    #[inline(always)]
    pub(crate) unsafe fn next_run(&self, range: &mut Range<usize>) -> Option<Run<T>> {
        if range.start >= range.end {
            return None;
        }
        // SAFETY: the index is in the range.
        let first = unsafe { self.locate_index(range.start) };
        let len = first.onward.min(range.end - range.start);
        range.start += len;
        Some(Run::slice_from_raw_parts(first.slot, len))
    }

    /// The last run of `range`.
    ///
    /// # Safety
    /// The range must be backed and not empty.
    #[inline(never)]
    pub(super) unsafe fn last_run(&self, range: Range<usize>) -> Run<T> {
        // SAFETY: the index is in the range, and its run has `before` slots in front of it.
        unsafe {
            let last = self.locate_index(range.end - 1);
            let len = (last.before + 1).min(range.len());
            Run::slice_from_raw_parts(last.slot.sub(len - 1), len)
        }
    }

    /// Copies the bits in the slots of `range` to the memory at `to`.
    ///
    /// # Safety
    /// The range must be backed, and `to` valid for that many writes and apart from its slots.
    pub(crate) unsafe fn read(&self, mut range: Range<usize>, mut to: NonNull<T>, mover: Mover) {
        // SAFETY: the runs add up to the range, for which the caller vouches on both sides.
        unsafe {
            while let Some(run) = self.next_run(&mut range) {
                mover.copy_scanning(run.cast(), to, run.len(), range.len(), self.dims.capacity());
                to = to.add(run.len());
            }
        }
    }

    /// Overwrites the slots of `range` with the bits at `from`, which may have any alignment.
    ///
    /// # Safety
    /// The range must be backed and not borrowed, and `from` valid for that many reads and apart
    /// from its slots.
    pub(crate) unsafe fn write(&self, mut range: Range<usize>, mut from: NonNull<T>, mover: Mover) {
        // SAFETY: the runs add up to the range, for which the caller vouches on both sides.
        unsafe {
            while let Some(run) = self.next_run(&mut range) {
                mover.copy(from, run.cast(), run.len());
                from = from.add(run.len());
            }
        }
    }

    /// Copies the bits in the slots of `range` to those of `target` from index `to` on.
    ///
    /// # Safety
    /// Both ranges must be backed and share no slot, and the target range must not be borrowed.
    pub(crate) unsafe fn transfer(&self, mut range: Range<usize>, target: &Self, mut to: usize) {
        let mover = Mover::best();
        // SAFETY: the runs add up to the range, for which the caller vouches on both sides.
        unsafe {
            while let Some(run) = self.next_run(&mut range) {
                target.write(to..to + run.len(), run.cast(), mover);
                to += run.len();
            }
        }
    }
}
