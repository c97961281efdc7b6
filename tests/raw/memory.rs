//! How many bytes a vector holds, and when it gives them back.

use serde::Deserialize;
use serde::de::value::{Error, SeqDeserializer};
use tiered_vec::Growth;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::*;

use crate::support::{Liar, Refusal, TestAllocator, TestVec};
use crate::{check, counting, shaped};

const WORD: usize = size_of::<usize>();
/// What the tables of separate leaves start with.
const POOL: usize = 16 * WORD;

/// The bytes beyond the slots, with the whole shape reserved.
fn overhead<S: Storage>(widths: &[usize]) -> usize {
    let (mut vector, capacity) = (shaped::<S>(widths), crate::shape(widths).capacity());
    vector.reserve_exact(capacity);
    assert_eq!(vector.capacity(), capacity);
    check(&vector, &[]);
    vector.allocation_size() - 4 * capacity
}

#[test]
#[cfg_attr(
    tiered_vec_profile = "micro",
    ignore = "its figures are those of a processor with a cache"
)]
fn tables_have_the_expected_size() {
    // 3-2-2-4 has 3 children of the root, 6 nodes below them and 12 leaves. Left-aligned entries are
    // words, and the root's children have two each.
    let inner = |top: usize, lower: usize| {
        if WORD == 8 { (2 * top + lower) * 8 } else { (top + lower) * 4 }
    };
    let (offsets, claims) = (inner(3, 6) + 12 * 2, 12 * 4);
    assert_eq!(overhead::<Implicit>(&[3, 2, 2, 4]), offsets);
    let lazy = POOL + 12 * WORD + offsets + claims;
    assert_eq!(overhead::<Lazy>(&[3, 2, 2, 4]), lazy);
    let packed_lazy = POOL + 4 * WORD + inner(4, 0) + 8 * (2 + WORD + 4);
    assert_eq!(overhead::<PackedLazy<Tiers<3>>>(&[4, 2, 4]), packed_lazy);
    assert_eq!(overhead::<Implicit<AnyWidths<3>>>(&[3, 2, 5]), 3 * 4 + 6 * 2);
    // Offsets of 2, 3, 4 and 5 bits, in groups of eight, and room for a wide read. A block is a
    // whole number of elements.
    let packed = (3 * 2 + 2 * 3 + 4 + 5 + 8_usize).next_multiple_of(4);
    assert_eq!(overhead::<PackedImplicit<Tiers<5>>>(&[3, 2, 2, 2, 4]), packed);
    // An offset below 5 takes 3 bits, and one below 16 takes 4.
    assert_eq!(overhead::<PackedImplicit<AnyWidths<2>>>(&[32, 5]), 4 * 3 + 8);
    assert_eq!(overhead::<PackedImplicit<AnyWidths<2>>>(&[32, 16]), 4 * 4 + 8);
    assert_eq!(overhead::<Original<AnyHeight>>(&[4, 2, 4]), POOL + 13 * 2 * WORD + 8 * 4);
    assert_eq!(overhead::<OptimizedOriginal<Tiers<2>>>(&[4, 4]), POOL + 5 * 2 * WORD + 4 * 4);
    assert_eq!(overhead::<Lazy>(&[9, 1, 1, 1]), 0);
}

#[test]
fn elastic_tables_have_the_expected_size() {
    // 14 nodes of 16 leaves and 4 buckets each, and 28 numbers in one group.
    let (leaves, buckets) = (14 * 16 * (WORD + 2), 14 * 4 * 4);
    let (marks, entries, roster) = (28 * 4, 28 * WORD, 14 * 2 * WORD);
    let excess = shaped::<Elastic>(&[10, 16, 2]).allocation_size()
        - (POOL + 9 * WORD + leaves + buckets + marks + entries + roster);
    // Each level of marks has one step of the back end beyond its last.
    assert!(excess == 2 * 4 || excess == 2 * 64, "{excess}");
}

#[test]
fn the_first_capacity_suits_the_element() {
    fn first_capacity<const SIZE: usize>() -> usize {
        let mut vector = TestVec::<_, Implicit>::default();
        vector.push([0_u8; SIZE]);
        vector.capacity()
    }
    assert_eq!(
        [first_capacity::<1>(), first_capacity::<1024>(), first_capacity::<1025>()],
        [8, 4, 1]
    );
}

