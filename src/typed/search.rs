//! Binary search.

use allocator_api2::alloc::Allocator;

use super::Buffer;
use crate::hint::select;
use crate::moves::prefetch;
use crate::storage::Storage;

impl<T, A: Allocator, S: Storage> Buffer<T, A, S> {
    /// The last element that `is_beyond` rejects, or else the first, with its index. Those that it
    /// accepts should all come last.
    #[inline]
    pub(crate) fn last_within<'a>(
        &'a self,
        mut is_beyond: impl FnMut(&'a T) -> bool,
    ) -> Option<(usize, &'a T)> {
        let mut candidate = self.get(0)?;
        let (mut base, mut size) = (0, self.len());
        // SAFETY: `base + size` never exceeds the length, whatever `is_beyond` says, and every index
        // read is `base` plus less than `size`.
        let element = |index| unsafe { self.element_unchecked(index).as_ref() };
        let mut probe = element(size / 2);
        while size > 1 {
            let middle = base + size / 2;
            size -= size / 2;
            // Both possible next probes are on their way while this one's cache miss is served.
            let (low, high) = (element(base + size / 2), element(middle + size / 2));
            prefetch(low);
            prefetch(high);
            let beyond = is_beyond(probe);
            base = select(beyond, base, middle);
            candidate = select(beyond, candidate, probe);
            probe = select(beyond, low, high);
        }
        Some((base, candidate))
    }
}
