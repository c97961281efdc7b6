//! References to a vector's elements.

use core::mem::MaybeUninit;
use core::ptr::NonNull;

use super::Elements;
use super::run_iter::typed;
use crate::allocation::Allocator;
use crate::bounds;
use crate::moves::prefetch;
use crate::storage::Storage;
use crate::tuning::GATHER_BATCH;

impl<T, A: Allocator, S: Storage> Elements<T, A, S> {
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) fn element(&self, index: usize) -> Option<NonNull<T>> {
        // SAFETY: the indexes below the length are backed.
        unsafe { Some(self.slots().slot_among(0, self.len(), index, Self::SIZE)?.cast()) }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn get(&self, index: usize) -> Option<&T> {
        // SAFETY: the slot holds an element, which is borrowed with the vector.
        Some(unsafe { self.element(index)?.as_ref() })
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        self.raw.prepare_to_write();
        // SAFETY: the slot holds an element, which is borrowed exclusively with the vector.
        Some(unsafe { self.element(index)?.as_mut() })
    }

    /// The slot of an element.
    ///
    /// # Safety
    /// `index` must be less than the length.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn element_unchecked(&self, index: usize) -> NonNull<T> {
        debug_assert!(index < self.len());
        // SAFETY: indexes below the length are backed.
        unsafe { self.slots().slot(index, Self::SIZE).cast() }
    }

    /// An element, mutably.
    ///
    /// # Safety
    /// `index` must be less than the length.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn get_unchecked_mut(&mut self, index: usize) -> &mut T {
        self.raw.prepare_to_write();
        // SAFETY: the slot holds an element, which is borrowed exclusively with the vector.
        unsafe { self.element_unchecked(index).as_mut() }
    }

    #[cfg(tiered_vec_rust_1_86)]
    #[inline]
    pub(crate) fn get_disjoint_mut<const N: usize>(
        &mut self,
        indexes: [usize; N],
    ) -> Result<[&mut T; N], core::slice::GetDisjointMutError> {
        use core::slice::GetDisjointMutError::{IndexOutOfBounds, OverlappingIndices};

        self.raw.prepare_to_write();
        let mut elements = [NonNull::dangling(); N];
        for (earlier, index) in indexes.iter().enumerate() {
            elements[earlier] = self.element(*index).ok_or(IndexOutOfBounds)?;
            if indexes[..earlier].iter().any(|other| other == index) {
                return Err(OverlappingIndices);
            }
        }
        // SAFETY: the indexes are in bounds and distinct, so their slots are too.
        Ok(elements.map(|mut element| unsafe { element.as_mut() }))
    }

    /// Clones the element at each index over the one at the same place in `target`.
    #[inline]
    #[track_caller]
    pub(crate) fn gather(&self, indexes: &[usize], target: &mut [T])
    where
        T: Clone,
    {
        let mut found = [MaybeUninit::uninit(); GATHER_BATCH];
        for (indexes, target) in indexes.chunks(GATHER_BATCH).zip(target.chunks_mut(GATHER_BATCH)) {
            for (found, &index) in found.iter_mut().zip(indexes) {
                let Some(element) = self.get(index) else { bounds::bad_index(index, self.len()) };
                prefetch(*found.write(element));
            }
            for (target, found) in target.iter_mut().zip(&found[..indexes.len()]) {
                // SAFETY: the loop above has set this many.
                target.clone_from(unsafe { found.assume_init() });
            }
        }
    }

    /// Moves the elements into one slice, unless they are spread over separate leaves.
    #[inline]
    pub(crate) fn make_contiguous(&mut self) -> Option<&mut [T]> {
        if self.len() == 0 {
            return Some(&mut []);
        }
        // SAFETY: the run is exactly the elements, which are borrowed exclusively with the vector.
        unsafe { Some(typed(self.raw.slots.make_contiguous(Self::SIZE)?).as_mut()) }
    }
}
