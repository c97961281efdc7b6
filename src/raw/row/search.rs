//! The search of a row.

use core::ops::Range;
use core::ptr::NonNull;

use crate::halving::{Verdict, halve};
use crate::hint::select;
use crate::raw::search::Pick;
use crate::raw::{RawRun, RawStorage, Slots};

impl<S: RawStorage> Slots<S> {
    /// Searches the two runs of a row.
    ///
    /// # Safety
    /// The slots must be flat. `indexes` must be backed and not empty, and `T` be the elements' type.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn search_in_row<T, V: Verdict>(
        &self,
        indexes: Range<usize>,
        mut is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T> {
        // SAFETY: flat slots have their two runs, and the first has the first index. `halve` asks only about
        // the indexes, and picks one of them.
        unsafe {
            // To pick a run first, the search would have to wait for a whole comparison.
            if const { V::IS_FAR } {
                let slot = |index| self.map.slot_in_row(self.head, index, size_of::<T>()).cast();
                let picked = halve(indexes.start, indexes.len(), |index| is_beyond(slot(index)));
                return (picked, slot(picked));
            }
            search_two_runs(indexes.start, self.runs_in_row(&indexes, size_of::<T>()), is_beyond)
        }
    }
}

/// Picks one of two runs, and then a slot in it. The first run has the indexes from `start` on.
///
/// # Safety
/// Both must be runs of slots for `T`, and the first not empty.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(in crate::raw) unsafe fn search_two_runs<T, V: Verdict>(
    mut start: usize,
    [mut run, second]: [RawRun; 2],
    mut is_beyond: impl FnMut(NonNull<T>) -> V,
) -> Pick<T> {
    if second.len != 0 {
        let beyond = is_beyond(second.first.cast()).is_beyond();
        (start, run) = select(beyond, (start, run), (start + run.len, second));
    }
    // SAFETY: the numbers are below the run's length.
    let slot = |number| unsafe { run.first.cast::<T>().add(number) };
    let picked = halve(0, run.len, |number| is_beyond(slot(number)));
    (start + picked, slot(picked))
}
