//! Our time over std's at every length from 8 to 10^6, to find steps between the powers of ten.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::hint::black_box;

use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage};
use tiered_vec::{SortedMap, TieredVec};

use crate::chart::{self, Curve, Panel};
use crate::common::indexes::Indexes;
use crate::common::measure::{EDITS_PER_SAMPLE, Job, brief_medians};
use crate::common::sequence::Element;
use crate::common::workload::{Contender, Subject, Work, contender, repeat, scrambled};
use crate::map::{self, Key, timer};
use crate::page::{Page, Table, ratio};
use crate::{Options, Result};

/// The same source text for both types. The key is the first word, so comparing hides nothing.
macro_rules! search_job {
    ($vector:expr) => {{
        let (mut vector, mut indexes) = ($vector, Indexes::new(1));
        vector.iter_mut().zip(0..).for_each(|(element, number)| *element = E::new(number));
        Box::new(move |times| {
            let vector = black_box(&vector);
            repeat(times, |_| {
                let wanted = indexes.below(vector.len());
                assert!(
                    vector.binary_search_by_key(&(wanted as u32), |it| it.number()) == Ok(wanted)
                );
                0
            })
        }) as Job<'_>
    }};
}

const STORAGES: [&str; 3] = ["Implicit", "Lazy", "Elastic"];
/// Each work's peer. The first three run on every storage, and the rest on the default map.
const WORKS: [(&str, &str); 5] = [
    ("read", "Vec"),
    ("search", "Vec"),
    ("edit", "VecDeque"),
    ("map get", "BTreeMap"),
    ("map edit", "BTreeMap"),
];
/// The sizes at which searches, edits and passes start to prefetch.
const PREFETCH_BYTES: [usize; 5] = [128 << 10, 512 << 10, 1 << 20, 8 << 20, 16 << 20];

/// The last lengths before a growing vector gets other widths below its root.
fn changes_of_shape<E: Element, S: Storage>(longest: usize) -> Vec<usize> {
    let mut vector = TieredVec::<E, Global, S>::default();
    let changes = |_: &usize| {
        let before = vector.shape();
        vector.push(E::new(0));
        before.widths()[1..] != vector.shape().widths()[1..]
    };
    (0..longest).filter(changes).collect()
}

/// Steps of about 1.3, and a length on each side of every threshold.
fn lengths<E: Element>(longest: usize) -> BTreeSet<usize> {
    let thresholds = [
        changes_of_shape::<E, Implicit>(longest),
        changes_of_shape::<E, Lazy>(longest),
        changes_of_shape::<E, Elastic>(longest),
        PREFETCH_BYTES.map(|bytes| bytes / size_of::<E>()).into(),
    ];
    // An edit first adds an element, so the lower side is one further down.
    let sides = thresholds.concat().into_iter().flat_map(|len| [len - 1, len + 1]);
    let steps = std::iter::successors(Some(8), |len| Some((len * 13 + 5) / 10));
    let steps = steps.take_while(|&len| len < longest).chain([longest]);
    steps.chain(sides.filter(|&len| len <= longest)).collect()
}

/// Each job's time over that of the last.
fn over_the_peer(jobs: Vec<Job<'_>>, per_sample: u64) -> Vec<f64> {
    let mut times = brief_medians(jobs, per_sample);
    let peer = times.pop().expect("the last job is the peer's");
    times.into_iter().map(|time| time / peer).collect()
}

