//! What is known about a map, so that a read or an edit can pick code in which that is a constant.

use crate::geometry::USUAL_WIDTHS;

/// A set of facts. Each is a bit, so that choosing among them takes a test or two and no table of jumps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Shortcut(u8);

impl Shortcut {
    pub(super) const NONE: Self = Self(0);

    /// A tree's offsets are rotated, and its nodes' numbers short. Its other facts imply this.
    pub(super) const ROTATED: Self = Self(1);
    /// A tree has one tier below the root.
    pub(super) const ONE_TIER: Self = Self(1 << 1);
    /// A tree has one of the sets of usual widths, which have the next four bits.
    pub(super) const ANY_USUAL: Self = Self(((1 << USUAL_WIDTHS) - 1) << 2);

    /// An elastic root has the usual widths, and one level of marks.
    pub(super) const USUAL_CHILDREN: Self = Self(1 << (2 + USUAL_WIDTHS));
    /// An elastic root has the narrow leaves of a small vector, and one level of marks.
    pub(super) const NARROW_CHILDREN: Self = Self(1 << (3 + USUAL_WIDTHS));

    /// A tree has the usual widths of this number.
    #[inline(always)]
    pub(super) const fn usual(number: usize) -> Self {
        Self(2 << number)
    }

    /// The facts of both.
    #[inline(always)]
    pub(super) fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether any of the facts in `other` holds.
    #[inline(always)]
    pub(super) fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

#[cfg(all(test, not(tiered_vec_counts_code)))]
mod tests {
    use core::ptr::NonNull;

    use super::*;
    use crate::geometry::Shape;
    use crate::raw::Dims;
    use crate::raw::translate::PlaceMap;
    use crate::storage::{Elastic, Implicit, Storage};

    fn shortcut_for<S: Storage>(widths: &[usize]) -> Shortcut {
        let dims = Dims::<S>::from_shape(Shape::new(widths).unwrap()).unwrap();
        let flat = PlaceMap::<S>::row(NonNull::dangling(), dims);
        PlaceMap { walked: dims.depth() as u8, ..flat }.best_shortcut(4)
    }

    /// Without its shortcut a map is still right, so no other test would notice.
    #[test]
    fn the_usual_widths_have_their_shortcuts() {
        let usual = [[8, 1, 1, 1024], [2, 1, 32, 1024], [2, 16, 32, 1024], [2, 32, 16, 2048]];
        for (number, widths) in (1..).zip(usual) {
            let found = shortcut_for::<Implicit>(&widths);
            assert!(found.has(Shortcut::usual(number)) && found.has(Shortcut::ANY_USUAL));
            assert!(found.has(Shortcut::ROTATED));
            assert_eq!(found.has(Shortcut::ONE_TIER), number == 1);
        }
    }

    #[test]
    fn marks_are_plain_in_usual_rings_until_they_are_grouped() {
        let is_plain =
            |widths: &[usize]| shortcut_for::<Elastic>(widths).has(Shortcut::USUAL_CHILDREN);
        assert!(is_plain(&[1, 64, 1024]) && is_plain(&[16_380, 64, 1024]));
        assert!(!is_plain(&[16_381, 64, 1024]) && !is_plain(&[1, 32, 1024]));
        assert_eq!(shortcut_for::<Elastic>(&[1, 64, 256]), Shortcut::NARROW_CHILDREN);
    }
}
