//! Changes to one child's positions and leaves. The caller records them in the directory.
//!
//! A `Child` is *whole* if it has a node of these slots to itself, and
//! exactly the leaves of its positions are attached there.

use super::tables::Child;
use crate::geometry::End;
use crate::moves::Backend;
use crate::raw::place_map::PlaceMap;
use crate::raw::{Elastic, LeafTables, Slots};
use crate::tables::Tables;

impl PlaceMap<Elastic> {
    /// The child with `count` more positions at `end`.
    #[inline]
    pub(super) fn longer(&self, child: Child, end: End, count: usize) -> Child {
        let rings = self.dims.tier(1);
        let start = rings.advance(child.start, end.pick(rings.places() - count, 0));
        Child { start, count: child.count + count }
    }

    /// The child with `count` fewer positions at `end`.
    #[inline]
    pub(super) fn shorter(&self, child: Child, end: End, count: usize) -> Child {
        let start = self.dims.tier(1).advance(child.start, end.pick(count, 0));
        Child { start, count: child.count - count }
    }

    /// How many positions lie between the child and the edge of its leaf at `end`.
    #[inline]
    pub(super) fn vacant(&self, child: Child, end: End) -> usize {
        self.dims.tier(0).within(end.pick(child.start, (child.start + child.count).wrapping_neg()))
    }

    /// How many leaves the child's positions lie in.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) fn leaf_count(&self, child: Child) -> usize {
        let leaves = self.dims.tier(0);
        if child.count == 0 {
            0
        } else {
            leaves.nodes_for(leaves.within(child.start) + child.count)
        }
    }

    /// The numbers of the leaves that `outer` has at `end` and `inner` lacks, outward.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn leaves_beyond(
        &self,
        inner: Child,
        outer: Child,
        end: End,
    ) -> impl Iterator<Item = usize> + use<> {
        let (leaves, rings, count) = (self.dims.tier(0), self.dims.tier(1), self.leaf_count(outer));
        (self.leaf_count(inner)..count).map(move |outward| {
            let before = end.pick(count - 1 - outward, outward);
            leaves.node(rings.advance(outer.start, before * leaves.places()))
        })
    }
}

impl Slots<Elastic> {
    /// Gives the child `count` more positions at `end`, with empty slots.
    ///
    /// # Safety
    /// The child must be whole. Its old and new positions must lie in fewer leaves than a ring has, and
    /// there must be a spare for each new leaf, as fact 5 promises.
    #[inline(never)]
    pub(super) unsafe fn widen(&mut self, child: Child, end: End, count: usize) -> Child {
        let longer = self.map.longer(child, end, count);
        for leaf in self.map.leaves_beyond(child, longer, end) {
            // SAFETY: there is a spare. The leaf is in the child's node, and these tables ask for no header.
            unsafe { self.map.tables().attach(leaf, self.pool_unchecked().take()) };
        }
        longer
    }

    /// Takes `count` positions from the child at `end`.
    ///
    /// # Safety
    /// The child must be whole, and have that many. Their slots must be used no more, and no run at
    /// an end be cached.
    #[inline(never)]
    pub(super) unsafe fn narrow(&mut self, child: Child, end: End, count: usize) -> Child {
        let shorter = self.map.shorter(child, end, count);
        for leaf in self.map.leaves_beyond(shorter, child, end) {
            // SAFETY: the leaf was attached from the pool, and has no position left in use.
            unsafe {
                let slots = self.map.tables().first_slot(leaf);
                self.pool_unchecked().give_back(slots);
            }
        }
        shorter
    }

    /// Moves `count` elements from one of two neighbours into the other, `toward` that one. Each
    /// leaf is released as it drains, so no more than a leaf's worth of places is held twice.
    ///
    /// ```text
    /// | a b . . |  | c d e f | g h . . |      three are poured toward the front
    /// | a b c d | e . . . |  | . . . f | g h . . |
    /// ```
    ///
    /// # Safety
    /// Both must be whole, and no run at an end be cached. The one must have `count` elements, and
    /// the other's positions then lie in fewer leaves than a ring has.
    pub(super) unsafe fn pour(
        &mut self,
        [front, back]: &mut [Child; 2],
        toward: End,
        mut count: usize,
        size: usize,
    ) {
        let (from, to) = if toward == End::Front { (back, front) } else { (front, back) };
        let (rings, backend) = (self.dims().tier(1), Backend::best());
        while count != 0 {
            let step = count.min(self.dims().tier(0).places());
            // SAFETY: both stay whole. Each copy stays in one run of both children, among the
            // positions that the one loses and the other has gained.
            unsafe {
                let (source, target) =
                    (toward.pick(0, from.count - step), toward.pick(to.count, 0));
                *to = self.widen(*to, toward.opposite(), step);
                let mut copied = 0;
                while copied != step {
                    let source =
                        self.map.locate_at(rings.advance(from.start, source + copied), size);
                    let target = self.map.locate_at(rings.advance(to.start, target + copied), size);
                    let run = (step - copied).min(source.onward).min(target.onward);
                    backend.copy(source.slot, target.slot, run * size);
                    copied += run;
                }
                *from = self.narrow(*from, toward, step);
            }
            count -= step;
        }
    }

    /// Attaches the leaves of `moved`, a part of a child of `source`, to the node of `free`, and
    /// returns them as a child. No element moves, and each leaf keeps its place in the ring.
    ///
    /// ```text
    /// old node:  | P | Q | R | S | . |   ->   | P | Q | . | . | . |      P to S are leaves
    /// new node:  | . | . | . | . | . |        | . | . | R | S | . |
    /// ```
    ///
    /// # Safety
    /// `source` may be a copy of our own map, and must have our rings. The child must be whole
    /// there, and then give up `moved`, which must share no leaf with the rest of it. `free` must
    /// be a free node of ours.
    pub(super) unsafe fn rehouse(
        &mut self,
        source: &PlaceMap<Elastic>,
        moved: Child,
        free: Child,
    ) -> Child {
        let dims = *self.dims();
        let (leaves, rings) = (dims.tier(0), dims.tier(1));
        let start = rings.base(free.start) + rings.within(moved.start);
        for leaf in 0..source.leaf_count(moved) {
            let [from, to] = [moved.start, start]
                .map(|start| leaves.node(rings.advance(start, leaf * leaves.places())));
            // SAFETY: the one leaf is attached, and the other lies in a free node.
            unsafe {
                self.map.tables().attach(to, source.tables().first_slot(from));
                let offset = source.tables().offset(&source.dims, leaves, from);
                self.map.tables().set_offset(&dims, leaves, to, offset);
            }
        }
        Child { start, count: moved.count }
    }
}
