//! Times the working tree beside a revision. `benches/against/run` builds this with both.
//!
//! The two take turns, and each figure is the median of the rounds' ratios. Without the script, both sides
//! are the working tree.

#![allow(
    clippy::duplicate_mod,
    reason = "the workloads are compiled once for each copy of the crate"
)]

use std::time::{Duration, Instant};

#[path = "."]
mod tree {
    use tiered_vec as subject;
    pub mod workloads;
}

#[path = "."]
mod revision {
    #[cfg(feature = "revision")]
    use ::revision as subject;
    #[cfg(not(feature = "revision"))]
    use tiered_vec as subject;
    pub mod workloads;
}

/// Does some work that many times.
type Job = Box<dyn FnMut(u64)>;
/// A line's name, and what makes its job.
type Workload = (String, Box<dyn Fn() -> Job>);

/// Where a vector's memory happens to lie changes its times, so each side is made this many times.
const INSTANCES: usize = 4;
const ROUNDS: usize = 10;
const SAMPLE: Duration = Duration::from_millis(2);

fn time(job: &mut Job, times: u64) -> Duration {
    let start = Instant::now();
    job(times);
    start.elapsed()
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The revision's time for one repetition in nanoseconds, and the working tree's over that.
fn compare(makers: [&dyn Fn() -> Job; 2]) -> (f64, f64) {
    let (mut nanoseconds, mut ratios) = (Vec::new(), Vec::new());
    for instance in 0..INSTANCES {
        let order = [instance % 2, 1 - instance % 2];
        let mut jobs = order.map(|side| (side, makers[side]()));
        let mut times = 1;
        while jobs.iter_mut().map(|(_, job)| time(job, times)).min() < Some(SAMPLE) {
            times *= 2;
        }
        for _ in 0..ROUNDS {
            let mut round = [0.0; 2];
            for (side, job) in &mut jobs {
                // The other side has evicted this one's data.
                job(times / 2);
                round[*side] = time(job, times).as_secs_f64() * 1e9 / times as f64;
            }
            nanoseconds.push(round[0]);
            ratios.push(round[1] / round[0]);
        }
    }
    (median(nanoseconds), median(ratios))
}

fn main() {
    let words = Vec::from_iter(std::env::args().skip(1).filter(|word| word != "--bench"));
    let is_picked = |name: &str| {
        words.iter().all(|word| word.split(',').any(|it| name.split(' ').any(|part| part == it)))
    };
    let pairs = revision::workloads::all().into_iter().zip(tree::workloads::all());
    let mut logarithms = Vec::new();
    println!("{:<30} {:>14} {:>16}", "", "revision, ns", "tree / revision");
    for ((name, old), (_, new)) in pairs.filter(|((name, _), _)| is_picked(name)) {
        let (nanoseconds, ratio) = compare([&*old, &*new]);
        println!("{name:<30} {nanoseconds:>14.1} {ratio:>16.3}");
        logarithms.push(ratio.ln());
    }
    assert!(!logarithms.is_empty(), "no line has all of {words:?}");
    let mean = logarithms.iter().sum::<f64>() / logarithms.len() as f64;
    println!("{:<45} {:>16.3}", "geometric mean", mean.exp());
}
