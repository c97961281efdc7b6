//! Right results that must also come at the right cost, wherever that can be counted: allocator
//! calls, bytes, comparisons, moved addresses and stack. `cargo measure parity` times the rest.

#[path = "../support/mod.rs"]
mod support;

mod batches;
mod blocks;
mod by_key;
mod cursor;
mod footprint;
mod global_heap;
mod hints;
mod loading;
mod map;
mod no_heap;
mod set;
mod shortage;
mod small;
mod sorted;
mod splits;
mod stack;
mod work;

use support::TestVec;
use tiered_vec::storage::Storage;

/// `0..len` with its automatic shape, after enough edits to turn its nodes.
fn scrambled<S: Storage>(len: usize) -> TestVec<u32, S> {
    let mut vector: TestVec<u32, S> = (0..len as u32).collect();
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..50 {
        let element = vector.remove(random.usize(..len));
        vector.insert(random.usize(..len), element);
    }
    vector.iter_mut().zip(0..).for_each(|(element, value)| *element = value);
    vector
}

fn addresses<'a, T: 'a>(elements: impl IntoIterator<Item = &'a T>) -> Vec<*const T> {
    elements.into_iter().map(std::ptr::from_ref).collect()
}
