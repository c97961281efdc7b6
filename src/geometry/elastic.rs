//! The sizes of an elastic root, whose children are rings of leaves that are only partly in use.
//!
//! It has as many places as all its rings together. The elements lie at consecutive places, well
//! away from both ends, and a *mark* says at which place a child starts.
//!
//! With leaves of L slots and rings of R, which is at least 16 L:
//!
//! | size | of R | meaning |
//! |---|---|---|
//! | `drift` | 1/16 | How far edits may move a mark before the directory is written again. |
//! | `bucket` | 1/4 | The places that share an entry of the directory. |
//! | `fewest` | 3/8 | The least count of a child, but for the first and the last: a bucket and twice the drift. |
//! | `pushed` | 7/16 | Pushes start a new child at this count. |
//! | `merged` | 7/8, or `most` less the drift | Two children merge if they have no more than this together. Else they even out. |
//! | `most` | R - 2 L | A child with this many is split before an insertion, so its ends never share a leaf. |
//!
//! A merged child is at least the drift away from a split. So in the drift's worth of edits, the same
//! children are regrouped only a few times.

use super::{Dimensions, MAX_HEIGHT, RootGeometry, Shape, Sizing, Tiering};
use crate::error::ShapeError;
use crate::tuning::{ELASTIC_ROW_BYTES, IS_MICRO, MOST_UNGROUPED_NODES, USUAL_RING_BITS};

/// The first and the last child may be of any size, and while two vectors are joined there are four
/// such. The tables have this many nodes beyond the shape's first width.
const SMALL_CHILDREN: usize = 4;
/// In a narrower ring, the drift would be less than a leaf.
const NARROWEST_RING: usize = 16;
/// Two rings' worth of places, as a difference of marks, fit an `i32`.
const LARGEST_RING: usize = (1_u32 << 30) as usize;

/// Children, leaves in a ring, and slots in a leaf.
#[derive(Clone, Copy, Debug)]
pub struct ElasticTiers;

impl Tiering for ElasticTiers {
    type Root = ElasticRoot;
    type Size = u8;
    type Sizes = [u8; 2];
    const UNUSED_SIZES: Self::Sizes = [1; 2];
    const HEIGHT: usize = 3;
}

/// These are for dimensions that are no row.
impl Dimensions<ElasticTiers> {
    #[inline]
    fn sixteenths(&self, count: usize) -> usize {
        self.tier(1).places() / 16 * count
    }

    #[inline]
    pub(crate) fn drift(&self) -> usize {
        self.sixteenths(1)
    }

    #[inline]
    pub(crate) fn bucket_bits(&self) -> u32 {
        self.tier(1).bits() - 2
    }

    #[inline]
    pub(crate) fn fewest(&self) -> usize {
        self.sixteenths(6)
    }

    #[inline]
    pub(crate) fn pushed(&self) -> usize {
        self.sixteenths(7)
    }

    #[inline]
    pub(crate) fn merged(&self) -> usize {
        self.sixteenths(14).min(self.most() - self.drift())
    }

    #[inline]
    pub(crate) fn most(&self) -> usize {
        self.tier(1).places() - 2 * self.tier(0).places()
    }

    /// How many children of the least count the tables are for.
    #[inline]
    fn least_children(&self) -> usize {
        self.nodes(1).saturating_sub(SMALL_CHILDREN)
    }

    /// Whether the marks have a second level. No microcontroller has the memory for that to pay.
    #[inline]
    pub(crate) fn groups_marks(&self) -> bool {
        !IS_MICRO && self.nodes(1) > MOST_UNGROUPED_NODES
    }

    /// Whether leaves and children can pass between the two as they are.
    #[inline]
    pub(crate) fn has_rings_of(&self, other: &Self) -> bool {
        let sizes = |dims: &Self| [0, 1].map(|level| dims.tier(level).places());
        self.has_nodes() && other.has_nodes() && sizes(self) == sizes(other)
    }

    /// The same rings, in tables for this many children of the least count. `None` if their places
    /// overflow, or twice their number a `u32`.
    #[inline]
    fn with_children(self, children: usize) -> Option<Self> {
        let nodes = if children == 0 { 0 } else { children.checked_add(SMALL_CHILDREN)? };
        let places = nodes.checked_mul(self.tier(1).places())?;
        (nodes <= i32::MAX as usize && places <= isize::MAX as usize)
            .then_some(self.with_places(places))
    }

