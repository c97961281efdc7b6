//! Changes which children there are.
//!
//! That renumbers them, so the whole directory is written again. Meanwhile they are a plain list,
//! and the directory must not be used.

use core::ops::Range;
use core::slice;

use super::tables::{Child, Directory};
use crate::geometry::{End, Stretch};
use crate::moves::rotate_slice;
use crate::raw::storage::Memory;
use crate::raw::{Elastic, InLeaves, Slots};

/// The children in order, and after them the free nodes, as empty children.
pub(super) struct Roster<'a> {
    nodes: &'a mut [Child],
    len: usize,
}

/// By fact 5 every number and count here is in range. They are clamped so that no panic is linked.
impl Roster<'_> {
    pub(super) fn children(&mut self) -> &mut [Child] {
        self.starting_at(0)
    }

    /// The children from the one at `at` on.
    pub(super) fn starting_at(&mut self, at: usize) -> &mut [Child] {
        debug_assert!(at <= self.len && self.len <= self.nodes.len());
        self.nodes.get_mut(at..self.len).unwrap_or_default()
    }

    /// Puts `count` empty children before the one at `at`, and returns them.
    pub(super) fn insert(&mut self, at: usize, count: usize) -> &mut [Child] {
        self.len += count;
        let moved = self.starting_at(at);
        let count = count.min(moved.len());
        let staying = moved.len() - count;
        rotate_slice(moved, staying);
        &mut moved[..count]
    }

    /// Frees the nodes of some empty children.
    pub(super) fn remove(&mut self, range: Range<usize>) {
        rotate_slice(self.starting_at(range.start), range.len());
        self.len -= range.len();
    }
}

impl Slots<Elastic> {
    /// Lists the children, for a change to which of them there are.
    ///
    /// # Safety
    /// The claims must be settled. The result must go to `install` before the directory or the
    /// roster is used again.
    pub(super) unsafe fn roster<'a>(&mut self) -> Roster<'a> {
        // SAFETY: `init` has filled the roster, which nothing else refers to until `install`.
        unsafe {
            debug_assert!(self.is_settled());
            let directory = self.map.directory();
            let nodes = slice::from_raw_parts_mut(self.map.arrays().roster, self.dims().nodes(1));
            for (child, number) in nodes.iter_mut().zip(directory.first..directory.end) {
                *child = self.map.child(number);
            }
            Roster { nodes, len: directory.len() }
        }
    }

    /// Mends any child that is too small, brings the elements to the middle of the root, and renews
    /// the credit. Only such a child has elements moved.
    ///
    /// # Safety
    /// The claims must be settled, and the marks and entries right. The buckets may be stale, and a
    /// child too small.
    #[cold]
    #[inline(never)]
    pub(super) unsafe fn regroup(&mut self, size: usize) {
        // SAFETY: the claims are settled, and the roster goes straight to `install`.
        unsafe {
            let roster = self.roster();
            self.install(roster, size);
        }
    }

    /// Mends the children in a roster, and writes the directory for them. The length becomes the
    /// sum of their counts.
    ///
    /// # Safety
    /// The roster must be that of these slots, with each child whole, and the sum of their counts
    /// at most a leaf's worth above the reach.
    #[inline(never)]
    pub(super) unsafe fn install(&mut self, mut roster: Roster<'_>, size: usize) {
        // SAFETY: `mend` asks for what this function does.
        unsafe { self.mend(&mut roster, size) };
        let (dims, children) = (*self.dims(), roster.children());
        let len = children.iter().map(|child| child.count).sum();
        let places = Stretch { start: (dims.places() - len) / 2, len };
        let first = (Directory::numbers(&dims) - children.len()) / 2;
        // SAFETY: the slots are not flat, and the map is copied only afterwards.
        let directory = unsafe { self.directory_mut() };
        (directory.first, directory.end) = (first, first + children.len());
        directory.credit = dims.drift();

        // A copy, which the compiler knows that no store below overwrites.
        let (map, mut place) = (self.map, places.start);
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
            InLeaves::set_places(self, places);
        }
    }

    /// Removes the empty children and fills the small ones. One edit leaves only a few of either, so
    /// this takes time in proportion to the children, though each change shifts the roster.
    ///
    /// # Safety
    /// The roster must be that of these slots, with each child whole, and the sum of their counts
    /// at most a leaf's worth above the reach.
    unsafe fn mend(&mut self, roster: &mut Roster<'_>, size: usize) {
        let fewest = self.dims().fewest();
        let mut at = 0;
        while let Some(&Child { count, .. }) = roster.children().get(at) {
            if count == 0 {
                roster.remove(at..at + 1);
            } else if count < fewest && at != 0 && at + 1 != roster.len {
                // SAFETY: the caller vouches for the roster. The child is small, and not the last.
                unsafe { self.fill_from_next(roster, at, size) };
            } else {
                at += 1;
            }
        }
    }

    /// Splits a full child at the last leaf's edge before its middle, so that each half has more
    /// than `fewest`. Other full children wait for an insertion of their own.
    ///
    /// # Safety
    /// The claims must be settled, and `number` be that of a child with at least `most` elements.
    #[cold]
    #[inline(never)]
    pub(super) unsafe fn split(&mut self, number: usize, size: usize) {
        // SAFETY: the roster goes to `install`, and by fact 5 it has a free node. The second half
        // starts at a leaf's edge.
        unsafe {
            let map = self.map;
            let at = number - map.directory().first;
            let mut roster = self.roster();
            roster.insert(at + 1, 1);
            if let [full, free, ..] = roster.starting_at(at) {
                let half = full.count / 2;
                let kept = half - map.dims.tier(0).within(full.start + half);
                *free = self.rehouse(&map, map.shorter(*full, End::Front, kept), *free);
                full.count = kept;
            }
            self.install(roster, size);
        }
    }

    /// Merges a small child with the next, or else takes half their difference from that.
    ///
    /// # Safety
    /// The roster's children must be whole. That one must have fewer than `fewest` elements, and
    /// not be the last.
    unsafe fn fill_from_next(&mut self, roster: &mut Roster<'_>, at: usize, size: usize) {
        let Some(pair) = roster.starting_at(at).first_chunk_mut() else { return };
        let [small, next] = pair.map(|child| child.count);
        // SAFETY: both children are whole, and the one that gains has at most `merged` afterwards.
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
