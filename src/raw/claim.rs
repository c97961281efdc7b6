//! Attaches and detaches separate leaves as their slots come into and go out of use.
//!
//! With one block, all of this compiles to nothing.

use core::ops::Range;

use super::{Node, Slots};
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::storage::tables::Tables;

/// Some consecutive indexes that lie in one leaf.
pub(super) struct LeafSpan<N> {
    pub(super) leaf: N,
    /// The leaf's number.
    pub(super) number: usize,
    pub(super) len: usize,
}

impl<T, S: Storage> Slots<T, S> {
    /// Takes the first span off `range`, if the leaves are separate. No leaf need be attached.
    ///
    /// # Safety
    /// `range` must end at or below the root's size.
    #[inline(always)]
    pub(super) unsafe fn next_span(&self, range: &mut Range<usize>) -> Option<LeafSpan<Node<S>>> {
        if !self.has_leaves() || range.start >= range.end {
            return None;
        }
        let mut len = range.end - range.start;
        // SAFETY: separate leaves imply tiers below the root, and the index is in the range.
        let (leaf, position) = unsafe {
            self.find_leaf(&self.dims, self.root(), self.place(range.start), |tier, position| {
                len = len.min(tier.size() - tier.within(position));
            })
        };
        range.start += len;
        Some(LeafSpan { leaf, number: self.dims.tier(0).node(position), len })
    }

    /// Backs the indexes in `range`, with spare leaves where needed.
    ///
    /// # Safety
    /// None may be claimed yet. Together with those that are, they must come to `0..n` for an `n`
    /// of at most the root's size, and there must be a spare for each leaf that they need.
    #[inline(always)]
    pub(super) unsafe fn claim(&mut self, mut range: Range<usize>) {
        // SAFETY: the range is within the capacity, every leaf has a count, and the pool's leaves
        // have the header that the tables ask for.
        unsafe {
            while let Some(span) = self.next_span(&mut range)
                && let Some(pool) = self.pool.get_mut()
            {
                let claims = pool.claims.add(span.number).as_mut();
                if *claims == 0 {
                    self.tables.attach(span.leaf, pool.take());
                }
                *claims += span.len as u32;
                pool.claimed += span.len;
            }
        }
    }

    /// Gives up the slots of `range`. Leaves with no claimed slot become spares.
    ///
    /// # Safety
    /// The indexes must be claimed, and their slots used no more.
    #[inline(always)]
    pub(super) unsafe fn release(&mut self, mut range: Range<usize>) {
        // SAFETY: claimed indexes are within the capacity and lie in leaves taken from the pool.
        unsafe {
            while let Some(span) = self.next_span(&mut range)
                && let Some(pool) = self.pool.get_mut()
            {
                let claims = pool.claims.add(span.number).as_mut();
                *claims -= span.len as u32;
                pool.claimed -= span.len;
                if *claims == 0 {
                    pool.give_back(self.tables.leaf(span.leaf));
                }
            }
        }
    }

    /// Releases what is claimed beyond the length, as after a truncation or a leaked `Drain`.
    #[inline(always)]
    pub(super) fn settle(&mut self) {
        if let Some(pool) = self.pool.get()
            && pool.claimed > self.len
        {
            self.release_tail(pool.claimed);
        }
    }

    #[inline(never)]
    fn release_tail(&mut self, claimed: usize) {
        // SAFETY: these indexes are claimed, and by the contract of `set_len` no longer in use.
        unsafe { self.release(self.len..claimed) }
    }
}
