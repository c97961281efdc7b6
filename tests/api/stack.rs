//! Stack use does not follow the length or the widths.

use tiered_vec::Shape;
use tiered_vec::storage::Storage;

use crate::scaled;
use crate::support::rotated::height;
use crate::support::{TestVec, is_elastic, on_every_storage};

on_every_storage!(leaves_may_be_larger_than_the_stack);

fn leaves_may_be_larger_than_the_stack<S: Storage>() {
    const STACK_BYTES: usize = 64 << 10;
    const LEN: u64 = scaled(30_000, 200) as u64;
    let work = || {
        let mut widths = vec![if is_elastic::<S>() { 16 } else { 2 }; height::<S>()];
        *widths.last_mut().unwrap() = 2 * STACK_BYTES / size_of::<u64>();
        let mut vector: TestVec<u64, S> = (0..LEN).collect();
        vector.reshape(Shape::new(&widths).unwrap());
        let third = vector.len() / 3;
        let middle: Vec<_> = vector.drain(third..2 * third).collect();
        vector.insert_slice(7, &middle);
        let moved = vector.remove(third);
        vector.insert(2 * third, moved);
        vector.rotate_left(third);
        vector.shrink_to_fit();
        vector.sort_unstable();
        assert!(vector.into_iter().eq(0..LEN));
    };
    std::thread::Builder::new().stack_size(STACK_BYTES).spawn(work).unwrap().join().unwrap();
}
