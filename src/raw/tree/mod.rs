//! The paper's tree: a root whose children are full, but for those at the two ends. Every node is a
//! ring with an offset, and only the leaves have slots.
//!
//! ```text
//! root        | . . a b | c d e f | g h i j | k . . . |      an insertion before d
//!             | . a b c | _ d e f | g h i j | k . . . |      moves the elements up to the nearer end
//! ```
//!
//! Here the first child only turns, and c is the one element that is copied.
//!
//! Read in this order:
//! 1. `facts`, `lookup` and `search`: translations, with constant widths where they can be.
//! 2. `edit`: where the gap of an edit starts and ends.
//! 3. `slide_one`: the slide of one slot, which is `slide_wide` made fast. `slide_leaves` is the same
//!    for one tier, in less code.

mod edit;
mod facts;
mod lookup;
mod search;
mod slide_leaves;
mod slide_one;

use super::storage::Transfers;
use super::{Fit, RawStorage, Resizer};
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::End;

/// The root whose children are full.
pub(crate) struct Tree;

/// The elements are copied.
impl<S: RawStorage> Transfers<S> for Tree {
    type Passage = ();

    #[inline]
    fn make_room<A: Allocator>(
        taker: &mut Resizer<'_, A, S>,
        _: &Resizer<'_, A, S>,
        _: usize,
        room: usize,
        fit: Fit,
        _: bool,
    ) -> Result<(), TryReserveError> {
        taker.reborrow().make_room(room, fit)
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn take<A: Allocator>(
        taker: &mut Resizer<'_, A, S>,
        giver: &mut Resizer<'_, A, S>,
        from: End,
        count: usize,
        (): (),
    ) {
        // SAFETY: the giver has `count` elements, and there is room for them.
        unsafe {
            taker.raw.slots.take_copies(&mut giver.raw.slots, from, count, taker.element.size())
        }
    }
}
