//! What is known about a map, for its reads and single edits.

use crate::geometry::USUAL_WIDTHS;

/// Each fact is a bit, so that choosing among them takes a test or two and no table of jumps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Shortcut(u8);

impl Shortcut {
    pub(super) const NONE: Self = Self(0);
    /// The offsets are in use and rotated, and the nodes' numbers short. Under the paper's root,
    /// the others imply it.
    pub(super) const ROTATED: Self = Self(1);
    pub(super) const ONE_TIER: Self = Self(2);
    pub(super) const ANY_USUAL: Self = Self(Self::usual(USUAL_WIDTHS + 1).0 - Self::usual(1).0);
    /// An elastic root has the usual widths, and one level of marks.
    pub(super) const PLAIN_MARKS: Self = Self::usual(USUAL_WIDTHS + 1);
    /// An elastic root has the narrow leaves of a small vector, and one level of marks.
    pub(super) const NARROW_LEAVES: Self = Self(Self::PLAIN_MARKS.0 << 1);

    /// The widths are the usual ones of this number.
    #[inline(always)]
    pub(super) const fn usual(number: usize) -> Self {
        Self(2 << number)
    }

    #[inline(always)]
    pub(super) fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline(always)]
    pub(super) fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}
