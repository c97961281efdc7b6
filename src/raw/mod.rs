//! The algorithm, written once for all storages and compiled once for all element types.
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
//! | word | meaning |
//! |---|---|
//! | index | The number of an element in the sequence. |
//! | place | A number within one ring, which is the root unless another node is named. |
//! | position | A place counted across a whole tier: its node's number times a node's places, plus the place in that node. |
//! | slot | Room for one element in memory. |
//! | ring | A node seen from inside. It *turns* when its offset changes. Places beyond its size lie on its second *lap*. |
//! | level | The number of a tier, counting upward from the leaves. |
//! | attached, spare | A separate leaf is attached while the tables have its address, and else waits in the pool as a spare. |
//! | backed | An index or a place is backed if it has a slot. In one block all are. With separate leaves, those in attached leaves are, and under an elastic root only the claimed ones. The indexes below the length always are. |
//! | claimed | The stretch of the root for which separate leaves are attached. Pushes and pops let it lag behind the elements. |
//! | settled | The claimed places are exactly the elements', and no run at an end is cached. Whatever turns a node or detaches a leaf calls `settle` first. |
//! | reach | The length that the root is wide enough for. |
//! | capacity | The length that needs no allocator: the reach, or with separate leaves what those are enough for. |
//!
//! A parameter `size` or `element` is the size or the layout of the vector's elements. Every unsafe
//! function requires that, and no contract repeats it. With elements of no size, every index is backed
//! by the dangling block, so a function that admits them tests the size before it computes a place.
//!
//! # States
//! | state | layout | `dims.is_row()` | `is_flat()` | `has_separate_leaves()` | storages |
//! |---|---|---|---|---|---|
//! | plain row | `row` | yes | yes | no | all |
//! | flat tree | `row` | no | yes | no | one block |
//! | tree in a block | `full` | no | no | no | one block |
//! | tree of separate leaves | `full` | no | no | yes | `Lazy` and its kin |
//! | elastic | `elastic` | no | no | yes | `Elastic` |
//!
//! ```text
//!                  rebuild                  first edit that moves an element
//! plain row  <--------------->  flat tree  --------------------------------->  tree in a block
//!     ^                                    <---------------------------------
//!     | rebuild                              rebuild, make_contiguous, clear
//!     v
//! tree of separate leaves, or elastic
//! ```
//!
//! A vector with no slots, or with elements of no size, is flat on every storage and has no tables. Its
//! dimensions may still have tiers, which only remember the widths that the user gave.
//!
//! # The order in which to read
//! 1. `geometry/facts.rs`, whose numbered facts the comments here cite. Then `translate`, `shortcut` and
//!    `lookup`: from a place to its slot, and from a range to its runs.
//! 2. `slide` and `slide_wide`: the one primitive, of which `slide_wide` is the plain form.
//! 3. `gap` and `ends`: where an edit enters. Then `root`, the one file that picks a layout.
//! 4. `row`, and then `full` for the paper's storages or `elastic` for that one.
//! 5. `raw_vec`, `footprint`, `growth` and `rebuild`: memory. `leaves` and `probe` are for separate leaves only,
//!    and `in_buffer` for a borrowed buffer.
//! 6. `bulk`, `transfer`, `search` and `search_pieces`, in any order.
//!
//! `check` is compiled only for this repository's tests.

mod bulk;
#[cfg(feature = "__internals")]
mod check;
mod elastic;
mod ends;
mod footprint;
mod full;
mod gap;
mod growth;
mod in_buffer;
mod leaves;
mod lookup;
mod probe;
mod raw_vec;
mod rebuild;
mod root;
mod row;
mod search;
mod search_pieces;
mod shortcut;
mod slide;
mod slide_wide;
mod transfer;
mod translate;

use core::alloc::Layout;
use core::panic::UnwindSafe;
use core::ptr::NonNull;

pub(crate) use gap::SingleEdits;
pub(crate) use growth::{Fit, Hints};
pub(crate) use in_buffer::slots_for;
pub(crate) use lookup::RawRun;
pub(crate) use raw_vec::{RawVec, Resizer};
pub(crate) use transfer::Block;

