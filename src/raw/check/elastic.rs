//! Asserts the elastic root's invariants, for the tests and the fuzzers.

extern crate alloc;

use alloc::vec::Vec;

use crate::raw::elastic::tables::Directory;
use crate::raw::{Elastic, LeafTables, Slots};
use crate::tables::Tables;

impl Slots<Elastic> {
    /// How many children the root has.
    pub(crate) fn children(&self) -> usize {
        // SAFETY: the slots have just been tested.
        if self.map.is_flat() { 0 } else { unsafe { self.map.directory().len() } }
    }

    /// Checks the children and the directory, and returns how many leaves are attached.
    pub(in crate::raw) fn check_directory(&self) -> usize {
        let (map, dims, claimed) = (&self.map, self.dims(), self.pool().unwrap().claimed);
        // SAFETY: slots with a pool are not flat.
        let directory = unsafe { map.directory() };
        let (leaves, rings) = (dims.tier(0), dims.tier(1));
        assert!(directory.first <= directory.end && directory.end <= Directory::numbers(dims));
        assert!(directory.len() + 2 <= dims.nodes(1) && directory.credit <= dims.drift());
        assert!(claimed.start <= self.head, "an element before the first mark");
        assert!(self.head + self.len <= claimed.start + claimed.len, "one after the last");

        let (mut place, mut nodes, mut addresses) = (claimed.start, Vec::new(), Vec::new());
        for number in directory.first..directory.end {
            // SAFETY: the number is that of a child.
            let (child, beyond) = unsafe { (map.child(number), map.beyond(number, place)) };
            let is_outermost = number == directory.first || number + 1 == directory.end;
            assert_eq!(beyond, 0, "a mark out of step with the places");
            assert!(child.count >= if is_outermost { 1 } else { dims.fewest() }, "a small child");
            assert!(
                map.leaf_count(child) < leaves.node(rings.places()),
                "a child's ends share a leaf"
            );
            assert!(child.start < dims.places(), "a child in no node");
            nodes.push(rings.node(child.start));
            for leaf in 0..map.leaf_count(child) {
                let position = rings.advance(child.start, leaf * leaves.places());
                let leaf = leaves.node(position);
                // SAFETY: the leaf is one of the child's.
                unsafe {
                    assert!(
                        map.tables().offset(dims, leaves, leaf) < leaves.places(),
                        "a wild offset"
                    );
                    addresses.push(map.tables().first_slot(leaf));
                }
            }
            self.check_buckets(directory, number, place, child.count);
            place += child.count;
        }
        assert_eq!(place, claimed.start + claimed.len, "the children are not the claimed places");

        for free in directory.len()..dims.nodes(1) {
            // SAFETY: the roster has an entry for each node.
            let free = unsafe { self.map.arrays().roster.add(free).read() };
            assert_eq!(free.count, 0, "a free node with elements");
            nodes.push(rings.node(free.start));
        }
        nodes.sort_unstable();
        assert!(nodes.into_iter().eq(0..dims.nodes(1)), "a node is lost, or used twice");
        addresses.sort_unstable();
        assert!(addresses.is_sorted_by(|a, b| a < b), "a leaf is attached twice");
        addresses.len()
    }

    /// Each place that the child can drift to must lead to it.
    fn check_buckets(&self, directory: Directory, number: usize, start: usize, count: usize) {
        let bits = self.dims().bucket_bits();
        let (first, last) = (start - directory.credit, start + count - 1 + directory.credit);
        assert!(last < self.root_places(), "no margin");
        for bucket in first >> bits..=last >> bits {
            // SAFETY: the bucket lies in the root.
            let named = unsafe { self.map.arrays().buckets.add(bucket).read() } as usize;
            let is_before = named + 1 == number && number != directory.first;
            assert!(named == number || is_before, "a stale bucket");
        }
    }
}
