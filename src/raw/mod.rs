//! The algorithm, written once for all storages. Only the searches are compiled for each element type,
//! and the single edits for some sizes of element.
//!
//! It knows slots, not values: nothing here drops or clones an element, so no user code runs while
//! elements are in motion.
//!
//! # From an index to a slot
//! ```text
//! index      0  1  2  3  4  5  6  7  8  9         a is at index 0, j at index 9
//!              + head (5), round the root
//! place      0  1  2  3    4  5  6  7    8  9  10 11
//!            h  i  j  .    .  a  b  c    d  e  f  g
//!              + each node's offset, round that node
//! slot     [ h  i  j  . ][ .  a  b  c ][ g  d  e  f ]
//!            offset 0      offset 0      offset 1
//! ```
//!
//! The element e has index 4, place 9 in the root and place 1 in the third leaf. That leaf's offset takes
//! it to position 10, which in one block is the number of its slot.
//!
//! docs/design.md has the glossary and the table of states. The contracts here use three more words:
//!
//! | word | meaning |
//! |---|---|
//! | position | A place counted across a whole tier: its node's number times a node's places, plus the place in that node. |
//! | lap | Places beyond a ring's size lie on its second lap. |
//! | backed | An index or a place is backed if it has a slot. The indexes below the length always are, and in one block all are. |
//!
//! A parameter `size` or `element` is the size or the layout of the vector's elements. Every unsafe
//! function requires that, and no contract repeats it. With elements of no size, every index is backed
//! by the dangling block, so a function that admits them tests the size before it computes a place.
//!
//! Such a vector, and one with no slots, is flat and has no tables. Its dimensions may still have tiers,
//! which only remember the widths that the user gave.
//!
//! # The order in which to read
//! 1. `geometry/facts.rs`, whose numbered facts the comments here cite. Then `storage`: what a storage
//!    chooses.
//! 2. `place_map` and `lookup`: from a place to its slot, and from a range to its runs.
//! 3. `shift`, `slide` and `slide_wide`: how a gap moves. `edit` and `ends`: where an edit enters.
//! 4. `raw_vec`, `footprint` and `growth`: memory. Then `bulk`, `transfer`, `search` and `search_pieces`.
//! 5. The layouts `row` and `tree`, and the memory `block`. That completes the default storage.
//!
//! The memory `leaves` and the layout `elastic` are for other storages. `check` is compiled only for this
//! repository's tests.

mod block;
mod bulk;
#[cfg(feature = "__internals")]
mod check;
mod edit;
mod elastic;
mod ends;
mod footprint;
mod growth;
mod leaves;
mod lookup;
mod place_map;
mod raw_vec;
mod row;
mod search;
mod search_pieces;
mod shift;
mod slide;
mod slide_wide;
mod storage;
mod transfer;
mod tree;

use core::alloc::Layout;
use core::panic::UnwindSafe;

pub(crate) use block::{InBlock, slots_for};
pub(crate) use edit::SingleEdits;
pub use elastic::Elastic;
pub(crate) use growth::{Fit, Hints};
pub(crate) use leaves::{InLeaves, LeafTables, Separate, behind_pool};
pub(crate) use lookup::RawRun;
pub(crate) use raw_vec::{RawVec, Resizer};
pub(crate) use storage::RawStorage;
pub(crate) use transfer::BlockPolicy;
pub(crate) use tree::Tree;

use self::place_map::PlaceMap;
use self::storage::Memory;
use crate::geometry::{Dimensions, Stretch};
use crate::tables::Tables;

type Dims<S> = Dimensions<<S as RawStorage>::Geometry>;
type Tier<S> = crate::geometry::Tier<<S as RawStorage>::Geometry>;
type Node<S> = <<S as RawStorage>::Tables as Tables<<S as RawStorage>::Geometry>>::Node;

/// A map from indexes to slots: a vector without its allocator or its type.
pub(crate) struct Slots<S: RawStorage> {
    map: PlaceMap<S>,
    /// The place in the root of index 0: below `dims.places()`, or 0. Always 0 for zero-sized
    /// elements.
    head: usize,
    /// At most `capacity()`, except while elements are in transit inside one call.
    len: usize,
}

// SAFETY: the pointers lead to memory that only this value reaches. What the slots hold is the
// concern of whoever gives them a type.
unsafe impl<S: RawStorage> Send for Slots<S> {}
// SAFETY: only this value reaches the memory, and the tables change only through `&mut self`.
unsafe impl<S: RawStorage> Sync for Slots<S> {}
impl<S: RawStorage> UnwindSafe for Slots<S> {}

impl<S: RawStorage> Slots<S> {
    #[inline]
    const fn empty(element: Layout) -> Self {
        let map = PlaceMap::row(crate::allocation::dangling(element), Dims::<S>::EMPTY);
        Self { map, head: 0, len: 0 }
    }

    #[inline]
    pub(crate) const fn len(&self) -> usize {
        self.len
    }

    /// Changes the length alone.
    ///
    /// # Safety
    /// The indexes below `len` must be backed, and `len` at most `capacity()`. While a slot beyond
    /// it is still in use, the length must be restored before any other call through `&mut self`.
    #[inline]
    pub(crate) unsafe fn set_len(&mut self, len: usize) {
        self.len = len;
    }

    /// The length, for a caller that raises it as it fills slots.
    ///
    /// # Safety
    /// Whatever is stored through the result must meet the conditions of `set_len`.
    #[inline]
    pub(crate) unsafe fn len_mut(&mut self) -> &mut usize {
        &mut self.len
    }

    /// The length that any insertions can reach without the allocator.
    #[inline]
    pub(crate) fn capacity(&self, size: usize) -> usize {
        if size == 0 { usize::MAX } else { S::Memory::capacity(self) }
    }

    /// How many insertions need no allocation.
    #[inline]
    pub(crate) fn spare(&self, size: usize) -> usize {
        self.capacity(size) - self.len
    }

    #[inline]
    pub(crate) fn dims(&self) -> &Dims<S> {
        &self.map.dims
    }

    /// Whether the slots lie in the vector's one block.
    #[inline]
    pub(crate) fn is_in_block(&self) -> bool {
        S::Memory::IS_ONE_BLOCK || self.map.is_flat()
    }

    #[inline]
    fn root_places(&self) -> usize {
        self.map.dims.places()
    }

    /// The length beyond which the vector has to be rebuilt.
    #[inline]
    fn reach(&self) -> usize {
        self.map.dims.reach()
    }

    /// The places of the elements.
    #[inline]
    fn element_places(&self) -> Stretch {
        Stretch { start: self.head, len: self.len }
    }
}
