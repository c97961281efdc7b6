//! When the allocator is called, and for how much.

use tiered_vec::TieredVec;
use tiered_vec::storage::{Implicit, Lazy, PackedLazy, Storage};

use crate::scaled;
use crate::support::{TestAllocator, TestVec, on_every_storage, rotated};

on_every_storage!(reserved_insertions_never_allocate, within_capacity_stops_at_the_capacity);

#[test]
fn a_small_vector_is_one_exact_block() {
    for capacity in 0..=64 {
        let heap = TestAllocator::new();
        let mut vector = TieredVec::with_capacity_in(capacity, heap.clone());
        vector.extend(0..capacity as u32);
        assert_eq!((heap.calls(), heap.live_bytes()), (capacity.min(1), 4 * capacity));
        assert_eq!((vector.capacity(), vector.allocation_size()), (capacity, 4 * capacity));
    }
}

fn reserved_insertions_never_allocate<S: Storage>() {
    let mut random = fastrand::Rng::with_seed(1);
    for mut vector in [TestVec::<u32, S>::default(), rotated(20, |value| value)] {
        for round in 0..scaled(24, 4) {
            let count = random.usize(1..scaled(1200, 40));
            vector.shrink_to_fit();
            vector.try_reserve(count).unwrap();
            let calls = vector.allocator().calls();
            for step in 0..count {
                let len = vector.len();
                // Alternating ends opens the most leaves.
                let places = [0, len, step % 2 * len, random.usize(..=len)];
                vector.insert(places[round % 4], 0);
            }
            assert_eq!(vector.allocator().calls(), calls, "round {round}");
            vector.drain(vector.len() / 4..vector.len() / 2);
        }
    }
}

fn within_capacity_stops_at_the_capacity<S: Storage>() {
    let mut vector = rotated::<_, S>(9, |value| value);
    let (calls, capacity) = (vector.allocator().calls(), vector.capacity());
    for _ in 9..capacity {
        vector.insert_within_capacity(4, 0).unwrap();
    }
    assert_eq!(vector.push_within_capacity(7), Err(7));
    assert_eq!(vector.insert_within_capacity(0, 8), Err(8));
    assert_eq!(vector.allocator().calls(), calls);
}

fn wavering_is_free<S: Storage>() {
    let mut vector = TestVec::<u64, S>::default();
    let waver = |vector: &mut TestVec<u64, S>| {
        vector.push(0);
        vector.pop();
        vector.push_front(0);
        vector.pop_front();
    };
    // Every length is tried, so every leaf's edge is.
    for len in 0..scaled(5000, 300) {
        waver(&mut vector);
        let calls = vector.allocator().calls();
        (0..3).for_each(|_| waver(&mut vector));
        assert_eq!(vector.allocator().calls(), calls, "at length {len}");
        vector.push(1);
    }
}

#[test]
fn pushing_and_popping_across_a_leaf_edge_does_not_allocate_each_time() {
    wavering_is_free::<Implicit>();
    wavering_is_free::<Lazy>();
    wavering_is_free::<PackedLazy>();
}

fn memory_follows_the_length<S: Storage>() {
    const LEN: usize = 10_000_000;
    let mut vector = TestVec::<u32, S>::default();
    (0..LEN as u32).for_each(|value| vector.push(value));
    let (held, peak) = (vector.allocator().live_bytes(), vector.allocator().take_peak_bytes());
    assert_eq!(vector.allocation_size(), held);
    vector.drain(500..LEN - 500);
    let drained = vector.allocator().live_bytes();
    println!("held {held}, peak {peak}, after draining {drained} bytes");
    assert!(held <= 4 * LEN / 100 * 102, "holds {held}");
    assert!(peak <= held / 10 * 11, "peaked at {peak} for {held}");
    assert!(drained < held / 50, "keeps {drained} of {held}");
}

#[test]
#[cfg_attr(miri, ignore = "the bounds are for ten million elements")]
fn lazy_memory_follows_the_length() {
    memory_follows_the_length::<Lazy>();
}

#[test]
#[cfg_attr(miri, ignore = "the bounds are for ten million elements")]
fn packed_lazy_memory_follows_the_length() {
    memory_follows_the_length::<PackedLazy>();
}
