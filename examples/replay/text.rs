//! Ways to apply a trace's patches, each by the cheapest calls that its text has.

use std::time::{Duration, Instant};

use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::Storage;

use crate::gap_buffer::GapBuffer;
use crate::trace::{Patch, Trace};

/// How long the patches took, and the text that they gave.
pub type Outcome = (Duration, Vec<char>);
pub type Method = fn(&Trace) -> Outcome;

pub fn by_cursor<S: Storage>(trace: &Trace) -> Outcome {
    timed(trace, |text: &mut TieredVec<char, Global, S>| {
        let mut cursor = text.cursor_mut(0);
        for patch in &trace.patches {
            cursor.seek(patch.position);
            cursor.discard_next(patch.deleted);
            cursor.insert_slice_before(&patch.inserted);
        }
    })
}

pub fn by_calls<S: Storage>(trace: &Trace) -> Outcome {
    patch_by_patch(
        trace,
        |text: &mut TieredVec<char, Global, S>, &Patch { position, deleted, ref inserted }| match (
            deleted,
            inserted.as_slice(),
        ) {
            (0, &[character]) => text.insert(position, character),
            (1, []) => _ = text.remove(position),
            (0, _) => text.insert_slice(position, inserted),
            (_, []) => _ = text.drain(position..position + deleted),
            _ => _ = text.splice(position..position + deleted, inserted.iter().copied()),
        },
    )
}

pub fn in_gap_buffer(trace: &Trace) -> Outcome {
    patch_by_patch(trace, |text: &mut GapBuffer<char>, patch| {
        text.replace(patch.position, patch.deleted, &patch.inserted);
    })
}

pub fn in_vec(trace: &Trace) -> Outcome {
    patch_by_patch(
        trace,
        |text: &mut Vec<char>, &Patch { position, deleted, ref inserted }| match (
            deleted,
            inserted.as_slice(),
        ) {
            (0, &[character]) => text.insert(position, character),
            (1, []) => _ = text.remove(position),
            (_, []) => _ = text.drain(position..position + deleted),
            _ => _ = text.splice(position..position + deleted, inserted.iter().copied()),
        },
    )
}

pub fn patch_by_patch<X>(trace: &Trace, apply: impl Fn(&mut X, &Patch)) -> Outcome
where
    X: FromIterator<char> + Into<Vec<char>>,
{
    timed(trace, |text| trace.patches.iter().for_each(|patch| apply(text, patch)))
}

fn timed<X>(trace: &Trace, edit: impl FnOnce(&mut X)) -> Outcome
where
    X: FromIterator<char> + Into<Vec<char>>,
{
    let mut text = trace.start.iter().copied().collect();
    let started = Instant::now();
    edit(&mut text);
    (started.elapsed(), text.into())
}

/// Times the patches, and then checks the text that they gave.
pub fn replay(trace: &Trace, method: Method) -> Result<Duration, String> {
    let (time, text) = method(trace);
    if text != trace.end {
        let position = text.iter().zip(&trace.end).take_while(|(a, b)| a == b).count();
        return Err(format!(
            "the final text differs from endContent at position {position}; patches count code \
             points, so normalising a trace's accents or line ends breaks it"
        ));
    }
    Ok(time)
}