#[test]
fn an_exact_reservation_counts_from_the_length() {
    let mut vector = TestVec::<u32, Implicit>::from_iter(0..8);
    for (additional, capacity) in [(3, 11), (2, 11), (20, 28)] {
        vector.reserve_exact(additional);
        assert_eq!(vector.capacity(), capacity);
    }
}

#[test]
fn a_block_grows_in_place() {
    let mut vector = shaped::<Implicit>(&[4, 1, 1, 64]);
    vector.extend(0..257);
    assert_eq!(vector.allocator().take_peak_bytes(), vector.allocation_size());
}

#[test]
fn a_block_believes_a_hint_until_the_allocator_refuses() {
    // The length before, the hint for 5 items, whether the next request fails, and what follows.
    for (len, hint, refuses, expected) in [
        (8, 100, false, (108, 1)),
        (8, 5, false, (16, 1)),
        (6, 5, false, (16, 1)),
        (3, 5, false, (8, 0)),
        (8, 100, true, (16, 2)),
        (6, 100, true, (16, 2)),
        (6, 100, false, (106, 1)),
        (3, 100, false, (8, 0)),
    ] {
        let mut vector = TestVec::<u32, Implicit>::default();
        vector.reserve_exact(8);
        vector.extend_from_slice(&counting(len));
        let calls = vector.allocator().calls();
        if refuses {
            vector.allocator().refuse_after(0, Refusal::Fail);
        }
        vector.extend(Liar::new(len as u32..len as u32 + 5, hint, None));
        assert_eq!((vector.capacity(), vector.allocator().calls() - calls), expected);
        check(&vector, &counting(len + 5));
    }
}

#[test]
fn a_refused_hint_is_not_followed_by_the_same_request() {
    for hint in [5, 8] {
        let mut vector = TestVec::<u32, Implicit>::from_iter(0..8);
        vector.allocator().refuse_after(0, Refusal::Fail);
        assert!(vector.try_extend(Liar::new(8..13, hint, None)).is_err());
        check(&vector, &counting(8));
    }
}

#[test]
fn without_a_hint_to_believe_a_block_grows_as_push_would() {
    let with_one = || {
        let heap = TestAllocator::new().holding_at_most(4096);
        let mut vector = TestVec::<u32, Implicit>::with_storage_in(heap);
        vector.set_growth(Growth::factor(5, 4).unwrap());
        vector.push(0);
        vector
    };
    let mut pushed = with_one();
    (0..100).for_each(|value| pushed.push(value));
    for (hint, refusals) in [(0, 0), (1 << 20, 1)] {
        let (mut extended, mut spliced) = (with_one(), with_one());
        extended.extend(Liar::new(0..100, hint, None));
        spliced.splice(..0, Liar::new(0..100, hint, None));
        for grown in [extended, spliced] {
            assert_eq!(grown.capacity(), pushed.capacity());
            assert_eq!(grown.allocator().calls(), pushed.allocator().calls() + refusals);
        }
    }
}

#[test]
#[cfg_attr(
    tiered_vec_profile = "micro",
    ignore = "its figures are those of a processor with a cache"
)]
fn the_room_doubles_from_4_kib_toward_a_declared_length() {
    for (len, capacity, calls) in [(100, 100, 1), (1024, 1024, 1), (1025, 1280, 2), (3000, 3072, 3)]
    {
        let stored = SeqDeserializer::<_, Error>::new(0..len);
        let vector = TestVec::<u32, Implicit>::deserialize(stored).unwrap();
        assert_eq!((vector.capacity(), vector.allocator().calls()), (capacity, calls));
    }
}

#[test]
#[cfg_attr(
    tiered_vec_profile = "micro",
    ignore = "its figures are those of a processor with a cache"
)]
fn separate_leaves_believe_a_hint_only_so_far() {
    for (len, hint, slots) in [(0, 1000, 1000), (0, 5000, 64), (64, 5000, 1024), (60, 5000, 64)] {
        let mut vector = TestVec::<u32, Lazy>::default();
        vector.reserve_exact(len.min(1) * 64);
        vector.extend_from_slice(&counting(len));
        vector.extend(Liar::new(0..1, hint, None));
        assert_eq!(vector.shape().capacity(), slots);
    }
}

