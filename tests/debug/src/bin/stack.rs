//! Prints the bytes of stack that a map's edits take, as it grows to 20,000 entries and is emptied again.

use std::hint::black_box;
use std::{ptr, thread};

use tiered_vec::SortedMap;

const ENTRIES: u64 = 20_000;
const PAINT: u8 = 0xC3;
const DEPTH: usize = 1 << 20;

#[inline(never)]
fn edits() {
    let key = |step| step * 7919 % ENTRIES;
    let mut map = SortedMap::new();
    for step in 0..ENTRIES {
        assert!(map.insert(key(step), step).is_none());
    }
    for step in 0..ENTRIES {
        assert!(map.get(&key(step)) == Some(&step));
        assert!(map.remove(&key(step)) == Some(step));
    }
}

/// Paints the stack below the caller's frame, and returns the lowest address.
#[inline(never)]
fn paint() -> usize {
    black_box(&mut [PAINT; DEPTH]).as_ptr().expose_provenance()
}

fn peak() -> usize {
    let bottom = paint();
    edits();
    let byte = |at| ptr::with_exposed_provenance::<u8>(bottom + at);
    // SAFETY: this is the thread's own stack, which stays mapped. The reads are volatile, as for any
    // memory that the compiler does not manage.
    let deepest = (0..DEPTH).find(|&at| unsafe { byte(at).read_volatile() } != PAINT);
    DEPTH - deepest.expect("the edits use the stack")
}

fn main() {
    let measuring = thread::Builder::new().stack_size(4 * DEPTH).spawn(peak).unwrap();
    println!("{}", measuring.join().unwrap());
}
