//! Keeps the contender that is built first from getting the worst memory.

const BYTES: usize = 1 << 30;

/// Touches some memory, for the caller to hold while it measures.
///
/// The kernel hands out its scattered pages first, and they take more TLB entries. Of equal
/// vectors, the one that gets them takes up to 1.5 times as long to read as the others.
#[must_use]
pub fn take_scattered_pages() -> Vec<u8> {
    std::hint::black_box(vec![1; BYTES])
}
