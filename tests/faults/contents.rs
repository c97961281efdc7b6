//! Building and inspecting vectors of tracked elements.

use std::ops::Range;

use tiered_vec::__internals::check_invariants;
use tiered_vec::storage::Storage;

use crate::support::{TestVec, Tracked, tiny_shape};

/// Nearly fills a tiny shape, so that most insertions need a rebuild.
pub const LEN: usize = 29;

/// The step through a range that a native run walks in full.
pub const STRIDE: usize = if cfg!(miri) { 11 } else { 1 };

pub fn tiny_capacity<S: Storage>() -> usize {
    tiny_shape::<S>().capacity()
}

pub fn tracked(values: Range<u32>) -> Vec<Tracked> {
    values.map(Tracked::new).collect()
}

/// Also checks the structure, and that every element is alive.
pub fn values<S: Storage>(vector: &TestVec<Tracked, S>) -> Vec<u32> {
    check_invariants(vector);
    vector.iter().map(Tracked::value).collect()
}

/// Checks that the vector still takes edits, and leaves its contents as they were.
pub fn assert_usable<S: Storage>(vector: &mut TestVec<Tracked, S>) {
    let (before, middle) = (values(vector), vector.len() / 2);
    vector.insert(middle, Tracked::new(1000));
    vector.push_front(Tracked::new(1001));
    assert_eq!(vector.remove(middle + 1).value(), 1000);
    assert_eq!(vector.remove(0).value(), 1001);
    assert_eq!(values(vector), before);
}
