//! A wide copy that oversteps its range by one byte meets an inaccessible page.

use std::alloc::Layout;
use std::ptr::{self, NonNull};

use tiered_vec::allocator_api2::alloc::{AllocError, Allocator};
use tiered_vec::allocator_api2::vec::Vec as VecIn;
use tiered_vec::storage::Storage;
use tiered_vec::{TieredVec, buffer_len};

use crate::support::{on_main_storages, over_leaves};

on_main_storages!(wide_copies_stay_in_range);

/// Maps each block between two inaccessible pages, touching one of them.
#[derive(Clone, Copy)]
enum Guard {
    Before,
    After,
}

fn page_size() -> usize {
    // SAFETY: `sysconf` has no preconditions.
    unsafe { libc::sysconf(libc::_SC_PAGESIZE) as usize }
}

impl Guard {
    /// The block's offset in its mapping, and the mapping's size.
    fn place(self, layout: Layout) -> (usize, usize) {
        let (page, size) = (page_size(), layout.pad_to_align().size());
        assert!(layout.align() <= page);
        let usable = size.next_multiple_of(page);
        let slack = if matches!(self, Self::After) { usable - size } else { 0 };
        (page + slack, usable + 2 * page)
    }
}

// SAFETY: each block lies in the accessible part of its own mapping, at an offset that is a
// multiple of its alignment, until it is deallocated.
unsafe impl Allocator for Guard {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        let (page, (offset, total)) = (page_size(), self.place(layout));
        let flags = libc::MAP_PRIVATE | libc::MAP_ANON;
        // SAFETY: the mapping is new, and both offsets and the opened pages lie within it.
        unsafe {
            let base = libc::mmap(ptr::null_mut(), total, libc::PROT_NONE, flags, -1, 0);
            assert_ne!(base, libc::MAP_FAILED);
            let access = libc::PROT_READ | libc::PROT_WRITE;
            assert_eq!(libc::mprotect(base.byte_add(page), total - 2 * page, access), 0);
            let start = NonNull::new(base.byte_add(offset).cast()).unwrap();
            Ok(NonNull::slice_from_raw_parts(start, layout.size()))
        }
    }

    unsafe fn deallocate(&self, start: NonNull<u8>, layout: Layout) {
        let (offset, total) = self.place(layout);
        // SAFETY: blocks are never larger than asked, so this is the layout that placed it.
        assert_eq!(unsafe { libc::munmap(start.as_ptr().sub(offset).cast(), total) }, 0);
    }
}

fn wide_copies_stay_in_range<S: Storage>() {
    const LEAF: usize = 256;
    for guard in [Guard::Before, Guard::After] {
        for count in 0..=130 {
            let mut vector = TieredVec::<u8, _, S>::with_storage_in(guard);
            vector.reshape(over_leaves::<S>(2, LEAF));
            let mut expected: Vec<u8> = (0..2 * LEAF).map(|index| (index % 251) as u8).collect();
            vector.extend_from_slice(&expected);
            let mut outside = VecIn::with_capacity_in(count, guard);
            outside.resize(count, 0);

            for start in [0, LEAF - count, LEAF, 2 * LEAF - count] {
                let range = start..start + count;
                vector.copy_out(start, &mut outside);
                outside.reverse();
                vector.copy_in_bytes(start, &outside);
                expected[range.clone()].reverse();
                assert_eq!(vector, expected);

                outside.fill(0);
                vector.copy_out_bytes(start, &mut outside);
                assert_eq!(outside[..], expected[range]);
                vector.copy_in(start, &outside);
                assert_eq!(vector, expected);
            }
            // Each of these edits moves `count` bytes at the edge of a leaf.
            for index in [count, LEAF - 1 - count, LEAF + count, 2 * LEAF - 1 - count] {
                let element = vector.remove(index);
                vector.insert(index, element);
                assert_eq!(vector, expected);
            }
        }
    }
}

#[test]
fn a_collection_stays_in_its_buffer() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    #[repr(align(64))]
    struct OverAligned(u8);

    fn fill_and_empty<T: Copy + PartialEq>(new: fn(u8) -> T) {
        for guard in [Guard::Before, Guard::After] {
            // Each side of a row's limit, and of a length that is whole leaves with their table.
            let row = 4096 / size_of::<T>().max(4);
            let exact = buffer_len::<T>(5 * row + 100);
            for len in [1, 33, row, row + 1, exact - 1, exact, exact + 1] {
                let mut memory = VecIn::<T, _>::with_capacity_in(len, guard);
                let mut vector = TieredVec::in_buffer(&mut memory.spare_capacity_mut()[..len]);
                let (mut expected, mut random) = (Vec::new(), fastrand::Rng::with_seed(1));
                while vector.len() < vector.capacity().min(len) {
                    let (index, value) = (random.usize(..=vector.len()), new(random.u8(..)));
                    vector.insert(index, value);
                    expected.insert(index, value);
                }
                assert!(vector == expected && vector.make_contiguous() == expected);
                while !vector.is_empty() {
                    let index = random.usize(..vector.len());
                    assert!(vector.remove(index) == expected.remove(index));
                }
            }
        }
    }
    fill_and_empty(|_| ());
    fill_and_empty(|byte| byte);
    fill_and_empty(|byte| [byte; 7]);
    fill_and_empty(OverAligned);
}
