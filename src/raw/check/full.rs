//! Asserts the tree's invariants, for the tests and the fuzzers.

extern crate alloc;

use alloc::vec;
use alloc::vec::Vec;

use crate::raw::translate::Ring;
use crate::raw::{Node, Slots};
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::storage::tables::Tables;

impl<S: Storage> Slots<S> {
    /// Checks the offsets and the claims, and returns how many separate leaves are attached.
    pub(super) fn check_nodes(&self) -> usize {
        let claims = self.expected_claims();
        self.check_children(Ring { tiers: self.dims().depth(), ..self.map.root() }, &claims);
        let Some(pool) = self.pool.get() else { return 0 };
        let known = pool.end_runs.map(|run| run.places);
        for mut places in known.into_iter().chain([self.element_places()]) {
            // SAFETY: these are stretches of the root.
            while let Some(part) = unsafe { self.next_leaf_part(&mut places) } {
                assert_ne!(claims[part.number], 0, "a slot in use lies in a detached leaf");
            }
        }
        for (leaf, &expected) in claims.iter().enumerate() {
            // SAFETY: every leaf has a count.
            assert_eq!(unsafe { pool.claims.add(leaf).read() } as usize, expected, "leaf {leaf}");
        }
        let attached = claims.iter().filter(|&&claims| claims != 0).count();
        let full = claims.iter().filter(|&&claims| claims == self.dims().tier(0).places()).count();
        assert!(attached - full <= self.dims().max_partial_leaves(), "too many partial leaves");
        attached
    }

    /// For each separate leaf, how many claimed places map to it.
    fn expected_claims(&self) -> Vec<usize> {
        let Some(pool) = self.pool.get() else { return Vec::new() };
        assert!(pool.claimed.len <= self.dims().places(), "more claims than slots");
        let (mut claims, mut claimed) = (vec![0; self.dims().nodes(0)], pool.claimed);
        // SAFETY: the stretch was just checked.
        while let Some(part) = unsafe { self.next_leaf_part(&mut claimed) } {
            claims[part.number] += part.len;
        }
        claims
    }

    fn check_children(&self, ring: Ring<Node<S>>, claims: &[usize]) {
        let Some(below) = ring.tiers.checked_sub(1) else { return };
        let (tier, size) = (self.dims().tier(below), self.dims().tier(below).places());
        assert!(size < ring.places || ring.tiers == self.dims().depth(), "a tier of width 1");
        assert_eq!(ring.places % size, 0, "children do not fill their parent");
        for base in (ring.base..ring.base + ring.places).step_by(size) {
            if below == 0 && claims.get(base / size) == Some(&0) {
                continue;
            }
            // SAFETY: `base` lies in `ring`, and a detached leaf was skipped.
            let (node, offset) = unsafe {
                let node = self.map.tables.child(self.dims(), ring.node, tier, tier.node(base));
                (node, self.map.tables.offset(self.dims(), tier, node))
            };
            assert!(offset < size, "offset out of range");
            let is_ignored = self.map.is_flat() && !self.map.has_stale_offsets;
            assert!(offset == 0 || !is_ignored, "an offset that a first edit would not clear");
            self.check_children(Ring { node, tiers: below, base, places: size }, claims);
        }
    }
}
