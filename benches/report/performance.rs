//! The tables and charts of `docs/performance.md`.

use crate::common::measure::compare;
use crate::common::peers::Peer;
use crate::common::power_of_ten;
use crate::common::workload::Work;
use crate::page::{Page, Table, duration, ratio};
use crate::{
    Options, Result, USAGE, chart, editing, map, memory, narrow, ordinary, reading, set, storages,
    sweep,
};

pub fn report(options: &Options) -> Result {
    let mut page = Page::open("performance", options.quick)?;
    for name in
        ["sizes", "reading", "storages", "memory", "keys", "programs", "map", "set", "editing"]
    {
        eprintln!("{name}");
        page.set(name, &section(name, options, &page)?)?;
    }
    page.save()
}

pub fn section(name: &str, options: &Options, page: &Page) -> Result<Table> {
    match name {
        "reading" => Ok(reading::table(options)),
        "sizes" => sizes(options, page),
        "sweep" => sweep::table(options, page),
        "narrow" => Ok(narrow::table(options)),
        "storages" => Ok(storages::table(options)),
        "editing" => editing::table(options),
        "map" => Ok(map::table()),
        "keys" => Ok(ordinary::by_key(options)),
        "programs" => Ok(ordinary::programs()),
        "memory" => Ok(memory::table()),
        "set" => Ok(set::table()),
        _ => Err(USAGE.into()),
    }
}

fn lengths(options: &Options) -> Vec<usize> {
    (2..=options.largest.ilog10()).map(|exponent| 10_usize.pow(exponent)).collect()
}

/// Edits and reads of every contender at every length.
fn sizes(options: &Options, page: &Page) -> Result<Table> {
    let (lengths, works) = (lengths(options), [("edit", Work::Edit), ("read", Work::Read)]);
    let mut series = works.map(|_| Peer::ALL.map(|peer| (peer.name().to_owned(), Vec::new())));
    for &len in &lengths {
        let mut contenders = Peer::ALL.map(|peer| peer.build(len));
        for ((_, work), series) in works.iter().zip(&mut series) {
            let times = compare(&mut contenders, *work, len);
            series.iter_mut().zip(times).for_each(|((_, line), time)| line.push(time));
        }
    }
    for ((file, work), series) in works.iter().zip(&series) {
        chart::lines(
            &page.chart(file),
            &format!("Time of one {} of u32", work.name()),
            &lengths,
            series,
        )?;
    }
    let mut table = Table::new([
        "elements",
        "edit: counted tree's time",
        "`Implicit` / tree",
        "`Elastic` / tree",
        "`Vec` / tree",
        "read: `Vec`'s time",
        "`Implicit` / `Vec`",
        "`Elastic` / `Vec`",
        "tree / `Vec`",
    ]);
    for (row, &len) in lengths.iter().enumerate() {
        let cells = |series: &[(String, Vec<f64>)], baseline: Peer, other: Peer| {
            let time = |peer: Peer| series[peer as usize].1[row];
            let over = |peer: Peer| ratio(time(peer) / time(baseline));
            [duration(time(baseline)), over(Peer::Implicit), over(Peer::Elastic), over(other)]
        };
        let edits = cells(&series[0], Peer::CountedTree, Peer::Vec);
        let reads = cells(&series[1], Peer::Vec, Peer::CountedTree);
        table.row([power_of_ten(len)].into_iter().chain(edits).chain(reads));
    }
    Ok(table)
}
