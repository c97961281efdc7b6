//! The algorithm, written once for all storages and compiled once for all element types.
//!
//! It knows slots, not values: nothing here drops, clones or compares an element, so no user code
//! runs while elements are in motion. Wherever a function takes `size` or `element`, its safety
//! contract includes that this is the size or layout of the vector's elements, the same each time.
//!
//! There are two roots: the paper's, in `full`, and that of the storage `Elastic`, in `elastic`.
//! The files beside this one serve both, and turn to one or the other through `is_elastic!`.

/// Whether a map has an elastic root. For other storages it is a constant, which leaves that root's
/// code out of the program.
macro_rules! is_elastic {
    ($map:expr) => {
        const { $crate::raw::Dims::<S>::IS_ELASTIC }
        &&$map.has_separate_leaves()
    };
}

mod bulk;
#[cfg(feature = "__internals")]
mod check;
mod elastic;
mod ends;
mod footprint;
mod full;
mod growth;
mod leaves;
mod lookup;
mod raw_vec;
mod rebuild;
mod root;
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

pub(crate) use growth::{Fit, Hints};
pub(crate) use lookup::RawRun;
pub(crate) use raw_vec::{RawVec, Resizer};
pub(crate) use root::SingleEdits;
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
/// An index is *backed* if it has a slot. With one block, every index below `dims.places()` is.
/// With separate leaves, those in attached leaves are, or under an elastic root the claimed ones.
/// They always include `0..len`.
///
/// With zero-sized elements every index is backed, by the dangling `block`. The root's size then
/// means nothing, so a function that admits them tests the size before it computes a place.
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
// SAFETY: as above, and the tables and the pool change only through `&mut self`.
unsafe impl<S: Storage> Sync for Slots<S> {}
impl<S: Storage> UnwindSafe for Slots<S> {}

impl<S: Storage> Slots<S> {
    /// Whether the storage has an elastic root.
    pub(crate) const IS_ELASTIC: bool = Dims::<S>::IS_ELASTIC;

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

    /// # Safety
    /// As for `set_len`, whatever is stored through the result.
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

    /// Whether the slots are a plain ring.
    #[inline(always)]
    pub(crate) fn is_flat(&self) -> bool {
        self.map.is_flat()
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
