//! The paper's experiments, for `docs/paper.md`.

use std::collections::BTreeMap;

use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{
    AnyHeight, AnyWidths, Implicit, Lazy, OptimizedOriginal, Original, PackedImplicit, PackedLazy,
    Storage, Tiers,
};
use tiered_vec::{Shape, TieredVec};

use crate::chart::Bars;
use crate::common::measure::compare;
use crate::common::peers::Peer;
use crate::common::workload::{Contender, Subject, Work, pushed};
use crate::common::{heap, power_of_ten};
use crate::page::{Page, Table, duration, figure, megabytes, ratio};
use crate::{Options, Result, chart};

const BASE: &[usize] = &[64, 64, 64, 512];
const WIDTHS: [&[usize]; 6] = [
    &[32, 32, 32, 4096],
    &[32, 32, 64, 2048],
    &[32, 64, 64, 1024],
    BASE,
    &[64, 64, 128, 256],
    &[64, 128, 128, 128],
];

const COLUMNS: [(&str, Work); 3] =
    [("access, ns", Work::Read), ("range access, ns", Work::Sum), ("insert, ns", Work::Insert)];
/// In the order of the charts' colours.
const FAMILIES: [&str; 6] =
    ["Implicit", "Optimized Original", "Original", "Packed Implicit", "Lazy", "Packed Lazy"];

/// The paper's names for `Work::PAPER` and for memory, with its ratios of `multiset` and of
/// `vector` to the tiered vector.
const PUBLISHED: [(&str, f64, f64); 8] = [
    ("access", 42.03, 0.63),
    ("dependent access", 14.50, 0.80),
    ("range access", 53.53, 0.93),
    ("insert", 0.92, 12082.33),
    ("append", 33.38, 0.40),
    ("successor", 2.75, 0.65),
    ("delete", 0.93, 11070.04),
    ("memory", 11.77, 0.99),
];

/// One vector to time. An experiment's rows that have the same key share it.
struct Entry {
    label: String,
    /// The storage's name, which decides the colour.
    family: &'static str,
    key: String,
    build: Box<dyn Fn(usize) -> Box<dyn Contender>>,
}

fn shape(widths: &[usize]) -> Shape {
    Shape::new(widths).expect("the paper's shapes are valid")
}

fn shaped<S: Storage>(shape: Shape, len: usize) -> Subject<TieredVec<u32, Global, S>> {
    let mut vector = TieredVec::default();
    vector.reshape(shape);
    Subject::new(pushed(vector, len))
}

fn entry<S: Storage>(family: &'static str, label: &str, widths: &[usize]) -> Entry {
    let (shape, has_two_tiers) = (shape(widths), widths.len() == 2);
    let build = move |len| -> Box<dyn Contender> {
        let subject = shaped::<S>(shape, len);
        // With two tiers an edit is slow, and turns a quarter of all leaves.
        Box::new(if has_two_tiers { subject.after_edits(2000) } else { subject.scrambled() })
    };
    Entry {
        label: label.replace("{storage}", family).replace("{shape}", &shape.to_string()),
        family,
        key: format!("{} {shape}", std::any::type_name::<S>()),
        build: Box::new(build),
    }
}

/// The two storages that the paper's width and height experiments use.
fn both<const N: usize>(widths: &[usize]) -> [Entry; 2]
where
    Tiers<N>: tiered_vec::storage::Geometry,
{
    [
        entry::<Implicit<Tiers<N>>>("Implicit", "{storage} {shape}", widths),
        entry::<OptimizedOriginal<Tiers<N>>>("Optimized Original", "{storage} {shape}", widths),
    ]
}

fn by_storage(pairs: impl IntoIterator<Item = [Entry; 2]>) -> Vec<Entry> {
    let (mut implicit, original): (Vec<_>, Vec<_>) = pairs.into_iter().map(Into::into).unzip();
    implicit.extend(original);
    implicit
}

