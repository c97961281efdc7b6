//! What the model of `SortedVec` leaves out: panics, serde, traits and the cost of batches.

use std::cell::Cell;
use std::cmp::Ordering;
use std::hash::{BuildHasher, RandomState};
use std::ops::Bound::Excluded;

use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Implicit, Lazy};
use tiered_vec::{SortedVec, TieredVec};

use crate::scaled;
use crate::support::TestAllocator;

#[test]
#[should_panic = "range start is greater than range end"]
fn a_descending_key_range_panics() {
    _ = SortedVec::<u8>::new().range((Excluded(2), Excluded(1)));
}

#[test]
#[should_panic = "removal index (is 1) should be < len (is 1)"]
fn a_bad_index_panics_as_in_vec() {
    SortedVec::from([7]).remove_index(1);
}

#[test]
fn the_traits_are_those_of_the_sequence() {
    let (a, b) = (SortedVec::from([3, 1, 2]), SortedVec::from(vec![1, 3]));
    let mut lazy = SortedVec::<_, Global, Lazy>::default();
    lazy.extend(&[2, 3, 1]);
    let hasher = RandomState::new();
    assert!(
        a == lazy && a < b && b.cmp(&a).is_gt() && hasher.hash_one(&a) == hasher.hash_one(&lazy)
    );
    let mut copy = b;
    copy.clone_from(&a);
    assert_eq!(format!("{copy:?}"), "[1, 2, 3]");
}

thread_local! {
    static COMPARISONS: Cell<usize> = const { Cell::new(0) };
}

/// Ordered by its first number alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
struct ByKey(u32, u32);

impl Ord for ByKey {
    fn cmp(&self, other: &Self) -> Ordering {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for ByKey {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[test]
fn serde_sorts_what_it_reads_and_writes_a_plain_sequence() {
    let mut plain = Vec::from_iter((0..scaled(3000, 50) as u32).map(|n| ByKey(n * n % 17, n)));
    let read: SortedVec<ByKey, TestAllocator, Lazy> =
        serde_json::from_str(&serde_json::to_string(&plain).unwrap()).unwrap();
    plain.sort();
    assert_eq!(*read.as_tiered(), plain);
    assert_eq!(postcard::to_allocvec(&read).unwrap(), postcard::to_allocvec(&plain).unwrap());
}

#[test]
fn serde_reports_a_full_heap() {
    #[derive(Default)]
    struct Full;

    // SAFETY: it hands out no block.
    unsafe impl tiered_vec::allocator_api2::alloc::Allocator for Full {
        fn allocate(
            &self,
            _: std::alloc::Layout,
        ) -> Result<std::ptr::NonNull<[u8]>, tiered_vec::allocator_api2::alloc::AllocError>
        {
            Err(tiered_vec::allocator_api2::alloc::AllocError)
        }

        unsafe fn deallocate(&self, _: std::ptr::NonNull<u8>, _: std::alloc::Layout) {}
    }

    let error = serde_json::from_str::<SortedVec<u8, Full, Implicit>>("[2, 1]").unwrap_err();
    assert!(error.to_string().contains("memory allocation"), "{error}");
}

#[test]
fn a_large_batch_is_merged_and_a_small_one_inserted() {
    let len = scaled(20_000, 2000);
    let every = |step| (0..len as u32).step_by(step).map(|key| ByKey(key, 0));
    for (step, most) in [(1, 3 * len + 20), (200, len / 200 * 20)] {
        let (mut extended, mut appended) = (SortedVec::<_>::from_iter(every(1)), SortedVec::new());
        appended.clone_from(&extended);
        let mut other = SortedVec::from(TieredVec::from_iter(every(step)));
        COMPARISONS.set(0);
        extended.extend(every(step));
        assert!(COMPARISONS.take() <= most);
        appended.append(&mut other);
        assert!(COMPARISONS.take() <= most);
        assert!(extended == appended && extended.len() == len + len / step);
    }
}

#[test]
fn a_batch_leaves_the_reservation_as_it_was() {
    for reserved in [0, scaled(20_000, 2000)] {
        let mut sorted = SortedVec::<u64, Global, Lazy>::default();
        sorted.reserve(reserved);
        sorted.extend(0..scaled(100_000, 10_000) as u64);
        let held = sorted.capacity();
        sorted.clear();
        assert!((reserved..held / 2).contains(&sorted.capacity()), "{}", sorted.capacity());
    }
}
