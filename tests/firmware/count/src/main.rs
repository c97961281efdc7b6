//! Counts the instructions of the crate's calls and of its peers', and prints them as Markdown tables.
//!
//! `.ci/run instructions` runs it in QEMU. A line that starts with `#` names the table that follows.

#![no_std]
#![no_main]

extern crate alloc;

mod contenders;
mod in_buffer;
mod narrow;
mod workloads;

use alloc::collections::{BTreeMap, VecDeque};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use board::{clock, hprintln};
use embedded_alloc::LlffHeap;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Elastic, Implicit, Lazy, Tiers};
use tiered_vec::{SortedMap, TieredVec};

use crate::contenders::{Element, Heapless};
use crate::workloads::{Counts, map, sequence};

#[global_allocator]
static HEAP: LlffHeap = LlffHeap::empty();

/// What is measured, and the counts of each contender for it.
type Row<const N: usize> = (String, [Counts; N]);

/// A name, and the count that goes with it.
type Work = (&'static str, fn(&Counts) -> u32);

const SEQUENCES: [&str; 6] =
    ["`Implicit`", "`Lazy`", "`Elastic`", "`VecDeque`", "`Vec`", "heapless"];
const MAPS: [&str; 3] = ["map on two tiers", "default map", "`BTreeMap`"];

#[board::entry]
fn main() -> ! {
    // SAFETY: this runs once, before the first allocation.
    unsafe {
        embedded_alloc::init!(HEAP, 2 << 20);
    }
    clock::start();

    let mut rows =
        Vec::from([16, 64, 250, 550, 1000, 4000, 16_000].map(|len| row::<u32>("`u32`", len)));
    rows.extend([
        row::<u8>("`u8`", 4000),
        row::<u16>("`u16`", 2000),
        row::<[u8; 6]>("`[u8; 6]`", 700),
        row::<[u32; 3]>("`[u32; 3]`", 350),
        row::<[u32; 4]>("`[u32; 4]`", 250),
        row::<[u32; 10]>("`[u32; 10]`", 100),
        row::<[u32; 10]>("`[u32; 10]`", 400),
    ]);
    print("edit", SEQUENCES, &rows, |counts| counts.edit);
    print("worst-edit", SEQUENCES, &rows, |counts| counts.worst_edit);
    print("read", SEQUENCES, &rows, |counts| counts.read);
    let typical = rows.iter().find(|row| row.0 == "1000 `u32`").expect("it is among the lengths");
    let others: [Work; 5] = [
        ("push", |counts| counts.push),
        ("queue", |counts| counts.queue),
        ("scan", |counts| counts.scan),
        ("drain", |counts| counts.drain),
        ("typing", |counts| counts.typing),
    ];
    print_header("others", "instructions", SEQUENCES);
    for (work, pick) in others {
        print_row(&format!("{}: {work}", typical.0), &typical.1, pick);
    }
    for (work, pick) in others {
        print(work, SEQUENCES, &rows, pick);
    }

    print_summary(&rows);

    let rows = [30, 100, 500, 2000].map(map_row);
    print("map-edit", MAPS, &rows, |counts| counts.edit);
    print("map-worst-edit", MAPS, &rows, |counts| counts.worst_edit);
    print("map-get", MAPS, &rows, |counts| counts.read);

    in_buffer::print_tables();
    narrow::print_table();
    board::exit()
}

fn row<T: Element>(element: &str, len: usize) -> Row<6> {
    let counts = [
        sequence::<T, TieredVec<T>>(len),
        sequence::<T, TieredVec<T, Global, Lazy>>(len),
        sequence::<T, TieredVec<T, Global, Elastic>>(len),
        sequence::<T, VecDeque<T>>(len),
        sequence::<T, Vec<T>>(len),
        sequence::<T, Heapless<T>>(len),
    ];
    (format!("{len} {element}"), agreeing(counts))
}

/// The counts that help to choose a sequence, side by side.
fn print_summary(rows: &[Row<6>]) {
    let names = [SEQUENCES[0], SEQUENCES[2], SEQUENCES[3], SEQUENCES[5]];
    print_header("sequences", "instructions: mean edit; worst edit; read", names);
    for (label, counts) in rows.iter().filter(|row| row.0.ends_with("`u32`")) {
        let cells = [0, 2, 3, 5].map(|column| counts[column].summary());
        hprintln!("| {} | {} |", label, cells.join(" | "));
    }
}

/// A ratio with two decimals, rounded up so that it never hides a missed limit.
fn ratio(ours: u32, theirs: u32) -> String {
    let hundredths = (100 * ours).div_ceil(theirs);
    format!("{}.{:02}", hundredths / 100, hundredths % 100)
}

fn map_row(len: usize) -> Row<3> {
    let counts = [
        map(&mut SortedMap::<u32, u32, Global, Implicit<Tiers<2>>>::default(), len),
        map(&mut SortedMap::<u32, u32>::new(), len),
        map(&mut BTreeMap::new(), len),
    ];
    (format!("{len} entries"), agreeing(counts))
}

fn agreeing<const N: usize>(counts: [Counts; N]) -> [Counts; N] {
    assert!(counts.iter().all(|each| each.checksum == counts[0].checksum), "the results differ");
    counts
}

fn print<const N: usize>(
    name: &str,
    columns: [&str; N],
    rows: &[Row<N>],
    pick: fn(&Counts) -> u32,
) {
    print_header(name, "instructions", columns);
    rows.iter().for_each(|(label, counts)| print_row(label, counts, pick));
}

/// `unit` says what the figures are.
fn print_header<const N: usize>(name: &str, unit: &str, columns: [&str; N]) {
    hprintln!("# {}\n| {} | {} |\n|---|{}", name, unit, columns.join(" | "), "--:|".repeat(N));
}

fn print_row<const N: usize>(label: &str, counts: &[Counts; N], pick: fn(&Counts) -> u32) {
    let cells = counts.each_ref().map(|counts| format!("{}", pick(counts)));
    hprintln!("| {} | {} |", label, cells.join(" | "));
}
