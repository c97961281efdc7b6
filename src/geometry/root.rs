//! What the arithmetic of the two roots has in common. `tree` and `elastic` each implement it.

use super::{Dimensions, Shape, Sizing, Tiering};
use crate::error::ShapeError;

/// A kind of root. A row has none, so every `dims` here has a tier below the root, unless its
/// function says otherwise.
pub trait RootGeometry<G: Tiering>: Copy {
    /// What a vector remembers of a shape that the user gave, besides the sizes of its nodes.
    type Given: Copy + PartialEq + core::fmt::Debug;

    /// The crate keeps up to this many slots in a row, whatever their size.
    const ROW_SLOTS: usize;
    /// The crate keeps up to this many bytes in a row.
    const ROW_BYTES: usize;
    /// Whether a shape's first width only says what the tables start with, and so is never too small.
    const WIDENS_TO_FIT: bool;

    /// Checks the widths that the user gave. `dims` has those below the root, or is a row.
    fn with_shape(dims: Dimensions<G>, shape: &Shape) -> Result<Dimensions<G>, ShapeError>;

    /// The crate's own tiers for a capacity that is too large for a row. They have no root yet.
    fn automatic(capacity: usize, sizing: Sizing) -> Dimensions<G>;

    /// The user's tiers, scaled for `capacity`. Their root has yet to be fitted to that.
    fn scaled(dims: &Dimensions<G>, capacity: usize) -> Dimensions<G>;

    /// The same tiers under the narrowest root that reaches `len`, or `None` on overflow.
    fn with_reach(dims: Dimensions<G>, len: usize) -> Option<Dimensions<G>>;

    /// The length that the root is wide enough for, whatever the edits.
    fn reach(dims: &Dimensions<G>) -> usize;

    /// The widths as users see them. `dims` may be a row.
    fn shape(dims: &Dimensions<G>) -> Shape;

    /// How many of the root's children an edit may have to cross.
    fn crossed_children(dims: &Dimensions<G>) -> usize;

    /// How many separate leaves are enough, at any offsets, for elements that would fill `filled`
    /// leaves. This is fact 4 or 5.
    fn leaves_for(dims: &Dimensions<G>, filled: usize) -> usize;

    /// How many elements this many separate leaves are enough for, at any offsets.
    fn capacity_of(dims: &Dimensions<G>, leaves: usize) -> usize;
}
