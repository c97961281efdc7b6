//! Times contenders in turn, so that noise falls on all of them alike.

use std::time::{Duration, Instant};

use crate::common::Job;
use crate::common::workload::{Contender, Work};

const ROUNDS: usize = 9;
const SAMPLE: Duration = Duration::from_millis(15);

/// How many repetitions fill a sample, set-up included.
fn calibrate(job: &mut Job<'_>) -> u64 {
    job(1);
    let mut times = 1;
    loop {
        let start = Instant::now();
        job(times);
        if start.elapsed() >= SAMPLE {
            return times;
        }
        times *= 2;
    }
}

/// Each job's median time per repetition, in nanoseconds.
pub fn medians(mut jobs: Vec<Job<'_>>) -> Vec<f64> {
    let counts: Vec<u64> = jobs.iter_mut().map(calibrate).collect();
    let mut samples = vec![Vec::new(); jobs.len()];
    for _ in 0..ROUNDS {
        for ((job, &times), samples) in jobs.iter_mut().zip(&counts).zip(&mut samples) {
            // The others have evicted its data.
            job(times / 2);
            samples.push(job(times).as_secs_f64() * 1e9 / times as f64);
        }
    }
    samples.into_iter().map(median).collect()
}

pub fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

/// Each contender's median time per element, in nanoseconds.
pub fn compare<'a>(
    contenders: impl IntoIterator<Item = &'a mut Box<dyn Contender>>,
    work: Work,
    len: usize,
) -> Vec<f64> {
    eprintln!("  {} at {len}", work.name());
    let job = |contender: &'a mut Box<dyn Contender>| -> Job<'a> {
        Box::new(move |times| contender.time(work, times))
    };
    let times = medians(contenders.into_iter().map(job).collect());
    times.into_iter().map(|time| time / work.elements(len) as f64).collect()
}
