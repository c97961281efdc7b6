//! The leaf move by itself: a shift by one `u32`, in a buffer that stays in cache.

use std::hint::black_box;
use std::ptr::NonNull;

use fastrand::Rng;
use tiered_vec::__internals::Backend;

use super::measure::Job;
use super::workload::repeat;

/// Each move has a random length up to one of these, as the moves in a leaf do.
pub const LONGEST_BYTES: [usize; 7] = [32, 128, 256, 512, 1024, 2048, 8192];

/// The best back end, the portable one and `memmove`, with their names.
pub fn jobs(longest_bytes: usize) -> [(&'static str, Job<'static>); 3] {
    let (best, portable) = black_box((Backend::best(), Backend::PORTABLE));
    // SAFETY: `job` calls these only with ranges inside its buffer.
    unsafe {
        [
            (
                tiered_vec::backend(),
                job(longest_bytes, move |from, to, count| best.copy(from, to, count)),
            ),
            ("portable", job(longest_bytes, move |from, to, count| portable.copy(from, to, count))),
            ("memmove", job(longest_bytes, |from, to, count| from.copy_to(to, count))),
        ]
    }
}

fn job(
    longest_bytes: usize,
    copy: impl Fn(NonNull<u32>, NonNull<u32>, usize) + 'static,
) -> Job<'static> {
    const STARTS: usize = 4096;
    let longest = longest_bytes / size_of::<u32>();
    let (mut buffer, mut rng) = (vec![0_u32; STARTS + longest + 1], Rng::with_seed(1));
    Box::new(move |times| {
        repeat(times, |_| {
            let (start, upward) = (rng.usize(..STARTS), usize::from(rng.bool()));
            let slots = NonNull::from(&mut buffer[start..=start + longest]).cast::<u32>();
            // SAFETY: both are the first or second of the `longest + 1` slots.
            let (from, to) = unsafe { (slots.add(1 - upward), slots.add(upward)) };
            copy(from, to, rng.usize(..=longest));
            0
        })
    })
}