fn on_vectors<E: Element>(work: Work, peer: Box<dyn Contender>, len: usize) -> Vec<f64> {
    let contenders = [
        contender::<TieredVec<E, Global, Implicit>>(len),
        contender::<TieredVec<E, Global, Lazy>>(len),
        contender::<TieredVec<E, Global, Elastic>>(len),
        peer,
    ];
    let jobs = contenders.map(|mut it| Box::new(move |times| it.time(work, times)) as Job<'_>);
    // Fewer reads would not win the cache back from the other contenders.
    let reads = (len * size_of::<E>() / 8).min(1 << 21) as u64;
    over_the_peer(jobs.into(), if work == Work::Read { reads } else { EDITS_PER_SAMPLE })
}

/// For each of `WORKS`, a ratio for each contender. `(K, V)` has the size of `E`.
fn point<E: Element, K: Key, V: map::Value>(len: usize) -> [Vec<f64>; 5] {
    let searches = vec![
        search_job!(scrambled::<E, Implicit>(len).sequence),
        search_job!(scrambled::<E, Lazy>(len).sequence),
        search_job!(scrambled::<E, Elastic>(len).sequence),
        search_job!(vec![E::new(0); len]),
    ];
    let mut maps = [timer!(SortedMap<K, V>, len), timer!(BTreeMap<K, V>, len)];
    let mut on_maps = |work| {
        let jobs = maps.iter_mut().map(|it| Box::new(move |times| it(work, times)) as Job<'_>);
        over_the_peer(jobs.collect(), 1)
    };
    let deque = Subject::<VecDeque<E>>::grown(len).after_edits(4);
    [
        on_vectors::<E>(Work::Read, Box::new(Subject::<Vec<E>>::grown(len)), len),
        over_the_peer(searches, 1),
        on_vectors::<E>(Work::Edit, Box::new(deque), len),
        on_maps(map::Work::Get),
        on_maps(map::Work::Edit),
    ]
}

/// A panel for each of `WORKS`.
fn column<E: Element, K: Key, V: map::Value>(longest: usize) -> [Panel; 5] {
    let bytes = size_of::<E>();
    assert_eq!(size_of::<(K, V)>(), bytes);
    eprintln!("  {bytes} bytes");
    let points =
        Vec::from_iter(lengths::<E>(longest).into_iter().map(|len| (len, point::<E, K, V>(len))));
    std::array::from_fn(|row| {
        let (work, peer) = WORKS[row];
        let names = if row < 3 { &STORAGES[..] } else { &STORAGES[2..] };
        let curve = |(at, &name): (usize, _)| Curve {
            name,
            points: points.iter().map(|(len, ratios)| (*len, ratios[row][at])).collect(),
        };
        Panel {
            title: format!("{work} over {peer}, {bytes} bytes"),
            curves: names.iter().enumerate().map(curve).collect(),
        }
    })
}

/// The highest ratio of a panel, and the step by which one of its curves worsens most.
fn summary(panel: &Panel) -> String {
    let points = panel.curves.iter().flat_map(|curve| &curve.points);
    let highest = points.map(|&(_, ratio)| ratio).fold(0.0, f64::max);
    let steps = panel.curves.iter().flat_map(|curve| {
        curve.points.array_windows().map(|[from, to]| (to.1 / from.1, to.0, curve.name))
    });
    let (step, len, name) = steps.max_by(|a, b| a.0.total_cmp(&b.0)).expect("it has two points");
    format!("{}; {step:.1} at {len} (`{name}`)", ratio(highest))
}

pub fn table(options: &Options, page: &Page) -> Result<Table> {
    let longest = if options.quick { 10_000 } else { 1_000_000 };
    let columns = [
        column::<u32, u32, ()>(longest),
        column::<[u32; 4], u64, u64>(longest),
        column::<[u32; 6], u64, [u64; 2]>(longest),
        column::<[u32; 10], u64, [u64; 4]>(longest),
    ];
    let rows = Vec::from_iter((0..WORKS.len()).map(|row| columns.each_ref().map(|it| &it[row])));
    chart::grid(&page.chart("sweep"), &STORAGES, &rows)?;

    let mut table = Table::new(["work", "peer", "4 bytes", "16 bytes", "24 bytes", "40 bytes"]);
    for ((work, peer), panels) in WORKS.into_iter().zip(rows) {
        table.row([work.into(), format!("`{peer}`")].into_iter().chain(panels.map(summary)));
    }
    Ok(table)
}
