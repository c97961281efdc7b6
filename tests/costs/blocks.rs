//! One block is grown, taken over and handed on, and not copied.

use std::alloc::Layout;
use std::cell::Cell;

use tiered_vec::adapter::FromApi02;
use tiered_vec::allocator_api2::alloc::{AllocError, Allocator};
use tiered_vec::{TieredVec, tiered_vec};

use crate::global_heap::{Requests, requests};

#[test]
fn into_vec_hands_the_block_over() {
    let len = if cfg!(miri) { 1500 } else { 100_000 };
    let mut vector = TieredVec::new();
    (0..len).for_each(|value: u32| vector.push(value));
    let (first, bytes) = (&raw const vector[0], vector.allocation_size());
    let (plain, asked) = requests(|| vector.into_vec());
    assert_eq!((plain.as_ptr(), 4 * plain.capacity(), asked), (first, bytes, Requests::default()));

    let mut vector = TieredVec::from(plain);
    for index in [len / 3, len / 5, len / 2] {
        let element = vector.remove(index as usize);
        vector.insert(index as usize, element);
    }
    let (boxed, asked) = requests(|| vector.into_boxed_slice());
    assert_eq!(asked, Requests { resizes: 1, ..Requests::default() });
    assert!(boxed.into_iter().eq(0..len));
}

#[test]
fn the_macro_takes_what_vec_allocates() {
    let len = if cfg!(miri) { 1500 } else { 1 << 20 };
    let (zeroes, asked) = requests(|| tiered_vec![0_u32; len]);
    assert_eq!(asked, Requests { plain: 0, zeroed: 1, resizes: 1 });
    assert!(zeroes.iter().eq(&vec![0; len]));
    // So an impossible length fails at once, before anything is written.
    assert_eq!(
        requests(|| tiered_vec![1_u64; len]).1,
        Requests { plain: 1, zeroed: 0, resizes: 1 }
    );
    assert_eq!(tiered_vec![0_u8; 1].capacity(), 1);

    let repeated: TieredVec<&[u8]> = tiered_vec![b"a"; 3];
    let listed: TieredVec<&[u8]> = tiered_vec![b"a", b"bc"];
    assert_eq!((repeated[2], listed[1]), (&b"a"[..], &b"bc"[..]));
}

/// An arena that grows its latest block in place, upward.
struct Arena {
    memory: std::ptr::NonNull<[u8]>,
    used: Cell<usize>,
}

impl Arena {
    fn claim(&self, start: usize, layout: Layout) -> Result<std::ptr::NonNull<[u8]>, AllocError> {
        assert_eq!(self.memory.addr().get() % layout.align() + start % layout.align(), 0);
        if start + layout.size() > self.memory.len() {
            return Err(AllocError);
        }
        self.used.set(start + layout.size());
        // SAFETY: the block was just found to lie in the memory.
        let block = unsafe { self.memory.cast::<u8>().add(start) };
        Ok(std::ptr::NonNull::slice_from_raw_parts(block, layout.size()))
    }
}

// SAFETY: blocks are aligned and do not overlap, and the test keeps the memory for longer.
unsafe impl Allocator for Arena {
    fn allocate(&self, layout: Layout) -> Result<std::ptr::NonNull<[u8]>, AllocError> {
        self.claim(self.used.get(), layout)
    }

    unsafe fn deallocate(&self, _: std::ptr::NonNull<u8>, _: Layout) {}

    unsafe fn grow(
        &self,
        block: std::ptr::NonNull<u8>,
        old: Layout,
        new: Layout,
    ) -> Result<std::ptr::NonNull<[u8]>, AllocError> {
        let start = block.addr().get() - self.memory.addr().get();
        assert_eq!(start + old.size(), self.used.get(), "something was allocated behind the block");
        self.claim(start, new)
    }
}

#[test]
fn an_arena_grows_the_block_in_place() {
    let len = if cfg!(miri) { 1 << 12 } else { 1 << 20 };
    let mut memory = vec![0_u32; 3 * len];
    let memory = std::ptr::NonNull::from(bytemuck::cast_slice_mut(&mut memory));
    let arena = Arena { memory, used: Cell::new(0) };
    let mut vector = TieredVec::new_in(&arena);
    (0..len as u32).for_each(|value| vector.push(value));
    assert!(arena.used.get() <= 4 * vector.capacity() / 100 * 105, "{}", arena.used.get());
    assert!(vector.into_iter().eq(0..len as u32));
}

#[test]
fn a_first_fit_heap_holds_as_many_as_for_vec() {
    let mut memory = [0_u8; 20 << 10];
    // SAFETY: nothing else uses `memory`, which outlives the heap.
    let heap = talc::TalcCell::new(unsafe { talc::source::Claim::array(&raw mut memory) });
    let mut plain = tiered_vec::allocator_api2::vec::Vec::new_in(&heap);
    while plain.try_reserve(1).is_ok() {
        plain.push(0_u32);
    }
    let most = plain.len();
    drop(plain);

    let mut vector = TieredVec::new_in(&heap);
    while vector.try_push(0_u32).is_ok() {}
    assert_eq!(vector.len(), most);
}

/// As docs/embedded.md advises.
#[test]
fn a_reserved_lazy_vector_does_not_grow_its_arena() {
    let arena = bumpalo::Bump::new();
    let mut vector =
        TieredVec::<u32, _, tiered_vec::storage::Lazy>::with_storage_in(FromApi02(&arena));
    vector.reserve(5000);
    let free = arena.chunk_capacity();
    for _ in 0..3 {
        vector.extend(0..5000);
        vector.clear();
    }
    assert_eq!(arena.chunk_capacity(), free);
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn round_trips_through_vec_settle() {
    fn check<const SIZE: usize>() {
        let mut capacity = 1;
        while capacity * SIZE < 1 << 28 {
            let mut plain = TieredVec::from(Vec::<[u8; SIZE]>::with_capacity(capacity)).into_vec();
            let first = plain.capacity();
            assert!(10 * first <= 13 * capacity, "{capacity} of {SIZE} bytes became {first}");
            let asked;
            (plain, asked) = requests(|| TieredVec::from(plain).into_vec());
            assert_eq!((plain.capacity(), asked), (first, Requests::default()), "from {capacity}");
            // A sanitizer takes time for every byte that is allocated.
            capacity += 1 + capacity / if capacity * SIZE < 1 << 22 { 50 } else { 1 };
        }
    }
    check::<1>();
    check::<3>();
    check::<4>();
    check::<24>();
    check::<200>();
    check::<9000>();
}

#[test]
fn a_block_with_elements_where_the_tables_would_lie_grows() {
    let mut plain = TieredVec::from(vec![0_u32; 2000]).into_vec();
    plain.extend(2000..plain.capacity() as u32);
    let (expected, mut vector) = (plain.clone(), TieredVec::from(plain));
    vector.insert(1000, 7);
    assert!(vector.remove(1000) == 7 && vector == expected);
}
