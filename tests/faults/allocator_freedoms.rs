//! Allocators that succeed, in every odd way that their contract allows.

use tiered_vec::storage::Storage;

use crate::contents::{LEN, STRIDE, tracked, values};
use crate::support::{
    TestAllocator, TestVec, Tracked, ledger, on_main_storages, rotated, rotated_in, tiny_shape,
};

on_main_storages!(more_than_was_asked, always_moves, the_allocator_is_dropped_once);

/// The allocator itself checks the layout of each block that comes back.
fn grow_and_shrink<S: Storage>(allocator: TestAllocator, len: u32) {
    let wrapped = rotated_in(allocator.clone(), tiny_shape::<S>(), LEN, 0, Tracked::new);
    for mut vector in [wrapped, TestVec::<_, S>::with_storage_in(allocator.clone())] {
        (vector.len() as u32..len).for_each(|value| vector.push(Tracked::new(value)));
        vector.shrink_to_fit();
        assert!(values(&vector).into_iter().eq(0..len));
        vector.drain(..len as usize - 9);
        vector.shrink_to_fit();
        vector.extend(tracked(len..len + 40));
        assert!(values(&vector).into_iter().eq(len - 9..len + 40));
    }
    assert_eq!(allocator.live_blocks(), 0);
    ledger::assert_all_dropped();
}

fn more_than_was_asked<S: Storage>() {
    for excess in (1..=100).step_by(STRIDE * STRIDE) {
        grow_and_shrink::<S>(TestAllocator::new().over_allocating(excess), 100 + 7 * excess as u32);
    }
}

fn always_moves<S: Storage>() {
    grow_and_shrink::<S>(TestAllocator::new().always_moving(), if cfg!(miri) { 99 } else { 9999 });
}

fn the_allocator_is_dropped_once<S: Storage>() {
    let endings: [fn(TestVec<Tracked, S>); 7] = [
        drop,
        |vector| drop(vector.into_iter()),
        |vector| vector.into_iter().for_each(drop),
        |vector| drop(vector.into_iter().clone()),
        |vector| drop(Vec::from(vector)),
        |vector| drop(<[_; LEN]>::try_from(vector)),
        |mut vector| drop(vector.split_off(0)),
    ];
    for end in endings {
        for vector in [TestVec::default(), rotated(0, Tracked::new), rotated(LEN, Tracked::new)] {
            let allocator = vector.allocator().clone();
            end(vector);
            assert_eq!((allocator.handles(), allocator.live_blocks()), (1, 0));
        }
        ledger::assert_all_dropped();
    }
}
