//! The tables and charts of `docs/performance.md`.

use std::time::Instant;

use fastrand::Rng;
use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Elastic, Implicit, Lazy, PackedLazy, Tiers};

use crate::common::bulk::Bulk;
use crate::common::measure::{EDITS_PER_SAMPLE, compare, median, medians};
use crate::common::peers::{List, Peer};
use crate::common::sequence::{Element, Sequence};
use crate::common::workload::{Contender, Work, contender, pushed, scrambled};
use crate::common::{heap, moves, power_of_ten};
use crate::page::{Page, Table, duration, megabytes, ratio};
use crate::{
    Options, Result, USAGE, chart, editing, elastic, map, memory, patterns, search, set, sorted,
    sweep, targets, views,
};

type Ours<S> = TieredVec<u32, Global, S>;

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
        "storages" => Ok(storages(options)),
        "elastic" => elastic::table(options),
        "patterns" => Ok(patterns::table()),
        "views" => Ok(views::table()),
        "bulk" => Ok(bulk()),
        "editing" => editing::table(options),
        "search" => Ok(search::table(options)),
        "map" => Ok(map::table(options)),
        "memory" => Ok(memory::table()),
        "set" => Ok(set::table()),
        "sorted" => Ok(sorted::table(options)),
        "elements" => Ok(elements(options)),
        "fan-outs" => Ok(fan_outs(options)),
        "moves" => Ok(leaf_moves()),
        "rebuild" => Ok(rebuilds(options)),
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

/// btreelist's edits, to pick the fan-out that it is compared at.
fn fan_outs(options: &Options) -> Table {
    let mut table = Table::new(["elements", "6", "16", "32", "64", "128", "256"]);
    for len in lengths(options).into_iter().filter(|&len| len <= 10_000_000) {
        let mut built = [
            contender::<List<6>>(len),
            contender::<List<16>>(len),
            contender::<List<32>>(len),
            contender::<List<64>>(len),
            contender::<List<128>>(len),
            contender::<List<256>>(len),
        ];
        table.row(
            [power_of_ten(len)]
                .into_iter()
                .chain(compare(&mut built, Work::Edit, len).into_iter().map(duration)),
        );
    }
    table
}

fn storages(options: &Options) -> Table {
    let contenders = [
        ("`Implicit`", contender::<Ours<Implicit>> as fn(_) -> _),
        ("`Elastic`", contender::<Ours<Elastic>>),
        ("`Lazy`", contender::<Ours<Lazy>>),
        ("`PackedLazy`", contender::<Ours<PackedLazy>>),
        ("`Implicit<Tiers<3>>`", contender::<Ours<Implicit<Tiers<3>>>>),
    ];
    let mut table = Table::new(["elements", "work"].into_iter().chain(contenders.map(|it| it.0)));
    for len in lengths(options).into_iter().skip(2).step_by(2) {
        let mut built = contenders.map(|(_, build)| build(len));
        for work in [Work::Read, Work::Edit, Work::Sum, Work::Push] {
            let times = compare(&mut built, work, len);
            let names = [power_of_ten(len), work.name().into(), duration(times[0])];
            table
                .row(names.into_iter().chain(times[1..].iter().map(|time| ratio(time / times[0]))));
        }
    }
    table
}

fn bulk() -> Table {
    let mut table = Table::new(["work", "ours", "`Vec`", "ratio"]);
    for bulk in Bulk::ALL {
        eprintln!("  {}", bulk.name());
        let per_sample = if matches!(bulk, Bulk::Splice(_)) { EDITS_PER_SAMPLE } else { 1 };
        let times = medians(vec![bulk.ours(), bulk.vec()], per_sample);
        table.row([
            bulk.name(),
            duration(times[0]),
            duration(times[1]),
            ratio(times[0] / times[1]),
        ]);
    }
    table
}

/// The automatic shape and its edit time, for each element size and length.
fn elements(options: &Options) -> Table {
    fn cell<E: Element>(len: usize) -> String {
        if len * size_of::<E>() > 2_000_000_000 {
            return "not run".into();
        }
        let subject = scrambled::<E, Implicit>(len);
        let shape = subject.sequence.shape();
        let mut contender: Box<dyn Contender> = Box::new(subject);
        format!("{} ({shape})", duration(compare([&mut contender], Work::Edit, len)[0]))
    }

    let mut table =
        Table::new(["elements", "1 byte", "4 bytes", "16 bytes", "24 bytes", "64 bytes"]);
    for len in lengths(options) {
        let cells =
            [cell::<u8>, cell::<u32>, cell::<[u32; 4]>, cell::<[u32; 6]>, cell::<[u32; 16]>]
                .map(|cell| cell(len));
        table.row([power_of_ten(len)].into_iter().chain(cells));
    }
    table
}

fn leaf_moves() -> Table {
    let mut table =
        Table::new(["bytes", tiered_vec::backend(), "portable", "`memmove`", "ratio to `memmove`"]);
    for longest in moves::LONGEST_BYTES {
        let times = medians(moves::jobs(longest).map(|(_, job)| job).into(), 1);
        let cells = times.iter().map(|&time| duration(time)).chain([ratio(times[0] / times[2])]);
        table.row([format!("0 to {longest}")].into_iter().chain(cells));
    }
    table
}

/// The one `push` that finds the vector full.
fn rebuilds(options: &Options) -> Table {
    fn cells<Q: Sequence>(len: usize, scrambles: bool) -> [String; 2] {
        let mut peak = 0;
        let mut pause = || {
            let (mut sequence, before) = heap::usage(|| pushed(Q::default(), len));
            let mut rng = Rng::with_seed(1);
            for _ in 0..if scrambles { len / 500 } else { 0 } {
                let element = sequence.remove(rng.usize(..len));
                sequence.insert(rng.usize(..len), element);
            }
            let start = Instant::now();
            let ((), during) = heap::usage(|| sequence.push(Element::new(0)));
            peak = before.held + during.peak;
            start.elapsed().as_secs_f64() * 1e9
        };
        let pause = median(vec![pause(), pause(), pause()]);
        [duration(pause), format!("{:.2}", peak as f64 / (len * size_of::<Q::Item>()) as f64)]
    }

    let mut table = Table::new(["full at", "vector", "pause", "peak bytes / contents"]);
    let largest = options.largest.next_power_of_two() / 2;
    for len in [largest / 2, largest] {
        let rows = [
            ("`Vec`", cells::<Vec<u32>>(len, false)),
            ("`Implicit`, only pushed to", cells::<Ours<Implicit>>(len, false)),
            ("`Implicit`, scrambled", cells::<Ours<Implicit>>(len, true)),
            ("`Lazy`, scrambled", cells::<Ours<Lazy>>(len, true)),
            ("`PackedLazy`, scrambled", cells::<Ours<PackedLazy>>(len, true)),
        ];
        for (name, cells) in rows {
            table.row([format!("2^{}", len.ilog2()), name.into()].into_iter().chain(cells));
        }
    }
    table
}
