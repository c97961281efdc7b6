//! Copies between a vector of `Pod` elements and a slice of bytes.

use core::ops::Range;
use core::ptr::NonNull;

use bytemuck::Pod;

use super::Elements;
use crate::allocation::Allocator;
use crate::bounds;
use crate::moves::Backend;
use crate::storage::Storage;

impl<T: Pod, A: Allocator, S: Storage> Elements<T, A, S> {
    #[track_caller]
    pub(crate) fn copy_out_bytes(&self, start: usize, target: &mut [u8]) {
        let range = self.range_of_bytes(start, target.len());
        // SAFETY: the range has as many bytes as `target`. `Pod` has no padding and no pointer, and
        // a back end needs no alignment.
        unsafe {
            self.slots().read(
                range,
                NonNull::from(target).cast(),
                Backend::best_for_pod(),
                Self::SIZE,
            )
        }
    }

    #[track_caller]
    pub(crate) fn copy_in_bytes(&mut self, start: usize, source: &[u8]) {
        let range = self.range_of_bytes(start, source.len());
        // SAFETY: the range has as many bytes as `source`. Any bytes are a valid `Pod`, and a backend
        // needs no alignment.
        unsafe {
            self.slots().write(
                range,
                NonNull::from(source).cast(),
                Backend::best_for_pod(),
                Self::SIZE,
            )
        }
    }

    #[track_caller]
    fn range_of_bytes(&self, start: usize, bytes: usize) -> Range<usize> {
        let size = Self::SIZE;
        let count = bytes.checked_div(size).unwrap_or(0);
        assert!(count * size == bytes, "{bytes} bytes are no whole number of {size}-byte elements");
        bounds::counted(start, count, self.len())
    }
}
