//! The cursor beside a gap buffer, a rope and single calls.

use std::hint::black_box;
use std::time::Instant;

use jumprope::JumpRope;
use tiered_vec::TieredVec;
use tiered_vec::storage::{Implicit, Storage};

use crate::common::bulk::LEN;
use crate::common::indexes::Indexes;
use crate::common::measure::{EDITS_PER_SAMPLE, Job, medians};
use crate::common::workload::{self, Contender, Subject, Work, repeat, time_building};
use crate::gap_buffer::GapBuffer;
use crate::page::{Table, duration, ratio};
use crate::text::{self, Method, Outcome};
use crate::trace::{Patch, Trace};
use crate::{Options, Result};

const TYPED: u32 = 8;

pub fn table(options: &Options) -> Result<Table> {
    let mut table =
        Table::new(["input", "work", "peer", "our time", "the peer's time", "ours / the peer's"]);
    let mut row = |input: &str, work: &str, peer: &str, ours: f64, theirs: f64| {
        let figures = [duration(ours), duration(theirs), ratio(ours / theirs)];
        table.row([input, work, peer].map(String::from).into_iter().chain(figures));
    };
    for (name, trace) in options.load_traces()? {
        let methods: [Method; 5] = [
            text::by_cursor::<Implicit>,
            text::in_gap_buffer,
            in_rope,
            text::by_calls::<Implicit>,
            text::in_vec,
        ];
        let times = medians(methods.map(|method| replaying(&trace, method)).into(), 1);
        let [cursor, gap_buffer, rope, calls, vec] =
            std::array::from_fn(|at| times[at] / trace.patches.len() as f64);
        row(&name, "cursor", "gap buffer", cursor, gap_buffer);
        row(&name, "cursor", "jumprope", cursor, rope);
        row(&name, "single calls", "`Vec<char>`", calls, vec);
    }
    for (work, peer, jobs, per_sample) in [
        ("jump, insert 8", "gap buffer", typing as fn() -> _, EDITS_PER_SAMPLE),
        ("jump, one edit", "our single calls", jumping, 1),
        ("one pass", "a new `Vec`", passing, 1),
    ] {
        eprintln!("  {work}");
        let times = medians(jobs().into(), per_sample);
        row("10^7 `u32`", work, peer, times[0], times[1]);
    }
    Ok(table)
}

pub fn replaying(trace: &Trace, method: Method) -> Job<'_> {
    let once = move |_| text::replay(trace, method).expect("the trace ends in the right text");
    Box::new(move |times| (0..times).map(once).sum())
}

fn in_rope(trace: &Trace) -> Outcome {
    let strings: Vec<String> =
        trace.patches.iter().map(|patch| patch.inserted.iter().collect()).collect();
    let mut rope = JumpRope::from(String::from_iter(&trace.start));
    let start = Instant::now();
    for (&Patch { position, deleted, .. }, inserted) in trace.patches.iter().zip(&strings) {
        match (deleted, inserted.is_empty()) {
            (0, _) => rope.insert(position, inserted),
            (_, true) => rope.remove(position..position + deleted),
            _ => rope.replace(position..position + deleted, inserted),
        }
    }
    (start.elapsed(), rope.chars().collect())
}

fn scrambled() -> Subject<TieredVec<u32>> {
    workload::scrambled(LEN)
}

/// A cursor that jumps, and then inserts a few elements.
pub fn jumping_and_typing<S: Storage>(len: usize) -> Job<'static> {
    let (mut vector, mut indexes) = (workload::scrambled::<u32, S>(len).sequence, Indexes::new(1));
    Box::new(move |times| {
        vector.truncate(len);
        time_building(|| {
            let mut cursor = vector.cursor_mut(0);
            for _ in 0..times {
                cursor.seek(indexes.below(len));
                (0..TYPED).for_each(|value| cursor.insert_before(black_box(value)));
            }
        })
    })
}

fn typing() -> [Job<'static>; 2] {
    let (mut buffer, mut theirs) = (GapBuffer::from_iter(0..LEN as u32), Indexes::new(1));
    [
        jumping_and_typing::<Implicit>(LEN),
        Box::new(move |times| {
            repeat(times, |_| {
                let index = theirs.below(LEN);
                (0..TYPED).for_each(|at| buffer.replace(index + at as usize, 0, &[black_box(at)]));
                0
            })
        }),
    ]
}

fn jumping() -> [Job<'static>; 2] {
    let (mut vector, mut indexes, mut plain) = (scrambled().sequence, Indexes::new(1), scrambled());
    [
        Box::new(move |times| {
            let mut cursor = vector.cursor_mut(0);
            let pair = |sum: u32| {
                cursor.seek(indexes.below(LEN + 1));
                cursor.insert_before(7);
                cursor.seek(indexes.below(LEN + 1));
                sum ^ cursor.remove_next().expect("the cursor is before the end")
            };
            repeat(times, pair) / 2
        }),
        Box::new(move |times| plain.time(Work::Edit, times)),
    ]
}

/// Inserts after every tenth element, and removes every seventh.
fn passing() -> [Job<'static>; 2] {
    fn in_place(vector: &mut TieredVec<u32>) {
        let (len, mut cursor) = (vector.len(), vector.cursor_mut(0));
        for number in 1..=len {
            if number % 7 == 0 {
                cursor.remove_next();
            } else {
                cursor.next();
            }
            if number % 10 == 0 {
                cursor.insert_before(0);
            }
        }
    }

    fn anew(old: &[u32]) -> Vec<u32> {
        let mut new = Vec::with_capacity(old.len());
        for (number, &element) in (1_usize..).zip(old) {
            if number % 7 != 0 {
                new.push(element);
            }
            if number % 10 == 0 {
                new.push(0);
            }
        }
        new
    }

    let old = scrambled().sequence.to_vec();
    let expected = anew(&old);
    let once = move |_| {
        let mut vector = scrambled().sequence;
        let elapsed = time_building(|| in_place(&mut vector));
        assert!(vector == expected);
        elapsed
    };
    [
        Box::new(move |times| (0..times).map(&once).sum()),
        Box::new(move |times| (0..times).map(|_| time_building(|| anew(&old))).sum()),
    ]
}
