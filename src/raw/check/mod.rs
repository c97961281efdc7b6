//! Asserts the invariants, for this repository's tests and fuzzers. An audit can skip this folder.

mod elastic;
mod full;

use super::Slots;
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::storage::tables::Tables;

impl<S: Storage> Slots<S> {
    /// How many children an elastic root has.
    pub(crate) fn children(&self) -> usize {
        self.map.elastic().directory().len()
    }

    /// Panics at the first invariant that does not hold.
    ///
    /// # Safety
    /// `size` must be the elements' size.
    pub(crate) unsafe fn check_invariants(&self, size: usize) {
        let (dims, walked) = (self.dims(), usize::from(self.map.walked));
        assert!(dims.tiers_nest(), "tiers that do not nest");
        assert!(self.len <= self.capacity(size), "length exceeds capacity");
        assert!(self.head < dims.places().max(1), "root offset out of range");
        assert_eq!(self.map.shortcut, self.map.best_shortcut(size), "a stale shortcut");
        if size == 0 || !dims.has_nodes() {
            return assert_eq!(walked, 0, "a walk without tables");
        }
        let depth = dims.depth();
        assert!(walked == depth || (walked == 0 && !S::Pool::EXISTS), "a partial walk");
        let attached = if const { S::Tables::IS_ELASTIC } {
            self.elastic().check_directory()
        } else {
            self.check_nodes()
        };

        let Some(pool) = self.pool.get() else { return };
        for run in pool.end_runs.iter().filter(|run| run.places.len != 0) {
            // SAFETY: the place was just found to be backed.
            let first = unsafe { self.map.locate(self.map.root(), run.places.start, size) };
            assert!(first.slot == run.first_slot && first.onward == run.places.len, "a stale run");
        }
        assert_eq!(attached + pool.spares(), pool.owned(), "a leaf is lost");
        assert!(pool.capacity <= dims.reach(), "room beyond the tables");
        assert!(pool.owned() >= dims.leaves_for(pool.capacity), "too few spare leaves");
    }
}
