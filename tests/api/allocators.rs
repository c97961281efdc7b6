//! The allocators that people use, run dry and back.

use std::alloc::System;
use std::mem::MaybeUninit;
use std::sync::Mutex;

use tiered_vec::TieredVec;
use tiered_vec::adapter::{FromApi02, FromApi03, FromGlobalAlloc};
use tiered_vec::allocator_api2::alloc::Allocator;
use tiered_vec::storage::{Implicit, Lazy, PackedLazy, Storage};

use crate::scaled;

const HEAP_BYTES: usize = scaled(64 << 10, 16 << 10);

fn run_dry_and_recover<S: Storage>(allocator: &dyn Allocator) {
    let mut vector = TieredVec::<usize, _, S>::with_storage_in(allocator);
    let mut expected = Vec::new();
    loop {
        let (index, value) = (expected.len() / 3, expected.len());
        assert!(value < HEAP_BYTES, "the heap has no limit");
        if let Err(error) = vector.try_insert(index, value) {
            assert_eq!(error.into_inner(), value);
            break;
        }
        expected.insert(index, value);
    }
    assert!(size_of_val(&*expected) >= HEAP_BYTES / 16, "only {} fitted", expected.len());
    assert_eq!(vector, expected);

    assert_eq!(vector.remove(5), expected.remove(5));
    vector.try_push(7).unwrap();
    expected.push(7);
    assert_eq!(vector, expected);
}

const STORAGES: [fn(&dyn Allocator); 3] = [
    run_dry_and_recover::<Implicit>,
    run_dry_and_recover::<Lazy>,
    run_dry_and_recover::<PackedLazy>,
];

#[test]
fn talc() {
    let mut memory = [0_u8; HEAP_BYTES];
    // SAFETY: nothing else uses `memory`, which outlives the heap.
    let heap = talc::TalcCell::new(unsafe { talc::source::Claim::array(&raw mut memory) });
    STORAGES.iter().for_each(|run| run(&heap));
}

#[test]
fn bumpalo() {
    for run in STORAGES {
        let arena = bumpalo::Bump::with_capacity(HEAP_BYTES);
        arena.set_allocation_limit(Some(arena.allocated_bytes()));
        run(&FromApi02(&arena));
    }
}

#[test]
fn embedded_alloc() {
    let mut memory = [MaybeUninit::<u8>::uninit(); HEAP_BYTES];
    let heap = embedded_alloc::LlffHeap::empty();
    // SAFETY: this is the only `init`, and nothing else uses `memory`, which outlives the heap.
    unsafe { heap.init(memory.as_mut_ptr().expose_provenance(), HEAP_BYTES) };
    for run in STORAGES {
        run(&FromGlobalAlloc(&heap));
        assert_eq!(heap.used(), 0);
    }
}

#[test]
fn an_allocator_of_api_0_3() {
    let mut vector = TieredVec::zeroed_in(3, FromApi03(allocator_api2_03::alloc::Global));
    (1..2000_u32).for_each(|value| vector.push(value));
    vector.truncate(6);
    vector.shrink_to_fit();
    assert_eq!(vector, [0, 0, 0, 1, 2, 3]);
}

#[test]
fn a_static_needs_no_initialiser_at_run_time() {
    static QUEUE: Mutex<TieredVec<u32, FromGlobalAlloc<'static, System>>> =
        Mutex::new(TieredVec::new_in(FromGlobalAlloc(&System)));
    std::thread::spawn(|| QUEUE.lock().unwrap().extend([1, 2])).join().unwrap();
    assert_eq!(*QUEUE.lock().unwrap(), [1, 2]);
}
