//! Uses much of the crate on `x86_64-unknown-none`. It is disassembled, never run: a kernel has
//! not saved the vector registers, so no instruction may touch them.

#![no_std]
#![no_main]

use core::alloc::{GlobalAlloc, Layout};
use core::hint::{black_box, spin_loop};
use core::panic::PanicInfo;

use tiered_vec::adapter::FromGlobalAlloc;
use tiered_vec::allocator_api2::alloc::Allocator;
use tiered_vec::storage::{Implicit, Lazy, PackedLazy, Storage};
use tiered_vec::{Shape, TieredVec};

struct NoHeap;

// SAFETY: it refuses every request, which an allocator may do.
unsafe impl GlobalAlloc for NoHeap {
    unsafe fn alloc(&self, _: Layout) -> *mut u8 {
        core::ptr::null_mut()
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}

// SAFETY: with `no_main`, nothing else defines this symbol.
#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    // Hidden, so that the optimiser keeps the code that follows a successful allocation.
    let heap = FromGlobalAlloc::<dyn GlobalAlloc>(black_box(&NoHeap));
    loop {
        use_storage::<Implicit>(heap);
        use_storage::<Lazy>(heap);
        use_storage::<PackedLazy>(heap);

        let mut words = TieredVec::<u32, _>::zeroed_in(any(), heap);
        let mut bytes = black_box([0; 256]);
        words.copy_in_bytes(any(), black_box(&bytes));
        words.copy_out_bytes(any(), black_box(&mut bytes));
        black_box(words.make_contiguous());
    }
}

/// A number that the optimiser cannot see.
fn any() -> usize {
    black_box(0)
}

fn use_storage<S: Storage>(heap: impl Allocator + Copy) {
    use_vector::<u8, S>(heap, 1);
    use_vector::<u32, S>(heap, 1);
    use_vector::<[u64; 8], S>(heap, [1; 8]);
}

#[inline(never)]
fn use_vector<T: Copy + Ord, S: Storage>(heap: impl Allocator + Copy, value: T) {
    let mut buffer = [value; 64];
    let buffer: &mut [T] = black_box(&mut buffer);
    let mut vector = TieredVec::<T, _, S>::with_storage_in(heap);
    if let Ok(shape) = Shape::new(&[any(); 4]) {
        vector.reshape(shape);
    }
    vector.resize(any(), value);
    vector.push(value);
    vector.push_front(value);
    vector.insert(any(), value);
    vector.insert_slice(any(), buffer);
    vector.extend_from_slice(buffer);
    vector.splice(any()..any(), buffer.iter().copied());
    vector.drain(any()..any());
    black_box((vector.remove(any()), vector.pop(), vector.pop_front()));
    vector.copy_in(any(), buffer);
    vector.copy_out(any(), buffer);
    vector.gather(black_box(&[0; 64]), buffer);
    vector.rotate_left(any());
    vector.reverse();
    vector.retain(|element| *element != value);
    vector.sort_unstable();
    vector.dedup();
    black_box((vector.binary_search(&value).is_ok(), vector.contains(&value), vector.iter().max()));
    let mut tail = vector.clone().split_off(any());
    tail.fill(value);
    black_box(tail == vector);
    vector.append(&mut tail);
    vector.shrink_to_fit();
    black_box(&vector);
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    loop {
        spin_loop();
    }
}
