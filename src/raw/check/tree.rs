//! Asserts the tree's invariants, for the tests and the fuzzers.

use crate::raw::place_map::Ring;
use crate::raw::{Node, RawStorage, Slots};
use crate::tables::Tables;

impl<S: RawStorage> Slots<S> {
    /// Checks the offsets, but for those of the leaves that have a count of 0 in `claims`.
    pub(in crate::raw) fn check_nodes(&self, claims: &[usize]) {
        self.check_children(Ring { tiers: self.dims().depth(), ..self.map.root() }, claims);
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
                let node = self.map.tables().child(self.dims(), ring.node, tier, tier.node(base));
                (node, self.map.tables().offset(self.dims(), tier, node))
            };
            assert!(offset < size, "offset out of range");
            self.check_children(Ring { node, tiers: below, base, places: size }, claims);
        }
    }
}
