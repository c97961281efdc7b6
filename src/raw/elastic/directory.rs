//! From a place to its child, and the upkeep of the tables that say so.

use core::slice;

use super::tables::{Arrays, Child, Directory};
use crate::geometry::End;
use crate::raw::place_map::{PlaceMap, Ring};
use crate::raw::{Elastic, Slots};

impl Directory {
    #[inline]
    pub(in crate::raw) fn len(&self) -> usize {
        self.end - self.first
    }

    /// The number of the child at `end`. There must be one.
    #[inline]
    pub(super) fn outermost(&self, end: End) -> usize {
        end.pick(self.first, self.end - 1)
    }
}

impl Slots<Elastic> {
    /// The directory, to change it.
    ///
    /// # Safety
    /// The slots must not be flat, and no copy of the map be used while the result is.
    #[inline]
    pub(super) unsafe fn directory_mut(&mut self) -> &mut Directory {
        debug_assert!(!self.map.is_flat());
        // SAFETY: the slots have tables, which nothing else uses meanwhile.
        unsafe { &mut (*self.map.tables().header).directory }
    }
}

impl PlaceMap<Elastic> {
    /// A copy of the directory, which stays right until its children or its credit change.
    ///
    /// # Safety
    /// The map must not be flat.
    #[inline]
    pub(in crate::raw) unsafe fn directory(&self) -> Directory {
        debug_assert!(!self.is_flat());
        // SAFETY: a map that is not flat has tables, and `init` has written their directory.
        unsafe { (*self.tables().header).directory }
    }

    /// Where the directory's arrays lie.
    ///
    /// # Safety
    /// The map must not be flat.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn arrays(&self) -> Arrays {
        // SAFETY: a map that is not flat has tables for its dimensions.
        unsafe { self.tables().arrays(&self.dims) }
    }

    /// The number of the child that has `place`, and how many of its places come before that.
    ///
    /// # Safety
    /// The place must be claimed.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn find(&self, place: usize) -> (usize, usize) {
        // SAFETY: the bucket names the child or the one before, so the marks compared are less than
        // two rings apart.
        unsafe {
            let named = self.arrays().buckets.add(place >> self.dims.bucket_bits()).read();
            let is_next = self.beyond(named as usize + 1, place) as i32 >= 0;
            let number = named as usize + usize::from(is_next);
            let within = self.beyond(number, place) as usize;
            debug_assert!(within < self.child(number).count, "the place is not claimed");
            (number, within)
        }
    }

    /// Where the child with this number starts, and how many places it has.
    ///
    /// # Safety
    /// `number` must be that of a child.
    #[inline]
    pub(in crate::raw) unsafe fn child(&self, number: usize) -> Child {
        // SAFETY: a child has an entry, and a mark on each side.
        unsafe {
            debug_assert!((self.directory().first..self.directory().end).contains(&number));
            let count = self.mark(number + 1).wrapping_sub(self.mark(number));
            Child { start: self.position(number, 0), count: count as usize }
        }
    }

    /// The position that lies `within` places into a child.
    ///
    /// # Safety
    /// `number` must be that of a child.
    #[inline]
    pub(super) unsafe fn position(&self, number: usize, within: usize) -> usize {
        let bits = self.dims.tier(1).bits();
        // SAFETY: a child has an entry.
        let entry = unsafe { self.arrays().entries.add(number).read() };
        entry.wrapping_add(within << (usize::BITS - bits)).rotate_left(bits)
    }

    /// Records the position at which a child starts.
    ///
    /// # Safety
    /// `number` must be below `Directory::numbers`.
    #[inline]
    pub(super) unsafe fn set_start(&self, number: usize, start: usize) {
        let entry = start.rotate_right(self.dims.tier(1).bits());
        // SAFETY: each such number has an entry.
        unsafe { self.arrays().entries.add(number).write(entry) }
    }

    /// The ring in which a position lies.
    #[inline]
    pub(super) fn ring_around(&self, position: usize) -> Ring<usize> {
        let rings = self.dims.tier(1);
        let node = rings.node(position);
        Ring { node, tiers: 1, base: rings.base(position), places: rings.places() }
    }

    /// Writes the buckets that name a child which starts at the place `start`.
    ///
    /// A bucket names the last child that starts at least the drift before it. That child's start
    /// cannot drift into the bucket, and nor can that of the next but one, as the child between
    /// holds a bucket and twice the drift. The outermost children get the buckets next to them too.
    ///
    /// # Safety
    /// `number` must be that of a child, whose places lie at least two buckets inside the root.
    #[inline]
    pub(super) unsafe fn name_in_buckets(&self, number: usize, start: usize) {
        let bits = self.dims.bucket_bits();
        let first_bucket_after = |place: usize| ((place + self.dims.drift() - 1) >> bits) + 1;
        // SAFETY: the child's places and the buckets next to them lie in the root, and nothing else
        // refers to the buckets meanwhile.
        unsafe {
            let directory = self.directory();
            let end = start + self.child(number).count;
            let from = match number == directory.first {
                true => (start >> bits) - 1,
                false => first_bucket_after(start),
            };
            let to = first_bucket_after(end) + usize::from(number + 1 == directory.end);
            debug_assert!(to <= self.dims.places() >> bits);
            slice::from_raw_parts_mut(self.arrays().buckets.add(from), to - from)
                .fill(number as u32);
        }
    }
}
