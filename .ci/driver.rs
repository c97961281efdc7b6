//! A `no_std` library for a hosted target, as a Windows driver is. The step `no-vector` reads its code.

#![no_std]

use tiered_vec::{SortedMap, TieredVec};

pub fn edit(vector: &mut TieredVec<u32>, map: &mut SortedMap<u64, u64>, bytes: &mut [u8]) -> bool {
    vector.copy_out_bytes(0, bytes);
    vector.try_insert(bytes.len(), 1).is_ok() && map.try_insert(bytes.len() as u64, 1).is_ok()
}