    /// The same places, in rings of the usual width whose leaves have 2<sup>`bits`</sup> slots.
    #[inline]
    pub(crate) fn with_leaves(mut self, bits: u32) -> Self {
        self.depth = 2;
        self.set_size(0, 1 << bits);
        self.set_size(1, 1 << (bits + USUAL_RING_BITS));
        self
    }
}

/// The root whose children hold any number of elements within a range.
#[derive(Clone, Copy, Debug)]
pub struct ElasticRoot;

type Dims = Dimensions<ElasticTiers>;

impl RootGeometry<ElasticTiers> for ElasticRoot {
    /// The rings keep their sizes, and those say all.
    type Given = ();

    /// They would fill 8 of the narrowest leaves, and a vector owns four spare leaves or more.
    const ROW_SLOTS: usize = 32;
    const ROW_BYTES: usize = ELASTIC_ROW_BYTES;
    const WIDENS_TO_FIT: bool = true;

    /// A row that the user asks for gets the crate's widths when it grows.
    fn with_shape(mut dims: Dims, shape: &Shape) -> Result<Dims, ShapeError> {
        dims.given = Some(());
        match *shape.widths() {
            [slots, 1, 1] => Ok(Dims::row(slots)),
            [_, leaves, _] if leaves < NARROWEST_RING => {
                Err(ShapeError::TooNarrow { tier: 1, least: NARROWEST_RING })
            }
            [_, _, 1] => Err(ShapeError::TooNarrow { tier: 2, least: 2 }),
            _ if dims.tier(1).places() > LARGEST_RING => {
                Err(ShapeError::NodeTooLarge { tier: 1, limit: LARGEST_RING })
            }
            _ => dims.with_children(shape.widths[0]).ok_or(ShapeError::Overflow),
        }
    }

    #[inline]
    fn automatic(_: usize, sizing: Sizing) -> Dims {
        Dims::EMPTY.with_leaves(sizing.leaf_bits())
    }

    /// The rings keep their widths, so that growth moves no element.
    #[inline]
    fn scaled(dims: &Dims, _: usize) -> Dims {
        *dims
    }

    #[inline]
    fn with_reach(dims: Dims, len: usize) -> Option<Dims> {
        dims.with_children(len.div_ceil(dims.fewest().max(1)))
    }

    #[inline]
    fn reach(dims: &Dims) -> usize {
        dims.least_children() * dims.fewest()
    }

    fn shape(dims: &Dims) -> Shape {
        let mut shape = Shape { widths: [1; MAX_HEIGHT], height: 3 };
        shape.widths[0] = if dims.is_row() { dims.places() } else { dims.least_children() }.max(1);
        if !dims.is_row() {
            shape.widths[1] = dims.tier(0).node(dims.tier(1).places());
            shape.widths[2] = dims.tier(0).places();
        }
        shape
    }

    /// An edit stays in its own child.
    #[inline]
    fn crossed_children(_: &Dims) -> usize {
        0
    }

    /// Fact 5: two more for each child that `filled` leaves' worth of places can make, and one
    /// further leaf's worth.
    #[inline]
    fn leaves_for(dims: &Dims, filled: usize) -> usize {
        let children = (filled + 1) / dims.tier(0).node(dims.fewest()).max(1) + 2;
        filled + 2 * children
    }

    /// Finds the most that `leaves_for` can be given, to return no more than `leaves`.
    #[inline]
    fn capacity_of(dims: &Dims, leaves: usize) -> usize {
        let fewest = dims.tier(0).node(dims.fewest());
        let inner = leaves.saturating_sub(3);
        let children = inner / fewest.saturating_add(2);
        let rest = inner % fewest.saturating_add(2);
        let filled = (children * fewest + rest.min(fewest - 1)).saturating_sub(1);
        debug_assert!(filled == 0 || Self::leaves_for(dims, filled) <= leaves);
        (filled * dims.tier(0).places()).min(Self::reach(dims))
    }
}
