//! One move by each back end, against `copy_within`. Shared with the fuzzer.

use std::ptr::NonNull;

use tiered_vec::__internals::Backend;

/// Moves `len` bytes within a copy of `bytes`, and compares all of it, the neighbours included.
pub fn check_move(bytes: &[u8], from: usize, to: usize, len: usize) {
    let mut expected = bytes.to_vec();
    expected.copy_within(from..from + len, to);
    // SAFETY: it moves only initialised bytes, which hold no pointer.
    let for_pod = unsafe { Backend::best_for_pod() };
    for (name, backend) in
        [("portable", Backend::PORTABLE), ("best", Backend::best()), ("pod", for_pod)]
    {
        let mut found = bytes.to_vec();
        let start = NonNull::from(&mut found[..]).cast::<u8>();
        // SAFETY: `copy_within` has checked both ranges against a buffer of this length.
        unsafe { backend.copy(start.add(from), start.add(to), len) };
        assert!(found == expected, "{name}: {len} bytes from {from} to {to}");
    }
}
