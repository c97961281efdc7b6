//! The median of a sliding window of a million samples, in a `SortedVec` and in a sorted `Vec`.

use std::process::ExitCode;
use std::time::Instant;

use tiered_vec::SortedVec;

/// Odd, so that the median is one sample.
const WINDOW: usize = 1_000_001;
const STEPS: usize = 10_000;

/// `slide` swaps the oldest sample for the newest, and returns the new median.
fn medians(name: &str, samples: &[u32], mut slide: impl FnMut(u32, u32) -> u32) -> Vec<u32> {
    let started = Instant::now();
    let medians = (0..STEPS).map(|step| slide(samples[step], samples[WINDOW + step])).collect();
    println!("{name:<9} {:8.1} ms", started.elapsed().as_secs_f64() * 1e3);
    medians
}

fn main() -> ExitCode {
    if let Some(argument) = std::env::args_os().nth(1) {
        if argument == "-h" || argument == "--help" {
            println!("usage: median\n\nTimes a sliding-window median in a SortedVec and a Vec.");
            return ExitCode::SUCCESS;
        }
        eprintln!("median: takes no argument, and was given {argument:?}");
        return ExitCode::FAILURE;
    }
    let mut rng = fastrand::Rng::with_seed(1);
    let samples: Vec<u32> = (0..WINDOW + STEPS).map(|_| rng.u32(..)).collect();
    let mut window: SortedVec<u32> = samples[..WINDOW].iter().copied().collect();
    let mut plain = window.as_tiered().to_vec();

    println!("sliding a window of {WINDOW} samples by {STEPS} steps");
    let found = medians("SortedVec", &samples, |oldest, newest| {
        window.remove(&oldest);
        window.insert(newest);
        window[WINDOW / 2]
    });
    let expected = medians("Vec", &samples, |oldest, newest| {
        plain.remove(plain.partition_point(|&sample| sample < oldest));
        plain.insert(plain.partition_point(|&sample| sample < newest), newest);
        plain[WINDOW / 2]
    });
    assert!(found == expected, "the medians differ");
    println!("all {STEPS} medians agree");
    ExitCode::SUCCESS
}
