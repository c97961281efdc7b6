//! The bytes that each storage holds, over those of its elements.

use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Elastic, Implicit, Lazy};

use crate::common::heap;
use crate::common::indexes::Indexes;
use crate::common::sequence::Sequence;
use crate::common::workload::pushed;
use crate::page::{Table, ratio};

/// The bytes held after pushing `len` elements and then removing all but `kept`, at random.
fn overhead<Q: Sequence<Item = u32>>(len: usize, kept: usize) -> String {
    let (_sequence, usage) = heap::usage(|| {
        let (mut sequence, mut indexes) = (pushed(Q::default(), len), Indexes::new(1));
        (kept..len).rev().for_each(|last| _ = sequence.remove(indexes.below(last + 1)));
        sequence
    });
    ratio(usage.held as f64 / (kept * size_of::<u32>()) as f64)
}

pub fn table() -> Table {
    let mut table = Table::new(["`u32` pushed", "`Vec`", "`Implicit`", "`Lazy`", "`Elastic`"]);
    for (name, len, kept) in [
        ("10,000", 10_000, 10_000),
        ("2^20, which fills a `Vec`", 1 << 20, 1 << 20),
        ("one more", (1 << 20) + 1, (1 << 20) + 1),
        ("10^7", 10_000_000, 10_000_000),
        ("200,000, of which nine tenths are then removed", 200_000, 20_000),
    ] {
        let cells = [
            overhead::<Vec<u32>>,
            overhead::<TieredVec<u32, Global, Implicit>>,
            overhead::<TieredVec<u32, Global, Lazy>>,
            overhead::<TieredVec<u32, Global, Elastic>>,
        ];
        table.row([name.into()].into_iter().chain(cells.map(|cell| cell(len, kept))));
    }
    table
}