/// Each experiment's name, its chart's title, and its rows.
fn experiments() -> [(&'static str, &'static str, Vec<Entry>); 4] {
    let variants = vec![
        entry::<Original>("Original", "{storage}", BASE),
        entry::<OptimizedOriginal>("Optimized Original", "{storage}", BASE),
        entry::<Lazy>("Lazy", "{storage}", BASE),
        entry::<PackedLazy>("Packed Lazy", "{storage}", BASE),
        entry::<Implicit>("Implicit", "{storage}", BASE),
        entry::<PackedImplicit>("Packed Implicit", "{storage}", BASE),
    ];
    let heights = by_storage([
        both::<2>(&[8192, 16384]),
        both::<3>(&[512, 512, 512]),
        both::<4>(BASE),
        both::<5>(&[16, 16, 32, 32, 512]),
        both::<6>(&[8, 8, 16, 16, 16, 512]),
    ]);
    let base = Entry {
        key: "base".into(),
        // One edit, or reads would skip the tiers of a vector that has only been pushed to.
        build: Box::new(|len| Box::new(shaped::<Implicit>(shape(BASE), len).after_edits(1))),
        ..entry::<Implicit>("Implicit", "base", BASE)
    };
    let configurations = vec![
        base,
        entry::<Implicit>("Implicit", "rotated", BASE),
        entry::<Implicit<AnyWidths<4>>>("Implicit", "non-aligned {shape}", &[63, 65, 63, 513]),
        entry::<Implicit<AnyHeight>>("Implicit", "non-templated", BASE),
    ];
    [
        ("variants", "The six storages", variants),
        ("widths", "Widths of four tiers", by_storage(WIDTHS.map(both::<4>))),
        ("heights", "Heights from 2 to 6", heights),
        ("configurations", "Configurations of the implicit storage", configurations),
    ]
}

pub fn report(options: &Options) -> Result {
    let (mut page, len) = (Page::open("paper", options.quick)?, options.largest);
    eprintln!("operations");
    page.set("operations", &operations(len))?;

    // All vectors take turns at once, so that one figure holds for each, in every table.
    let (experiments, mut contenders) = (experiments(), BTreeMap::new());
    for entry in experiments.iter().flat_map(|(_, _, entries)| entries) {
        contenders.entry(&entry.key).or_insert_with(|| {
            eprintln!("  building {}", entry.label);
            (entry.build)(len)
        });
    }
    let times = COLUMNS.map(|(_, work)| {
        let times = compare(contenders.values_mut(), work, len);
        contenders.keys().copied().zip(times).collect::<BTreeMap<_, _>>()
    });

    let titles = COLUMNS.map(|(title, _)| title);
    for (name, title, entries) in &experiments {
        let bar = |entry: &Entry| Bars {
            label: entry.label.clone(),
            family: FAMILIES.iter().position(|&it| it == entry.family).expect("it is listed"),
            values: times.iter().map(|times| times[&entry.key]).collect(),
        };
        let rows: Vec<_> = entries.iter().map(bar).collect();
        let title = format!("{title}, with {} u32", power_of_ten(len));
        chart::bars(&page.chart(name), &title, &titles, &rows)?;
        let mut table = Table::new([""].into_iter().chain(titles));
        for Bars { label, values, .. } in rows {
            table.row([label].into_iter().chain(values.into_iter().map(figure)));
        }
        page.set(name, &table)?;
    }
    page.save()
}

fn operations(len: usize) -> Table {
    let built = [Peer::Implicit, Peer::BTreeSet, Peer::Vec, Peer::CountedTree]
        .map(|peer| heap::usage(|| peer.build(len)));
    let bytes = built.each_ref().map(|(_, usage)| usage.held as f64).to_vec();
    let mut contenders = built.map(|(contender, _)| contender);
    let times = Work::PAPER.map(|work| {
        // The counted tree comes last, and is not made for these.
        let count = if matches!(work, Work::Push | Work::Search) { 3 } else { 4 };
        (compare(&mut contenders[..count], work, len), duration as fn(f64) -> String)
    });
    let memory = (bytes, (|bytes| megabytes(bytes as usize)) as fn(f64) -> String);

    let mut table = Table::new([
        "",
        "`TieredVec`",
        "`BTreeSet`",
        "`Vec`",
        "counted tree",
        "tiered / set",
        "in the paper",
        "tiered / vector",
        "in the paper",
    ]);
    for ((name, set, vector), (values, show)) in
        PUBLISHED.into_iter().zip(times.into_iter().chain([memory]))
    {
        let ratios =
            [values[0] / values[1], 1.0 / set, values[0] / values[2], 1.0 / vector].map(ratio);
        let cells = (0..4).map(|at| values.get(at).map_or("".into(), |&value| show(value)));
        table.row([name.into()].into_iter().chain(cells).chain(ratios));
    }
    table
}
