//! The calls of the programs whose flash is measured. Each program is one line in `bin`.
//!
//! The arguments are hidden, so that the optimiser keeps every path.

#![no_std]

mod heap;

use core::hint::black_box;
use core::panic::PanicInfo;

pub use heap::heap;
use tiered_vec::allocator_api2::alloc::Allocator;
use tiered_vec::storage::Storage;
use tiered_vec::{SortedMap, TieredVec};

/// Defines an entry point that runs `$body`, which never returns.
#[macro_export]
macro_rules! program {
    ($body:expr) => {
        #[cfg_attr(target_arch = "arm", cortex_m_rt::entry)]
        // SAFETY: with `no_main`, nothing else defines this symbol.
        #[cfg_attr(not(target_arch = "arm"), unsafe(export_name = "_start"))]
        fn main() -> ! {
            $body
        }
    };
}

/// The fewest calls that are of any use.
#[inline(always)]
pub fn minimal<A: Allocator, S: Storage>(mut vector: TieredVec<u32, A, S>) -> ! {
    loop {
        black_box(vector.try_insert(black_box(0), black_box(0)).is_ok());
        black_box(vector.try_remove(black_box(0)));
        black_box(vector.get(black_box(0)));
        for element in vector.iter() {
            black_box(element);
        }
    }
}

#[inline(always)]
pub fn vector<A: Allocator, S: Storage>(vector: TieredVec<u32, A, S>) -> ! {
    vector_and(vector, |_| {})
}

/// The calls of `vector`, and one more.
#[inline(always)]
pub fn vector_and<A: Allocator, S: Storage>(
    mut vector: TieredVec<u32, A, S>,
    call: impl Fn(&mut TieredVec<u32, A, S>),
) -> ! {
    loop {
        call(&mut vector);
        black_box(vector.try_insert(black_box(0), black_box(0)).is_ok());
        black_box(vector.try_push(black_box(0)).is_ok());
        black_box(vector.try_remove(black_box(0)));
        black_box(vector.get(black_box(0)));
        black_box(vector.pop_front());
        for element in vector.iter() {
            black_box(element);
        }
    }
}

#[inline(always)]
pub fn map<A: Allocator, S: Storage>(mut map: SortedMap<u32, u32, A, S>) -> ! {
    loop {
        black_box(map.try_insert(black_box(0), black_box(0)).is_ok());
        black_box(map.remove(&black_box(0)));
        black_box(map.get(&black_box(0)));
        black_box(map.pop_first());
    }
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
