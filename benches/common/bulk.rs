//! Bulk edits and whole-vector passes, on `TieredVec` and `Vec`.

use std::time::Instant;

use fastrand::Rng;
use tiered_vec::storage::Implicit;

use super::measure::Job;
use super::sequence::wrapping_sum;
use super::workload::{pushed, repeat, scrambled, time_building};

pub const LEN: usize = 10_000_000;

#[derive(Clone, Copy, Debug)]
pub enum Bulk {
    /// `splice` that many elements in at one random place, and `drain` as many at another.
    Splice(usize),
    Sum,
    Clone,
    ExtendFromSlice,
    Retain,
    SortUnstable,
}

/// The same source text for both types.
macro_rules! job {
    ($bulk:expr, $fresh:expr) => {{
        let (bulk, fresh, mut rng) = ($bulk, $fresh, Rng::with_seed(1));
        let mut vector = fresh();
        let source: Vec<u32> = (0..LEN as u32).collect();
        Box::new(move |times| match bulk {
            Bulk::Splice(width) => repeat(times, |_| {
                let (to, from) = (rng.usize(..=LEN), rng.usize(..=LEN));
                vector.splice(to..to, source[..width].iter().copied());
                vector.drain(from..from + width);
                0
            }),
            Bulk::Sum => {
                repeat(times, |sum| sum ^ wrapping_sum(std::hint::black_box(&vector).iter()))
            }
            Bulk::Clone => (0..times).map(|_| time_building(|| vector.clone())).sum(),
            Bulk::ExtendFromSlice => repeat(times, |_| {
                vector.clear();
                vector.extend_from_slice(&source);
                0
            }),
            Bulk::Retain | Bulk::SortUnstable => (0..times)
                .map(|_| {
                    let mut vector = fresh();
                    vector.iter_mut().for_each(|element| *element = rng.u32(..));
                    let start = Instant::now();
                    match bulk {
                        Bulk::Retain => vector.retain(|element| element % 8 != 0),
                        _ => vector.sort_unstable(),
                    }
                    let elapsed = start.elapsed();
                    assert!(vector.len() < LEN || vector.is_sorted());
                    elapsed
                })
                .sum(),
        })
    }};
}

impl Bulk {
    pub const ALL: [Self; 8] = [
        Self::Splice(16),
        Self::Splice(1_000),
        Self::Splice(100_000),
        Self::Sum,
        Self::Clone,
        Self::ExtendFromSlice,
        Self::Retain,
        Self::SortUnstable,
    ];

    pub fn name(self) -> String {
        match self {
            Self::Splice(width) => format!("splice and drain {width}"),
            Self::Sum => "sum by iter".into(),
            Self::Clone => "clone".into(),
            Self::ExtendFromSlice => "extend_from_slice".into(),
            Self::Retain => "retain".into(),
            Self::SortUnstable => "sort_unstable".into(),
        }
    }

    pub fn ours(self) -> Job<'static> {
        job!(self, || scrambled::<u32, Implicit>(LEN).sequence)
    }

    pub fn vec(self) -> Job<'static> {
        job!(self, || pushed(Vec::<u32>::new(), LEN))
    }
}
