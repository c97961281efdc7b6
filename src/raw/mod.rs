//! The algorithm, written once for all storages. It knows slots, not values: nothing here drops,
//! clones or compares an element, so no user code runs while elements are in motion.

mod buffer;
#[cfg(feature = "__internals")]
mod check;
mod claim;
mod cursor;
mod flatten;
mod gap;
mod rebuild;
mod slide;
mod translate;

use core::marker::PhantomData;
use core::panic::UnwindSafe;
use core::ptr::NonNull;

pub(crate) use buffer::{Fit, RawVec};
pub(crate) use cursor::Cursor;
pub(crate) use gap::End;
pub(crate) use slide::One;
pub(crate) use translate::Run;

use crate::geometry::Dimensions;
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::storage::sealed::Sealed;
use crate::storage::tables::Tables;

type Dims<S> = Dimensions<<S as Sealed>::Geometry>;
type Node<S> = <<S as Sealed>::Tables as Tables<<S as Sealed>::Geometry>>::Node;

/// A map from indexes to slots: a vector without its allocator.
///
/// An index is *backed* if it has a slot. With one block, every index below `dims.capacity()` is.
/// With separate leaves, the claimed indexes are, and they always include `0..len`.
pub(crate) struct Slots<T, S: Storage> {
    /// `dims.capacity()` slots, unless the leaves are separate. Dangling if that is no bytes.
    block: NonNull<T>,
    /// The root's offset: below `dims.capacity()`, or 0. Always 0 for zero-sized elements.
    head: usize,
    /// At most `capacity()`.
    len: usize,
    /// How many tiers a translation visits: `dims.depth()`, or 0 when the root is a plain ring over
    /// `block`. That is so with no tables, and with one block whose offsets are all zero.
    walked: usize,
    /// `walked` if reads are specialised and `dims` has the usual widths, and otherwise 0.
    usual_walk: u8,
    dims: Dims<S>,
    /// Made for `dims` if that has nodes and `T` a size. Every offset is less than its node's size.
    tables: S::Tables,
    /// With separate leaves, owns at least `dims.leaves_for(len)` of them.
    pool: S::Pool,
    elements: PhantomData<T>,
}

// SAFETY: the pointers lead to memory that only this value reaches, as in a `Vec<T>`.
unsafe impl<T: Send, S: Storage> Send for Slots<T, S> {}
// SAFETY: as above, and the tables and the pool change only through `&mut self`.
unsafe impl<T: Sync, S: Storage> Sync for Slots<T, S> {}
impl<T: UnwindSafe, S: Storage> UnwindSafe for Slots<T, S> {}

impl<T, S: Storage> Slots<T, S> {
    const ZERO_SIZED: bool = size_of::<T>() == 0;

    /// Smaller processors overlap no reads, and count their flash.
    const SPECIALISES_READS: bool = usize::BITS >= 64;

    const EMPTY: Self = Self {
        block: NonNull::dangling(),
        head: 0,
        len: 0,
        walked: 0,
        usual_walk: 0,
        dims: Dims::<S>::EMPTY,
        tables: S::Tables::NONE,
        pool: S::Pool::NONE,
        elements: PhantomData,
    };

    #[inline(always)]
    pub(crate) const fn len(&self) -> usize {
        self.len
    }

    /// Changes the length alone. Slots that this leaves claimed are released by the next edit.
    ///
    /// # Safety
    /// The indexes below `len` must be backed. While a slot beyond it is still in use, the length
    /// must be restored before any other call through `&mut self`.
    #[inline(always)]
    pub(crate) unsafe fn set_len(&mut self, len: usize) {
        self.len = len;
    }

    /// The length that any insertions can reach without the allocator.
    #[inline(always)]
    pub(crate) fn capacity(&self) -> usize {
        match self.pool.get() {
            _ if Self::ZERO_SIZED => usize::MAX,
            Some(pool) if self.has_leaves() => self.dims.capacity_of(pool.owned()),
            _ => self.dims.capacity(),
        }
    }

    #[inline(always)]
    pub(crate) fn dims(&self) -> &Dims<S> {
        &self.dims
    }

    #[inline(always)]
    fn set_walked(&mut self, tiers: usize) {
        self.walked = tiers;
        let usual = Self::SPECIALISES_READS && self.dims.has_usual_widths(size_of::<T>());
        self.usual_walk = if usual { tiers as u8 } else { 0 };
    }

    /// Whether the slots are in separate leaves, and not in `block`.
    #[inline(always)]
    pub(crate) fn has_leaves(&self) -> bool {
        S::Pool::EXISTS && self.walked != 0
    }
}
