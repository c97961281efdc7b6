//! Walks the unsafe paths on a few dozen elements, which is little enough for Miri.
//!
//! The elements own memory, so that a lost or repeated one is a leak or a double free. References
//! are kept alive across the calls that must not invalidate them. Nothing here uses a test library.

mod copies;
mod edits;
mod references;
mod unwinding;

use std::fmt::Debug;

use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{
    AnyWidths, Elastic, Implicit, Lazy, OptimizedOriginal, Original, PackedImplicit, PackedLazy,
    Storage,
};
use tiered_vec::{__internals, Shape, TieredVec};

type Vector<T, S> = TieredVec<T, Global, S>;

/// Enough for three children of the narrowest elastic root.
const LEN: u32 = 40;

/// `LEN` elements in a vector with these widths, whose nodes have turned, and the same in a `Vec`.
/// With no widths, the crate picks them: a row, unless `--cfg fuzzing` lowers its thresholds.
fn scrambled<T, S: Storage>(widths: &[usize], new: fn(u32) -> T) -> (Vector<T, S>, Vec<T>) {
    let mut vector = Vector::<T, S>::default();
    if !widths.is_empty() {
        vector.reshape(Shape::new(widths).unwrap());
    }
    let mut model = Vec::new();
    for value in 0..LEN {
        let index = (value * value + value / 3) as usize % (model.len() + 1);
        vector.insert(index, new(value));
        model.insert(index, new(value));
    }
    (vector, model)
}

#[track_caller]
fn assert_same<T: PartialEq + Debug, S: Storage>(vector: &Vector<T, S>, model: &[T]) {
    __internals::check_invariants(vector);
    assert_eq!(*vector, *model);
}

/// A test of each walk, for each storage and its widths.
macro_rules! walks {
    ($($name:ident: $storage:ty, $widths:expr;)+) => {$(
        mod $name {
            use super::*;

            walks!(@each $storage, $widths, edits: single_elements, ranges, a_cursor, splits_and_joins);
            walks!(@each $storage, $widths, edits: rebuilds, elements_of_no_size);
            walks!(@each $storage, $widths, references: shared_ones, exclusive_ones, searches, sorted_types);
            walks!(@each $storage, $widths, copies: plain_data, clones_and_conversions);
            walks!(@each $storage, $widths, unwinding: panics, leaks);
        }
    )+};
    (@each $storage:ty, $widths:expr, $module:ident: $($walk:ident),+) => {$(
        #[test]
        fn $walk() {
            $module::$walk::<$storage>(&$widths);
        }
    )+};
}

walks! {
    automatic_implicit: Implicit, [];
    automatic_lazy: Lazy, [];
    automatic_elastic: Elastic, [];
    two_tiers: Implicit, [6, 1, 1, 8];
    implicit: Implicit, [3, 2, 2, 4];
    any_widths: Implicit<AnyWidths<3>>, [3, 3, 5];
    lazy: Lazy, [3, 2, 2, 4];
    elastic: Elastic, [4, 16, 2];
    packed_implicit: PackedImplicit, [3, 2, 2, 4];
    packed_lazy: PackedLazy, [3, 2, 2, 4];
    original: Original, [3, 2, 2, 4];
    optimized_original: OptimizedOriginal, [3, 2, 2, 4];
}

/// The elements are large, so that `LEN` of them are more than a row.
#[test]
fn in_a_buffer() {
    let new = |value: u32| (Box::new(value), [0_u8; 200]);
    let mut buffer =
        Box::new_uninit_slice(tiered_vec::buffer_len::<(Box<u32>, [u8; 200])>(LEN as usize));
    let mut vector = TieredVec::in_buffer(&mut buffer);
    while vector.try_insert(vector.len() / 3, new(vector.len() as u32)).is_ok() {}
    assert!(vector.shape().widths()[0] > 1 && vector.len() >= LEN as usize);
    // The vector moves, and its block must stay usable.
    let mut moved = Box::new(vector);
    moved.sort_unstable();
    moved.drain(5..20);
    moved.shrink_to_fit();
    __internals::check_invariants(&moved);
    assert_eq!(moved.remove(5), new(20));
}
