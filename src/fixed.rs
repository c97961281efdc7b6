//! Short names for the collections that live in a borrowed buffer, and so have a fixed capacity.
//!
//! These are the types that `in_buffer` returns. `'a` is the borrow of the buffer, which
//! [`in_static!`](crate::in_static) makes `'static`.
//!
//! ```
//! use core::mem::MaybeUninit;
//! use tiered_vec::{buffer_len, fixed};
//!
//! struct Sensor<'a> {
//!     samples: fixed::SortedVec<'a, u16>,
//! }
//!
//! let mut buffer = [MaybeUninit::uninit(); buffer_len::<u16>(100)];
//! let mut sensor = Sensor { samples: fixed::SortedVec::in_buffer(&mut buffer) };
//! assert_eq!(sensor.samples.try_insert(7), Ok(0));
//! ```

use crate::adapter::FromBuffer;
use crate::storage::TwoTiers;

/// A [`TieredVec`](crate::vector::TieredVec) in a buffer of `T`.
pub type TieredVec<'a, T> = crate::vector::TieredVec<T, FromBuffer<'a>, TwoTiers>;

/// A [`SortedVec`](crate::sorted_vec::SortedVec) in a buffer of `T`.
pub type SortedVec<'a, T> = crate::sorted_vec::SortedVec<T, FromBuffer<'a>, TwoTiers>;

/// A [`SortedSet`](crate::sorted_set::SortedSet) in a buffer of `T`.
pub type SortedSet<'a, T> = crate::sorted_set::SortedSet<T, FromBuffer<'a>, TwoTiers>;

/// A [`SortedMap`](crate::sorted_map::SortedMap) in a buffer of `(K, V)`.
pub type SortedMap<'a, K, V> = crate::sorted_map::SortedMap<K, V, FromBuffer<'a>, TwoTiers>;
