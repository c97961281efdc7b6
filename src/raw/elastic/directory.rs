//! From a place to its child and its slot, and the upkeep of the tables that say so.

use core::ptr::NonNull;
use core::slice;

use crate::geometry::End;
use crate::raw::shortcut::Shortcut;
use crate::raw::translate::{Located, PlaceMap, Ring};
use crate::storage::Elastic;
use crate::storage::elastic::{Child, Directory};
use crate::storage::tables::{SeparateLeaves, Tables};
use crate::tuning::FAVOURS_SPEED;

impl Directory {
    #[inline(always)]
    pub(in crate::raw) fn len(&self) -> usize {
        self.end - self.first
    }

    /// The number of the child at `end`. There must be one.
    #[inline(always)]
    pub(super) fn outermost(&self, end: End) -> usize {
        end.pick(self.first, self.end - 1)
    }
}

impl PlaceMap<Elastic> {
    #[inline(always)]
    pub(in crate::raw) fn directory(&self) -> &Directory {
        &self.tables.directory
    }

    /// What the fast paths may assume about this map.
    pub(in crate::raw) fn shortcut_in_children(&self, size: usize) -> Shortcut {
        let sizing = Self::sizing(size);
        let has_leaves_of = |bits: u32| self.dims.has_rings_of(&self.dims.with_leaves(bits));
        if self.dims.groups_marks() {
            Shortcut::NONE
        } else if has_leaves_of(sizing.leaf_bits()) {
            Shortcut::USUAL_CHILDREN
        } else if has_leaves_of(sizing.narrow_leaf_bits()) {
            Shortcut::NARROW_CHILDREN
        } else {
            Shortcut::NONE
        }
    }

    /// For a map with the shortcut `USUAL_CHILDREN`: a form from which the compiler learns all that.
    #[inline(always)]
    pub(super) fn assume_usual_children(&self, size: usize) -> Self {
        debug_assert!(self.shortcut.has(Shortcut::USUAL_CHILDREN));
        self.assume_leaves(Self::sizing(size).leaf_bits())
    }

    #[inline(always)]
    fn assume_leaves(&self, bits: u32) -> Self {
        let dims = self.dims.with_leaves(bits);
        debug_assert!(dims.has_rings_of(&self.dims));
        Self { dims, walked: 2, shortcut: Shortcut::USUAL_CHILDREN, ..*self }
    }

    /// The number of the child that has `place`, and how many of its places come before that.
    ///
    /// # Safety
    /// The place must be claimed.
    #[inline(always)]
    pub(super) unsafe fn find(&self, place: usize) -> (usize, usize) {
        // SAFETY: the bucket names the child or the one before, so the marks compared are less than
        // two rings apart.
        unsafe {
            let named = self.directory().buckets.add(place >> self.dims.bucket_bits()).read();
            let is_next = self.beyond(named as usize + 1, place) as i32 >= 0;
            let number = named as usize + usize::from(is_next);
            let within = self.beyond(number, place) as usize;
            debug_assert!(within < self.child(number).count, "the place is not claimed");
            (number, within)
        }
    }

    /// As `find`, for the place of `index`. If a search has just ended there, the child is known
    /// sooner from that than from the buckets, and the edit waits for it.
    ///
    /// # Safety
    /// The place must be claimed.
    #[inline(always)]
    pub(super) unsafe fn find_to_edit(&self, head: usize, index: usize) -> (usize, usize) {
        let directory = self.directory();
        let (found, number) = directory.found;
        // SAFETY: the number is tested before use. With so few places, a mark tells them all apart.
        unsafe {
            if FAVOURS_SPEED
                && index.wrapping_sub(found) <= 1
                && (directory.first..directory.end).contains(&number)
                && u32::try_from(self.dims.places()).is_ok()
            {
                let within = self.beyond(number, head + index) as usize;
                if within < self.child(number).count {
                    return (number, within);
                }
            }
            self.find(head + index)
        }
    }

    /// Where the child with this number starts, and how many places it has.
    ///
    /// # Safety
    /// `number` must be that of a child.
    #[inline(always)]
    pub(in crate::raw) unsafe fn child(&self, number: usize) -> Child {
        debug_assert!((self.directory().first..self.directory().end).contains(&number));
        // SAFETY: a child has an entry, and a mark on each side.
        unsafe {
            let count = self.mark(number + 1).wrapping_sub(self.mark(number));
            Child { start: self.position(number, 0), count: count as usize }
        }
    }

    /// The position that lies `within` places into a child.
    ///
    /// # Safety
    /// `number` must be that of a child.
    #[inline(always)]
    pub(super) unsafe fn position(&self, number: usize, within: usize) -> usize {
        let bits = self.dims.tier(1).bits();
        // SAFETY: a child has an entry.
        let entry = unsafe { self.directory().entries.add(number).read() };
        entry.wrapping_add(within << (usize::BITS - bits)).rotate_left(bits)
    }

