//! The maps and sets that ordinary programs have: small, nested, and keyed by text.

mod keys;
mod programs;

use crate::Options;
use crate::common::measure::{Job, brief_medians, medians};
use crate::page::{Table, duration, megabytes, ratio};

const CONTENDERS: [&str; 3] = ["this crate", "indexset", "bbtree"];

/// Evaluates a macro with `Map` and `Set` as std's types, and then as those of each contender.
macro_rules! for_each_crate {
    ($job:ident $(, $argument:expr)*) => {
        for_each_crate!(@each $job ($($argument),*),
            std::collections::BTreeMap | std::collections::BTreeSet,
            tiered_vec::SortedMap | tiered_vec::SortedSet,
            indexset::BTreeMap | indexset::BTreeSet,
            bbtree::unsync::BBTreeMap | bbtree::unsync::BBTreeSet)
    };
    (@each $job:ident $arguments:tt, $($map:path | $set:path),+) => {
        vec![$({
            #[allow(unused_imports, reason = "some tasks need only one of them")]
            use {$map as Map, $set as Set};
            $job! $arguments
        }),+]
    };
}
use for_each_crate;

/// Each contender's figure over std's, which comes first.
fn over_std(figures: &[f64]) -> Vec<f64> {
    figures[1..].iter().map(|figure| figure / figures[0]).collect()
}

/// The lowest and the highest ratio to std, over lengths from 8 up in steps of about 1.8.
pub fn by_key(options: &Options) -> Table {
    let longest = options.largest / 100;
    let steps = std::iter::successors(Some(8), |len| Some(len * 9 / 5));
    let lengths = Vec::from_iter(steps.take_while(|&len| len < longest).chain([longest]));
    let mut table = Table::new(
        ["keys".into(), "work".into()]
            .into_iter()
            .chain(CONTENDERS.map(|name| format!("{name} / `BTreeMap`"))),
    );
    for (name, maps_of) in keys::KINDS {
        let mut ratios = [Vec::new(), Vec::new()];
        for &len in &lengths {
            let mut maps = maps_of(len);
            for (ratios, edits) in ratios.iter_mut().zip([false, true]) {
                let jobs =
                    maps.iter_mut().map(|map| Box::new(move |times| map(edits, times)) as Job<'_>);
                ratios.push(over_std(&brief_medians(jobs.collect(), 1)));
            }
            let [get, edit] = ratios.each_ref().map(|ratios| ratios[ratios.len() - 1][0]);
            eprintln!("  {name} at {len}: get {get:.2}, edit {edit:.2}");
        }
        for (work, ratios) in ["`get`", "edit"].into_iter().zip(ratios) {
            let range = |contender: usize| {
                let all = ratios.iter().map(|ratios| ratios[contender]);
                let (lowest, highest) =
                    (all.clone().fold(f64::MAX, f64::min), all.fold(0.0, f64::max));
                format!("{} to {}", ratio(lowest), ratio(highest))
            };
            table.row(
                [name.into(), work.into()].into_iter().chain((0..CONTENDERS.len()).map(range)),
            );
        }
    }
    table
}

/// Whole tasks: std's time or memory, and each contender's over that.
pub fn programs() -> Table {
    let ratios = CONTENDERS.map(|name| format!("{name} / std"));
    let mut table = Table::new(["task".into(), "std".into()].into_iter().chain(ratios));
    for (name, jobs) in programs::TIMED {
        table.ratios(&[name], &medians(jobs(), 1), duration);
    }
    for (name, bytes) in programs::WEIGHED {
        table.ratios(&[name], &bytes(), |bytes| megabytes(bytes as usize));
    }
    table
}
