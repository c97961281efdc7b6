//! A map in a buffer. The map itself is on the stack, and its buffer is not.

#![no_std]
#![no_main]

use core::mem::MaybeUninit;

use tiered_vec::{SortedMap, buffer_len};
use unoptimised::{ENTRIES, key, measure};

const LEN: usize = buffer_len::<(u32, u32)>(ENTRIES as usize);

#[board::entry]
fn main() -> ! {
    let buffer = board::singleton!(: [MaybeUninit<(u32, u32)>; LEN] = [MaybeUninit::uninit(); LEN]);
    measure(buffer.unwrap(), |buffer| {
        let mut map = SortedMap::in_buffer(buffer);
        for step in 0..ENTRIES {
            assert!(map.try_insert(key(step), step).is_ok());
        }
        for step in 0..ENTRIES {
            assert!(map.get(&key(step)) == Some(&step));
            assert!(map.remove(&key(step)) == Some(step));
        }
    })
}
