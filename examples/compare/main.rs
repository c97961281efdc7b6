//! Random edits, reads and scans on `TieredVec`, `Vec`, `VecDeque` and a counted B+ tree.

mod numbers;

/// The benchmarks' own workloads and clock.
#[allow(dead_code, reason = "the benchmarks use the rest")]
#[path = "../../benches/common"]
mod common {
    pub mod counted;
    pub mod indexes;
    pub mod measure;
    pub mod sequence;
    pub mod workload;
}

use std::collections::VecDeque;
use std::process::ExitCode;

use common::counted::CountedTree;
use common::measure::compare;
use common::sequence::Sequence;
use common::workload::{Contender, Subject, Work};
use numbers::{grouped, parse_len, relative, time};
use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::Elastic;

const HELP: &str = "usage: compare [ELEMENTS]

Times random edits, random reads and scans on a TieredVec<u32>, in its default storage and in
Elastic, and on three peers. They take turns.
ELEMENTS is a whole number from 1 to 1e9, such as 50000, 1,000,000 or 1e6. The default is 1e7.";

const NAMES: [&str; 5] = ["TieredVec", "with Elastic", "Vec", "VecDeque", "counted tree"];
const WORK: [(&str, Work); 3] = [
    ("random edit", Work::Edit),
    ("random read", Work::Read),
    ("scan, per element", Work::SumOfAll),
];
/// Few, because `Vec` has to make them too.
const CHECKED_EDITS: u64 = 20;

/// Makes the same edits as for every other contender, and returns a digest of the result.
fn checked<Q: Sequence<Item = u32>>(subject: Subject<Q>) -> (Subject<Q>, u64) {
    let subject = subject.after_edits(CHECKED_EDITS);
    let elements = (0..subject.sequence.len()).map(|index| u64::from(subject.sequence[index]));
    let digest = elements.fold(0_u64, |digest, it| digest.wrapping_mul(31).wrapping_add(it));
    (subject, digest)
}

fn report(len: usize) -> Result<(), String> {
    if cfg!(debug_assertions) {
        eprintln!("this is a debug build; pass --release for figures that mean something");
    }
    eprintln!("  building");
    let (tiered, ours) = checked(Subject::<TieredVec<u32>>::grown(len));
    let (elastic, of_elastic) = checked(Subject::<TieredVec<u32, Global, Elastic>>::grown(len));
    let (vec, of_vec) = checked(Subject::<Vec<u32>>::grown(len));
    let (deque, of_deque) = checked(Subject::<VecDeque<u32>>::grown(len));
    let (tree, of_tree) = checked(Subject::<CountedTree>::new((0..len as u32).collect()));
    if [ours, of_elastic, of_deque, of_tree] != [of_vec; 4] {
        return Err("the sequences disagree after the same edits".into());
    }
    let shape = tiered.sequence.shape();
    let mut contenders: [Box<dyn Contender>; 5] = [
        Box::new(tiered.scrambled()),
        Box::new(elastic.scrambled()),
        Box::new(vec),
        Box::new(deque),
        Box::new(tree.scrambled()),
    ];
    let times = WORK.map(|(_, work)| compare(&mut contenders, work, len));

    let (len, backend) = (grouped(len as f64), tiered_vec::backend());
    println!("\n{len} u32 in shape {shape}, back end: {backend}");
    print_table("median time, ns", &times, |times| times.iter().copied().map(time).collect());
    for (ours, title) in ["TieredVec against", "Elastic against"].into_iter().enumerate() {
        print_table(title, &times, |times| {
            times[2..].iter().map(|&it| relative(times[ours], it)).collect()
        });
    }
    Ok(())
}

/// A row's cells belong to the last of the contenders.
fn print_table(title: &str, times: &[Vec<f64>; 3], cells: impl Fn(&[f64]) -> Vec<String>) {
    let print_row = |name: &str, cells: &[String]| {
        let cells: String = cells.iter().map(|cell| format!("{cell:>15}")).collect();
        println!("{name:<18}{cells:>75}");
    };
    let rows = times.each_ref().map(|times| cells(times));
    println!();
    print_row(title, &NAMES.map(String::from)[NAMES.len() - rows[0].len()..]);
    WORK.iter().zip(&rows).for_each(|((name, _), cells)| print_row(name, cells));
}

fn main() -> ExitCode {
    let arguments: Vec<_> =
        std::env::args_os().skip(1).map(|it| it.to_string_lossy().into_owned()).collect();
    if arguments.iter().any(|argument| argument == "-h" || argument == "--help") {
        println!("{HELP}");
        return ExitCode::SUCCESS;
    }
    let len = match arguments.as_slice() {
        [] => Ok(10_000_000),
        [len] => parse_len(len),
        [_, extra, ..] => Err(format!("takes one argument at most, and was also given {extra:?}")),
    };
    if let Err(error) = len.and_then(report) {
        eprintln!("compare: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
