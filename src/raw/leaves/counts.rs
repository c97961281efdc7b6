//! The claims of a tree. Each leaf counts its claimed slots, and is attached while it has any.

use core::alloc::Layout;

use super::{Claims, InLeaves, LeafTables, Separate};
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::{End, Stretch};
use crate::raw::footprint::Footprint;
use crate::raw::storage::Memory;
use crate::raw::{Dims, Node, Slots, Tree};

/// Some consecutive places that lie in one leaf.
pub(in crate::raw) struct LeafPart<N> {
    pub(in crate::raw) leaf: N,
    /// The leaf's number.
    pub(in crate::raw) number: usize,
    pub(in crate::raw) len: usize,
}

impl<S: Separate> Claims<S> for Tree {
    const HAS_COUNTS: bool = true;

    unsafe fn is_backed(slots: &Slots<S>, index: usize) -> bool {
        let mut place = Stretch { start: slots.map.place(slots.head, index), len: 1 };
        // SAFETY: the place lies in the root, and every leaf has a count.
        unsafe {
            let part = slots.next_leaf_part(&mut place);
            part.zip(slots.pool())
                .is_none_or(|(part, pool)| pool.counts.add(part.number).read() != 0)
        }
    }

    #[inline(never)]
    unsafe fn settle(slots: &mut Slots<S>) {
        // SAFETY: the elements lie in attached leaves, so claiming them first needs no spare and
        // keeps those leaves attached. No other slot is in use.
        unsafe {
            let (claimed, elements) = (slots.pool_unchecked().claimed, slots.element_places());
            for places in elements.without(claimed, slots.root_places()) {
                slots.claim(places);
            }
            for places in claimed.without(elements, slots.root_places()) {
                slots.release(places);
            }
            InLeaves::set_places(slots, elements);
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn open_end(slots: &mut Slots<S>, end: End, width: usize, _: usize) {
        // SAFETY: the slots are settled, and by fact 4 there are leaves for the new places.
        unsafe {
            let longer = slots.claim_outside(end, width);
            InLeaves::set_places(slots, longer);
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn claim_end(
        slots: &mut Slots<S>,
        end: End,
        beyond: usize,
        _: usize,
    ) -> (Stretch, Stretch) {
        InLeaves::settle(slots);
        // SAFETY: the slots are settled, and there is room for the new places.
        let claimed = unsafe { slots.claim_outside(end, beyond) };
        (claimed, claimed)
    }

    #[inline]
    unsafe fn rebuild(
        slots: &mut Slots<S>,
        dims: &Dims<S>,
        new: Footprint,
        room: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        // SAFETY: the root is the paper's, and the caller vouches for the rest.
        unsafe { slots.rebuild_by_transfer(dims, new, room, true, element, alloc) }
    }

    #[cfg(feature = "__internals")]
    fn check(slots: &Slots<S>) -> usize {
        slots.check_counts()
    }
}

/// These require that the root is a tree, and not flat.
impl<S: Separate> Slots<S> {
    /// Takes the first part off `places`. No leaf need be attached.
    ///
    /// # Safety
    /// `places` must be a stretch of the root.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn next_leaf_part(
        &self,
        places: &mut Stretch,
    ) -> Option<LeafPart<Node<S>>> {
        if places.len == 0 {
            return None;
        }
        let mut len = places.len;
        // SAFETY: there are tiers below the root, and the place is in it.
        let (leaf, position) = unsafe {
            self.map.find_leaf(self.map.root(), places.start, |tier, position| {
                len = len.min(tier.places() - tier.within(position));
            })
        };
        *places = places.skip(len, self.root_places());
        Some(LeafPart { leaf, number: self.dims().tier(0).node(position), len })
    }

    /// Counts the slots of `places` as claimed, and attaches spare leaves where needed.
    ///
    /// # Safety
    /// `places` must be a stretch of the root, none of it claimed yet, and there must be a spare
    /// for each leaf that it needs. The caller must then bring the pool's `claimed` up to date.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(super) unsafe fn claim(&mut self, mut places: Stretch) {
        let tables = self.map.tables();
        // SAFETY: every leaf has a count. There are spares, and the pool's leaves have the header that
        // the tables ask for.
        unsafe {
            while let Some(part) = self.next_leaf_part(&mut places) {
                let pool = self.pool_unchecked();
                let count = pool.counts.add(part.number).as_mut();
                if *count == 0 {
                    tables.attach(part.leaf, pool.take());
                }
                *count += part.len as u32;
            }
        }
    }

    /// Gives up the slots of `places`. Leaves with no claimed slot become spares.
    ///
    /// # Safety
    /// The places must be claimed, their slots used no more, and no run at an end cached. The caller must
    /// then bring the pool's `claimed` up to date.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    pub(super) unsafe fn release(&mut self, mut places: Stretch) {
        let tables = self.map.tables();
        // SAFETY: claimed places lie in the root, in leaves that were taken from the pool and attached.
        unsafe {
            while let Some(part) = self.next_leaf_part(&mut places) {
                let pool = self.pool_unchecked();
                let count = pool.counts.add(part.number).as_mut();
                *count -= part.len as u32;
                if *count == 0 {
                    pool.give_back(tables.first_slot(part.leaf));
                }
            }
        }
    }

    /// Claims the `width` places outside `end`, and returns them together with the elements' own.
    ///
    /// # Safety
    /// The claims must be settled. The places must fit the root, and there must be a spare for each
    /// leaf that they need. The caller must then bring the pool's `claimed` up to date.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn claim_outside(&mut self, end: End, width: usize) -> Stretch {
        debug_assert!(self.is_settled());
        let longer = self.element_places().longer(end, width, self.root_places());
        let start = self.map.place(longer.start, end.pick(0, self.len));
        // SAFETY: only the elements' places are claimed, so these are not, and there are spares for
        // them.
        unsafe { self.claim(Stretch { start, len: width }) };
        longer
    }
}
