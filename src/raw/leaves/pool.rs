//! The leaves of a storage that allocates them one by one.
//!
//! Leaves are allocated ahead, when room is reserved, and wait as spares. An edit only takes and
//! returns spares, so it cannot fail half-way.

use core::alloc::Layout;
use core::mem;
use core::ptr::NonNull;

use crate::allocation::{Allocation, Allocator};
use crate::error::TryReserveError;
use crate::geometry::Stretch;
use crate::scope_guard::ScopeGuard;

/// A spare leaf starts with the address of the next one, at any alignment.
type NextSpare = Option<NonNull<u8>>;

/// A run in an attached leaf, remembered so that the next call at that end need not translate.
#[derive(Clone, Copy, Debug)]
pub(crate) struct EndRun {
    /// Its places, which do not go round the end of the root. They are counted on from the head's lap and
    /// not brought back onto the ring, which spares each call the wrap. Before that lap they wrap below zero.
    pub(crate) places: Stretch,
    pub(crate) first_slot: NonNull<u8>,
}

impl EndRun {
    pub(crate) const NONE: Self = Self { places: Stretch::EMPTY, first_slot: NonNull::dangling() };
}

/// Where the tables start in a block that starts with a pool.
#[inline]
pub(crate) fn behind_pool<T>(block: NonNull<u8>) -> *mut T {
    block.as_ptr().wrapping_add(size_of::<LeafPool>()).cast()
}

pub(crate) struct LeafPool {
    /// Under the paper's root, how many slots of each leaf are claimed. It is attached while any is.
    pub(crate) counts: NonNull<u32>,
    /// The places of the root whose slots are claimed.
    pub(crate) claimed: Stretch,
    /// At the front and at the back. They are forgotten before a node turns or a leaf is detached.
    pub(crate) end_runs: [EndRun; 2],
    /// A length for which the leaves owned are enough, whatever the offsets.
    pub(crate) capacity: usize,
    /// A removal that leaves fewer elements than this has a leaf to free.
    pub(crate) has_unused_below: usize,
    /// The allocation of one leaf.
    layout: Layout,
    /// Where in that allocation the slots start.
    header: usize,
    first_spare: NextSpare,
    /// Attached and spare leaves together.
    owned: usize,
}

impl LeafPool {
    /// A pool with no leaves yet, for leaves with `slots` behind `header` bytes.
    pub(crate) fn new(
        counts: NonNull<u32>,
        slots: Layout,
        header: usize,
    ) -> Result<Self, TryReserveError> {
        let header = header.next_multiple_of(slots.align());
        let size = header.saturating_add(slots.size()).max(size_of::<NextSpare>());
        let layout = Layout::from_size_align(size, slots.align());
        Ok(Self {
            counts,
            layout: layout.map_err(TryReserveError::overflow)?,
            header,
            claimed: Stretch::EMPTY,
            end_runs: [EndRun::NONE; 2],
            capacity: 0,
            has_unused_below: 0,
            first_spare: None,
            owned: 0,
        })
    }

    #[inline]
    pub(crate) fn owned(&self) -> usize {
        self.owned
    }

    pub(crate) fn bytes(&self) -> usize {
        self.owned * self.layout.size()
    }

    /// Puts a leaf at the head of the list of spares.
    ///
    /// # Safety
    /// `leaf` must be an allocation of `self.layout` that nothing else uses.
    unsafe fn push_spare(&mut self, leaf: NonNull<u8>) {
        // SAFETY: the layout has room for the link.
        unsafe { leaf.cast::<NextSpare>().write_unaligned(self.first_spare) };
        self.first_spare = Some(leaf);
    }

    fn pop_spare(&mut self) -> Option<NonNull<u8>> {
        let leaf = self.first_spare?;
        // SAFETY: `push_spare` wrote the link, and nothing uses a spare.
        self.first_spare = unsafe { leaf.cast::<NextSpare>().read_unaligned() };
        Some(leaf)
    }

    /// The slots of a spare leaf, to be attached.
    ///
    /// # Safety
    /// There must be a spare. Within the capacity, facts 4 and 5 say that there is.
    pub(crate) unsafe fn take(&mut self) -> NonNull<u8> {
        debug_assert!(self.first_spare.is_some(), "reserving room leaves enough spare leaves");
        // SAFETY: there is a spare, and the header is part of its allocation.
        unsafe { self.pop_spare().unwrap_unchecked().add(self.header) }
    }

