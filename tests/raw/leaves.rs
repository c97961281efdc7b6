//! When lazy storages allocate and free their leaves.

use tiered_vec::storage::Lazy;

use crate::support::{Refusal, TestVec};
use crate::{check, counting, shape, shaped};

/// 64 leaves of 4 slots, two tiers down, so that up to 4 are partly full.
const WIDTHS: [usize; 4] = [32, 1, 2, 4];

fn leaves(vector: &TestVec<u32, Lazy>) -> usize {
    // The other block holds the tables.
    vector.allocator().live_blocks() - 1
}

#[test]
fn leaves_follow_the_length() {
    let mut vector = shaped::<Lazy>(&WIDTHS);
    assert_eq!((leaves(&vector), vector.capacity()), (0, 0));
    for len in 1..=256_usize {
        vector.push(0);
        let expected = (len.div_ceil(4) + 4).min(64);
        let capacity = if expected == 64 { 256 } else { len.next_multiple_of(4) };
        assert_eq!((leaves(&vector), vector.capacity()), (expected, capacity));
    }
    for len in (0..256_usize).rev() {
        vector.pop_front();
        assert_eq!(leaves(&vector), (len.max(1).div_ceil(4) + 5).min(64));
    }
    vector.shrink_to_fit();
    assert_eq!(vector.allocator().live_blocks(), 0);
}

#[test]
fn hovering_at_a_leaf_boundary_allocates_once() {
    for len in [0, 8] {
        let mut vector = shaped::<Lazy>(&WIDTHS);
        vector.extend(0..=len);
        let calls = vector.allocator().calls();
        for _ in 0..20 {
            vector.pop_front();
            vector.push(0);
        }
        assert_eq!(vector.allocator().calls(), calls);
    }
}

#[test]
fn a_reservation_lasts_until_a_shrink() {
    let mut vector = shaped::<Lazy>(&WIDTHS);
    vector.extend(0..10);
    vector.reserve(90);
    vector.reserve(1);
    assert_eq!((leaves(&vector), vector.capacity()), (29, 100));
    vector.clear();
    assert_eq!(vector.capacity(), 100);
    vector.reshape(shape(&[64, 1, 2, 4]));
    assert_eq!(vector.capacity(), 100);

    vector.shrink_to(512);
    vector.push(0);
    vector.pop();
    assert_eq!((leaves(&vector), vector.capacity()), (6, 8));
    vector.shrink_to(0);
    assert_eq!(vector.capacity(), 0);
}

#[test]
fn a_failed_reservation_keeps_no_leaf() {
    let mut vector = shaped::<Lazy>(&WIDTHS);
    vector.push(0);
    vector.allocator().refuse_after(3, Refusal::Fail);
    assert!(vector.try_reserve(100).is_err());
    assert_eq!(leaves(&vector), 5);
    check(&vector, &[0]);
}

#[test]
fn a_leaked_drain_gives_its_leaves_back() {
    let mut vector = shaped::<Lazy>(&WIDTHS);
    vector.extend(0..100);
    std::mem::forget(vector.drain(5..50));
    check(&vector, &counting(5));
    vector.pop();
    check(&vector, &counting(4));
    assert_eq!(leaves(&vector), 6);
}

#[test]
fn a_rebuild_reuses_leaves_of_the_same_size() {
    let mut vector = shaped::<Lazy>(&WIDTHS);
    vector.extend(0..200);
    let before = vector.allocation_size();
    vector.allocator().take_peak_bytes();
    let wider = [16, 1, 8, 4];
    vector.reshape(shape(&wider));
    // The new tables, and a head start of 4 + 2 leaves.
    let extra = shaped::<Lazy>(&wider).allocation_size() + 6 * 16;
    assert_eq!(vector.allocator().take_peak_bytes(), before + extra);
    assert_eq!(leaves(&vector), 54);
    check(&vector, &counting(200));
}

#[test]
fn a_batch_reserves_only_while_it_is_merged() {
    let mut sorted = tiered_vec::SortedVec::from(shaped::<Lazy>(&WIDTHS));
    sorted.reserve(40);
    sorted.extend(0..200);
    sorted.clear();
    assert!((40..48).contains(&sorted.capacity()), "{}", sorted.capacity());
}

#[test]
fn a_refused_shrink_fails_only_if_it_freed_no_leaf() {
    let mut vector = shaped::<Lazy>(&WIDTHS);
    vector.reserve(200);
    vector.extend(0..24);
    for freed in [true, false] {
        vector.allocator().refuse_after(0, Refusal::Fail);
        assert_eq!((vector.try_shrink_to_fit().is_ok(), leaves(&vector)), (freed, 10));
    }
}

#[test]
fn a_shrink_neither_adds_capacity_nor_rebuilds_in_vain() {
    for len in 1..40 {
        let mut vector = shaped::<Lazy>(&WIDTHS);
        vector.extend(0..len);
        let before = vector.capacity();
        vector.shrink_to_fit();
        assert!(vector.capacity() <= before, "for {len} elements");
        let calls = vector.allocator().calls();
        vector.shrink_to_fit();
        assert_eq!(vector.allocator().calls(), calls);
    }
}
