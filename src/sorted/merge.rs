//! Merges one sorted vector into another, by any order.
//!
//! An editor on each holds a gap, and stretches of the batch cross over:
//!
//! ```text
//! target:  | merged so far | gap | its own that remain |
//! batch:   | gap | those that remain |
//! ```
//!
//! So whenever a comparison or an allocator runs, each element is in one of the two, and both are
//! in order. Neither gives memory back before its editor is dropped.

use core::cmp::Ordering;
use core::num::NonZeroUsize;

use allocator_api2::alloc::Allocator;

use crate::error::TryReserveError;
use crate::halving::halve;
use crate::storage::Storage;
use crate::typed::{Buffer, Editor};
use crate::vector::TieredVec;

/// One insertion costs as much as carrying a gap past at least this many elements.
const FEWEST_STEPS: usize = 128;
/// Crossing a child costs as much as this many such steps.
const STEPS_PER_CHILD: usize = 8;

/// As `merge`. A batch that lies wholly beyond the target is appended, which may hand leaves over.
pub(crate) fn append<T, A: Allocator, S: Storage>(
    target: &mut TieredVec<T, A, S>,
    batch: &mut TieredVec<T, A, S>,
    mut compare: impl FnMut(&T, &T) -> Ordering,
    coalesce: impl FnMut(&mut T, &mut T) -> bool,
) -> Result<(), TryReserveError> {
    match target.last().zip(batch.first()) {
        Some((own, new)) if compare(own, new).is_ge() => merge(target, batch, compare, coalesce),
        _ => target.try_append(batch),
    }
}

/// Empties `batch` into `target`, each element behind its equals. If there is no room for all,
/// nothing changes.
///
/// A new element that follows one of the target's own is first shown to `coalesce`, after that one,
/// and is dropped if that accepts it.
pub(crate) fn merge<T, A: Allocator, S: Storage, B: Allocator, R: Storage>(
    target: &mut TieredVec<T, A, S>,
    batch: &mut TieredVec<T, B, R>,
    mut compare: impl FnMut(&T, &T) -> Ordering,
    mut coalesce: impl FnMut(&mut T, &mut T) -> bool,
) -> Result<(), TryReserveError> {
    let mut precedes = |own: &T, new: &T| compare(own, new).is_le();
    target.buffer.make_room(batch.len())?;
    let is_dense = batch.len() > target.len() / steps_per_insertion(target);
    let (mut target, mut batch) = (Editor::new(&mut target.buffer), Editor::new(&mut batch.buffer));
    // The elements before this index precede all that remain of the batch.
    let (mut index, mut is_first) = (0, true);
    while let Some(next) = batch.get(0) {
        let own = target.len() - index;
        index += leading(own, batch.len(), |at| {
            target.get(index + at).is_some_and(|own| precedes(own, next))
        });
        let neighbours = target.get_mut(index.wrapping_sub(1)).zip(batch.get_mut(0));
        if neighbours.is_some_and(|(own, new)| coalesce(own, new)) {
            batch.discard(0..1);
            continue;
        }
        let (own, rest) = (target.len() - index, batch.len() - 1);
        let more = target.get(index).map_or(rest, |bound| {
            leading(rest, own, |at| batch.get(1 + at).is_some_and(|new| !precedes(bound, new)))
        });
        // A dense batch gets one gap for all, and a sparse one a gap for each stretch.
        match (is_dense, core::mem::take(&mut is_first)) {
            (true, true) => target.make_room(index, batch.len())?,
            (true, false) => target.carry_gap(index),
            (false, _) => {}
        }
        target.take_from(index, &mut batch, NonZeroUsize::MIN.saturating_add(more))?;
        // The stretch ended because the element behind it precedes the next one.
        index = target.len().min(index + more + 2);
    }
    Ok(())
}

/// An insertion crosses children on each tier, but for an elastic root's, and shifts slots on the
/// lowest.
fn steps_per_insertion<T, A: Allocator, S: Storage>(target: &TieredVec<T, A, S>) -> usize {
    let (shape, skipped) = (target.shape(), usize::from(Buffer::<T, A, S>::IS_ELASTIC));
    let mut widths = shape.widths()[skipped..].iter().copied().filter(|&width| width > 1);
    let shifted = widths.next_back().unwrap_or(0);
    (shifted / 4 + widths.sum::<usize>() * STEPS_PER_CHILD).max(FEWEST_STEPS)
}

/// How many of `0..len` pass `test`, given that those come first and that `others` elements are
/// still to be placed among them.
///
/// The first stride is their mean distance, and each further one twice the last. So a merge takes
/// O(small * log(large / small)) comparisons, and a stretch of any length only its logarithm.
#[inline(always)]
fn leading(len: usize, others: usize, mut test: impl FnMut(usize) -> bool) -> usize {
    let (mut passed, mut stride) = (0, if len / 2 < others { 1 } else { len / others.max(1) });
    while passed != len {
        stride = stride.min(len - passed);
        if !test(passed + stride - 1) {
            return halve(passed, stride, |count| !test(count - 1));
        }
        passed += stride;
        stride = stride.saturating_mul(2);
    }
    passed
}
