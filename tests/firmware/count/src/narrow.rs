//! Edits of a few elements in one call, over as many single edits in the same place.

use alloc::boxed::Box;
use core::hint::black_box;

use board::clock::count;
use board::hprintln;
use tiered_vec::allocator_api2::alloc::{Allocator, Global};
use tiered_vec::storage::{Elastic, Lazy, Storage};
use tiered_vec::{TieredVec, buffer_len};

use crate::workloads::Random;
use crate::{print_header, ratio};

const WIDEST: usize = 16;
const ROUNDS: usize = 100;
const NEW: [u32; WIDEST] = [7; WIDEST];

/// An edit of a vector, given an index and a number of elements.
type Edit<V> = fn(&mut V, usize, usize);

pub fn print_table() {
    let columns = ["`drain`", "`insert_slice`", "`splice` out", "`splice` in"];
    print_header("narrow-ratio", "ratio to single edits, the worst of 2 to 16 elements", columns);
    for len in [32, 250, 500, 1000, 4000] {
        let mut buffer = Box::new_uninit_slice(buffer_len::<u32>(len));
        print_row("a buffer", TieredVec::in_buffer(&mut buffer), len);
        print_row("`Implicit`", TieredVec::new(), len);
        print_row("`Lazy`", TieredVec::<_, Global, Lazy>::default(), len);
        print_row("`Elastic`", TieredVec::<_, Global, Elastic>::default(), len);
    }
}

fn print_row<A: Allocator, S: Storage>(name: &str, mut vector: TieredVec<u32, A, S>, len: usize) {
    let mut worst = [(0, 1); 4];
    for width in 2..=WIDEST {
        let (removals, insertions) = out_and_in(
            &mut vector,
            (len, width),
            |vector, at, width| (0..width).for_each(|_| _ = black_box(vector.remove(at))),
            |vector, at, width| (0..width).for_each(|done| vector.insert(at + done, NEW[done])),
        );
        let (drain, insert_slice) = out_and_in(
            &mut vector,
            (len, width),
            |vector, at, width| vector.drain(at..at + width).for_each(|old| _ = black_box(old)),
            |vector, at, width| vector.insert_slice(at, &NEW[..width]),
        );
        let (splice_out, splice_in) = out_and_in(
            &mut vector,
            (len, width),
            |vector, at, width| {
                vector.splice(at..at + width, []).for_each(|old| _ = black_box(old))
            },
            |vector, at, width| drop(vector.splice(at..at, NEW[..width].iter().copied())),
        );
        let pairs = [
            (drain, removals),
            (insert_slice, insertions),
            (splice_out, removals),
            (splice_in, insertions),
        ];
        for (worst, pair) in worst.iter_mut().zip(pairs) {
            if pair.0 * worst.1 > worst.0 * pair.1 {
                *worst = pair;
            }
        }
    }
    let cells = worst.map(|(bulk, single)| ratio(bulk, single));
    hprintln!("| {} in {} | {} |", len, name, cells.join(" | "));
}

/// The mean instructions of taking `width` elements out at one random index, and of putting as many in
/// at another. The length never rises, so no call needs more room.
///
/// Where the ends lie in their leaves changes an edit's cost by up to a fifth. So the vector is built
/// anew, and all calls of one width meet the same offsets.
#[inline(never)]
fn out_and_in<A: Allocator, S: Storage>(
    vector: &mut TieredVec<u32, A, S>,
    (len, width): (usize, usize),
    take_out: Edit<TieredVec<u32, A, S>>,
    put_in: Edit<TieredVec<u32, A, S>>,
) -> (u32, u32) {
    vector.clear();
    vector.shrink_to_fit();
    let mut random = Random(width as u32);
    // Insertions in the middle scramble the offsets.
    (0..len).for_each(|done| vector.insert(random.below(done + 1), done as u32));
    let mut totals = (0, 0);
    for _ in 0..ROUNDS {
        let from = random.below(len - width);
        let to = random.below(len - width);
        totals.0 += count(|| take_out(vector, from, width));
        totals.1 += count(|| put_in(vector, to, width));
        assert!(vector.len() == len && vector[to + width - 1] == NEW[0]);
    }
    (totals.0 / ROUNDS as u32, totals.1 / ROUNDS as u32)
}
