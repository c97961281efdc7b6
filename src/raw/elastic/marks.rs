//! The marks, which say where each child starts.
//!
//! An edit moves all those on one side of its child. So that this stays cheap among very many
//! children, a mark is then the sum of its own number and one that a group of children shares.

use core::ops::RangeInclusive;

use super::lookup::USUAL;
use crate::moves::add_to_all::add_to_all;
use crate::raw::Elastic;
use crate::raw::place_map::PlaceMap;
use crate::tuning::{GROUP_BITS, IS_MICRO};

impl PlaceMap<Elastic> {
    /// Marks wrap, and only the differences of near ones mean anything. For the tests and the
    /// fuzzers they do so in the middle of the root, where the elements are.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) fn mark_of(&self, place: usize) -> u32 {
        let zero = if cfg!(all(feature = "__internals", any(debug_assertions, fuzzing))) {
            self.dims.places() / 2
        } else {
            0
        };
        place.wrapping_sub(zero) as u32
    }

    /// What a number's group adds to its mark.
    ///
    /// # Safety
    /// `number` must be at most `Directory::numbers`.
    #[inline]
    unsafe fn group_mark(&self, number: usize) -> u32 {
        if IS_MICRO || self.knows(USUAL) {
            return 0;
        }
        // SAFETY: each number has a group.
        unsafe { self.arrays().group_marks.add(number >> GROUP_BITS).read() }
    }

    /// The mark of the first place of the child with this number.
    ///
    /// # Safety
    /// `number` must be at most `Directory::numbers`.
    #[inline]
    pub(super) unsafe fn mark(&self, number: usize) -> u32 {
        // SAFETY: each number has a mark.
        unsafe { self.arrays().marks.add(number).read().wrapping_add(self.group_mark(number)) }
    }

    /// Overwrites a number's mark, and leaves its group's alone.
    ///
    /// # Safety
    /// `number` must be at most `Directory::numbers`.
    #[inline]
    pub(super) unsafe fn set_mark(&self, number: usize, mark: u32) {
        // SAFETY: each number has a mark.
        unsafe { self.arrays().marks.add(number).write(mark.wrapping_sub(self.group_mark(number))) }
    }

    /// How far `place` lies beyond a mark, if that is less than 2<sup>32</sup>.
    ///
    /// # Safety
    /// `number` must be at most `Directory::numbers`.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn beyond(&self, number: usize, place: usize) -> u32 {
        // SAFETY: the number has a mark.
        self.mark_of(place).wrapping_sub(unsafe { self.mark(number) })
    }

    /// Adds `change` to the marks of `count` numbers from `first` on.
    ///
    /// # Safety
    /// The numbers must lie from the first child's to the one after the last, and `count` must not
    /// be zero.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn shift_marks(&self, first: usize, count: usize, change: u32) {
        // SAFETY: those numbers have marks, the array has the excess that `add_to_all` needs, and
        // only a map refers to it.
        unsafe {
            debug_assert!(
                self.directory().first <= first && first + count <= self.directory().end + 1
            );
            if !self.knows(USUAL) && self.dims.groups_marks() {
                return self.shift_groups(first..=first + count - 1, change);
            }
            add_to_all(self.arrays().marks.add(first), count, change);
        }
    }

    /// Shifts every group with one of the numbers, and then takes it back from the others in those.
    ///
    /// # Safety
    /// The numbers must lie from the first child's to the one after the last, and be some.
    #[inline(never)]
    unsafe fn shift_groups(self, numbers: RangeInclusive<usize>, change: u32) {
        // SAFETY: the map is not flat.
        let directory = unsafe { self.directory() };
        let (first, last) = numbers.into_inner();
        let (first_group, last_group) = (first >> GROUP_BITS, last >> GROUP_BITS);
        // Numbers beyond the children's have no mark to keep.
        let before = directory.first.max(first_group << GROUP_BITS)..first;
        let after = last + 1..(directory.end + 1).min((last_group + 1) << GROUP_BITS);
        // SAFETY: those numbers and their groups have marks. Both arrays have the excess that
        // `add_to_all` needs, and only a map refers to them.
        unsafe {
            add_to_all(
                self.arrays().group_marks.add(first_group),
                last_group + 1 - first_group,
                change,
            );
            for others in [before, after].into_iter().filter(|others| !others.is_empty()) {
                add_to_all(
                    self.arrays().marks.add(others.start),
                    others.len(),
                    change.wrapping_neg(),
                );
            }
        }
    }
}
