//! The ways to read many elements, and `push`, beside a `Vec`.

use crate::Options;
use crate::common::measure::compare;
use crate::common::peers::Peer;
use crate::common::power_of_ten;
use crate::common::workload::Work;
use crate::page::{Table, duration};

const LARGEST: &[Work] = &[
    Work::ListedRead,
    Work::DependentRead,
    Work::Gather,
    Work::SumOfAll,
    Work::CopyOut,
    Work::Push,
];

pub fn table(options: &Options) -> Table {
    let mut table =
        Table::new(["elements", "work", "`Vec`'s time", "`Implicit` / `Vec`", "`Elastic` / `Vec`"]);
    for (len, works) in [
        (10_000, &[Work::SumOfAll][..]),
        (100_000, &[Work::SumOfAll, Work::Search]),
        (1_000_000, &[Work::SumOfAll, Work::SumInForLoop]),
        (options.largest, LARGEST),
    ] {
        let mut contenders = [Peer::Vec, Peer::Implicit, Peer::Elastic].map(|peer| peer.build(len));
        for &work in works {
            let times = compare(&mut contenders, work, len);
            table.ratios(&[&power_of_ten(len), work.name()], &times, duration);
        }
    }
    table
}
