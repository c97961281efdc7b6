//! Asserts the invariants, for this repository's tests and fuzzers. An audit can skip this folder.

mod elastic;
mod leaves;
mod tree;

use super::storage::{Lookups, Memory};
use super::{RawStorage, Slots};

impl<S: RawStorage> Slots<S> {
    /// Panics at the first invariant that does not hold.
    ///
    /// # Safety
    /// `size` must be the elements' size.
    pub(crate) unsafe fn check_invariants(&self, size: usize) {
        let (dims, walked) = (self.dims(), usize::from(self.map.walked));
        assert!(dims.tiers_nest(), "tiers that do not nest");
        assert!(self.len <= self.capacity(size), "length exceeds capacity");
        assert!(self.head < dims.places().max(1), "root offset out of range");
        let facts = if self.map.is_flat() { 0 } else { S::Root::facts(&self.map, size) };
        assert_eq!(self.map.facts, facts, "stale facts");
        if size == 0 || !dims.has_nodes() {
            return assert_eq!(walked, 0, "a walk without tables");
        }
        let depth = dims.depth();
        assert!(walked == depth || (walked == 0 && S::Memory::IS_ONE_BLOCK), "a partial walk");
        S::Memory::check(self, size);
    }
}
