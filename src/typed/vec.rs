//! To and from `Vec`.

use alloc::vec::Vec;
use core::mem::ManuallyDrop;
use core::ptr::NonNull;

use super::Elements;
use crate::allocation::{Allocator, Global};
use crate::moves::Backend;
use crate::storage::{Implicit, Storage};

impl<T> Elements<T, Global, Implicit> {
    /// Takes over the block. If it is large enough for tiers, a reallocation makes room for them.
    #[inline]
    pub(crate) fn from_vec(elements: Vec<T>) -> Self {
        let (mut owner, mut elements) = (Self::new(Global), ManuallyDrop::new(elements));
        // SAFETY: a `Vec`'s block is not null, is an array of its capacity, and comes from the
        // global allocator, to which `Global` forwards. Its elements become ours.
        unsafe {
            let block = NonNull::new_unchecked(elements.as_mut_ptr()).cast();
            owner.resizer().adopt(block, elements.len(), elements.capacity());
        }
        owner
    }
}

impl<T, S: Storage> Elements<T, Global, S> {
    /// Hands the block over, if there is one.
    #[inline]
    pub(crate) fn into_vec(mut self) -> Vec<T> {
        let len = self.len();
        match self.resizer().surrender() {
            // SAFETY: the block is an array of that capacity from the global allocator, and starts
            // with the elements. The vector has kept neither.
            Some((block, capacity)) => unsafe {
                Vec::from_raw_parts(block.cast().as_ptr(), len, capacity)
            },
            None => self.take_all(),
        }
    }
}

impl<T, A: Allocator, S: Storage> Elements<T, A, S> {
    /// Moves the elements into a `Vec` with room for no more. The vector keeps its capacity.
    #[inline]
    pub(crate) fn take_all(&mut self) -> Vec<T> {
        let len = self.len();
        let mut elements = Vec::<T>::with_capacity(len);
        // SAFETY: the `Vec` has room, and takes the elements over before anything can unwind.
        unsafe {
            let room = NonNull::from(elements.spare_capacity_mut()).cast();
            self.slots().read(0..len, room, Backend::best(), Self::SIZE);
            self.raw.slots.set_len(0);
            elements.set_len(len);
        }
        elements
    }
}
