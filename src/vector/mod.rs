//! [`TieredVec`]: bounds, ownership and drop guards over the raw layer, a file per topic.

mod access;
mod bulk;
mod bytes;
mod capacity;
mod construct;
mod copy;
mod edit;
mod ends;
mod extend;
mod filter;
mod gap;
mod order;
mod quicksort;
mod search;
mod sieve;
mod sort;

use allocator_api2::alloc::Allocator;
#[cfg(feature = "alloc")]
use allocator_api2::alloc::Global;

pub(crate) use self::gap::Gap;
pub(crate) use self::sieve::Sieve;
use crate::iter::owned::drop_all;
use crate::raw::{Cursor, RawVec, Slots};
use crate::storage::{Implicit, Storage};

/// A growable sequence with O(1) indexing and fast insertion and removal anywhere.
///
/// All of its memory comes from `A`, and `S` is one of the [storages](crate::storage). The
/// [crate's documentation](crate#complexity) explains the terms of each method's complexity.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = TieredVec::new();
/// v.extend([1, 2, 4]);
/// v.insert(2, 3);
/// v.push_front(0);
/// assert_eq!(v, [0, 1, 2, 3, 4]);
/// ```
pub struct TieredVec<
    T,
    #[cfg(feature = "alloc")] A: Allocator = Global,
    #[cfg(not(feature = "alloc"))] A: Allocator,
    S: Storage = Implicit,
> {
    /// The slots of indexes `0..len` hold the elements, which the vector owns.
    raw: RawVec<T, A, S>,
}

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    #[inline(always)]
    pub(crate) fn slots(&self) -> &Slots<T, S> {
        &self.raw.slots
    }

    /// Gives up the elements, which the caller may then take from indexes `0..len`.
    pub(crate) fn into_raw(self) -> RawVec<T, A, S> {
        let this = core::mem::ManuallyDrop::new(self);
        // SAFETY: `this` is never dropped or used again.
        unsafe { core::ptr::read(&this.raw) }
    }
}

impl<T, A: Allocator, S: Storage> Drop for TieredVec<T, A, S> {
    fn drop(&mut self) {
        // SAFETY: these are the elements, and this is their last use.
        unsafe { drop_all(&mut Cursor::new(0..self.len()), self.slots()) }
    }
}
