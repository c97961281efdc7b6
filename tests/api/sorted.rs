//! What the model of `SortedVec` leaves out: panics, serde and traits.

use std::hash::{BuildHasher, RandomState};
use std::ops::Bound::Excluded;

use tiered_vec::SortedVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Implicit, Lazy};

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

#[test]
fn serde_sorts_what_it_reads_and_writes_a_plain_sequence() {
    let mut plain = Vec::from_iter((0..scaled(3000, 50) as u32).map(|n| n * n % 17));
    let read: SortedVec<u32, TestAllocator, Lazy> =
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