    /// Records the position at which a child starts.
    ///
    /// # Safety
    /// `number` must be below `Directory::numbers`.
    #[inline(always)]
    pub(super) unsafe fn set_start(&mut self, number: usize, start: usize) {
        let entry = start.rotate_right(self.dims.tier(1).bits());
        // SAFETY: each such number has an entry.
        unsafe { self.directory().entries.add(number).write(entry) }
    }

    /// The ring in which a position lies.
    #[inline(always)]
    pub(super) fn ring_around(&self, position: usize) -> Ring<usize> {
        let rings = self.dims.tier(1);
        let node = rings.node(position);
        Ring { node, tiers: 1, base: rings.base(position), places: rings.places() }
    }

    /// The slot of a position before its leaf's offset.
    ///
    /// # Safety
    /// The position must lie in an attached leaf.
    #[inline(always)]
    pub(super) unsafe fn slot_at(&self, position: usize, size: usize) -> NonNull<u8> {
        let leaves = self.dims.tier(0);
        let leaf = leaves.node(position);
        // SAFETY: the leaf is attached, so it has an address and an offset, and `within` stays
        // inside it.
        unsafe {
            let number = leaves.within(position + self.tables.offset(&self.dims, leaves, leaf));
            self.tables.first_slot(leaf).add(number * size)
        }
    }

    /// As `slot_at`, and how far the slot's run extends in its leaf.
    ///
    /// # Safety
    /// The position must lie in an attached leaf.
    #[inline(always)]
    pub(super) unsafe fn locate_at(&self, position: usize, size: usize) -> Located {
        let leaves = self.dims.tier(0);
        // SAFETY: the leaf is attached, and so has slots and an offset.
        let (slot, offset) = unsafe {
            (
                self.slot_at(position, size),
                self.tables.offset(&self.dims, leaves, leaves.node(position)),
            )
        };
        // A run ends where the leaf's positions do, or its slots.
        let [within, number] = [leaves.within(position), leaves.within(position + offset)];
        Located { slot, before: within.min(number), onward: leaves.places() - within.max(number) }
    }

    /// Finds a place's child, its position in that, and then its slot.
    ///
    /// # Safety
    /// The place must be claimed.
    #[inline(always)]
    unsafe fn slot_of_place(&self, place: usize, size: usize) -> NonNull<u8> {
        // SAFETY: a claimed place has a position in an attached leaf.
        unsafe {
            let (number, within) = self.find(place);
            self.slot_at(self.position(number, within), size)
        }
    }

    /// The slot of a place, and how far its run extends within its child.
    ///
    /// # Safety
    /// The place must be claimed.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn locate_in_children(&self, place: usize, size: usize) -> Located {
        // SAFETY: a claimed place has a position in an attached leaf.
        unsafe {
            let (number, within) = self.find(place);
            let in_leaf = self.locate_at(self.position(number, within), size);
            let onward = in_leaf.onward.min(self.child(number).count - within);
            Located { slot: in_leaf.slot, before: in_leaf.before.min(within), onward }
        }
    }

    /// With the usual widths, the slot of a place, by code in which they are constants.
    ///
    /// # Safety
    /// `place` must be the head plus a backed index.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn slot_in_usual_children(
        &self,
        place: usize,
        size: usize,
    ) -> Option<NonNull<u8>> {
        if !FAVOURS_SPEED || !self.shortcut.has(Shortcut::USUAL_CHILDREN) {
            return None;
        }
        // SAFETY: only a map with children has that shortcut, and there a backed place is claimed.
        Some(unsafe { self.assume_usual_children(size).slot_of_place(place, size) })
    }

    /// The slot of a place, for any widths. Those of a small vector are constants.
    ///
    /// # Safety
    /// The place must be claimed.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn slot_in_children(&self, place: usize, size: usize) -> NonNull<u8> {
        // SAFETY: the place is claimed, and each branch assumes only what its shortcut says.
        unsafe {
            if FAVOURS_SPEED && self.shortcut.has(Shortcut::NARROW_CHILDREN) {
                self.assume_leaves(Self::sizing(size).narrow_leaf_bits()).slot_of_place(place, size)
            } else {
                self.slot_of_place(place, size)
            }
        }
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
    pub(super) unsafe fn name_in_buckets(&mut self, number: usize, start: usize) {
        let (directory, bits) = (self.directory(), self.dims.bucket_bits());
        let first_bucket_after = |place: usize| ((place + self.dims.drift() - 1) >> bits) + 1;
        // SAFETY: the child's places and the buckets next to them lie in the root, and nothing else
        // refers to the buckets meanwhile.
        unsafe {
            let end = start + self.child(number).count;
            let from = match number == directory.first {
                true => (start >> bits) - 1,
                false => first_bucket_after(start),
            };
            let to = first_bucket_after(end) + usize::from(number + 1 == directory.end);
            debug_assert!(to <= self.dims.places() >> bits);
            slice::from_raw_parts_mut(directory.buckets.add(from).as_ptr(), to - from)
                .fill(number as u32);
        }
    }
}
