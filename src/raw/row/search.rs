//! The search of a row.

use core::ops::Range;
use core::ptr::NonNull;

use crate::halving::{Verdict, halve};
use crate::hint::select;
use crate::raw::search::Pick;
use crate::raw::{RawStorage, Slots};

impl<S: RawStorage> Slots<S> {
    /// Picks one of the two runs, and then a slot in it.
    ///
    /// # Safety
    /// The slots must be flat. `indexes` must be backed and not empty, and `T` be the elements' type.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn search_in_row<T, V: Verdict>(
        &self,
        indexes: Range<usize>,
        mut is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T> {
        // SAFETY: flat slots have their two runs, and the numbers are below the length of one.
        unsafe {
            let [mut run, second] = self.runs_in_row(&indexes, size_of::<T>());
            let mut start = indexes.start;
            if second.len != 0 {
                let beyond = is_beyond(second.first.cast()).is_beyond();
                (start, run) = select(beyond, (start, run), (start + run.len, second));
            }
            let slot = |number| run.first.cast::<T>().add(number);
            let picked = halve(0, run.len, |number| is_beyond(slot(number)));
            (start + picked, slot(picked))
        }
    }
}
