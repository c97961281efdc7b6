//! Work on a view, beside the same range of a slice.

use std::hint::black_box;
use std::time::Duration;

use fastrand::Rng;
use tiered_vec::storage::{Elastic, Implicit};

use crate::common::indexes::Indexes;
use crate::common::measure::{Job, medians};
use crate::common::sequence::wrapping_sum;
use crate::common::workload::{SCAN_LEN, pushed, repeat, scrambled, time_building};
use crate::page::{Table, duration, ratio};

const LEN: usize = 1_000_000;
const FEW: usize = 8;
/// How many searches one view gets.
const SEARCHES: u32 = 1000;

#[derive(Clone, Copy)]
enum Work {
    Search,
    Sum,
    Reverse,
    Rotate,
    Sort,
    SumOfFew,
}

/// The same source text for both types. Each repetition has a range at a random place.
macro_rules! job {
    ($work:expr, $vector:expr, |$v:ident, $range:ident| $shared:expr, $exclusive:expr) => {{
        let (work, mut $v, mut indexes) = ($work, $vector, Indexes::new(1));
        $v.iter_mut().zip(0..).for_each(|(element, number)| *element = number);
        let mut rng = Rng::with_seed(1);
        Box::new(move |times| -> Duration {
            let (mut ranges, mut draws) =
                (Indexes::new(indexes.below(LEN) as u64), Indexes::new(2));
            let mut range = |len: usize| {
                let start = ranges.below(LEN - len);
                start..start + len
            };
            match work {
                Work::Search => {
                    let search = |_| {
                        let $range = range(SCAN_LEN);
                        let (start, view) = ($range.start, black_box($shared));
                        for _ in 0..SEARCHES {
                            let index = draws.below(SCAN_LEN);
                            assert!(view.binary_search(&((start + index) as u32)) == Ok(index));
                        }
                        0
                    };
                    repeat(times, search) / SEARCHES
                }
                Work::Sum | Work::SumOfFew => {
                    let len = black_box(if matches!(work, Work::Sum) { SCAN_LEN } else { FEW });
                    repeat(times, |sum| {
                        let $range = range(len);
                        sum ^ wrapping_sum($shared.iter())
                    })
                }
                Work::Reverse => repeat(times, |_| {
                    let $range = range(SCAN_LEN);
                    $exclusive.reverse();
                    0
                }),
                Work::Rotate => repeat(times, |_| {
                    let $range = range(SCAN_LEN);
                    $exclusive.rotate_left(draws.below(SCAN_LEN));
                    0
                }),
                Work::Sort => {
                    let sort = |_| {
                        let $range = range(SCAN_LEN);
                        let view = &mut $exclusive;
                        view.fill_with(|| rng.u32(..));
                        time_building(|| view.sort_unstable())
                    };
                    (0..times).map(sort).sum()
                }
            }
        }) as Job<'static>
    }};
}

pub fn table() -> Table {
    let mut table = Table::new(["work", "a slice's time", "`Implicit`", "`Elastic`"]);
    for (name, work) in [
        ("binary search", Work::Search),
        ("sum", Work::Sum),
        ("`reverse`", Work::Reverse),
        ("rotation by a random count", Work::Rotate),
        ("`sort_unstable`", Work::Sort),
        ("make a view of 8, and sum it", Work::SumOfFew),
    ] {
        let jobs = vec![
            job!(work, pushed(Vec::<u32>::new(), LEN), |v, range| &v[range], v[range]),
            job!(
                work,
                scrambled::<u32, Implicit>(LEN).sequence,
                |v, range| v.view(range),
                v.view_mut(range)
            ),
            job!(
                work,
                scrambled::<u32, Elastic>(LEN).sequence,
                |v, range| v.view(range),
                v.view_mut(range)
            ),
        ];
        let times = medians(jobs, 1);
        table.row([
            name.into(),
            duration(times[0]),
            ratio(times[1] / times[0]),
            ratio(times[2] / times[0]),
        ]);
    }
    table
}