use self::translate::PlaceMap;
use crate::geometry::{Dimensions, Stretch};
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::storage::sealed::Sealed;
use crate::storage::tables::Tables;

type Dims<S> = Dimensions<<S as Sealed>::Geometry>;
type Tier<S> = crate::geometry::Tier<<S as Sealed>::Geometry>;
type Node<S> = <<S as Sealed>::Tables as Tables<<S as Sealed>::Geometry>>::Node;

/// A map from indexes to slots: a vector without its allocator or its type.
///
/// Inside `rotate`, `rebuild_by_transfer` and `take_leaves`, the bounds that tie `len` to the capacity
/// and the pool lapse. None asks for `spare()` meanwhile, and each shows by itself that it has its leaves.
pub(crate) struct Slots<S: Storage> {
    map: PlaceMap<S>,
    /// The place in the root of index 0: below `dims.places()`, or 0. Always 0 for zero-sized
    /// elements.
    head: usize,
    /// At most `capacity()`.
    len: usize,
    /// With separate leaves, owns at least `dims.leaves_for(len)` of them.
    pool: S::Pool,
}

// SAFETY: the pointers lead to memory that only this value reaches. What the slots hold is the
// concern of whoever gives them a type.
unsafe impl<S: Storage> Send for Slots<S> {}
// SAFETY: only this value reaches the memory, and the tables and the pool change only through `&mut self`.
unsafe impl<S: Storage> Sync for Slots<S> {}
impl<S: Storage> UnwindSafe for Slots<S> {}

impl<S: Storage> Slots<S> {
    #[inline(always)]
    const fn empty(element: Layout) -> Self {
        let mut slots = const {
            let map = PlaceMap::row(NonNull::dangling(), Dims::<S>::EMPTY);
            Self { map, head: 0, len: 0, pool: S::Pool::NONE }
        };
        slots.map.block = crate::allocation::dangling(element);
        slots
    }

    #[inline(always)]
    pub(crate) const fn len(&self) -> usize {
        self.len
    }

    /// Changes the length alone. The claims on separate leaves follow at the next edit.
    ///
    /// # Safety
    /// The indexes below `len` must be backed, and `len` at most `capacity()`. While a slot beyond
    /// it is still in use, the length must be restored before any other call through `&mut self`.
    #[inline(always)]
    pub(crate) unsafe fn set_len(&mut self, len: usize) {
        self.len = len;
    }

    /// The length, for a caller that raises it as it fills slots.
    ///
    /// # Safety
    /// Whatever is stored through the result must meet the conditions of `set_len`.
    #[inline(always)]
    pub(crate) unsafe fn len_mut(&mut self) -> &mut usize {
        &mut self.len
    }

    /// The length that any insertions can reach without the allocator.
    #[inline(always)]
    pub(crate) fn capacity(&self, size: usize) -> usize {
        match self.pool.get() {
            _ if size == 0 => usize::MAX,
            Some(pool) if self.has_separate_leaves() => pool.capacity,
            _ => self.root_places(),
        }
    }

    /// How many insertions need no allocation.
    #[inline(always)]
    pub(crate) fn spare(&self, size: usize) -> usize {
        self.capacity(size) - self.len
    }

    #[inline(always)]
    pub(crate) fn dims(&self) -> &Dims<S> {
        &self.map.dims
    }

    /// Whether the slots are in separate leaves, and not in one block.
    #[inline(always)]
    pub(crate) fn has_separate_leaves(&self) -> bool {
        self.map.has_separate_leaves()
    }

    #[inline(always)]
    fn root_places(&self) -> usize {
        self.map.dims.places()
    }

    /// The length beyond which the vector has to be rebuilt.
    #[inline(always)]
    fn reach(&self) -> usize {
        self.map.dims.reach()
    }

    /// The places of the elements.
    #[inline(always)]
    fn element_places(&self) -> Stretch {
        Stretch { start: self.head, len: self.len }
    }
}
