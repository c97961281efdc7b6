//! Attaches and detaches separate leaves as their slots come into and go out of use.
//!
//! Each leaf counts its claimed slots, and is attached while it has any. With one block, all of this
//! compiles to nothing.

use crate::geometry::{End, Stretch};
use crate::raw::{Node, Slots};
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::storage::tables::{SeparateLeaves, Tables};

/// Some consecutive places that lie in one leaf.
pub(in crate::raw) struct LeafPart<N> {
    pub(in crate::raw) leaf: N,
    /// The leaf's number.
    pub(in crate::raw) number: usize,
    pub(in crate::raw) len: usize,
}

impl<S: Storage> Slots<S> {
    /// Takes the first part off `places`, if the leaves are separate. No leaf need be attached.
    ///
    /// # Safety
    /// `places` must be a stretch of the root.
    #[inline(always)]
    pub(in crate::raw) unsafe fn next_leaf_part(
        &self,
        places: &mut Stretch,
    ) -> Option<LeafPart<Node<S>>> {
        if !self.has_separate_leaves() || places.len == 0 {
            return None;
        }
        let mut len = places.len;
        // SAFETY: separate leaves imply tiers below the root, and the place is in it.
        let (leaf, position) = unsafe {
            self.map.find_leaf(self.map.root(), places.start, |tier, position| {
                len = len.min(tier.places() - tier.within(position));
            })
        };
        *places = places.skip(len, self.root_places());
        Some(LeafPart { leaf, number: self.dims().tier(0).node(position), len })
    }

    /// Whether an index lies in an attached leaf.
    ///
    /// # Safety
    /// `index` must be below the root's size.
    pub(in crate::raw) unsafe fn is_backed_in_tree(&self, index: usize) -> bool {
        let mut place = Stretch { start: self.map.place(self.head, index), len: 1 };
        // SAFETY: the place lies in the root, and every leaf has a count.
        unsafe {
            let part = self.next_leaf_part(&mut place);
            part.zip(self.pool.get())
                .is_none_or(|(part, pool)| pool.claims.add(part.number).read() != 0)
        }
    }

    /// Counts the slots of `places` as claimed, and attaches spare leaves where needed.
    ///
    /// # Safety
    /// `places` must be a stretch of the root, none of it claimed yet, and there must be a spare
    /// for each leaf that it needs. The caller must then bring `pool.claimed` up to date.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn claim(&mut self, mut places: Stretch) {
        // SAFETY: every leaf has a count. There are spares, and the pool's leaves have the header that the tables
        // ask for.
        unsafe {
            while let (Some(part), Some(pool)) =
                (self.next_leaf_part(&mut places), self.pool.get_mut())
            {
                let claims = pool.claims.add(part.number).as_mut();
                if *claims == 0 {
                    if let Some(leaves) = self.map.tables.leaves_mut() {
                        leaves.attach(part.leaf, pool.take());
                    }
                }
                *claims += part.len as u32;
            }
        }
    }

    /// Gives up the slots of `places`. Leaves with no claimed slot become spares.
    ///
    /// # Safety
    /// The places must be claimed, their slots used no more, and no run at an end cached. The caller must
    /// then bring `pool.claimed` up to date.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn release(&mut self, mut places: Stretch) {
        // SAFETY: claimed places lie in the root, in leaves taken from the pool.
        unsafe {
            while let (Some(part), Some(pool)) =
                (self.next_leaf_part(&mut places), self.pool.get_mut())
            {
                let claims = pool.claims.add(part.number).as_mut();
                *claims -= part.len as u32;
                if *claims == 0 {
                    if let Some(leaves) = self.map.tables.leaves() {
                        pool.give_back(leaves.first_slot(part.leaf));
                    }
                }
            }
        }
    }

    /// Claims the elements' places that are not claimed yet, and then releases all others.
    ///
    /// # Safety
    /// No run at an end may be cached, and no slot beyond the length be in use.
    #[inline(never)]
    pub(in crate::raw) unsafe fn settle_in_tree(&mut self) {
        let Some(claimed) = self.pool_in_use().map(|pool| pool.claimed) else { return };
        let elements = self.element_places();
        // SAFETY: the elements lie in attached leaves, so claiming them first needs no spare and
        // keeps those leaves attached. No other slot is in use.
        unsafe {
            for places in elements.without(claimed, self.root_places()) {
                self.claim(places);
            }
            for places in claimed.without(elements, self.root_places()) {
                self.release(places);
            }
            self.set_element_places(elements);
        }
    }

    /// Claims the `width` places outside `end`, and returns them together with the elements' own.
    ///
    /// # Safety
    /// The claims must be settled. The places must fit the root, and there must be a spare for each
    /// leaf that they need. The caller must then bring `pool.claimed` up to date.
    #[inline(always)]
    pub(in crate::raw) unsafe fn claim_end_in_tree(&mut self, end: End, width: usize) -> Stretch {
        debug_assert!(self.is_settled());
        let longer = self.element_places().longer(end, width, self.root_places());
        let start = self.map.place(longer.start, end.pick(0, self.len));
        // SAFETY: only the elements' places are claimed, so these are not, and there are spares for
        // them.
        unsafe { self.claim(Stretch { start, len: width }) };
        longer
    }
}
