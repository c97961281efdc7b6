//! `cargo bench`: the rows of the paper's table, bulk work, and the leaf move.
//!
//! Lengths go up to 10^7. `TIERED_VEC_BENCH_HUGE=1` adds 10^8, which needs about 5 GB.

mod common;

use std::cell::LazyCell;
use std::time::Duration;

use common::bulk::Bulk;
use common::peers::Peer;
use common::workload::Work;
use common::{heap, moves, power_of_ten};
use criterion::measurement::WallTime;
use criterion::{BenchmarkGroup, BenchmarkId, Criterion, SamplingMode, Throughput};

fn flat_group<'a>(criterion: &'a mut Criterion, name: &str) -> BenchmarkGroup<'a, WallTime> {
    let mut group = criterion.benchmark_group(name);
    group.sampling_mode(SamplingMode::Flat);
    group
}

fn paper_table(criterion: &mut Criterion) {
    let largest = if std::env::var_os("TIERED_VEC_BENCH_HUGE").is_some() { 8 } else { 7 };
    for len in (2..=largest).map(|exponent| 10_usize.pow(exponent)) {
        // Built on first use, so that a filter on the command line skips the building too.
        let mut contenders = Peer::ALL.map(|peer| {
            let contender = LazyCell::new(move || {
                let (contender, usage) = heap::usage(|| peer.build(len));
                println!("memory/{}/{}: {} bytes", peer.name(), power_of_ten(len), usage.held);
                contender
            });
            (peer, contender)
        });
        for work in Work::PAPER {
            let mut group = flat_group(criterion, work.name());
            group.throughput(Throughput::Elements(work.elements(len) as u64));
            for (peer, contender) in &mut contenders {
                group.bench_function(BenchmarkId::new(peer.name(), len), |bencher| {
                    let contender = LazyCell::force_mut(contender);
                    bencher.iter_custom(|times| contender.time(work, times));
                });
            }
        }
    }
}

fn bulk(criterion: &mut Criterion) {
    for bulk in Bulk::ALL {
        let mut group = flat_group(criterion, &format!("bulk/{}", bulk.name()));
        for (name, make) in [("TieredVec", Bulk::ours as fn(_) -> _), ("Vec", Bulk::vec)] {
            let mut job = LazyCell::new(|| make(bulk));
            group
                .bench_function(name, |bencher| bencher.iter_custom(LazyCell::force_mut(&mut job)));
        }
    }
}

fn leaf_move(criterion: &mut Criterion) {
    let mut group = flat_group(criterion, "leaf move");
    for longest in moves::LONGEST_BYTES {
        for (name, mut job) in moves::jobs(longest) {
            group.bench_function(BenchmarkId::new(name, longest), |bencher| {
                bencher.iter_custom(&mut job)
            });
        }
    }
}

fn main() {
    let _ballast = common::ballast::take_scattered_pages();
    let mut criterion = Criterion::default()
        .sample_size(10)
        .nresamples(10_000)
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(400))
        .configure_from_args();
    paper_table(&mut criterion);
    bulk(&mut criterion);
    leaf_move(&mut criterion);
    criterion.final_summary();
}
