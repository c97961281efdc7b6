//! One workload against one peer, beyond the edits and reads of the table by length.

use std::process::{Command, Stdio};

use crate::common::measure::compare;
use crate::common::peers::Peer;
use crate::common::power_of_ten;
use crate::common::workload::Work;
use crate::page::{Table, duration, ratio};
use crate::{Options, Result};

/// Ten times the largest, which takes 16 GB.
const HUGE: &[(Work, Peer)] = &[(Work::Edit, Peer::CountedTree), (Work::Read, Peer::Vec)];
const LARGEST: &[(Work, Peer)] = &[
    (Work::ListedRead, Peer::Vec),
    (Work::DependentRead, Peer::Vec),
    (Work::Gather, Peer::Vec),
    (Work::SumOfAll, Peer::Vec),
    (Work::SumInForLoop, Peer::Vec),
    (Work::CopyOut, Peer::Vec),
    (Work::Push, Peer::Vec),
];
const MILLION: &[(Work, Peer)] =
    &[(Work::ListedRead, Peer::Vec), (Work::SumOfAll, Peer::Vec), (Work::SumInForLoop, Peer::Vec)];

pub fn table(options: &Options) -> Table {
    let mut table = Table::new(["elements", "work", "peer", "its time", "`Implicit`", "`Elastic`"]);
    let mut row = |size: String, work: &str, peer: &str, times: Vec<f64>| {
        let figures = [duration(times[2]), ratio(times[0] / times[2]), ratio(times[1] / times[2])];
        table.row([size, work.into(), peer.into()].into_iter().chain(figures));
    };
    for (len, rows) in
        [(10 * options.largest, HUGE), (options.largest, LARGEST), (1_000_000, MILLION)]
    {
        let [mut implicit, mut elastic] = [Peer::Implicit, Peer::Elastic].map(|it| it.build(len));
        let mut built = Peer::ALL.map(|_| None);
        for &(work, peer) in rows {
            let theirs = built[peer as usize].get_or_insert_with(|| peer.build(len));
            row(
                power_of_ten(len),
                work.name(),
                peer.name(),
                compare([&mut implicit, &mut elastic, theirs], work, len),
            );
            if len > options.largest {
                built[peer as usize] = None;
            }
        }
    }
    table
}

/// The table, with the ratios of a second run that is built with `target-cpu=native`.
pub fn table_with_native(options: &Options) -> Result<Table> {
    // First, because this process keeps much of its heap, and the two would not fit together.
    eprintln!("with target-cpu=native");
    let native = Command::new(env!("CARGO"))
        .args(["bench-native", "--bench=report", "--", "targets"])
        .args(options.quick.then_some("--quick"))
        .stderr(Stdio::inherit())
        .output()?;
    if !native.status.success() {
        return Err("the native run failed".into());
    }
    eprintln!("with the default build");
    let mut table = table(options);
    let printed = String::from_utf8(native.stdout)?;
    let rows = printed.lines().filter_map(|line| line.strip_suffix(" |"));
    let ratios: Vec<_> =
        rows.map(|row| Vec::from_iter(row.split(" | ").skip(4)).join(", ")).collect();
    if ratios.len() != table.0.len() {
        return Err("the native run printed other rows".into());
    }
    for (row, ratio) in table.0.iter_mut().zip(ratios) {
        row.push(ratio.replace("`Implicit`, `Elastic`", "both, native"));
    }
    Ok(table)
}