    /// Makes an attached leaf a spare again.
    ///
    /// # Safety
    /// `slots` must be those of an attached leaf that this pool owns, and be used no more.
    pub(crate) unsafe fn give_back(&mut self, slots: NonNull<u8>) {
        // SAFETY: this undoes `take`.
        unsafe { self.push_spare(slots.sub(self.header)) }
    }

    /// Counts `count` attached leaves of `other` as ours.
    ///
    /// # Safety
    /// Both pools must use the same layout and allocator, and those leaves have moved to our
    /// tables.
    pub(crate) unsafe fn adopt_attached(&mut self, other: &mut Self, count: usize) {
        other.owned -= count;
        self.owned += count;
    }

    /// Exchanges all leaves, without touching any.
    ///
    /// # Safety
    /// Both pools must use the same layout and allocator, and the attached leaves have changed
    /// tables.
    pub(crate) unsafe fn swap_leaves(&mut self, other: &mut Self) {
        mem::swap(&mut self.first_spare, &mut other.first_spare);
        mem::swap(&mut self.owned, &mut other.owned);
    }

    /// Takes over spare leaves of `other`, until that owns only `leaving` or has no spare.
    ///
    /// # Safety
    /// Both pools must use the same layout and allocator.
    pub(crate) unsafe fn absorb(&mut self, other: &mut Self, leaving: usize) {
        while other.owned > leaving {
            let Some(leaf) = other.pop_spare() else { return };
            other.owned -= 1;
            // SAFETY: the leaf has our layout, and has just left the other pool.
            unsafe { self.push_spare(leaf) };
            self.owned += 1;
        }
    }

    /// Allocates spares until the pool owns `leaves`. After a refusal or a panic it owns what it
    /// did before.
    ///
    /// # Safety
    /// `alloc` must be the allocator of the pool's leaves.
    pub(crate) unsafe fn grow_to(
        &mut self,
        leaves: usize,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let before = self.owned;
        // SAFETY: `alloc` is the allocator of the pool's leaves.
        let mut pool = ScopeGuard::new(self, |pool| unsafe { pool.shrink_to(before, alloc) });
        let mut last_new = None;
        while pool.owned < leaves {
            let leaf = Allocation::new(pool.layout, alloc)?.keep();
            // SAFETY: the new allocation has our layout, and so room for a link.
            unsafe {
                // Taken in the order of allocation, they tend to lie in the order of their indexes,
                // which a scan needs to be fast.
                match last_new.replace(leaf) {
                    None => pool.push_spare(leaf),
                    Some(last) => {
                        let link = last.cast::<NextSpare>();
                        leaf.cast::<NextSpare>().write_unaligned(link.read_unaligned());
                        link.write_unaligned(Some(leaf));
                    }
                }
            }
            pool.owned += 1;
        }
        mem::forget(pool);
        Ok(())
    }

    /// Frees spares until the pool owns `leaves`, or has no spare.
    ///
    /// # Safety
    /// `alloc` must be the allocator of the pool's leaves.
    #[inline]
    pub(crate) unsafe fn shrink_to(&mut self, leaves: usize, alloc: &impl Allocator) {
        while self.owned > leaves {
            let Some(leaf) = self.pop_spare() else { return };
            self.owned -= 1;
            // SAFETY: every leaf that the pool owns has its layout and allocator, and this has left it.
            unsafe { alloc.deallocate(leaf, self.layout) };
        }
    }

    #[cfg(feature = "__internals")]
    pub(crate) fn spares(&self) -> usize {
        // SAFETY: every spare starts with a link.
        let next = |leaf: &NonNull<u8>| unsafe { leaf.cast::<NextSpare>().read_unaligned() };
        core::iter::successors(self.first_spare, next).count()
    }
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use allocator_api2::alloc::Global;

    use super::*;

    #[test]
    fn absorbed_leaves_change_owner() {
        let pool = || LeafPool::new(NonNull::dangling(), Layout::new::<[u64; 4]>(), 0).unwrap();
        let (mut from, mut to) = (pool(), pool());
        // SAFETY: both pools have one layout and one allocator.
        let owned = unsafe {
            from.grow_to(3, &Global).unwrap();
            let owned = [1, 0].map(|leaving| {
                to.absorb(&mut from, leaving);
                (from.owned(), to.owned())
            });
            to.shrink_to(0, &Global);
            owned
        };
        assert_eq!(owned, [(1, 2), (0, 3)]);
    }
}
