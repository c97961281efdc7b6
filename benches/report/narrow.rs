//! Edits of a few elements in one call, over as many single edits in the same place.

use std::cell::RefCell;
use std::hint::black_box;

use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage};
use tiered_vec::{Global, TieredVec};

use crate::Options;
use crate::common::indexes::Indexes;
use crate::common::measure::{Job, brief_medians};
use crate::common::power_of_ten;
use crate::common::workload::{repeat, scrambled};
use crate::page::{Table, ratio};

const WIDEST: usize = 16;
const NEW: [u32; WIDEST] = [7; WIDEST];

/// Takes some elements out at the first index, and puts as many in at the second.
type Move<S> = fn(&mut TieredVec<u32, Global, S>, usize, usize, usize);

pub fn table(options: &Options) -> Table {
    let mut table = Table::new([
        "elements: `drain` and `insert_slice`; `splice`, over single edits, at worst",
        "`Implicit`",
        "`Lazy`",
        "`Elastic`",
    ]);
    for len in (2..options.largest.ilog10()).map(|exponent| 10_usize.pow(exponent)) {
        let cells = [worst::<Implicit>(len), worst::<Lazy>(len), worst::<Elastic>(len)];
        table.row([power_of_ten(len)].into_iter().chain(cells));
    }
    table
}

/// The highest ratios, of all widths from 2 on. The calls take turns on one vector.
fn worst<S: Storage>(len: usize) -> String {
    let moves: [Move<S>; 3] = [
        |vector, from, to, width| {
            (0..width).for_each(|_| _ = black_box(vector.remove(from)));
            (0..width).for_each(|done| vector.insert(to + done, NEW[done]));
        },
        |vector, from, to, width| {
            vector.drain(from..from + width).for_each(|old| _ = black_box(old));
            vector.insert_slice(to, &NEW[..width]);
        },
        |vector, from, to, width| {
            vector.splice(from..from + width, []).for_each(|old| _ = black_box(old));
            vector.splice(to..to, NEW[..width].iter().copied());
        },
    ];
    let vector = &RefCell::new(scrambled::<u32, S>(len).sequence);
    let mut worst = [0.0_f64; 2];
    for width in 2..=WIDEST {
        let jobs = moves.map(|make| {
            let mut indexes = Indexes::new(1);
            Box::new(move |times| {
                let vector = &mut *vector.borrow_mut();
                repeat(times, |_| {
                    make(vector, indexes.below(len - width), indexes.below(len - width), width);
                    0
                })
            }) as Job<'_>
        });
        let times = brief_medians(jobs.into(), 1);
        worst = [worst[0].max(times[1] / times[0]), worst[1].max(times[2] / times[0])];
    }
    worst.map(ratio).join("; ")
}
