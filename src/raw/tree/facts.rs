//! What can be known about a tree, so that a read or an edit can pick code in which that is a constant.

use crate::geometry::Usual;
use crate::raw::place_map::PlaceMap;
use crate::raw::{Dims, RawStorage};
use crate::tables::Tables;

/// The offsets are left-aligned, and the nodes' numbers short. Every other fact implies this one.
pub(super) const LEFT_ALIGNED: u8 = 1;
pub(super) const ONE_TIER: u8 = 1 << 1;
pub(super) const TWO_TIERS: u8 = 1 << 2;
pub(super) const THREE_TIERS: u8 = 1 << 3;
/// The widths are the [`Usual`] ones of this name, and so for the next three.
pub(super) const SMALL: u8 = 1 << 4;
pub(super) const MEDIUM: u8 = 1 << 5;
pub(super) const LARGE: u8 = 1 << 6;
pub(super) const HUGE: u8 = 1 << 7;

/// The facts that hold of a map that is not flat.
pub(super) fn facts_of<S: RawStorage>(map: &PlaceMap<S>, size: usize) -> u8 {
    if const { !S::Tables::IS_LEFT_ALIGNED } || !map.dims.has_short_numbers() {
        return 0;
    }
    let depth = if map.dims.depth() <= 3 { ONE_TIER << (map.dims.depth() - 1) } else { 0 };
    let usual = map.dims.usual_widths(PlaceMap::<S>::sizing(size));
    LEFT_ALIGNED | depth | usual.map_or(0, |usual| SMALL << usual as u8)
}

impl<S: RawStorage> PlaceMap<S> {
    /// As `knows`, for one fact of a tree. The compiler drops the facts that the geometry rules out.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) fn is(&self, fact: u8) -> bool {
        let depth = match fact {
            TWO_TIERS | MEDIUM => 2,
            THREE_TIERS | LARGE | HUGE => 3,
            _ => 1,
        };
        depth <= Dims::<S>::MAX_DEPTH && self.knows(fact)
    }

    /// The same map, in a form from which the compiler learns a fact that holds of it.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) fn assume(&self, fact: u8, size: usize) -> Self {
        let sizing = Self::sizing(size);
        let dims = match fact {
            ONE_TIER => self.dims.assume_depth(1),
            TWO_TIERS => self.dims.assume_depth(2),
            THREE_TIERS => self.dims.assume_depth(3),
            SMALL => self.dims.assume_usual(Usual::Small, sizing),
            MEDIUM => self.dims.assume_usual(Usual::Medium, sizing),
            LARGE => self.dims.assume_usual(Usual::Large, sizing),
            HUGE => self.dims.assume_usual(Usual::Huge, sizing),
            _ => self.dims,
        };
        Self { dims, ..*self }
    }
}

#[cfg(all(test, tiered_vec_profile = "fast"))]
mod tests {
    use core::ptr::NonNull;

    use super::*;
    use crate::geometry::Shape;
    use crate::storage::Implicit;

    /// Without its facts a map is still right, so no other test would notice.
    #[test]
    fn the_usual_widths_have_their_facts() {
        for (widths, expected) in [
            ([8, 1, 1, 1024], ONE_TIER | SMALL),
            ([2, 1, 32, 1024], TWO_TIERS | MEDIUM),
            ([2, 16, 32, 1024], THREE_TIERS | LARGE),
            ([2, 32, 16, 2048], THREE_TIERS | HUGE),
            ([2, 1, 16, 1024], TWO_TIERS),
        ] {
            let dims = Dims::<Implicit>::from_shape(Shape::new(&widths).unwrap()).unwrap();
            let map = PlaceMap::<Implicit>::row(NonNull::dangling(), dims);
            assert_eq!(facts_of(&map, 4), LEFT_ALIGNED | expected);
        }
    }
}
