//! A map in a buffer, beside the peers that need no heap either.

use alloc::boxed::Box;
use alloc::format;
use alloc::vec::Vec;
use core::mem::MaybeUninit;

use board::hprintln;
use heapless::binary_heap::Max;
use heapless::{BinaryHeap, LinearMap};
use scapegoat::SgMap;
use tiered_vec::{SortedMap, buffer_len};

use crate::contenders::SortedArray;
use crate::workloads::{Counts, fill, get, map, queue};
use crate::{agreeing, print_header, ratio};

/// The greatest capacity that is measured.
const MOST: usize = 8192;

type Array = heapless::Vec<(u32, u32), MOST>;

fn buffer(capacity: usize) -> Box<[MaybeUninit<(u32, u32)>]> {
    Box::new_uninit_slice(buffer_len::<(u32, u32)>(capacity))
}

pub fn print_tables() {
    print_maps();
    print_queues();
    print_gets();
}

fn print_maps() {
    let columns = ["map in a buffer", "sorted array", "`LinearMap`", "scapegoat"];
    print_header("buffer-maps", "instructions: mean edit; worst edit; `get`", columns);
    // scapegoat's counts depend on its capacity, which is a constant. 256 entries are 2 KiB, the last row.
    macro_rules! rows {
        ($($len:literal),+) => { $(print_map_row($len, with_scapegoat::<$len>());)+ };
    }
    rows!(8, 16, 32, 64, 256, 320, 1024, 2048);
}

#[inline(never)]
fn with_scapegoat<const LEN: usize>() -> Counts {
    map(&mut SgMap::<u32, u32, LEN>::new(), LEN)
}

#[inline(never)]
fn print_map_row(len: usize, scapegoat: Counts) {
    let counts = agreeing([
        map(&mut SortedMap::in_buffer(&mut buffer(len)), len),
        map(&mut SortedArray(&mut Array::new()), len),
        map(LinearMap::<u32, u32, MOST>::new().as_mut_view(), len),
        scapegoat,
    ]);
    hprintln!("| {} entries | {} |", len, counts.map(|each| each.summary()).join(" | "));
}

fn print_queues() {
    let columns = ["map in a buffer", "sorted array", "`BinaryHeap`"];
    print_header("buffer-queues", "instructions: mean of a push and a pop", columns);
    for len in [8, 16, 32, 64, 256, 320, 1024, 2048] {
        let counts = agreeing([
            queue(&mut SortedMap::in_buffer(&mut buffer(len)), len),
            queue(&mut SortedArray(&mut Array::new()), len),
            queue(BinaryHeap::<(u32, u32), Max, MOST>::new().as_mut_view(), len),
        ]);
        let cells = counts.map(|each| format!("{}", each.edit));
        hprintln!("| {} timers | {} |", len, cells.join(" | "));
    }
}

/// The widths change just above a power of two, or above five quarters of one.
fn print_gets() {
    let powers = (0..MOST.ilog2()).map(|bits| 1_usize << bits);
    let mut lens: Vec<_> =
        powers.flat_map(|len| [len, len + 1, len * 5 / 4, len * 5 / 4 + 1]).chain([MOST]).collect();
    lens.sort_unstable();
    lens.dedup();

    print_header(
        "get-ratio",
        "ratio of `get`'s instructions",
        ["map in a buffer over sorted array"],
    );
    for len in lens {
        let mut buffer = buffer(len);
        let mut map = SortedMap::in_buffer(&mut buffer);
        let keys = fill(&mut map, len);
        let mut array: Array = map.iter().map(|(&key, &value)| (key, value)).collect();
        let mut checksums = [0; 2];
        let ours = get(&mut map, &keys, &mut checksums[0]);
        let theirs = get(&mut SortedArray(&mut array), &keys, &mut checksums[1]);
        assert_eq!(checksums[0], checksums[1], "the results differ");
        hprintln!("| {} entries | {} |", len, ratio(ours, theirs));
    }
}
