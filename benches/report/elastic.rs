//! `Elastic` at the work that it is for, and beside `Lazy` at the rest.

use std::hint::black_box;
use std::time::{Duration, Instant};

use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage};

use crate::common::bulk::LEN;
use crate::common::indexes::Indexes;
use crate::common::measure::{EDITS_PER_SAMPLE, Job, compare, median, medians};
use crate::common::power_of_ten;
use crate::common::workload::{Work, contender, pushed, repeat, scrambled};
use crate::editing::{jumping_and_typing, replaying};
use crate::page::{Table, duration, megabytes, ratio};
use crate::text::{Method, by_calls, by_cursor};
use crate::{Options, Result};

const MILLION: usize = 1_000_000;
const SLICE_LEN: usize = 1000;

pub fn table(options: &Options) -> Result<Table> {
    let mut table = Table::new(["input", "work", "peer", "`Elastic`", "the peer's", "ratio"]);
    let mut row = |input: &str, work: &str, peer: &str, values: &[f64], show: fn(f64) -> String| {
        let figures = [show(values[0]), show(values[1]), ratio(values[0] / values[1])];
        table.row([input, work, peer].map(String::from).into_iter().chain(figures));
    };

    let mut wide = [
        contender::<TieredVec<[u32; 6], Global, Elastic>>,
        contender::<TieredVec<[u32; 6], Global, Implicit>>,
    ]
    .map(|it| it(MILLION));
    row("10^6", "edit, 24 bytes", "`Implicit`", &compare(&mut wide, Work::Edit, MILLION), duration);
    let grown = options.largest / 10 * 3;
    let pauses = [longest_pause::<Elastic>, longest_pause::<Implicit>]
        .map(|pause| median(vec![pause(grown), pause(grown), pause(grown)]));
    row(
        &format!("to 3 x {}", power_of_ten(grown / 3)),
        "longest random insertion",
        "`Implicit`",
        &pauses,
        duration,
    );
    row(
        "10^7",
        "`split_off`, `append`",
        "`Vec`",
        &medians(rejoining(), EDITS_PER_SAMPLE),
        duration,
    );

    let bytes = [scrambled::<u32, Elastic>(MILLION).sequence.allocation_size(), 4 * MILLION];
    row("10^6", "memory", "the elements", &bytes.map(|it| it as f64), |it| megabytes(it as usize));

    let mut both = [
        contender::<TieredVec<u32, Global, Elastic>>(LEN),
        contender::<TieredVec<u32, Global, Lazy>>(LEN),
    ];
    for work in [Work::Read, Work::Search, Work::SumOfAll, Work::Push] {
        row("10^7", work.name(), "`Lazy`", &compare(&mut both, work, LEN), duration);
    }
    for (work, jobs) in [
        ("`insert_slice`, `drain` of 1,000", [slicing::<Elastic>, slicing::<Lazy>]),
        ("cursor: jump, insert 8", [jumping_and_typing::<Elastic>, jumping_and_typing::<Lazy>]),
        ("a queue", [queueing::<Elastic>, queueing::<Lazy>]),
    ] {
        row("10^7", work, "`Lazy`", &medians(jobs.map(|job| job(LEN)).into(), 1), duration);
    }
    for (name, trace) in options.load_traces()? {
        let by_cursor: [Method; 2] = [by_cursor::<Elastic>, by_cursor::<Lazy>];
        for (work, methods) in
            [("cursor", by_cursor), ("single calls", [by_calls::<Elastic>, by_calls::<Lazy>])]
        {
            let times = medians(methods.map(|method| replaying(&trace, method)).into(), 1);
            let per_patch =
                Vec::from_iter(times.iter().map(|time| time / trace.patches.len() as f64));
            row(&name, work, "`Lazy`", &per_patch, duration);
        }
    }
    Ok(table)
}

/// In nanoseconds. The machine's own interruptions count too.
fn longest_pause<S: Storage>(len: usize) -> f64 {
    let (mut vector, mut indexes) = (TieredVec::<u32, Global, S>::default(), Indexes::new(1));
    let (mut last, mut longest) = (Instant::now(), Duration::ZERO);
    while vector.len() < len {
        (0..16).for_each(|value| vector.insert(indexes.below(vector.len() + 1), value));
        let now = Instant::now();
        (last, longest) = (now, longest.max(now - last));
    }
    longest.as_secs_f64() * 1e9
}

fn rejoining() -> Vec<Job<'static>> {
    macro_rules! job {
        ($vector:expr) => {{
            let (mut vector, mut indexes) = ($vector, Indexes::new(1));
            Box::new(move |times| {
                repeat(times, |_| {
                    let mut tail = black_box(vector.split_off(indexes.below(LEN)));
                    vector.append(&mut tail);
                    0
                })
            })
        }};
    }
    vec![job!(scrambled::<u32, Elastic>(LEN).sequence), job!(pushed(Vec::<u32>::new(), LEN))]
}

fn slicing<S: Storage>(len: usize) -> Job<'static> {
    let (mut vector, mut indexes) = (scrambled::<u32, S>(len).sequence, Indexes::new(1));
    Box::new(move |times| {
        repeat(times, |_| {
            vector.insert_slice(indexes.below(len), black_box(&[7; SLICE_LEN]));
            let from = indexes.below(len);
            vector.drain(from..from + SLICE_LEN);
            0
        })
    })
}

fn queueing<S: Storage>(len: usize) -> Job<'static> {
    let mut vector = scrambled::<u32, S>(len).sequence;
    Box::new(move |times| {
        repeat(times, |last| {
            vector.push(last);
            vector.pop_front().expect("it has just been pushed to")
        })
    })
}
