//! Prints the time of an edit over `VecDeque`'s, among 20 and among 10,000 elements, on one line.
//!
//! An edit is a removal or an insertion at a random index. Run it with nothing else running.

use std::collections::VecDeque;
use std::time::Instant;

use tiered_vec::TieredVec;

const EDITS: usize = 20_000;
const ROUNDS: usize = 15;

/// The seconds that `work` takes.
fn time(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

/// The median over rounds in which the two take turns.
fn ratio(len: usize) -> f64 {
    let mut state = 1_u32;
    let mut index = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        ((state >> 16) as usize * len) >> 16
    };
    let moves: Vec<_> = (0..EDITS / 2).map(|_| (index(), index())).collect();
    let mut tiered: TieredVec<u32> = (0..len as u32).collect();
    let mut deque: VecDeque<u32> = (0..len as u32).collect();
    let mut ratios = [0.0; ROUNDS].map(|_| {
        let ours = time(|| {
            for &(from, to) in &moves {
                let element = tiered.remove(from);
                tiered.insert(to, element);
            }
        });
        let theirs = time(|| {
            for &(from, to) in &moves {
                let element = deque.remove(from).unwrap();
                deque.insert(to, element);
            }
        });
        ours / theirs
    });
    assert!(tiered.iter().eq(&deque), "the results differ");
    ratios.sort_by(f64::total_cmp);
    ratios[ROUNDS / 2]
}

fn main() {
    println!("{:.1} {:.1}", ratio(20), ratio(10_000));
}
