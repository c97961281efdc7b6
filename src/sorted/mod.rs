//! What `SortedVec`, `SortedMap` and `SortedSet` share.

pub(crate) mod keys;
pub(crate) mod merge;
pub(crate) mod sort;

use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::storage::Storage;
use crate::typed::Block;
use crate::vector::TieredVec;

/// Splits at the cost of the shorter side on every storage, as a tree would.
#[inline]
#[track_caller]
pub(crate) fn split_off<T, A: Allocator + Clone, S: Storage>(
    elements: &mut TieredVec<T, A, S>,
    at: usize,
) -> Result<TieredVec<T, A, S>, TryReserveError> {
    Ok(TieredVec { elements: elements.elements.split_off(at, Block::FollowsElements)? })
}
