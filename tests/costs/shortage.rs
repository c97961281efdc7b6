//! When memory is short, failing is cheap, and giving back needs none.

use tiered_vec::storage::{Elastic, Implicit, Lazy, PackedLazy, Storage};
use tiered_vec::{TieredVec, TryReserveError};

use crate::support::{Refusal, TestAllocator, TestVec, fuse};
use crate::{addresses, scrambled};

#[test]
fn a_refused_push_moves_nothing() {
    fn check<S: Storage>() {
        let mut vector = scrambled::<S>(4096);
        while vector.push_within_capacity(0).is_ok() {}
        let (before, runs) = (addresses(&vector), vector.slices(..).count());
        vector.allocator().refuse_after(0, Refusal::Fail);
        assert_eq!(vector.try_push(7).unwrap_err().into_inner(), 7);
        assert!(addresses(&vector) == before && vector.slices(..).count() == runs);
    }
    check::<Implicit>();
    check::<Lazy>();
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn spare_leaves_are_freed_though_smaller_tables_are_refused() {
    fn check<S: Storage>() {
        let mut vector = TestVec::<u32, S>::default();
        vector.reserve_exact(240 << 10);
        vector.extend(0..20_000);
        vector.allocator().refuse_after(0, Refusal::Fail);
        assert_eq!(vector.try_shrink_to_fit(), Ok(()));
        assert_eq!(vector.allocator().refusals(), 1);
        assert!(vector.allocation_size() < 110_000, "{}", vector.allocation_size());

        // With nothing left to free, the refusal shows.
        vector.allocator().refuse_after(0, Refusal::Fail);
        assert!(vector.try_shrink_to_fit().is_err());
        assert!(vector.into_iter().eq(0..20_000));
    }
    check::<Lazy>();
    check::<PackedLazy>();
}

#[test]
fn shrinking_never_raises_the_capacity() {
    for (len, floor) in [(100, 1000), (100, 513), (100, 512), (100, 511), (700, 0), (700, 1025)] {
        let mut vector = TestVec::<u32, Lazy>::default();
        vector.reshape(tiered_vec::Shape::new(&[16, 1, 4, 512]).unwrap());
        vector.extend(0..len);
        let (capacity, calls) = (vector.capacity(), vector.allocator().calls());
        vector.shrink_to(floor);
        assert!(vector.capacity() <= capacity, "{len} elements, shrunk to {floor}");
        assert!(floor <= capacity || vector.allocator().calls() == calls);
    }
}

#[test]
fn a_refusal_converts_to_an_io_error() {
    let reserve = || -> std::io::Result<()> { Ok(TieredVec::<u8>::new().try_reserve(usize::MAX)?) };
    let theirs = std::io::Error::from(Vec::<u8>::new().try_reserve(usize::MAX).unwrap_err());
    assert_eq!(reserve().unwrap_err().kind(), theirs.kind());
    assert_eq!(std::io::Error::from(TryReserveError::CapacityOverflow).kind(), theirs.kind());
}

#[test]
fn an_allocator_that_panics_leaves_no_spare_leaves() {
    let mut vector = TestVec::<u32, Lazy>::default();
    vector.reshape(tiered_vec::Shape::new(&[64, 1, 1, 16]).unwrap());
    vector.push(7);
    let bytes = vector.allocation_size();
    vector.allocator().refuse_after(30, Refusal::Panic);
    assert_eq!(fuse::catch(|| vector.reserve(1000)), None);
    assert_eq!(vector.allocation_size(), bytes);
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn a_hopeless_reservation_allocates_no_leaf() {
    fn check<S: Storage>(len: u32) {
        let heap = TestAllocator::new().holding_at_most(9 << 20);
        let mut vector = TestVec::<u32, S>::with_storage_in(heap.clone());
        vector.extend(0..len);
        let before = (heap.calls(), heap.live_bytes());
        assert!(vector.try_reserve(1 << 30).is_err() && vector.try_resize(1 << 24, 0).is_err());
        // Filling the heap with leaves would take over 2,000 requests each time.
        assert!(heap.calls() - before.0 < 150 && heap.live_bytes() == before.1);
    }
    for len in [0, 100_000] {
        check::<Lazy>(len);
        check::<Elastic>(len);
    }
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn a_fragmented_heap_grants_a_large_reservation() {
    fn check<S: Storage>() {
        let heap = TestAllocator::new().holding_at_most(24 << 20).with_largest_block(300_000);
        let mut vector = TestVec::<u32, S>::with_storage_in(heap);
        assert!(vector.try_reserve(5 << 20).is_ok() && vector.capacity() >= 5 << 20);
    }
    check::<Lazy>();
    check::<Elastic>();
}

/// Linux refuses one block beyond its memory, but grants any number of smaller ones.
#[test]
#[cfg(all(unix, target_pointer_width = "64", not(miri)))]
fn a_system_that_overcommits_is_not_asked_for_pieces() {
    let mut map = tiered_vec::SortedMap::<u32, u32>::new();
    let (result, requests) =
        crate::global_heap::with_largest_block(1 << 29, || map.try_reserve(1 << 27));
    assert!(result.is_err() && requests.plain == 2, "{requests:?}");
}

#[test]
fn a_vec_becomes_a_vector_on_a_full_heap() {
    let plain = Vec::from_iter(0..5000_u32);
    let (mut vector, _) = crate::global_heap::with_largest_block(0, || TieredVec::from(plain));
    assert_eq!(vector.remove(2500), 2500);
    vector.extend([0, 0]);
    assert!(vector.shape().widths()[3] > 1, "it has no tiers after growing");
}
