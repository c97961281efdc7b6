//! Exhaustive and exact tests of the geometry, storage and raw layers.
//!
//! This binary is what mutation testing runs, so it must stay quick to build and to run.

mod alignments;
mod buffers;
mod bulk;
#[cfg(tiered_vec_profile = "micro")]
mod cacheless;
mod constants;
mod cursors;
mod edits;
mod elastic;
mod geometry;
mod handover;
mod leaves;
mod memory;
mod rebuilds;
mod searches;
#[path = "../support/mod.rs"]
mod support;
mod transfers;
mod work;

use support::TestVec;
use tiered_vec::__internals::check_invariants;
use tiered_vec::Shape;
use tiered_vec::storage::Storage;

fn shape(widths: &[usize]) -> Shape {
    Shape::new(widths).unwrap()
}

/// An empty vector with these widths.
fn shaped<S: Storage>(widths: &[usize]) -> TestVec<u32, S> {
    let mut vector = TestVec::default();
    vector.reshape(shape(widths));
    vector
}

/// Checks the invariants, the byte count, and the contents by index and by runs.
#[track_caller]
fn check<S: Storage>(vector: &TestVec<u32, S>, expected: &[u32]) {
    check_invariants(vector);
    assert_eq!(vector.allocation_size(), vector.allocator().live_bytes());
    assert_eq!(vector.len(), expected.len());
    let mut rest = expected;
    for run in vector.slices(..) {
        assert_eq!(Some(run), rest.split_off(..run.len()));
        assert_eq!(&raw const run[0], &raw const vector[expected.len() - rest.len() - run.len()]);
    }
    assert!(rest.is_empty());
}

fn counting(len: usize) -> Vec<u32> {
    (0..len as u32).collect()
}

/// `0..end`, thinned under Miri.
fn every(end: usize) -> impl Iterator<Item = usize> {
    (0..end).step_by(if cfg!(miri) { 7 } else { 1 })
}
