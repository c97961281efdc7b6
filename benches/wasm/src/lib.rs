//! Workloads for `run.mjs`, which times them in WebAssembly. `.ci/run wasm` builds and runs both.

#[path = "../../common/counted.rs"]
mod counted;
#[expect(dead_code, reason = "the other benchmarks use the rest")]
#[path = "../../common/sequence.rs"]
mod sequence;

use std::collections::BTreeMap;
use std::hint::black_box;

use fastrand::Rng;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Elastic, Implicit};
use tiered_vec::{SortedMap, TieredVec};

use crate::counted::CountedTree;
use crate::sequence::Sequence;

/// A prepared workload. It returns a checksum, which is the same for every contender.
type Job = Box<dyn FnMut() -> u32>;

const READS: usize = 100_000;
const EDITS: usize = 10_000;
const LOOKUPS: usize = 20_000;

fn random_indexes(len: usize, count: usize) -> Vec<usize> {
    let mut rng = Rng::with_seed(1);
    (0..count).map(|_| rng.usize(..len)).collect()
}

/// Removes and inserts `EDITS` times in all.
fn edit<Q: Sequence<Item = u32>>(sequence: &mut Q, rng: &mut Rng) -> u32 {
    let len = sequence.len();
    (0..EDITS / 2).fold(0, |sum, _| {
        let element = sequence.remove(rng.usize(..len));
        sequence.insert(rng.usize(..len), element);
        sum ^ element
    })
}

fn scrambled<Q: Sequence<Item = u32> + FromIterator<u32>>(len: usize) -> Q {
    let mut sequence: Q = (0..len as u32).collect();
    edit(&mut sequence, &mut Rng::with_seed(2));
    (0..len).for_each(|index| sequence[index] = index as u32);
    sequence
}

fn reads<Q: Sequence<Item = u32> + 'static>(sequence: Q) -> Job {
    let indexes = random_indexes(sequence.len(), READS);
    Box::new(move || {
        let sequence = black_box(&sequence);
        indexes.iter().fold(0, |sum, &index| sum.wrapping_add(sequence[index]))
    })
}

fn edits<Q: Sequence<Item = u32> + 'static>(mut sequence: Q) -> Job {
    let mut rng = Rng::with_seed(3);
    Box::new(move || edit(&mut sequence, &mut rng))
}

/// The map is filled in random order, which scrambles it.
fn lookups<M: Default + 'static>(
    len: usize,
    insert: fn(&mut M, u32, u32) -> Option<u32>,
    get: impl Fn(&M, &u32) -> u32 + 'static,
) -> Job {
    let mut keys: Vec<u32> = (0..len as u32).collect();
    Rng::with_seed(4).shuffle(&mut keys);
    let mut map = M::default();
    keys.into_iter().for_each(|key| _ = insert(&mut map, key, !key));
    let mut rng = Rng::with_seed(5);
    Box::new(move || (0..LOOKUPS).fold(0, |sum, _| sum ^ get(&map, &rng.u32(..len as u32))))
}

/// Prepares the workload in this column of `run.mjs`. Its memory is never freed.
// SAFETY: nothing else in the module has this name.
#[unsafe(no_mangle)]
pub extern "C" fn prepare(column: usize, len: usize) -> &'static mut Job {
    type Tiered<S> = TieredVec<u32, Global, S>;

    Box::leak(Box::new(match column {
        0 => reads((0..len as u32).collect::<Vec<u32>>()),
        1 => reads(scrambled::<Tiered<Implicit>>(len)),
        2 => reads(scrambled::<Tiered<Elastic>>(len)),
        3 => edits(scrambled::<CountedTree>(len)),
        4 => edits(scrambled::<Tiered<Implicit>>(len)),
        5 => edits(scrambled::<Tiered<Elastic>>(len)),
        6 => lookups(len, BTreeMap::insert, |map, key| map[key]),
        7 => lookups(len, SortedMap::<u32, u32>::insert, |map, key| map[key]),
        _ => panic!("there is no column {column}"),
    }))
}

/// Runs a workload once, and returns its checksum.
// SAFETY: nothing else in the module has this name.
#[unsafe(no_mangle)]
pub extern "C" fn run(job: &mut Job) -> u32 {
    job()
}
