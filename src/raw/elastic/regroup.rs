//! Changes which children there are.
//!
//! That renumbers them, so the whole directory is written again. Meanwhile they are a plain list,
//! and the directory must not be used.

use core::ops::Range;
use core::slice;

use crate::geometry::{End, Stretch};
use crate::raw::Slots;
use crate::storage::Storage;
use crate::storage::elastic::{Child, Directory};
use crate::storage::tables::Tables;

/// The children in order, and after them the free nodes, as empty children.
pub(super) struct Roster<'a> {
    nodes: &'a mut [Child],
    len: usize,
}

impl Roster<'_> {
    pub(super) fn children(&mut self) -> &mut [Child] {
        &mut self.nodes[..self.len]
    }

    /// Puts `count` empty children before the one at `index`, and returns them.
    pub(super) fn insert(&mut self, index: usize, count: usize) -> &mut [Child] {
        self.len += count;
        self.children()[index..].rotate_right(count);
        &mut self.nodes[index..index + count]
    }

    /// Frees the nodes of some empty children.
    pub(super) fn remove(&mut self, range: Range<usize>) {
        self.children()[range.start..].rotate_left(range.len());
        self.len -= range.len();
    }
}

impl<S: Storage> Slots<S> {
    /// # Safety
    /// The claims must be settled. The result must go to `install` before the directory or the
    /// roster is used again.
    pub(super) unsafe fn roster<'a>(&mut self) -> Roster<'a> {
        let directory = self.map.directory();
        // SAFETY: `init` has filled the roster, which nothing else refers to until `install`.
        unsafe {
            let nodes = slice::from_raw_parts_mut(directory.roster.as_ptr(), self.dims().nodes(1));
            for (child, number) in nodes.iter_mut().zip(directory.first..directory.end) {
                *child = self.map.child(number);
            }
            Roster { nodes, len: directory.len() }
        }
    }

    /// Brings every child into range and the elements to the middle of the root, and renews the
    /// credit. Only a child that is too small has elements moved.
    ///
    /// # Safety
    /// The claims must be settled, and the marks and entries right. The buckets may be stale, and a
    /// child too small.
    #[cold]
    #[inline(never)]
    pub(super) unsafe fn regroup(&mut self, size: usize) {
        // SAFETY: the same contract.
        unsafe {
            let roster = self.roster();
            self.install(roster, size);
        }
    }

    /// Does the rest of `regroup`. The length becomes the sum of the children's counts.
    ///
    /// # Safety
    /// The roster must be that of these slots, with each child as `child.rs` requires, and the sum
    /// at most a leaf's worth above the reach.
    #[inline(never)]
    pub(super) unsafe fn install(&mut self, mut roster: Roster<'_>, size: usize) {
        // SAFETY: the same contract.
        unsafe { self.mend(&mut roster, size) };
        let (dims, children) = (*self.dims(), roster.children());
        let len = children.iter().map(|child| child.count).sum();
        let places = Stretch { start: (dims.capacity() - len) / 2, len };
        let first = (Directory::numbers(&dims) - children.len()) / 2;
        let directory = self.map.tables.directory_mut();
        (directory.first, directory.end) = (first, first + children.len());
        directory.credit = dims.drift();

        // A copy, which the compiler knows that no store below overwrites.
        let (mut map, mut place) = (self.map, places.start);
        // SAFETY: there are more numbers than children. The reach is under half the places, and four
        // nodes' places come on top, so two rings' worth are left on each side.
        unsafe {
            map.set_mark(first, map.mark_of(place));
            for (number, child) in (first..).zip(children) {
                map.set_start(number, child.start);
                map.set_mark(number + 1, map.mark_of(place + child.count));
                map.name_in_buckets(number, place);
                place += child.count;
            }
            self.hold(places);
        }
    }

    /// # Safety
    /// As for `install`.
    unsafe fn mend(&mut self, roster: &mut Roster<'_>, size: usize) {
        let (dims, mut at) = (*self.dims(), 0);
        while let Some(&Child { count, .. }) = roster.children().get(at) {
            // SAFETY: the same contract, and each call has the count that it asks for.
            unsafe {
                if (dims.fewest()..dims.most()).contains(&count) {
                    at += 1;
                } else if count >= dims.most() {
                    self.split(roster, at);
                } else if count == 0 {
                    roster.remove(at..at + 1);
                } else if at != 0 && at + 1 != roster.len {
                    self.fill_from_next(roster, at, size);
                } else {
                    at += 1;
                }
            }
        }
    }

    /// Splits a child at the last leaf's edge before its middle. Each half gets more than `fewest`.
    ///
    /// # Safety
    /// As for `install`, and the child must have at least `most` elements.
    unsafe fn split(&mut self, roster: &mut Roster<'_>, at: usize) {
        let (map, free) = (self.map, roster.insert(at + 1, 1)[0]);
        let children = &mut roster.children()[at..];
        let half = children[0].count / 2;
        let kept = half - map.dims.tier(0).within(children[0].start + half);
        // SAFETY: the same contract, and `kept` reaches to a leaf's edge.
        children[1] = unsafe { self.rehouse(&map, &mut children[0], kept, free) };
    }

    /// Merges a small child with the next, or else takes half their difference from that.
    ///
    /// # Safety
    /// As for `install`. The child must have fewer than `fewest` elements, and not be the last.
    unsafe fn fill_from_next(&mut self, roster: &mut Roster<'_>, at: usize, size: usize) {
        let pair = roster.children()[at..].first_chunk_mut().expect("it is not the last");
        let [small, next] = pair.map(|child| child.count);
        // SAFETY: the same contract, and the child that gains has at most `merged` afterwards.
        unsafe {
            if small + next > self.dims().merged() {
                return self.pour(pair, End::Front, (next - small) / 2, size);
            }
            let (emptied, count) = End::nearer(small, next);
            self.pour(pair, emptied.opposite(), count, size);
            let emptied = at + emptied.pick(0, 1);
            roster.remove(emptied..emptied + 1);
        }
    }
}
