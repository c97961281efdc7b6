//! [`TieredVec`]: the public methods over the typed layer, a file per topic.

mod access;
mod bulk;
mod capacity;
mod construct;
mod copy;
mod extend;
mod in_buffer;
mod order;
mod single;

use allocator_api2::alloc::Allocator;
#[cfg(feature = "alloc")]
use allocator_api2::alloc::Global;
pub use in_buffer::buffer_len;

use crate::storage::{Implicit, Storage};
use crate::typed::Buffer;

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
    pub(crate) buffer: Buffer<T, A, S>,
}
