//! The tables and charts of `docs/performance.md`.

use crate::common::measure::compare;
use crate::common::peers::Peer;
use crate::common::workload::Work;
use crate::common::{heap, power_of_ten};
use crate::page::{Page, Table, duration, megabytes, ratio};
use crate::{
    Options, Result, USAGE, chart, editing, elastic, map, memory, ordinary, set, sweep, targets,
};

pub fn report(options: &Options) -> Result {
    let mut page = Page::open("performance", options.quick)?;
    eprintln!("targets");
    page.set("targets", &targets::table_with_native(options)?)?;
    for name in ["sizes", "sweep", "memory", "elastic", "editing", "map", "set"] {
        eprintln!("{name}");
        page.set(name, &section(name, options, &page)?)?;
    }
    page.save()
}

pub fn section(name: &str, options: &Options, page: &Page) -> Result<Table> {
    match name {
        "targets" => Ok(targets::table(options)),
        "sizes" => sizes(options, page),
        "sweep" => sweep::table(options, page),
        "elastic" => elastic::table(options),
        "editing" => editing::table(options),
        "map" => Ok(map::table(options)),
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
    let mut bytes = Peer::ALL.map(|_| 0);
    for &len in &lengths {
        let built = Peer::ALL.map(|peer| heap::usage(|| peer.build(len)));
        bytes = built.each_ref().map(|(_, usage)| usage.held);
        let mut contenders = built.map(|(contender, _)| contender);
        for ((_, work), series) in works.iter().zip(&mut series) {
            let times = compare(&mut contenders, *work, len);
            series.iter_mut().zip(times).for_each(|((_, line), time)| line.push(time));
        }
    }
    let header = ["work", "elements", "our ratios"].into_iter().chain(Peer::ALL.map(Peer::name));
    let mut table = Table::new(header);
    for (((file, work), series), baseline) in
        works.iter().zip(&series).zip([Peer::CountedTree, Peer::Vec])
    {
        chart::lines(
            &page.chart(file),
            &format!("Time of one {} of u32", work.name()),
            &lengths,
            series,
        )?;
        for (row, &len) in lengths.iter().enumerate() {
            let times = series.iter().map(|(_, line)| duration(line[row]));
            let time = |peer: Peer| series[peer as usize].1[row];
            let ratios = [Peer::Implicit, Peer::Elastic].map(|it| ratio(time(it) / time(baseline)));
            table.row(
                [(*file).into(), power_of_ten(len), ratios.join(", ")].into_iter().chain(times),
            );
        }
    }
    table.row(
        ["memory".into(), power_of_ten(options.largest), String::new()]
            .into_iter()
            .chain(bytes.map(megabytes)),
    );
    Ok(table)
}
