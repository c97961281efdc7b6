//! Plain data, seen as bytes.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use tiered_vec::adapter::FromGlobalAlloc;
use tiered_vec::storage::Storage;
use tiered_vec::{TieredVec, TryReserveError};

use crate::scaled;
use crate::support::{TestAllocator, on_every_storage, rotated};

on_every_storage!(byte_views_cover_their_range);

#[derive(Default)]
struct CountsZeroed(Cell<usize>);

// SAFETY: every call goes to `System` unchanged.
unsafe impl GlobalAlloc for CountsZeroed {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the same contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        self.0.set(self.0.get() + layout.size());
        // SAFETY: the same contract.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the same contract.
        unsafe { System.dealloc(block, layout) }
    }
}

#[test]
fn zeroed_leaves_the_zeroing_to_the_allocator() {
    for len in [0, 1, 64, scaled(100_001, 1001)] {
        let heap = CountsZeroed::default();
        assert_eq!(TieredVec::<u32, _>::zeroed_in(len, FromGlobalAlloc(&heap)), vec![0; len]);
        assert!(heap.0.get() >= 4 * len);
        // Fresh memory from this allocator is poisoned, so zeros are no accident.
        assert_eq!(TieredVec::<u32, _>::zeroed_in(len, TestAllocator::new()), vec![0; len]);
    }
    assert_eq!(TieredVec::<u32>::try_zeroed(usize::MAX), Err(TryReserveError::CapacityOverflow));
}

fn byte_views_cover_their_range<S: Storage>() {
    let mut vector = rotated::<_, S>(30, |value| value);
    let bytes: Vec<u8> = vector.byte_slices(3..28).flatten().copied().collect();
    assert!(bytes.into_iter().eq((3..28).flat_map(u32::to_ne_bytes)));
    vector.byte_slices_mut(3..28).for_each(|run| run.fill(0xFF));
    assert!(vector.into_iter().eq((0..3).chain([u32::MAX; 25]).chain(28..30)));
}

#[test]
fn byte_copies_work_at_every_alignment() {
    let source: Vec<u8> = (0..=255).collect();
    for (skew, count) in (0..scaled(33, 3)).flat_map(|skew| (0..=27).map(move |n| (skew, n))) {
        let span = skew..skew + 8 * count;
        let mut vector = TieredVec::from([u64::MAX; 30]);
        vector.rotate_left(7);
        vector.copy_in_bytes(2, &source[span.clone()]);
        let mut expected = [0xFF; 240];
        expected[16..][..span.len()].copy_from_slice(&source[span.clone()]);
        assert!(vector.iter().flat_map(|it| it.to_ne_bytes()).eq(expected));

        let (mut target, mut expected) = ([0xEE; 256], [0xEE; 256]);
        vector.copy_out_bytes(2, &mut target[span.clone()]);
        expected[span.clone()].copy_from_slice(&source[span]);
        assert_eq!(target, expected);
    }
}
