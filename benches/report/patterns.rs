//! Orders of edits that could hurt an elastic root.

use tiered_vec::storage::{Elastic, Implicit};

use crate::common::bulk::LEN;
use crate::common::counted::CountedTree;
use crate::common::indexes::Indexes;
use crate::common::measure::{Job, medians};
use crate::common::sequence::Sequence;
use crate::common::workload::{Subject, repeat, scrambled};
use crate::page::{Table, duration, ratio};

/// Pushes leave children of this many `u32`.
const CHILD: usize = 28 << 10;
/// In the middle of a child, and of the vector, where an edit costs most.
const PLACE: usize = LEN / 2 / CHILD * CHILD + CHILD / 2;
/// This many insertions make such a child split.
const TO_SPLIT: usize = 35 << 10;
/// A little more than it takes to merge the halves, and to split them again.
const SWING: usize = 8 << 10;

/// Whether an edit inserts, and at which index, from its number.
type Pattern = fn(usize, &mut Indexes) -> (bool, usize);

const PATTERNS: [(&str, Pattern); 5] = [
    ("at random", |edit, indexes| (edit % 2 == 0, indexes.below(LEN))),
    ("all at one place", |edit, _| (edit % 2 == 0, PLACE)),
    ("insertions in one region, removals in another", |edit, indexes| {
        (edit % 2 == 0, [LEN / 4, LEN / 4 * 3][edit % 2] + indexes.below(10_000))
    }),
    ("one in each child in turn", |edit, _| (edit % 2 == 0, (edit * CHILD + CHILD / 2) % LEN)),
    ("to and fro between a split and a merge", |edit, _| {
        (edit.checked_sub(TO_SPLIT).is_none_or(|edit| edit / SWING % 2 == 1), PLACE)
    }),
];

fn job<Q: Sequence<Item = u32> + 'static>(subject: Subject<Q>, pattern: Pattern) -> Job<'static> {
    let (mut sequence, mut indexes, mut edits) = (subject.sequence, Indexes::new(1), 0..);
    Box::new(move |times| {
        repeat(times, |last| match pattern(edits.next().expect("it is endless"), &mut indexes) {
            (true, index) => {
                sequence.insert(index, 7);
                last
            }
            (false, index) => last ^ sequence.remove(index),
        })
    })
}

pub fn table() -> Table {
    let mut table = Table::new(["edits", "`Elastic`", "over random", "`Implicit`", "counted tree"]);
    let mut jobs = Vec::new();
    for (_, pattern) in PATTERNS {
        jobs.push(job(scrambled::<u32, Elastic>(LEN), pattern));
        jobs.push(job(scrambled::<u32, Implicit>(LEN), pattern));
        jobs.push(job(Subject::<CountedTree>::new((0..LEN as u32).collect()).scrambled(), pattern));
    }
    let times = medians(jobs, 4 * SWING as u64);
    for ((name, _), own) in PATTERNS.iter().zip(times.chunks(3)) {
        let ours = [name.to_string(), duration(own[0]), ratio(own[0] / times[0])];
        table.row(ours.into_iter().chain(own[1..].iter().copied().map(duration)));
    }
    table
}
