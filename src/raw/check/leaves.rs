//! Asserts the invariants of separate leaves, for the tests and the fuzzers.

extern crate alloc;

use alloc::vec;
use alloc::vec::Vec;

use crate::geometry::Stretch;
use crate::raw::leaves::Claims;
use crate::raw::storage::Lookups;
use crate::raw::{Separate, Slots};

impl<S: Separate> Slots<S> {
    /// The places of a cached run, brought back onto the ring.
    fn in_root(&self, places: Stretch) -> Stretch {
        Stretch {
            start: places.start.wrapping_add(self.root_places()) % self.root_places(),
            ..places
        }
    }

    pub(in crate::raw) fn check_pool(&self, size: usize) {
        let (attached, pool) = (S::Root::check(self), self.pool().unwrap());
        for run in pool.end_runs.iter().filter(|run| run.places.len != 0) {
            // SAFETY: the place was just found to be backed.
            let first = unsafe {
                S::Root::locate(&self.map, self.map.root(), self.in_root(run.places).start, size)
            };
            assert!(first.slot == run.first_slot && first.onward == run.places.len, "a stale run");
        }
        assert_eq!(attached + pool.spares(), pool.owned(), "a leaf is lost");
        assert!(pool.capacity <= self.reach(), "room beyond the tables");
        assert!(pool.owned() >= self.dims().leaves_for(pool.capacity), "too few spare leaves");
    }

    /// Checks a tree's offsets and the claims, and returns how many separate leaves are attached.
    pub(in crate::raw) fn check_counts(&self) -> usize {
        let claims = self.expected_claims();
        self.check_nodes(&claims);
        let pool = self.pool().unwrap();
        let known = pool.end_runs.map(|run| self.in_root(run.places));
        for mut places in known.into_iter().chain([self.element_places()]) {
            // SAFETY: these are stretches of the root.
            while let Some(part) = unsafe { self.next_leaf_part(&mut places) } {
                assert_ne!(claims[part.number], 0, "a slot in use lies in a detached leaf");
            }
        }
        for (leaf, &expected) in claims.iter().enumerate() {
            // SAFETY: every leaf has a count.
            assert_eq!(unsafe { pool.counts.add(leaf).read() } as usize, expected, "leaf {leaf}");
        }
        let attached = claims.iter().filter(|&&claims| claims != 0).count();
        let full = claims.iter().filter(|&&claims| claims == self.dims().tier(0).places()).count();
        assert!(attached - full <= self.dims().max_partial_leaves(), "too many partial leaves");
        attached
    }

    /// For each separate leaf, how many claimed places map to it.
    fn expected_claims(&self) -> Vec<usize> {
        let pool = self.pool().unwrap();
        assert!(pool.claimed.len <= self.dims().places(), "more claims than slots");
        let (mut claims, mut claimed) = (vec![0; self.dims().nodes(0)], pool.claimed);
        // SAFETY: the stretch was just checked.
        while let Some(part) = unsafe { self.next_leaf_part(&mut claimed) } {
            claims[part.number] += part.len;
        }
        claims
    }
}
