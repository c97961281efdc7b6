//! Pushes and pops stay within a cached run, and leave the claims to be settled later.

use super::pool::EndRun;
use super::{Claims, Separate};
use crate::geometry::{End, Stretch};
use crate::raw::Slots;
use crate::raw::place_map::Located;
use crate::raw::storage::Lookups;

impl<S: Separate> Slots<S> {
    /// Backs and locates `index`, unless the slots are flat.
    ///
    /// # Safety
    /// With `beyond` 0, `index` must be that of the element at `end`. With 1, it must be the one
    /// just outside that end, and `spare()` must not be zero.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn locate_in_end_run(
        &mut self,
        end: End,
        index: usize,
        beyond: usize,
        size: usize,
    ) -> Option<Located> {
        // The second round, if there is one, finds the run cached. Claiming may have shifted all places.
        loop {
            let run = self.pool()?.end_runs[end as usize];
            let place = end.pick(self.head.wrapping_sub(beyond), self.head + index);
            let before = place.wrapping_sub(run.places.start);
            if before < run.places.len {
                // SAFETY: a cached run is backed, and this one holds the place.
                let slot = unsafe { run.first_slot.add(before * size) };
                return Some(Located { slot, before, onward: run.places.len - before });
            }
            // SAFETY: it asks for what this function does, and the slots have a pool.
            unsafe { self.cache_end_runs(end, beyond, size) };
        }
    }

    /// Claims `beyond` more places at `end`, and caches the runs at both ends, so that a queue's two
    /// ends do not evict each other.
    ///
    /// # Safety
    /// The slots must not be flat. `beyond` must be at most `spare()`, and not zero unless there
    /// is an element.
    #[cold]
    unsafe fn cache_end_runs(&mut self, end: End, beyond: usize, size: usize) {
        // SAFETY: there is room for the new places, and then at least one is claimed.
        unsafe {
            let (wanted, claimed) = S::Root::claim_end(self, end, beyond, size);
            let first = self.head.wrapping_sub(end.pick(beyond, 0));
            let runs = [0, wanted.len - 1].map(|index| {
                let place = self.map.place(wanted.start, index);
                let Located { slot, before, onward } =
                    S::Root::locate(&self.map, self.map.root(), place, size);
                let places = Stretch {
                    start: first.wrapping_add(index).wrapping_sub(before),
                    len: before + onward,
                };
                EndRun { places, first_slot: slot.sub(before * size) }
            });
            let pool = self.pool_unchecked();
            (pool.claimed, pool.end_runs) = (claimed, runs);
        }
    }
}
