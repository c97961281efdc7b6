//! The three storages that users pick from, at the work in which they differ.

use std::hint::black_box;
use std::time::{Duration, Instant};

use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage};

use crate::Options;
use crate::common::bulk::LEN;
use crate::common::indexes::Indexes;
use crate::common::measure::{EDITS_PER_SAMPLE, Job, compare, median, medians};
use crate::common::power_of_ten;
use crate::common::workload::{Contender, Work, contender, repeat, scrambled};
use crate::page::{Table, duration};

const MILLION: usize = 1_000_000;
const SLICE_LEN: usize = 1000;

/// Calls a function that is generic over the storage, for each of the three.
macro_rules! on_each {
    ($function:ident($argument:expr)) => {
        Vec::from([
            $function::<Implicit>($argument),
            $function::<Elastic>($argument),
            $function::<Lazy>($argument),
        ])
    };
}

pub fn table(options: &Options) -> Table {
    let header =
        ["elements", "work", "`Implicit`'s time", "`Elastic` / `Implicit`", "`Lazy` / `Implicit`"];
    let mut table = Table::new(header);
    let mut row = |len: usize, work: &str, times: &[f64]| {
        table.ratios(&[&power_of_ten(len), work], times, duration);
    };
    let mut vectors = on_each!(of_u32(MILLION));
    for work in [Work::Read, Work::Edit, Work::Push] {
        row(MILLION, work.name(), &compare(&mut vectors, work, MILLION));
    }
    row(
        MILLION,
        "edit, of 24 bytes",
        &compare(&mut on_each!(of_24_bytes(MILLION)), Work::Edit, MILLION),
    );
    row(LEN, "`insert_slice` and `drain` of 1,000", &medians(on_each!(slicing(LEN)), 1));
    row(LEN, "`split_off` and `append`", &medians(on_each!(rejoining(LEN)), EDITS_PER_SAMPLE));
    row(LEN, "`push` and `pop_front`", &medians(on_each!(queueing(LEN)), 1));
    let grown = options.largest / 10;
    row(grown, "the longest insertion while it grows", &on_each!(usual_longest_pause(grown)));
    table
}

fn of_u32<S: Storage>(len: usize) -> Box<dyn Contender> {
    contender::<TieredVec<u32, Global, S>>(len)
}

fn of_24_bytes<S: Storage>(len: usize) -> Box<dyn Contender> {
    contender::<TieredVec<[u32; 6], Global, S>>(len)
}

fn usual_longest_pause<S: Storage>(len: usize) -> f64 {
    median((0..3).map(|_| longest_pause::<S>(len)).collect())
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

fn rejoining<S: Storage>(len: usize) -> Job<'static> {
    let (mut vector, mut indexes) = (scrambled::<u32, S>(len).sequence, Indexes::new(1));
    Box::new(move |times| {
        repeat(times, |_| {
            let mut tail = black_box(vector.split_off(indexes.below(len)));
            vector.append(&mut tail);
            0
        })
    })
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
