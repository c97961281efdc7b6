//! The median of a sliding window of a million samples, kept sorted in a `TieredVec`, and checked
//! against a sorted `Vec`.
//!
//! ```text
//! cargo run --release --example median
//! ```

use std::time::Instant;

use tiered_vec::TieredVec;

/// Odd, so that the median is one sample.
const WINDOW: usize = 1_000_001;
const STEPS: usize = 10_000;

/// Samples in ascending order. The two implementations differ only in the type's name.
trait SortedWindow: From<Vec<u32>> {
    /// Swaps the oldest sample for the newest, and returns the new median.
    fn slide(&mut self, oldest: u32, newest: u32) -> u32;
}

impl SortedWindow for TieredVec<u32> {
    fn slide(&mut self, oldest: u32, newest: u32) -> u32 {
        self.remove(self.partition_point(|&sample| sample < oldest));
        self.insert(self.partition_point(|&sample| sample < newest), newest);
        self[self.len() / 2]
    }
}

impl SortedWindow for Vec<u32> {
    fn slide(&mut self, oldest: u32, newest: u32) -> u32 {
        self.remove(self.partition_point(|&sample| sample < oldest));
        self.insert(self.partition_point(|&sample| sample < newest), newest);
        self[self.len() / 2]
    }
}

/// Returns the median after each step, and the milliseconds that the steps took.
fn medians<W: SortedWindow>(samples: &[u32]) -> (Vec<u32>, f64) {
    let (first, later) = samples.split_at(WINDOW);
    let mut sorted = first.to_vec();
    sorted.sort_unstable();
    let mut window = W::from(sorted);

    let started = Instant::now();
    let medians = samples.iter().zip(later).map(|(&old, &new)| window.slide(old, new)).collect();
    (medians, started.elapsed().as_secs_f64() * 1e3)
}

fn main() {
    let mut rng = fastrand::Rng::with_seed(1);
    let samples: Vec<u32> = (0..WINDOW + STEPS).map(|_| rng.u32(..)).collect();

    println!("sliding a window of {WINDOW} samples by {STEPS} steps");
    let (found, tiered) = medians::<TieredVec<u32>>(&samples);
    println!("TieredVec {tiered:8.1} ms");
    let (expected, plain) = medians::<Vec<u32>>(&samples);
    println!("Vec       {plain:8.1} ms");
    assert!(found == expected, "the medians differ");
    println!("all {} medians agree; Vec / TieredVec = {:.1}", found.len(), plain / tiered);
}
