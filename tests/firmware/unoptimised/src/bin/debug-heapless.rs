//! The same calls on heapless's `LinearMap`, which is not on the stack.

#![no_std]
#![no_main]

use heapless::LinearMap;
use unoptimised::{ENTRIES, key, measure};

#[board::entry]
fn main() -> ! {
    let map = board::singleton!(: LinearMap<u32, u32, { ENTRIES as usize }> = LinearMap::new());
    measure(map.unwrap(), |map| {
        for step in 0..ENTRIES {
            assert!(map.insert(key(step), step).is_ok());
        }
        for step in 0..ENTRIES {
            assert!(map.get(&key(step)) == Some(&step));
            assert!(map.remove(&key(step)) == Some(step));
        }
    })
}
