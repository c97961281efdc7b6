//! Asserts the invariants, for the tests and the fuzzers.

extern crate alloc;

use alloc::vec;
use alloc::vec::Vec;

use super::translate::Ring;
use super::{Node, Slots};
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::storage::tables::Tables;

impl<T, S: Storage> Slots<T, S> {
    pub(crate) fn check_invariants(&self) {
        assert!(self.len <= self.capacity(), "length exceeds capacity");
        assert!(self.head < self.dims.capacity().max(1), "root offset out of range");
        let usual = Self::SPECIALISES_READS && self.dims.has_usual_widths(size_of::<T>());
        assert_eq!(
            usize::from(self.usual_walk),
            if usual { self.walked } else { 0 },
            "a stale walk"
        );
        if Self::ZERO_SIZED || !self.dims.has_nodes() {
            return assert_eq!(self.walked, 0, "a walk without tables");
        }
        let depth = self.dims.depth();
        assert!(self.walked == depth || (self.walked == 0 && !S::Pool::EXISTS), "a partial walk");
        let claims = self.expected_claims();
        self.check_children(Ring { tiers: depth, ..self.root() }, &claims);

        let Some(pool) = self.pool.get() else { return };
        assert!(pool.claimed >= self.len, "an element's slot is not claimed");
        for (leaf, &expected) in claims.iter().enumerate() {
            // SAFETY: every leaf has a count.
            assert_eq!(unsafe { pool.claims.add(leaf).read() } as usize, expected, "leaf {leaf}");
        }
        let attached = claims.iter().filter(|&&claims| claims != 0).count();
        let full = claims.iter().filter(|&&claims| claims == self.dims.tier(0).size()).count();
        assert!(attached - full <= self.dims.max_partial_leaves(), "too many partial leaves");
        assert_eq!(attached + pool.spares(), pool.owned(), "a leaf is lost");
        assert!(pool.owned() >= self.dims.leaves_for(self.len), "too few spare leaves");
    }

    /// For each separate leaf, how many claimed indexes map to it.
    fn expected_claims(&self) -> Vec<usize> {
        let Some(pool) = self.pool.get() else { return Vec::new() };
        assert!(pool.claimed <= self.dims.capacity(), "more claims than slots");
        let (mut claims, mut claimed) = (vec![0; self.dims.nodes(0)], 0..pool.claimed);
        // SAFETY: the range was just checked.
        while let Some(span) = unsafe { self.next_span(&mut claimed) } {
            claims[span.number] += span.len;
        }
        claims
    }

    fn check_children(&self, ring: Ring<Node<S>>, claims: &[usize]) {
        let Some(below) = ring.tiers.checked_sub(1) else { return };
        let size = self.dims.tier(below).size();
        assert!(size < ring.size || ring.tiers == self.dims.depth(), "a tier of width 1");
        assert_eq!(ring.size % size, 0, "children do not fill their parent");
        for base in (ring.base..ring.base + ring.size).step_by(size) {
            if below == 0 && claims.get(base / size) == Some(&0) {
                continue;
            }
            // SAFETY: `base` lies in `ring`, and a detached leaf was skipped.
            let (node, offset) = unsafe {
                let node = self.tables.child(&self.dims, ring.node, below, base);
                (node, self.tables.offset(&self.dims, below, node))
            };
            assert!(offset < size, "offset out of range");
            assert!(offset == 0 || self.walked != 0, "an offset that reads would skip");
            self.check_children(Ring { node, tiers: below, base, size }, claims);
        }
    }
}
