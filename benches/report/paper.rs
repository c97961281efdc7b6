//! The paper's experiments, for `docs/paper.md`.

use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{
    AnyHeight, AnyWidths, Implicit, Lazy, OptimizedOriginal, Original, PackedImplicit, PackedLazy,
    Storage, Tiers,
};
use tiered_vec::{Shape, TieredVec};

use crate::common::heap;
use crate::common::workload::{Contender, Peer, Subject, Work, pushed};
use crate::measure::compare;
use crate::page::{Page, Table, duration, figure, megabytes};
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

type Entry = (String, Box<dyn Contender>);

fn shaped<S: Storage>(widths: &[usize], len: usize) -> Subject<TieredVec<u32, Global, S>> {
    let mut vector = TieredVec::default();
    vector.reshape(Shape::new(widths).expect("the paper's shapes are valid"));
    eprintln!("  building {}", vector.shape());
    Subject::new(pushed(vector, len))
}

fn entry<S: Storage>(name: &str, widths: &[usize], len: usize) -> Entry {
    let subject = shaped::<S>(widths, len);
    // With two tiers an edit is slow, and turns a quarter of all leaves.
    let subject = if widths.len() == 2 { subject.after_edits(2000) } else { subject.scrambled() };
    (name.replace("{}", &subject.sequence.shape().to_string()), Box::new(subject))
}

/// The two storages that the paper's width and height experiments use.
fn both<const N: usize>(widths: &[usize], len: usize) -> [Entry; 2]
where
    Tiers<N>: tiered_vec::storage::Geometry,
{
    [
        entry::<Implicit<Tiers<N>>>("Implicit {}", widths, len),
        entry::<OptimizedOriginal<Tiers<N>>>("Opt. Original {}", widths, len),
    ]
}

fn by_storage(pairs: impl IntoIterator<Item = [Entry; 2]>) -> Vec<Entry> {
    let (mut implicit, original): (Vec<_>, Vec<_>) = pairs.into_iter().map(Into::into).unzip();
    implicit.extend(original);
    implicit
}

pub fn report(options: &Options) -> Result {
    let (mut page, len) = (Page::open("paper", options.quick)?, options.largest);
    eprintln!("operations");
    page.set("operations", &operations(len))?;

    let variants = vec![
        entry::<Original>("Original", BASE, len),
        entry::<OptimizedOriginal>("Optimized Original", BASE, len),
        entry::<Lazy>("Lazy", BASE, len),
        entry::<PackedLazy>("Packed Lazy", BASE, len),
        entry::<Implicit>("Implicit", BASE, len),
        entry::<PackedImplicit>("Packed Implicit", BASE, len),
    ];
    experiment(&mut page, "variants", variants, len)?;
    experiment(&mut page, "widths", by_storage(WIDTHS.map(|widths| both::<4>(widths, len))), len)?;

    let heights = by_storage([
        both::<2>(&[8192, 16384], len),
        both::<3>(&[512, 512, 512], len),
        both::<4>(BASE, len),
        both::<5>(&[16, 16, 32, 32, 512], len),
        both::<6>(&[8, 8, 16, 16, 16, 512], len),
    ]);
    experiment(&mut page, "heights", heights, len)?;

    // One edit, or reads would skip the tiers of a vector that has only been pushed to.
    let base: Entry = ("base".into(), Box::new(shaped::<Implicit>(BASE, len).after_edits(1)));
    let configurations = vec![
        base,
        entry::<Implicit>("rotated", BASE, len),
        entry::<Implicit<AnyWidths<4>>>("non-aligned {}", &[63, 65, 63, 513], len),
        entry::<Implicit<AnyHeight>>("non-templated", BASE, len),
    ];
    experiment(&mut page, "configurations", configurations, len)?;
    page.save()
}

fn experiment(page: &mut Page, name: &str, entries: Vec<Entry>, len: usize) -> Result {
    eprintln!("{name}");
    let (labels, mut contenders): (Vec<_>, Vec<_>) = entries.into_iter().unzip();
    let panels =
        [("access, ns", Work::Read), ("range access, ns", Work::Sum), ("insert, ns", Work::Insert)]
            .map(|(title, work)| (title.to_owned(), compare(&mut contenders, work, len)));
    chart::bars(&page.chart(name), &labels, &panels)?;

    let mut table =
        Table::new([""].into_iter().chain(panels.iter().map(|(title, _)| title.as_str())));
    for (row, label) in labels.into_iter().enumerate() {
        table.row([label].into_iter().chain(panels.iter().map(|(_, times)| figure(times[row]))));
    }
    page.set(name, &table)
}

fn operations(len: usize) -> Table {
    let built = [Peer::Ours, Peer::BTreeSet, Peer::Vec, Peer::CountedTree]
        .map(|peer| heap::usage(|| peer.build(len)));
    let bytes = built.each_ref().map(|(_, usage)| usage.held as f64).to_vec();
    let mut contenders = built.map(|(contender, _)| contender);
    let times = Work::PAPER
        .map(|work| (compare(&mut contenders, work, len), duration as fn(f64) -> String));
    let memory = (bytes, (|bytes| megabytes(bytes as usize)) as fn(f64) -> String);

    let mut table = Table::new([
        "",
        "`TieredVec`",
        "`BTreeSet`",
        "`Vec`",
        "counted tree",
        "set / tiered",
        "in the paper",
        "vector / tiered",
        "in the paper",
    ]);
    for ((name, set, vector), (values, show)) in
        PUBLISHED.into_iter().zip(times.into_iter().chain([memory]))
    {
        let ratios = [values[1] / values[0], set, values[2] / values[0], vector].map(figure);
        table.row([name.into()].into_iter().chain(values.into_iter().map(show)).chain(ratios));
    }
    table
}
