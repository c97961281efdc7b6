//! Times contenders in turn, so that noise falls on all of them alike.

use std::time::{Duration, Instant};

use super::workload::{Contender, Work};

/// Does some work that many times, and returns how long that took without its set-up.
pub type Job<'a> = Box<dyn FnMut(u64) -> Duration + 'a>;

const ROUNDS: usize = 9;
const SAMPLE: Duration = Duration::from_millis(15);
/// For a run with thousands of figures.
const BRIEF_SAMPLE: Duration = Duration::from_millis(2);
/// A sample this long averages the noise out by itself, and is taken once.
const SLOW_SAMPLE: Duration = Duration::from_secs(3);
/// The time of one edit of a `Vec` depends on its place, so a sample needs this many.
pub const EDITS_PER_SAMPLE: u64 = 24;

/// How many repetitions fill a sample, set-up included, and how long they take.
fn calibrate(job: &mut Job<'_>, at_least: u64, sample: Duration) -> (u64, Duration) {
    let mut times = at_least;
    loop {
        let mut time = || {
            let start = Instant::now();
            job(times);
            start.elapsed()
        };
        // Twice, or one stall of the machine would leave a sample too short to warm up.
        let elapsed = match time() {
            first if (sample..SLOW_SAMPLE).contains(&first) => first.min(time()),
            first => first,
        };
        if elapsed >= sample {
            return (times, elapsed);
        }
        times *= 2;
    }
}

/// Each job's median time per repetition, in nanoseconds.
pub fn medians(jobs: Vec<Job<'_>>, per_sample: u64) -> Vec<f64> {
    medians_of_samples(jobs, per_sample, SAMPLE)
}

/// As `medians`, in an eighth of the time.
pub fn brief_medians(jobs: Vec<Job<'_>>, per_sample: u64) -> Vec<f64> {
    medians_of_samples(jobs, per_sample, BRIEF_SAMPLE)
}

fn medians_of_samples(mut jobs: Vec<Job<'_>>, per_sample: u64, sample: Duration) -> Vec<f64> {
    let plans: Vec<_> = jobs.iter_mut().map(|job| calibrate(job, per_sample, sample)).collect();
    let mut samples = vec![Vec::new(); jobs.len()];
    for round in 0..ROUNDS {
        for ((job, &(times, elapsed)), samples) in jobs.iter_mut().zip(&plans).zip(&mut samples) {
            if elapsed >= SLOW_SAMPLE && round != ROUNDS / 2 {
                continue;
            }
            // The others have evicted its data.
            job(times / 4);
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
    let edits = matches!(work, Work::Edit | Work::Insert | Work::Remove);
    let times = medians(
        contenders.into_iter().map(job).collect(),
        if edits { EDITS_PER_SAMPLE } else { 1 },
    );
    times.into_iter().map(|time| time / work.elements(len) as f64).collect()
}
