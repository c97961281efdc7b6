//! The scalar back end.

/// Copies `len` bytes of any kind, which may overlap.
///
/// # Safety
/// `from` must be valid for reads, and `to` for writes, of `len` bytes.
pub(super) unsafe fn move_bytes(from: *const u8, to: *mut u8, len: usize) {
    #[cfg(tiered_vec_lanes)]
    // SAFETY: both ranges are valid, and `MaybeUninit` lanes carry any byte.
    unsafe {
        super::lanes::move_bytes::<core::mem::MaybeUninit<u128>>(from, to, len);
    }
    #[cfg(not(tiered_vec_lanes))]
    // SAFETY: both ranges are valid, and bytes need no alignment.
    unsafe {
        match const { cfg!(tiered_vec_words) } {
            true => super::words::move_bytes(from, to, len),
            // A lane would be loaded byte by byte here, or by calls that are not optimised.
            false => core::ptr::copy(from, to, len),
        }
    }
}