fn shrinking_ring() -> TestVec<u32, Implicit> {
    let mut vector = shaped(&[64, 1, 1, 1]);
    vector.extend(0..64);
    vector.set_growth(Growth::default().shrinking(true));
    vector
}

/// Pops everything. Returns the length and capacity at each change of capacity.
fn shrinks_while_emptied(mut vector: TestVec<u32, Implicit>) -> Vec<(usize, usize)> {
    let (mut changes, mut capacity) = (Vec::new(), vector.capacity());
    while vector.pop().is_some() {
        check(&vector, &counting(vector.len()));
        if vector.capacity() != capacity {
            capacity = vector.capacity();
            changes.push((vector.len(), capacity));
        }
    }
    changes
}

#[test]
fn a_vector_shrinks_below_a_quarter_if_asked() {
    assert_eq!(shrinks_while_emptied(shrinking_ring()), [(15, 30), (6, 12), (2, 4)]);
    let mut vector = shrinking_ring();
    vector.set_growth(vector.growth().shrinking(false));
    assert_eq!(shrinks_while_emptied(vector), []);
}

#[test]
fn shrinking_stops_at_the_reservation() {
    let mut vector = shrinking_ring();
    vector.truncate(17);
    vector.reserve(3);
    assert_eq!(shrinks_while_emptied(vector), [(15, 30), (6, 20)]);
}

#[test]
fn a_failed_shrink_is_retried_at_half_the_threshold() {
    let vector = shrinking_ring();
    vector.allocator().refuse_after(0, Refusal::Fail);
    assert_eq!(shrinks_while_emptied(vector), [(7, 14), (2, 4)]);
}

#[test]
fn shrink_to_never_grows_or_rebuilds_in_vain() {
    let mut vector = shaped::<Implicit>(&[4, 1, 1, 4]);
    let calls = vector.allocator().calls();
    for capacity in [13, 16, 17, usize::MAX] {
        vector.shrink_to(capacity);
        assert_eq!((vector.capacity(), vector.allocator().calls()), (16, calls));
    }
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn an_adopted_block_gets_tiers() {
    let converted = tiered_vec::TieredVec::from(crate::counting(5000));
    assert_eq!(converted, crate::counting(5000));
    let zeroed = TestVec::<u32, Implicit>::zeroed_in(5000, TestAllocator::new());
    crate::check(&zeroed, &[0; 5000]);
    for shape in [converted.shape(), zeroed.shape()] {
        assert_eq!(shape, tiered_vec::TieredVec::<u32>::with_capacity(5000).shape());
    }
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn a_block_that_comes_back_grows_only_if_the_elements_need_it() {
    for len in [1100, 5000, 20_000] {
        let mut plain = tiered_vec::TieredVec::from(counting(len)).into_vec();
        let capacity = plain.capacity();
        plain = tiered_vec::TieredVec::from(plain).into_vec();
        assert_eq!(plain.capacity(), capacity);
        plain.extend(len as u32..capacity as u32);
        assert_eq!(tiered_vec::TieredVec::from(plain), counting(capacity));
    }
}

#[test]
fn a_block_is_handed_over_in_order() {
    let mut vector = tiered_vec::TieredVec::from(counting(6));
    vector.rotate_left(2);
    let block = vector.iter().map(std::ptr::from_ref).min().unwrap();
    let plain = vector.into_vec();
    assert_eq!((&*plain, plain.as_ptr(), plain.capacity()), (&[2, 3, 4, 5, 0, 1][..], block, 6));
}

#[test]
fn a_vector_with_no_block_of_elements_hands_none_over() {
    let mut lazy = tiered_vec::TieredVec::<u32, Global, Lazy>::from_iter(0..20);
    lazy.reshape(crate::shape(&[4, 1, 2, 4]));
    assert_eq!(lazy.into_vec(), counting(20));
    assert_eq!(tiered_vec::tiered_vec![(); 9].into_vec(), [(); 9]);
}
