//! What the model of `SortedVec` leaves out: panics, serde and traits. Also what all sorted types share.

use std::hash::{BuildHasher, RandomState};
use std::ops::Bound::Excluded;

use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Implicit, Lazy};
use tiered_vec::{SortedMap, SortedSet, SortedVec};

use crate::map::message;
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

#[test]
fn get_index_of_finds_the_first_of_equal_elements() {
    let sorted = SortedVec::<_>::from_iter((0..300).map(|n| n / 100 * 2));
    let found = [0, 1, 2, 4, 5].map(|key| sorted.get_index_of(&key));
    assert_eq!(found, [Some(0), None, Some(100), Some(200), None]);
}

/// The same tests for each sorted type. `$element` makes an element of a key.
macro_rules! shared_tests {
    ($module:ident: $Type:ident, $element:expr) => {
        mod $module {
            use super::*;

            macro_rules! filled {
                ($heap:expr, $keys:expr) => {{
                    let mut sorted = $Type::new_in($heap.clone());
                    sorted.extend($keys.map($element));
                    sorted
                }};
            }

            #[test]
            fn shrink_to_leaves_the_room_that_is_asked_for() {
                let mut sorted = filled!(TestAllocator::new(), 0..3);
                sorted.reserve(100);
                let reserved = sorted.allocator().live_bytes();
                sorted.shrink_to(20);
                assert_eq!(sorted.capacity(), 20);
                assert!(sorted.allocator().live_bytes() < reserved);
                assert_eq!((sorted.try_shrink_to(10), sorted.capacity()), (Ok(()), 10));
                assert!(sorted.into_iter().eq((0..3).map($element)));
            }

            #[test]
            fn truncate_keeps_the_least() {
                let mut sorted = filled!(TestAllocator::new(), (0..9).rev());
                sorted.truncate(10);
                assert_eq!(sorted.len(), 9);
                sorted.truncate(4);
                assert!(sorted.into_iter().eq((0..4).map($element)));
            }

            #[test]
            fn split_off_index_parts_the_elements_at_any_index() {
                let len = scaled(3000, 40);
                for index in [0, 1, len / 2, len - 1, len] {
                    let mut head = filled!(TestAllocator::new(), 0..len);
                    let tail = head.split_off_index(index);
                    assert!(head.into_iter().eq((0..index).map($element)));
                    assert!(tail.into_iter().eq((index..len).map($element)));
                }
                let beyond = message(|| $Type::from([0].map($element)).split_off_index(2));
                assert_eq!(beyond, "`at` split index (is 2) should be <= len (is 1)");
            }

            #[test]
            fn a_refused_split_changes_nothing() {
                let heap = TestAllocator::new();
                let mut sorted = filled!(heap, 0..9);
                heap.refuse_all(true);
                assert!(sorted.try_split_off_index(4).is_err());
                assert!(sorted.into_iter().eq((0..9).map($element)));
            }
        }
    };
}

shared_tests!(vector: SortedVec, |key: usize| key);
shared_tests!(map: SortedMap, |key: usize| (key, !key));
shared_tests!(set: SortedSet, |key: usize| key);
