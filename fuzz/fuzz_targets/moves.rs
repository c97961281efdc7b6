//! The AVX2 and portable moves against `copy_within`.

#![no_main]

use tiered_vec_fuzz::moves::check_move;

#[derive(Debug, arbitrary::Arbitrary)]
struct Move {
    len: u16,
    distance: u16,
    /// Bytes before both ranges, which set the alignment.
    margin: u8,
    upward: bool,
}

libfuzzer_sys::fuzz_target!(|input: Move| {
    let (len, low) = (usize::from(input.len % 4096), usize::from(input.margin % 64));
    let high = low + usize::from(input.distance % 4096);
    // The buffer ends with the higher range, so the sanitizer sees any access beyond it.
    let mut bytes = vec![0; high + len];
    fastrand::Rng::with_seed(1).fill(&mut bytes);
    let (from, to) = if input.upward { (low, high) } else { (high, low) };
    check_move(&bytes, from, to, len);
});
