//! The same random edits, reads and scans on `TieredVec`, `Vec` and `VecDeque`.
//!
//! `cargo run --release --example compare [ELEMENTS]`

#[allow(dead_code, reason = "the benchmarks use the rest")]
#[path = "../benches/common/sequence.rs"]
mod sequence;

use std::collections::VecDeque;
use std::hint::black_box;
use std::process::ExitCode;
use std::time::Instant;

use fastrand::Rng;
use sequence::Sequence;
use tiered_vec::TieredVec;

const DEFAULT_LEN: usize = 10_000_000;
const READS: usize = 5_000_000;
const WORK: [&str; 3] = ["random edit", "random read", "scan, per element"];

/// Nanoseconds for each kind of work, and a digest of every value seen on the way.
#[derive(Default)]
struct Outcome {
    times: Vec<f64>,
    digest: u64,
}

impl Outcome {
    fn time(&mut self, steps: usize, units_per_step: usize, mut step: impl FnMut() -> u32) {
        eprint!(" {}...", WORK[self.times.len()]);
        let start = Instant::now();
        self.digest =
            (0..steps).fold(self.digest, |digest, _| digest.rotate_left(5) ^ u64::from(step()));
        self.times.push(start.elapsed().as_secs_f64() * 1e9 / (steps * units_per_step) as f64);
    }
}

fn run<Q: Sequence<Item = u32>>(name: &str, len: usize) -> (Q, Outcome) {
    eprint!("{name}: push...");
    let (mut sequence, mut rng, mut outcome) =
        (Q::default(), Rng::with_seed(1), Outcome::default());
    (0..len).for_each(|number| sequence.push(number as u32));

    // As many as `Vec` gets through in some seconds. They also scramble the offsets for the reads.
    let edit_pairs = (1_000_000_000 / len * 100).clamp(100, 10_000);
    outcome.time(edit_pairs, 2, || {
        sequence.insert(rng.usize(..=len), rng.u32(..));
        sequence.remove(rng.usize(..=len))
    });
    outcome.time(READS, 1, || sequence[rng.usize(..len)]);
    outcome.time((100_000_000 / len).clamp(1, 1000), len, || black_box(&sequence).sum(0, len));
    eprintln!(" done");
    (sequence, outcome)
}

fn relative(ours: f64, theirs: f64) -> String {
    let (factor, word) =
        if ours <= theirs { (theirs / ours, "faster") } else { (ours / theirs, "slower") };
    format!("{factor:.1}x {word}")
}

fn parse_len() -> Option<usize> {
    match std::env::args_os().skip(1).collect::<Vec<_>>().as_slice() {
        [] => Some(DEFAULT_LEN),
        [len] => len
            .to_str()?
            .replace(['_', ','], "")
            .parse()
            .ok()
            .filter(|len| (1..=1_000_000_000).contains(len)),
        _ => None,
    }
}

fn main() -> ExitCode {
    let Some(len) = parse_len() else {
        eprintln!(
            "usage: compare [ELEMENTS], where ELEMENTS is a whole number from 1 to 1000000000"
        );
        return ExitCode::FAILURE;
    };
    if cfg!(debug_assertions) {
        eprintln!("this is a debug build; pass --release for figures that mean something");
    }
    let (tiered, ours) = run::<TieredVec<u32>>("TieredVec", len);
    let (vec, of_vec) = run::<Vec<u32>>("Vec", len);
    let (deque, of_deque) = run::<VecDeque<u32>>("VecDeque", len);
    if tiered != vec
        || deque != vec
        || ours.digest != of_vec.digest
        || of_deque.digest != of_vec.digest
    {
        eprintln!("the three sequences disagree");
        return ExitCode::FAILURE;
    }

    println!("\n{len} u32 in shape {}, back end: {}\n", tiered.shape(), tiered_vec::backend());
    println!(
        "{:<18}{:>12}{:>14}{:>14}{:>18}{:>18}",
        "ns", "TieredVec", "Vec", "VecDeque", "against Vec", "against VecDeque"
    );
    for (row, work) in WORK.iter().enumerate() {
        let [ours, vec, deque] = [&ours, &of_vec, &of_deque].map(|outcome| outcome.times[row]);
        let (to_vec, to_deque) = (relative(ours, vec), relative(ours, deque));
        println!("{work:<18}{ours:>12.2}{vec:>14.2}{deque:>14.2}{to_vec:>18}{to_deque:>18}");
    }
    println!("\nAll three agree on every value read and on the final contents.");
    ExitCode::SUCCESS
}
