//! Vectors in tiny shapes, with non-zero offsets on every tier.

use tiered_vec::allocator_api2::alloc::Allocator;
use tiered_vec::storage::Storage;
use tiered_vec::{Shape, ShapeError, TieredVec};

use super::TestAllocator;

pub type TestVec<T, S> = TieredVec<T, TestAllocator, S>;

/// The height that `S` starts with.
pub fn height<S: Storage>() -> usize {
    TestVec::<u8, S>::default().shape().widths().len()
}

/// Whether the lower tiers of `S` may have widths that are no powers of two.
pub fn takes_any_widths<S: Storage>() -> bool {
    let shape = Shape::new(&vec![3; height::<S>()]).unwrap();
    TestVec::<(), S>::default().try_reshape(shape).is_ok()
}

/// Whether `S` has the elastic root, whose first width is only where its tables start.
pub fn is_elastic<S: Storage>() -> bool {
    let reshaped = TestVec::<(), S>::default().try_reshape(Shape::new(&[2, 2, 2]).unwrap());
    matches!(reshaped, Err(ShapeError::TooNarrow { .. }))
}

/// A root over leaves, with every other tier as narrow as `S` allows.
pub fn over_leaves<S: Storage>(root: usize, leaf: usize) -> Shape {
    let mut widths = vec![if is_elastic::<S>() && leaf > 1 { 16 } else { 1 }; height::<S>()];
    (widths[0], widths[height::<S>() - 1]) = (root, leaf);
    Shape::new(&widths).unwrap()
}

/// A shape of 32 to 64 slots that uses every tier of `S`.
pub fn tiny_shape<S: Storage>() -> Shape {
    let widths: &[usize] = match height::<S>() {
        2 => &[8, 4],
        3 if is_elastic::<S>() => &[2, 16, 2],
        3 if takes_any_widths::<S>() => &[4, 3, 3],
        3 => &[4, 2, 4],
        4 => &[2, 2, 2, 4],
        height => &[2; 6][..height],
    };
    Shape::new(widths).unwrap()
}

/// `make(0)` to `make(len - 1)` in [`tiny_shape`], rotated. See [`rotated_in`].
pub fn rotated<T, S: Storage>(len: usize, make: impl FnMut(u32) -> T) -> TestVec<T, S> {
    rotated_in(TestAllocator::new(), tiny_shape::<S>(), len, 0, make)
}

/// `make(0)` to `make(len - 1)`, with the whole of `shape` reserved. Each `seed` gives other
/// offsets. No element is dropped on the way, and `make` is called in order.
pub fn rotated_in<T, A: Allocator, S: Storage>(
    allocator: A,
    shape: Shape,
    len: usize,
    seed: u64,
    make: impl FnMut(u32) -> T,
) -> TieredVec<T, A, S> {
    let mut vector = TieredVec::with_storage_in(allocator);
    vector.reshape(shape);
    vector.reserve_exact(shape.capacity());
    vector.extend((0..len as u32).map(make));
    if len == 0 {
        return vector;
    }
    // Moving an element turns the nodes that it passes. `order` follows along, so that swaps,
    // which change no offset, can restore the sequence.
    let mut random = fastrand::Rng::with_seed(seed);
    let mut order: Vec<usize> = (0..len).collect();
    for _ in 0..len.min(24) {
        let (from, to) = (random.usize(..len), random.usize(..len));
        let (element, index) = (vector.remove(from), order.remove(from));
        vector.insert(to, element);
        order.insert(to, index);
    }
    for _ in 0..len / 2 {
        let element = vector.pop().unwrap();
        vector.push_front(element);
    }
    order.rotate_right(len / 2);
    for index in 0..len {
        while order[index] != index {
            let home = order[index];
            vector.swap(index, home);
            order.swap(index, home);
        }
    }
    vector
}
