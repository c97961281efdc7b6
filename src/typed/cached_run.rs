//! One remembered run, within which an index needs no translation.

use core::ptr::NonNull;

use crate::hint::cold_path;
use crate::raw::Slots;
use crate::storage::Storage;

/// The slots of the `len` indexes from `start` on, which wraps if the run begins before index 0.
pub(super) struct CachedRun<T> {
    start: usize,
    len: usize,
    first: NonNull<T>,
}

// SAFETY: it only holds an address. Whoever uses that answers for the elements.
unsafe impl<T> Send for CachedRun<T> {}
// SAFETY: a shared reference gives no access to the elements.
unsafe impl<T> Sync for CachedRun<T> {}

impl<T> CachedRun<T> {
    pub(super) const NONE: Self = Self { start: 0, len: 0, first: NonNull::dangling() };

    /// The slot of `index`, and how many slots its run has from there on.
    ///
    /// # Safety
    /// `index` must be backed in `slots`, which are for `T`. Unless this is `NONE`, it must
    /// have been used with these slots only, and no index have changed its slot since.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn locate<S: Storage>(
        &mut self,
        slots: &Slots<S>,
        index: usize,
    ) -> (NonNull<T>, usize) {
        let mut before = index.wrapping_sub(self.start);
        // SAFETY: the index is backed, and after the check it lies in the cached run.
        unsafe {
            if before >= self.len {
                cold_path();
                let run;
                (run, before) = slots.run_around(index, size_of::<T>());
                *self = Self {
                    start: index.wrapping_sub(before),
                    len: run.len,
                    first: run.first.cast(),
                };
            }
            (self.first.add(before), self.len - before)
        }
    }
}
